// The templates against definitions that use no logic: a trace is a word, one letter per step.
#include "core/model/template.h"

#include "core/base/limits.h"
#include "core/logic/evaluator.h"
#include "tests/unit/harness.h"

enum { LONGEST_WORD = 6 };

static uint32_t occurrences(const char *word, char letter) {
    uint32_t count = 0;
    for (; *word; word++)
        count += *word == letter;
    return count;
}

typedef enum { SOMETIME, BEFORE_ANOTHER, AT_ONCE } Nearness;

// Whether each `from` has a `to` that near, looking forwards (1) or backwards (-1).
static bool each_finds(const char *word, char from, char to, int direction, Nearness nearness) {
    int length = (int)strlen(word);
    for (int i = 0; i < length; i++) {
        bool found = word[i] != from;
        for (int j = i + direction; !found && j >= 0 && j < length; j += direction) {
            found = word[j] == to;
            if (nearness == AT_ONCE || (nearness == BEFORE_ANOTHER && word[j] == from))
                break;
        }
        if (!found)
            return false;
    }
    return true;
}

static bool ordering_holds(const char *name, const char *word) {
    if (strstr(name, "Not Chain"))
        return !strstr(word, "ab");
    if (strstr(name, "Not"))
        return !strchr(word, 'a') || !strchr(strchr(word, 'a'), 'b');
    Nearness nearness = strstr(name, "Alternate") ? BEFORE_ANOTHER : SOMETIME;
    nearness = strstr(name, "Chain") ? AT_ONCE : nearness;
    return (strstr(name, "Precedence") || each_finds(word, 'a', 'b', 1, nearness)) &&
           (strstr(name, "Response") || each_finds(word, 'b', 'a', -1, nearness));
}

static bool definition_holds(const char *name, uint32_t times, const char *word) {
    uint32_t count = occurrences(word, 'a');
    bool a = count > 0, b = occurrences(word, 'b') > 0;
    const struct {
        const char *name;
        bool holds;
    } unordered[] = {
        {"Existence", count >= times},
        {"Absence", count < times},
        {"Exactly", count == times},
        {"Init", word[0] == 'a'},
        {"End", word[strlen(word) - 1] == 'a'},
        {"Choice", a || b},
        {"Exclusive Choice", a != b},
        {"Responded Existence", !a || b},
        {"Co-Existence", a == b},
        {"Not Responded Existence", !a || !b},
        {"Not Co-Existence", !a || !b},
    };
    for (size_t i = 0; i < COUNT_OF(unordered); i++)
        if (strcmp(name, unordered[i].name) == 0)
            return unordered[i].holds;
    return ordering_holds(name, word);
}

// Counts through the words over "a" to `last`, shortest first.
static bool next_word(char *word, char last) {
    size_t at = 0;
    for (; word[at] == last; at++)
        word[at] = 'a';
    if (at == LONGEST_WORD)
        return false;
    word[at] = (char)(word[at] ? word[at] + 1 : 'a');
    return true;
}

static bool holds_on(const FormulaStore *store, Formula formula, const char *word) {
    Trace *trace = trace_new((uint32_t)strlen(word), 'e' - 'a' + 1);
    for (uint32_t step = 0; word[step]; step++)
        trace_set(trace, step, (Atom)(word[step] - 'a'), true);
    bool holds = formula_holds(store, formula, trace);
    trace_delete(trace);
    return holds;
}

static FormulaStore *store_with_letters(Formula letters[4]) {
    FormulaStore *store = formula_store_new();
    for (int i = 0; i < 4; i++)
        letters[i] = formula_atom(store, atom_intern(store, &"abcd"[i], 1));
    return store;
}

TEST(templates_agree_with_their_definitions_on_all_short_traces) {
    Formula letters[4];
    FormulaStore *store = store_with_letters(letters);
    EXPECT_EQUAL(template_count(), 26);
    for (uint32_t i = 0; i < template_count(); i++) {
        const Template *called = template_at(i);
        for (uint32_t times = 1; times <= (called->counted ? 5 : 1); times++) {
            Formula formula = template_formula(called, times, letters, store);
            for (char word[LONGEST_WORD + 1] = ""; next_word(word, 'c');)
                if (holds_on(store, formula, word) != definition_holds(called->name, times, word))
                    FAIL("%s (%u) is wrong on %s", called->name, times, word);
        }
    }
    formula_store_delete(store);
}

