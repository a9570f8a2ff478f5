// What one check of a document hands to the next.
#include "core/formats/formats.h"
#include "core/lint/lint.h"
#include "core/oracle/knowledge.h"
#include "tests/unit/harness.h"

typedef struct {
    uint32_t counts[RULE_COUNT];
    uint64_t questions;
} Outcome;

static Outcome check(LintMemory *memory, const char *text, bool closed) {
    Spec *spec = spec_read(source_from_utf8(text, strlen(text)), FORMAT_LTLF,
                           (ReadOptions){.closed_alphabet = closed}, NULL);
    Report *report = lint_check(spec, &(LintOptions){0}, NULL, memory, NULL);
    Outcome outcome = {.questions = report->stats.questions};
    VEC_FOR_EACH (finding, &report->findings)
        outcome.counts[finding->rule]++;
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
