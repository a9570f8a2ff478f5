// What becomes of a question that cannot be finished.
#include <sched.h>

#include "core/formats/formats.h"
#include "core/lint/lint.h"
#include "core/solver/solver.h"
#include "host/thread.h"
#include "tests/unit/harness.h"

// Every pigeon has a hole and no two share one: far beyond any SAT solver.
static Spec *read_pigeonholes(const char *before_each_clause, const char *more) {
    enum { HOLES = 14 };
    Text text = {0};
    for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
        text_format(&text, "%s(false", before_each_clause);
        for (int hole = 0; hole < HOLES; hole++)
            text_format(&text, " | p%d_%d", pigeon, hole);
        text_append(&text, ")\n");
        for (int other = 0; other < pigeon; other++)
            for (int hole = 0; hole < HOLES; hole++)
                text_format(&text, "!p%d_%d | !p%d_%d\n", pigeon, hole, other, hole);
    }
    text_append(&text, more);
    Spec *spec =
        spec_read(source_from_utf8(text.bytes, text.length), FORMAT_LTLF, (ReadOptions){0}, NULL);
    text_free(&text);
    return spec;
}

static void *cancel(void *budget) {
    Budget pause;
    for (budget_start(&pause, 0.05); !budget_exhausted(&pause);)
        sched_yield();
    budget_cancel(budget);
    return NULL;
}

TEST(another_thread_can_cancel_every_engine) {
    Spec *spec = read_pigeonholes("", "");
    for (Engine engine = ENGINE_AUTO; engine <= ENGINE_BOUNDED; engine++) {
        Budget budget;
        budget_start(&budget, 0);
        Thread canceller;
        EXPECT(thread_start(&canceller, cancel, &budget));
        Report *report = lint_check(spec, &(LintOptions){.engine = engine}, &budget, NULL, NULL);
        thread_join(canceller);
        EXPECT_EQUAL(report->verdict, VERDICT_UNKNOWN);
        EXPECT(!report->complete && report->findings.count == 1);
        EXPECT_EQUAL(report->findings.items[0].rule, RULE_UNDECIDED);
        EXPECT_EQUAL(report->findings.items[0].severity, SEVERITY_WARNING);
        report_delete(report);
    }
    spec_delete(spec);
}

static void cancel_after_conflicts(void *budget, Stage stage, const Report *report) {
    if (stage == STAGE_CONFLICTS && report->verdict == VERDICT_SAT)
        budget_cancel(budget);
}

TEST(rules_that_were_cut_short_are_named) {
    Spec *spec = read_pigeonholes("crowded -> ", "");
    Budget budget;
    budget_start(&budget, 0);
    LintObserver observer = {.stage_done = cancel_after_conflicts, .context = &budget};
    Report *report = lint_check(spec, &(LintOptions){0}, &budget, NULL, &observer);
    EXPECT(report->verdict == VERDICT_SAT && !report->complete && report->findings.count == 1);
    EXPECT_EQUAL(report->findings.items[0].severity, SEVERITY_INFO);
    EXPECT(strstr(report->findings.items[0].message, "`vacuous`, `redundant` and `ineffective`"));
    report_delete(report);
    spec_delete(spec);
}

TEST(a_core_that_could_not_be_shrunk_is_not_called_minimal) {
    Spec *spec = read_pigeonholes("", "false\n");
    FormulaVec clauses = {0};
    Solution solution = {.answer = ANSWER_UNSAT};
    VEC_FOR_EACH (clause, &spec->clauses) {
        VEC_PUSH(&solution.core, clauses.count);
        VEC_PUSH(&clauses, clause->formula);
    }
    SolverStats stats = {0};
    Solver *solver = solver_new(spec->formulas, &spec->alphabet, ENGINE_AUTO, &stats);
    solver_minimise(solver, (Question){clauses.items, clauses.count, NO_FORMULA, 50000}, &solution,
                    NULL);
    EXPECT(!solution.minimal && indices_contain(&solution.core, clauses.count - 1));
    solution_free(&solution);
    solver_delete(solver);
    VEC_FREE(&clauses);
    spec_delete(spec);
}