// Here a and b are known to pass their conditions; c is an a that may, and d such a b.
static void expect_implied(const Template *called, const bool passes[2]) {
    Formula letters[4], real[2];
    Estimate known[2];
    FormulaStore *store = store_with_letters(letters);
    for (uint32_t i = 0; i < 2; i++) {
        known[i] = (Estimate){letters[i], formula_binary(store, OP_OR, letters[i], letters[i + 2])};
        real[i] = passes[i] ? known[i].possible : known[i].certain;
    }
    uint32_t times = called->counted ? 2 : 1;
    Formula whole = template_formula(called, times, real, store);
    Formula loose = template_loosen(called, times, known, NO_FORMULA, store).formula;
    for (char word[LONGEST_WORD + 1] = ""; next_word(word, 'e') && strlen(word) < 5;) {
        bool holds = holds_on(store, whole, word);
        if (holds != holds_on(store, loose, word) && (holds || !strpbrk(word, "cd")))
            FAIL("what is kept of %s is wrong on %s", called->name, word);
    }
    formula_store_delete(store);
}

TEST(template_loosening_never_rejects_a_trace_of_the_real_constraint) {
    uint32_t filtered = 0;
    for (uint32_t i = 0; i < template_count(); i++) {
        filtered += template_is_filtered(template_at(i));
        for (unsigned way = 0; way < 4 && template_is_filtered(template_at(i)); way++)
            expect_implied(template_at(i), (bool[]){way & 1, way >> 1});
    }
    EXPECT_EQUAL(filtered, 17);
}

static const char *found(const char *name, uint32_t expected_times) {
    uint32_t times;
    const Template *called = template_find(name, strlen(name), &times);
    if (called)
        EXPECT_EQUAL(times, expected_times);
    return called ? called->name : "none";
}

TEST(templates_are_found_in_any_spelling) {
    for (uint32_t i = 0; i < template_count(); i++) {
        EXPECT_STRING(found(template_at(i)->name, 1), template_at(i)->name);
        EXPECT_STRING(found(template_at(i)->identifier, 1), template_at(i)->name);
    }
    EXPECT_STRING(found("not co-existence", 1), "Not Co-Existence");
    EXPECT_STRING(found("NOT_CHAIN_RESPONSE", 1), "Not Chain Response");
    EXPECT_STRING(found("Co\u2013Existence", 1), "Co-Existence");
    EXPECT_STRING(found("exactly 12", 12), "Exactly");
    EXPECT_STRING(found("AtLeast3", 3), "Existence");
    EXPECT_STRING(found("Atmost1", 2), "Absence");
    EXPECT_STRING(found("AtMostOne", 2), "Absence");
    EXPECT_STRING(found("Participation", 1), "Existence");
    EXPECT_STRING(found("Existence4294967297", LIMIT_COUNT + 1), "Existence");
    const char *unknown[] = {"", "2", "Response2", "Exis2tence", "Responseé", "AtMostOne2"};
    for (size_t i = 0; i < COUNT_OF(unknown); i++)
        EXPECT_STRING(found(unknown[i], 0), "none");
}

static void expect_sentence(const char *name, const char *expected) {
    uint32_t times;
    const Template *called = template_find(name, strlen(name), &times);
    Text text = {0};
    template_sentence(called, times, (const char *[]){"Pack", "$b"}, &text);
    EXPECT_STRING(text_string(&text), expected);
    text_free(&text);
}

TEST(template_sentences_put_counts_into_words) {
    expect_sentence("Response", "each Pack is eventually followed by $b");
    expect_sentence("Existence", "Pack occurs at least once");
    expect_sentence("Exactly2", "Pack occurs exactly twice");
    expect_sentence("Absence", "Pack never occurs");
    expect_sentence("Absence2", "Pack occurs at most once");
    expect_sentence("Absence5", "Pack occurs at most 4 times");
}
