#include "core/model/template.h"

#include <utf8proc.h>

#include "core/base/limits.h"
#include "core/model/template_meaning.h"

enum { NEVER_VACUOUS = 0, BY_A = 1, BY_B = 2, BY_BOTH = BY_A | BY_B };

// When a constraint with conditions still implies a plain one.
typedef enum {
    KEEP_NEVER,
    KEEP_ALWAYS,
    KEEP_UNLESS_ACTIVATION, // Only the target is narrowed, so some target is still due.
    KEEP_IF_ABOUT_TARGET,   // The same, but tools disagree on which field narrows the target.
    KEEP_UNLESS_DATA,       // Each argument is also an activation, so only time is harmless.
} Keep;

typedef struct {
    Template header; // First, so that a Template is its row.
    Meaning *meaning;
    unsigned activation;
    Keep keep;
    const char *sentence; // $a and $b are the arguments, $n the count, $m the count less one.
    const char *kept_as;  // The template that is kept, if another.
} Row;

// clang-format off
static const Row ROWS[] = {
    {{"Existence", "Existence", 1, true}, means_existence, NEVER_VACUOUS, KEEP_ALWAYS,
     "$a occurs at least $n", NULL},
    {{"Absence", "Absence", 1, true}, means_absence, NEVER_VACUOUS, KEEP_NEVER,
     "$a occurs at most $m", NULL},
    {{"Exactly", "Exactly", 1, true}, means_exactly, NEVER_VACUOUS, KEEP_ALWAYS,
     "$a occurs exactly $n", "Existence"},
    {{"Init", "Init", 1, false}, means_init, NEVER_VACUOUS, KEEP_ALWAYS,
     "the trace starts with $a", NULL},
    {{"End", "End", 1, false}, means_end, NEVER_VACUOUS, KEEP_ALWAYS,
     "the trace ends with $a", NULL},
    {{"Choice", "Choice", 2, false}, means_choice, NEVER_VACUOUS, KEEP_ALWAYS,
     "$a or $b occurs", NULL},
    {{"Exclusive Choice", "ExclusiveChoice", 2, false},
     means_exclusive_choice, NEVER_VACUOUS, KEEP_ALWAYS,
     "$a or $b occurs, but not both", "Choice"},
    {{"Responded Existence", "RespondedExistence", 2, false},
     means_responded_existence, BY_A, KEEP_UNLESS_ACTIVATION,
     "if $a occurs, so does $b", NULL},
    {{"Co-Existence", "CoExistence", 2, false}, means_co_existence, BY_BOTH, KEEP_UNLESS_DATA,
     "$a and $b both occur, or neither does", NULL},
    {{"Response", "Response", 2, false}, means_response, BY_A, KEEP_UNLESS_ACTIVATION,
     "each $a is eventually followed by $b", NULL},
    {{"Alternate Response", "AlternateResponse", 2, false},
     means_alternate_response, BY_A, KEEP_UNLESS_ACTIVATION,
     "each $a is followed by $b, with no other $a in between", NULL},
    {{"Chain Response", "ChainResponse", 2, false},
     means_chain_response, BY_A, KEEP_UNLESS_ACTIVATION,
     "each $a is immediately followed by $b", NULL},
    {{"Precedence", "Precedence", 2, false}, means_precedence, BY_B, KEEP_IF_ABOUT_TARGET,
     "each $b is preceded by $a", NULL},
    {{"Alternate Precedence", "AlternatePrecedence", 2, false},
     means_alternate_precedence, BY_B, KEEP_IF_ABOUT_TARGET,
     "each $b is preceded by $a, with no other $b in between", NULL},
    {{"Chain Precedence", "ChainPrecedence", 2, false},
     means_chain_precedence, BY_B, KEEP_IF_ABOUT_TARGET,
     "each $b is immediately preceded by $a", NULL},
    {{"Succession", "Succession", 2, false}, means_succession, BY_BOTH, KEEP_UNLESS_DATA,
     "each $a is eventually followed by $b, and each $b is preceded by $a", NULL},
    {{"Alternate Succession", "AlternateSuccession", 2, false},
     means_alternate_succession, BY_BOTH, KEEP_UNLESS_DATA,
     "$a and $b take turns, starting with $a and ending with $b", NULL},
    {{"Chain Succession", "ChainSuccession", 2, false},
     means_chain_succession, BY_BOTH, KEEP_UNLESS_DATA,
     "each $a is immediately followed by $b, and each $b is immediately preceded by $a", NULL},
    {{"Not Responded Existence", "NotRespondedExistence", 2, false},
     means_not_responded_existence, BY_A, KEEP_NEVER,
     "if $a occurs, $b does not", NULL},
    {{"Not Co-Existence", "NotCoExistence", 2, false}, means_not_co_existence, BY_BOTH, KEEP_NEVER,
     "$a and $b do not both occur", NULL},
    {{"Not Response", "NotResponse", 2, false}, means_not_succession, BY_A, KEEP_NEVER,
     "no $a is ever followed by $b", NULL},
    {{"Not Precedence", "NotPrecedence", 2, false}, means_not_succession, BY_B, KEEP_NEVER,
     "no $b is ever preceded by $a", NULL},
    {{"Not Succession", "NotSuccession", 2, false}, means_not_succession, BY_BOTH, KEEP_NEVER,
     "$b never comes after $a", NULL},
    {{"Not Chain Response", "NotChainResponse", 2, false},
     means_not_chain_succession, BY_A, KEEP_NEVER,
     "no $a is immediately followed by $b", NULL},
    {{"Not Chain Precedence", "NotChainPrecedence", 2, false},
     means_not_chain_succession, BY_B, KEEP_NEVER,
     "no $b is immediately preceded by $a", NULL},
    {{"Not Chain Succession", "NotChainSuccession", 2, false},
     means_not_chain_succession, BY_BOTH, KEEP_NEVER,
     "$b never comes immediately after $a", NULL},
};
// clang-format on

