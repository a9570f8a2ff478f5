#include "core/lint/explain/lookalikes.h"

#include "core/base/string_table.h"
#include "core/model/format.h"
#include "core/model/text/ascii.h"
#include "core/model/vocabulary.h"

enum { LONGEST_OPERATOR_WORD = 8, LONGEST_NAME = 200 };

static const struct {
    const char *name, *meant, *description;
} CONSTANTS[] = {
    {"tt", "true", "the constant `true`"},
    {"ff", "false", "the constant `false`"},
    {"FTP", "(Z false)", "FRET's first time point"},
    {"Last", "last", "the last step"},
};

// Words that people name things with, and that would read as `F` or `G` and an operand.
static const char WORDS[] =
    " Fail Failed Failure Fan Fast Fault Faulty Feed Fetch Fill Filled Filter Final Finish "
    "Finished Fire First Fix Flag Flash Flood Flow Fly Flying Forward Found Free Front Fuel Full "
    "Game Gas Gate Gear Get Go Goal Good Grant Granted Green Grip Ground Guard ";

typedef struct {
    const Spec *spec;
    Arena *arena;
    StringTable names; // Those that are no atoms; or the activities' skeletons.
    bool has_capitals; // In a name that cannot be a formula.
} Survey;

static bool is_name(const Survey *survey, const char *bytes, size_t length) {
    return string_table_find(&survey->spec->formulas->atoms, bytes, length) != NO_INDEX ||
           string_table_find(&survey->names, bytes, length) != NO_INDEX;
}

static bool is_quoted(const Spec *spec, const Symbol *symbol) {
    return source_text(spec->source)[symbol->span.start] != symbol->name[0];
}

// `Fa`, where the file also has an `a`.
static const char *find_slip(const Survey *survey, const char *name) {
    size_t letters = strspn(name, "XFG");
    for (size_t i = 1; i <= letters && i <= LONGEST_OPERATOR_WORD; i++) {
        if (!is_name(survey, name + i, strlen(name + i)))
            continue;
        Text meant = {0};
        text_format(&meant, "%.*s ", (int)i, name);
        spec_spell_name(survey->spec, name + i, &meant);
        return text_move_to(&meant, survey->arena);
    }
    return NULL;
}

static Role role_of_letter(const char *letter) {
    const Spelling *word = is_capital(*letter) ? vocabulary_word(letter, 1) : NULL;
    return word ? word->role : ROLE_CONSTANT;
}

static size_t small_word_length(const char *text) {
    return is_small_letter(*text) ? strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_") : 0;
}

// Tools whose names have no capitals need no blanks around an operator. Appends the name with those
// blanks, and tells whether it is such a formula. `isReady` is not: an operator between two words
// counts only if they are a letter each, or names of the file.
static bool spread_out(const Survey *survey, const char *name, Text *spread) {
    bool has_operator = false;
    for (bool after_infix = false;; after_infix = has_operator = true) {
        size_t letters = 0;
        while (role_of_letter(name + letters) == ROLE_PREFIX)
            text_format(spread, "%c ", name[letters++]);
        name += letters;
        size_t length = small_word_length(name);
        bool goes_on = role_of_letter(name + length) == ROLE_INFIX;
        bool is_operand = length && (is_name(survey, name, length) ||
                                     1 + strspn(name + 1, "0123456789") == length);
        // `Open` and `Heat` are likelier words than `O pen` and `H eat`.
        if (!length ||
            (!is_operand && (after_infix || goes_on || strspn(name - letters, "XFG") < letters)))
            return false;
        text_append_bytes(spread, name, length);
        if (!goes_on)
            return !name[length] && (has_operator || letters);
        text_format(spread, " %c ", name[length]);
        name += length + 1;
    }
}

static bool is_common_word(const char *name) {
    const char *found = strstr(WORDS, name);
    while (found && (found[-1] != ' ' || found[strlen(name)] != ' '))
        found = strstr(found + 1, name);
    return found;
}

static const char *find_formula(const Survey *survey, const char *name) {
    Text spread = {0};
    const char *meant = NULL;
    if (strlen(name) <= LONGEST_NAME && spread_out(survey, name, &spread) && !is_common_word(name))
        meant = arena_format(
            survey->arena,
            role_of_letter(name) == ROLE_PREFIX && !strpbrk(name + 1, "URVWMST") ? "%s" : "(%s)",
            spread.bytes);
    text_free(&spread);
    return meant;
}

