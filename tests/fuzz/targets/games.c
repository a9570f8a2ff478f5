// The search for clashes, with all its short cuts, against one plain game and the ordinary solver.
// A file without inputs gets some, so that every fixture is a seed.
#include "core/oracle/contest.h"
#include "core/solver/games/clashes.h"
#include "core/solver/games/defeat/defeat.h"
#include "core/solver/games/game.h"
#include "tests/fuzz/target.h"

enum { ALLOWANCE = 100000, MOST_FORMULAS = 200, LARGEST_BOUND = 20 };

static const double SECONDS = 2;

typedef struct {
    Contest *contest;
    Match rest;
    Budget budget;
} Trial;

static Outcome plain_outcome(Trial *trial, const Match *match) {
    int64_t allowance = board_ration(trial->contest->board, ALLOWANCE);
    Outcome outcome =
        game_outcome(trial->contest->board, match, AIM_SURVIVE, (Neighbours){0}, &trial->budget);
    trial->contest->board->allowance = allowance;
    return outcome;
}

static bool require_core(void *context, const IndexVec *core, bool minimal) {
    Trial *trial = context;
    Match match = {.assumptions = trial->rest.assumptions};
    VEC_FOR_EACH (member, core) {
        REQUIRE(trial->rest.guarantees.items[*member] != FORMULA_TRUE);
        VEC_PUSH(&match.guarantees, trial->rest.guarantees.items[*member]);
        trial->rest.guarantees.items[*member] = FORMULA_TRUE;
    }
    Defeat defeat = defeat_find(trial->contest->board, &match, &trial->budget);
    REQUIRE(!defeat.refuted);
    defeat_free(&defeat);
    VEC_FOR_EACH (guarantee, &match.guarantees) {
        Formula member = *guarantee;
        *guarantee = FORMULA_TRUE;
        REQUIRE(!minimal || plain_outcome(trial, &match) != OUTCOME_LOST);
        *guarantee = member;
    }
    VEC_FREE(&match.guarantees);
    return true;
}

static void play(Trial *trial) {
    Board *board = trial->contest->board;
    board->allowance = (int64_t)10 * ALLOWANCE;
    trial->rest = match_copy(&trial->contest->match);
    if (clashes_find(board, &trial->contest->match, require_core, trial, &trial->budget) ==
        OUTCOME_SAFE)
        REQUIRE(plain_outcome(trial, &trial->rest) != OUTCOME_LOST);
    match_free(&trial->rest);
}

static void declare_inputs(Spec *spec) {
    for (uint32_t i = 0; i < spec->symbols.count; i += 2)
        spec->symbols.items[i].is_input = spec->symbols.items[i].kind == SYMBOL_ATOM;
}

static bool is_small(const FormulaStore *store) {
    VEC_FOR_EACH (node, &store->nodes)
        if (node->bounds.high > LARGEST_BOUND)
            return false;
    return store->nodes.count <= MOST_FORMULAS;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Spec *spec = fuzz_read(data, size, FORMAT_LTLF);
    if (!spec_has_inputs(spec))
        declare_inputs(spec);
    Trial trial = {0};
    budget_start(&trial.budget, SECONDS);
    SolverStats stats = {0};
    Oracle *oracle = oracle_new(spec, ENGINE_AUTO, &stats);
    const Trace *example = NULL;
    if (is_small(spec->formulas))
        example = oracle_decide(oracle, ALL_CLAUSES, FORMULA_TRUE, &trial.budget).witness;
    if (example) {
        trial.contest = contest_new(oracle, example);
        play(&trial);
        contest_delete(trial.contest);
    }
    oracle_delete(oracle);
    spec_delete(spec);
    return 0;
}
