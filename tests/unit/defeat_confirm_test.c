// The referee must turn down what a faulty game might claim.
#include "core/oracle/contest.h"
#include "core/solver/games/defeat/confirm.h"
#include "tests/support/ltlf_text.h"
#include "tests/unit/harness.h"

typedef enum { AS_FIXED, AS_STRATEGY } Manner;

// Claims that the inputs win by making the first `holding` of them hold at the first step.
static bool is_confirmed(const char *text, uint32_t holding, Manner manner) {
    Spec *spec = ltlf_text_read(text);
    SolverStats stats = {0};
    Oracle *oracle = oracle_new(spec, ENGINE_AUTO, &stats);
    Contest *contest =
        contest_new(oracle, oracle_decide(oracle, ALL_CLAUSES, FORMULA_TRUE, NULL).witness);
    Defeat defeat = {.trace = trace_new(1, atom_count(spec->formulas)),
                     .reacts = manner == AS_STRATEGY};
    Formula strategy = FORMULA_TRUE;
    IndexVec in_play = {0};
    for (Atom atom = 0; atom < defeat.trace->atoms; atom++)
        VEC_PUSH(&in_play, atom);
    for (uint32_t symbol = 0; symbol < holding; symbol++) {
        Atom atom = spec->symbols.items[symbol].atom;
        trace_set(defeat.trace, 0, atom, true);
        VEC_PUSH(&defeat.causes, (Cause){0, atom, true});
        strategy = formula_binary(oracle->formulas, OP_AND, strategy,
                                  formula_atom(oracle->formulas, atom));
    }
    defeat_confirm(contest->board, &contest->match, &defeat,
                   manner == AS_STRATEGY ? strategy : NO_FORMULA, &in_play, NULL);
    bool confirmed = defeat.trace != NULL;
    EXPECT_EQUAL(defeat.refuted, !confirmed);
    defeat_free(&defeat);
    VEC_FREE(&in_play);
    contest_delete(contest);
    oracle_delete(oracle);
    spec_delete(spec);
    return confirmed;
}

#define VENT "inputs smoke, storm\nG(smoke -> open)\nG(storm -> !open)\n"

TEST(a_true_defeat_is_confirmed) {
    EXPECT(is_confirmed(VENT, 2, AS_FIXED));
    EXPECT(is_confirmed(VENT, 2, AS_STRATEGY));
}

TEST(inputs_that_leave_a_way_out_are_no_defeat) {
    EXPECT(!is_confirmed(VENT, 1, AS_FIXED));
    EXPECT(!is_confirmed(VENT, 1, AS_STRATEGY));
}

TEST(inputs_that_break_an_assumption_are_no_defeat) {
    EXPECT(!is_confirmed(VENT "assume G !(smoke & storm)\n", 2, AS_FIXED));
    EXPECT(!is_confirmed(VENT "assume G !(smoke & storm)\n", 2, AS_STRATEGY));
}

TEST(a_strategy_must_keep_the_assumptions_whatever_the_outputs_are) {
    EXPECT(!is_confirmed(VENT "assume G(open -> !storm)\n", 2, AS_STRATEGY));
}