// Other tools' names: first MINERful's, then pm4py's.
static const struct {
    const char *key, *identifier;
    bool counted;
    uint32_t added; // To the count.
} SYNONYMS[] = {
    {"AtLeast", "Existence", true, 0},
    {"AtMost", "Absence", true, 1},
    {"Participation", "Existence", false, 0},
    {"AtMostOne", "Absence", false, 1},
    {"ExactlyOne", "Exactly", false, 0},
    {"AltResponse", "AlternateResponse", false, 0},
    {"AltPrecedence", "AlternatePrecedence", false, 0},
    {"AltSuccession", "AlternateSuccession", false, 0},
    {"NonCoExistence", "NotCoExistence", false, 0},
};

// Other tools' templates that are not read. The nearest name would mean something else.
static const struct {
    const char *key, *help;
} UNREAD[] = {
    {"NonSuccession", "pm4py checks it as the negation `!Succession`, which is not `Not "
                      "Succession`; write the one that you mean"},
    {"NonChainSuccession", "pm4py checks it as the negation `!Chain Succession`, which is not `Not "
                           "Chain Succession`; write the one that you mean"},
    {"Alternate", "Declare Designer's `alternate` is not read; if the last activation needs its "
                  "target too, use `Alternate Response`"},
    {"StrongInit", "Declare Designer's `strong init` is not read; `Init` puts the activity first"},
};

static const Row *row_of(const Template *called) {
    return (const Row *)called;
}

uint32_t template_count(void) {
    return COUNT_OF(ROWS);
}

const Template *template_at(uint32_t index) {
    return &ROWS[index].header;
}

// A name reduced to its letters, and the number after them.
typedef struct {
    char letters[32];
    bool has_count;
    uint32_t count;
} Key;

