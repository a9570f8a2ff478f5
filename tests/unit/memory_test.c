// What one check of a document hands to the next.
#include "core/base/random.h"
#include "core/formats/formats.h"
#include "core/lint/lint.h"
#include "tests/unit/harness.h"

typedef struct {
    uint32_t counts[RULE_COUNT];
    uint64_t questions;
    uint32_t digest; // Of the findings' rules and places.
} Outcome;

static Outcome check(LintMemory *memory, const char *text, bool closed) {
    Spec *spec = spec_read(source_from_utf8(text, strlen(text)), FORMAT_LTLF,
                           (ReadOptions){.closed_alphabet = closed}, NULL);
    Report *report = lint_check(spec, &(LintOptions){0}, NULL, memory, NULL);
    Outcome outcome = {.questions = report->stats.questions};
    VEC_FOR_EACH (finding, &report->findings) {
        outcome.counts[finding->rule]++;
        if (finding->rule != RULE_UNSATISFIABLE)
            outcome.digest = hash_combine(outcome.digest + finding->rule, finding->span.start);
    }
    outcome.digest += report->verdict;
    EXPECT(report->complete && report->stats.rejected_witnesses == 0);
    report_delete(report);
    spec_delete(spec);
    return outcome;
}

TEST(a_reordered_document_reuses_its_traces_and_cores) {
    LintMemory *memory = lint_memory_new();
    Outcome first = check(memory, "G(a -> X b)\nG(a -> F b)\nG !c\nG(c -> F d)\n", false);
    Outcome second = check(memory, "G(c -> F d)\nG !c\nG(a -> X b)\nG(a -> F b)\n", false);
    EXPECT(second.counts[RULE_REDUNDANT] == 1 && second.counts[RULE_VACUOUS] == 1);
    EXPECT(memcmp(first.counts, second.counts, sizeof first.counts) == 0);
    EXPECT(second.questions == 0 && first.questions > 8);
    lint_memory_delete(memory);
}

TEST(a_tautology_is_remembered_for_as_long_as_it_is_one) {
    LintMemory *memory = lint_memory_new();
    const char *exclusive = "activities a, b\nG(a -> !b)\n", *free = "atoms a, b\nG(a -> !b)\n";
    EXPECT_EQUAL(check(memory, exclusive, false).counts[RULE_TAUTOLOGY], 1);
    Outcome again = check(memory, exclusive, false);
    EXPECT(again.counts[RULE_TAUTOLOGY] == 1 && again.questions == 0);
    EXPECT_EQUAL(check(memory, free, false).counts[RULE_TAUTOLOGY], 0);
    EXPECT_EQUAL(check(memory, exclusive, false).counts[RULE_TAUTOLOGY], 1);
    lint_memory_delete(memory);
}

TEST(a_change_of_alphabet_voids_what_rested_on_it) {
    LintMemory *memory = lint_memory_new();
    EXPECT_EQUAL(check(memory, "activities a, b\na\nb\n", false).counts[RULE_UNSATISFIABLE], 1);
    EXPECT_EQUAL(check(memory, "atoms a, b\na\nb\n", false).counts[RULE_UNSATISFIABLE], 0);
    EXPECT_EQUAL(check(memory, "activities a, b\na\nb\n", false).counts[RULE_UNSATISFIABLE], 1);

    EXPECT_EQUAL(check(memory, "activities a, b\n!a\n!b\n", false).counts[RULE_UNSATISFIABLE], 0);
    EXPECT_EQUAL(check(memory, "activities a, b\n!a\n!b\n", true).counts[RULE_UNSATISFIABLE], 1);
    EXPECT_EQUAL(check(memory, "activities a, b, c\n!a\n!b\n", true).counts[RULE_UNSATISFIABLE], 0);
    lint_memory_delete(memory);
}

static void write_requirement(Random *random, Text *line) {
    static const char *const NAMES[] = {"a",  "b",  "c",     "d",     "e",
                                        "!a", "!c", "x > 3", "x < 2", "x = 7"};
    static const char *const STARTS[] = {"G(", "G(", "G(", "G(", "F(", "("};
    static const char *const LINKS[] = {"-> F[0,9]", "-> F[2,40]", "-> G[1,12] !", "-> O[1,7]",
                                        "-> N",      "-> F",       "-> O",         "|",
                                        "-> !",      "-> X"};
    text_truncate(line, 0);
    text_append(line, STARTS[random_below(random, COUNT_OF(STARTS))]);
    text_append(line, NAMES[random_below(random, COUNT_OF(NAMES))]);
    text_format(line, " %s ", LINKS[random_below(random, COUNT_OF(LINKS))]);
    text_format(line, "%s)\n", NAMES[random_below(random, COUNT_OF(NAMES))]);
}

TEST(random_edits_give_the_findings_of_a_fresh_check) {
    enum { LINES = 6, EDITS = 300 };
    static const char *const HEADS[] = {"var x: 0..9\n", "var x: 0..5\n", "activities a, b\n"};
    Random random = {4};
    LintMemory *memory = lint_memory_new();
    Text lines[LINES] = {0}, document = {0};
    uint32_t about_meaning = 0;
    for (uint32_t edit = 0; edit < test_rounds(EDITS); edit++) {
        write_requirement(&random, &lines[random_below(&random, LINES)]);
        text_truncate(&document, 0);
        text_append(&document, HEADS[edit / 20 % COUNT_OF(HEADS)]);
        for (uint32_t i = 0; i < LINES; i++)
            text_append(&document, text_string(&lines[i]));
        Outcome fresh = check(NULL, document.bytes, false);
        EXPECT_EQUAL(check(memory, document.bytes, false).digest, fresh.digest);
        about_meaning += fresh.counts[RULE_VACUOUS] + fresh.counts[RULE_REDUNDANT];
    }
    EXPECT_VARIETY(about_meaning > EDITS / 10);
    for (uint32_t i = 0; i < LINES; i++)
        text_free(&lines[i]);
    text_free(&document);
    lint_memory_delete(memory);
}