// Two sides of words, numbers and arithmetic, around one relation.
static bool is_comparison(const char *name) {
    size_t left = strcspn(name, "<>=!"), sign = strspn(name + left, "<>=!");
    const char *right = name + left + sign;
    if (!left || !sign || sign > 2 || !*right || strpbrk(right, "<>=!") ||
        name[left + sign - 1] == '!' || name[left - 1] == '-' || strncmp(name + left, "=>", 2) == 0)
        return false;
    bool after_word = false, after_blank = false;
    for (const char *at = name; *at; at++) {
        bool in_word = is_word_byte(*at) || *at == '.' || *at & 0x80;
        if ((in_word && after_word && after_blank) || (!in_word && !strchr(" +-*/()<>=!", *at)))
            return false;
        after_blank = *at == ' ';
        after_word = after_blank ? after_word : in_word;
    }
    return true;
}

static bool has_capital(const char *name) {
    while (*name && !is_capital(*name))
        name++;
    return *name;
}

static Lookalike examine_atom(const Survey *survey, const Symbol *symbol) {
    const char *name = symbol->name;
    if (is_quoted(survey->spec, symbol))
        return (Lookalike){is_comparison(name) ? name : NULL, "a comparison", false};
    const char *slip = find_slip(survey, name);
    if (slip)
        return (Lookalike){slip, "an operator and its operand", true};
    for (size_t i = 0; i < COUNT_OF(CONSTANTS); i++)
        if (strcmp(name, CONSTANTS[i].name) == 0)
            return (Lookalike){CONSTANTS[i].meant, CONSTANTS[i].description, false};
    return (Lookalike){survey->has_capitals || !has_capital(name) ? NULL
                                                                  : find_formula(survey, name),
                       "a formula without its blanks", false};
}

static void examine_atoms(Survey *survey, Lookalike *lookalikes) {
    const Spec *spec = survey->spec;
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->atom == NO_INDEX)
            string_table_add(&survey->names, symbol->name);
    bool has_capitals = false;
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->only_in_scenarios)
            continue;
        if (symbol_is_undeclared(symbol) && symbol->kind == SYMBOL_ATOM)
            lookalikes[i] = examine_atom(survey, symbol);
        has_capitals |=
            !lookalikes[i].meant && has_capital(symbol->name) && !is_quoted(spec, symbol);
    }
    survey->has_capitals = has_capitals;
    for (uint32_t i = 0; has_capitals && i < spec->symbols.count; i++)
        if (lookalikes[i].meant)
            lookalikes[i] = examine_atom(survey, &spec->symbols.items[i]);
}

// Without the quotes around it, in small letters, and with single blanks.
static void write_skeleton(const char *name, Text *skeleton) {
    size_t length = strlen(name);
    bool quoted = length > 2 && (name[0] == '\'' || name[0] == '"') && name[length - 1] == name[0];
    text_truncate(skeleton, 0);
    for (size_t i = quoted; i < length - quoted; i++)
        if (name[i] != ' ' || (skeleton->length && name[i + 1] != ' ' && i + 1 < length - quoted))
            text_append_char(skeleton, lowered(name[i]));
}

// Of activities that look alike, the one that is declared, or else has no quotes, or else is first.
static bool is_likelier(const Symbol *symbol, const Symbol *other) {
    if (symbol_is_undeclared(symbol) != symbol_is_undeclared(other))
        return symbol_is_undeclared(other);
    return !strchr("'\"", symbol->name[0]) && strchr("'\"", other->name[0]);
}

static void examine_activities(Survey *survey, Lookalike *lookalikes) {
    const Symbol *symbols = survey->spec->symbols.items;
    IndexVec skeletons = {0}, likeliest = {0};
    Text skeleton = {0};
    for (uint32_t i = 0; i < survey->spec->symbols.count; i++) {
        write_skeleton(symbols[i].name, &skeleton);
        uint32_t number =
            string_table_intern(&survey->names, text_string(&skeleton), skeleton.length);
        VEC_PUSH(&skeletons, number);
        if (number >= likeliest.count)
            VEC_PUSH(&likeliest, i);
        else if (is_likelier(&symbols[i], &symbols[likeliest.items[number]]))
            likeliest.items[number] = i;
    }
    for (uint32_t i = 0; i < skeletons.count; i++) {
        const Symbol *twin = &symbols[likeliest.items[skeletons.items[i]]];
        // Two names of one letter, such as `a` and `A`, are meant to differ.
        if (twin != &symbols[i] && symbol_is_undeclared(&symbols[i]) && strlen(symbols[i].name) > 1)
            lookalikes[i] = (Lookalike){twin->name, "the activity that is spelt nearly so", false};
    }
    text_free(&skeleton);
    VEC_FREE(&skeletons);
    VEC_FREE(&likeliest);
}

Lookalike *lookalikes_find(const Spec *spec, Arena *arena) {
    Lookalike *lookalikes = allocate_zeroed(spec->symbols.count, sizeof *lookalikes);
    Survey survey = {.spec = spec, .arena = arena};
    if (spec->format == FORMAT_LTLF)
        examine_atoms(&survey, lookalikes);
    else if (spec_is_declare(spec))
        examine_activities(&survey, lookalikes);
    string_table_free(&survey.names);
    return lookalikes;
}