static bool is_foreign_letter(int32_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

// False if no template can be spelt so.
static bool key_of(const char *name, size_t length, Key *key) {
    size_t letters = 0;
    for (size_t at = 0; at < length;) {
        int32_t code = (unsigned char)name[at];
        utf8proc_ssize_t size =
            code < 0x80 ? 1 : utf8proc_iterate((const uint8_t *)name + at, length - at, &code);
        if (size < 0 || (code >= 0x80 && is_foreign_letter(code)))
            return false;
        at += (size_t)size;
        if (code >= '0' && code <= '9') {
            key->has_count = true;
            key->count = key->count * 10 + (uint32_t)(code - '0');
            key->count = key->count > LIMIT_COUNT ? LIMIT_COUNT + 1 : key->count;
        } else if ((code | 0x20) >= 'a' && (code | 0x20) <= 'z') {
            if (key->has_count || letters + 1 == sizeof key->letters)
                return false;
            key->letters[letters++] = (char)code;
        }
    }
    return true;
}

// Unlike strcasecmp, the same in every locale.
static bool same_letters(const char *a, const char *b) {
    for (; *a && *b; a++, b++)
        if ((*a | 0x20) != (*b | 0x20))
            return false;
    return *a == *b;
}

static const Template *find_by_letters(const char *letters) {
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        if (same_letters(letters, ROWS[i].header.identifier))
            return &ROWS[i].header;
    return NULL;
}

const Template *template_find(const char *name, size_t length, uint32_t *times) {
    Key key = {0};
    *times = 1;
    if (!key_of(name, length, &key))
        return NULL;
    *times = key.has_count ? key.count : 1;
    const Template *found = find_by_letters(key.letters);
    if (found)
        return found->counted || !key.has_count ? found : NULL;
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (same_letters(key.letters, SYNONYMS[i].key) && (SYNONYMS[i].counted || !key.has_count)) {
            *times += SYNONYMS[i].added;
            return find_by_letters(SYNONYMS[i].identifier);
        }
    return NULL;
}

const char *template_unread_help(const char *name, size_t length) {
    Key key = {0};
    bool is_spelt = key_of(name, length, &key);
    for (size_t i = 0; i < COUNT_OF(UNREAD); i++)
        if (is_spelt && same_letters(key.letters, UNREAD[i].key))
            return UNREAD[i].help;
    if (!is_spelt && key.has_count &&
        (same_letters(key.letters, "Choice") || same_letters(key.letters, "ExclusiveChoice")))
        return "of the choices among several activities, only Declare Designer's `choice 1 of N` "
               "is read; a .decl file writes it as `Choice[a, {b, c}]`";
    return NULL;
}

Formula template_formula(const Template *called, uint32_t times, const Formula *arguments,
                         FormulaStore *store) {
    Call call = {store, arguments[0], arguments[called->arity - 1], times};
    return row_of(called)->meaning(call);
}

bool template_activated_by(const Template *called, uint32_t argument) {
    return row_of(called)->activation >> argument & 1;
}

Formula template_trigger(const Template *called, const Formula *arguments, FormulaStore *store) {
    Formula activations[2];
    uint32_t count = 0;
    for (uint32_t i = 0; i < called->arity; i++)
        if (template_activated_by(called, i))
            activations[count++] = arguments[i];
    if (count == 0)
        return NO_FORMULA;
    Formula activation = formula_make(store, OP_OR, (Bounds){0}, activations, count);
    return formula_unary(store, OP_EVENTUALLY, activation);
}

static bool is_kept(Keep keep, Conditions conditions) {
    switch (keep) {
    case KEEP_NEVER: return false;
    case KEEP_ALWAYS: return true;
    case KEEP_UNLESS_ACTIVATION: return !conditions.activation;
    case KEEP_IF_ABOUT_TARGET:
        return !conditions.activation && (!conditions.correlation || conditions.mentions_target);
    case KEEP_UNLESS_DATA: return !conditions.activation && !conditions.correlation;
    }
    return false;
}

const Template *template_kept(const Template *called) {
    const char *other = row_of(called)->kept_as;
    return other ? find_by_letters(other) : called;
}

const Template *template_weaken(const Template *called, Conditions conditions) {
    if (!conditions_any(conditions))
        return called;
    return is_kept(row_of(called)->keep, conditions) ? template_kept(called) : NULL;
}

static void append_times(Text *text, uint32_t times) {
    if (times == 1 || times == 2)
        text_append(text, times == 1 ? "once" : "twice");
    else
        text_format(text, "%u times", times);
}

static const char *pattern_of(const Row *row, uint32_t times) {
    return row->meaning == means_absence && times == 1 ? "$a never occurs" : row->sentence;
}

void template_sentence(const Template *called, uint32_t times, const char *const *arguments,
                       Text *text) {
    for (const char *at = pattern_of(row_of(called), times); *at; at++) {
        if (*at != '$')
            text_append_char(text, *at);
        else if (*++at == 'a' || *at == 'b')
            text_append(text, arguments[*at - 'a']);
        else
            append_times(text, *at == 'n' ? times : times - 1);
    }
}
