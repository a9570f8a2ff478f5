#include "core/solver/games/defeat/defeat.h"

#include "core/base/limits.h"
#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/solver/games/defeat/confirm.h"
#include "core/solver/games/defeat/strategy.h"
#include "core/solver/games/parts.h"
#include "core/solver/games/windows.h"

enum { SHORTENING_STEPS = 5000000, NEVER = INT32_MAX };

static Game solve_slanted(Board *board, const Match *match, uint32_t horizon, Slant slant,
                          const Budget *budget) {
    Match slanted = match_copy(match);
    rewrite_match(board->setting.store, &slanted, horizon, slant);
    Game game = game_solve(board, &slanted, AIM_SURVIVE, (Neighbours){0}, budget);
    match_free(&slanted);
    return game;
}

// The steps that it takes the inputs; 0 if that is not known.
static uint32_t steps_to_lose(Board *board, const Match *match, uint32_t horizon, Slant slant,
                              const Budget *budget) {
    Game game = solve_slanted(board, match, horizon, slant, budget);
    uint32_t steps = game.outcome == OUTCOME_LOST ? game.moves.count : 0;
    game_free(&game);
    return game.outcome == OUTCOME_SAFE ? NEVER : steps;
}

static bool is_exact(Board *board, const Match *match, uint32_t horizon) {
    Match slanted = match_copy(match);
    bool changed = rewrite_match(board->setting.store, &slanted, horizon, WEAKER);
    match_free(&slanted);
    return !changed;
}

// The real guarantees hold out no longer than weaker ones, and no shorter than stronger ones. From
// a horizon at which the weaker lose in `most` steps, looks for one at which the two agree.
static uint32_t shorten(Board *board, const Match *match, uint32_t horizon, uint32_t most,
                        const Budget *budget) {
    int64_t allowance = board_ration(board, SHORTENING_STEPS);
    while (!is_exact(board, match, horizon) &&
           steps_to_lose(board, match, horizon, STRONGER, budget) != most) {
        most = steps_to_lose(board, match, horizon * HORIZON_GROWTH, WEAKER, budget);
        if (most == 0)
            break;
        horizon *= HORIZON_GROWTH;
    }
    board->allowance = allowance;
    return horizon;
}

// One at which the weaker guarantees lose.
static uint32_t choose_horizon(Board *board, const Match *match, const Budget *budget) {
    uint32_t horizon = 1;
    for (; !is_exact(board, match, horizon); horizon *= HORIZON_GROWTH) {
        int64_t allowance = board_ration(board, STEPS_PER_SHORT_CUT);
        uint32_t most = steps_to_lose(board, match, horizon, WEAKER, budget);
        board->allowance = allowance;
        if (most && most != NEVER)
            return shorten(board, match, horizon, most, budget);
    }
    return horizon;
}

static int compare_causes(const void *left, const void *right) {
    const Cause *a = left, *b = right;
    return a->atom != b->atom ? ORDER_OF(a->atom, b->atom) : ORDER_OF(a->step, b->step);
}

// Returns the strategy as defeat_confirm wants it.
static Formula read_defeat(const Strategy *strategy, bool outputs_assumed, Defeat *defeat) {
    defeat->trace = strategy_example(strategy);
    defeat->reacts = strategy->reacts;
    if (!strategy->reacts)
        defeat->causes = strategy_causes(strategy);
    VEC_SORT(&defeat->causes, compare_causes);
    return strategy->reacts || outputs_assumed ? strategy_formula(strategy) : NO_FORMULA;
}

static Defeat defeat_from(Board *board, const Match *match, Game *game, const Budget *budget) {
    Defeat defeat = {0};
    Strategy strategy = strategy_find(game);
    bool outputs_assumed =
        board_mentions_output(board, match->assumptions.items, match->assumptions.count);
    Formula plays = bdds_spent(game->machine.bdds)
                        ? NO_FORMULA
                        : read_defeat(&strategy, outputs_assumed, &defeat);
    strategy_free(&strategy);
    if (bdds_spent(game->machine.bdds) ||
        formula_node(board->setting.store, plays).depth > LIMIT_NESTING) {
        defeat_free(&defeat);
        return defeat;
    }
    IndexVec in_play = {0};
    VEC_FOR_EACH (port, &game->machine.ports)
        VEC_PUSH(&in_play, port->atom);
    defeat_confirm(board, match, &defeat, plays, &in_play, budget);
    VEC_FREE(&in_play);
    return defeat;
}

// Under the assumptions that the guarantees name, and those of the other bundles.
static Game solve_under(const Bundles *bundles, const IndexVec *others, const Match *match,
                        const Budget *budget) {
    Match relevant = {.guarantees = match->guarantees};
    bundles_assume(bundles, others, &relevant);
    uint32_t horizon = choose_horizon(bundles->board, &relevant, budget);
    Game game = solve_slanted(bundles->board, &relevant, horizon, WEAKER, budget);
    VEC_FREE(&relevant.assumptions);
    return game;
}

// Mild assumptions can only hasten the defeat of guarantees that end the run. They are left
// out unless the defeat needs them.
static Game solve(Board *board, const Match *match, const Budget *budget) {
    Bundles bundles = bundles_of(board, &match->assumptions, budget);

    Game game = solve_under(&bundles, &bundles.harsh, match, budget);
    if (bundles.harsh.count < bundles.timed.count && game.outcome == OUTCOME_SAFE) {
        game_free(&game);
        game = solve_under(&bundles, &bundles.timed, match, budget);
    }
    bundles_free(&bundles);
    return game;
}

Defeat defeat_find(Board *board, const Match *match, const Budget *budget) {
    Game game = solve(board, match, budget);
    Defeat defeat = {.refuted = game.outcome == OUTCOME_SAFE};
    if (game.outcome == OUTCOME_LOST)
        defeat = defeat_from(board, match, &game, budget);
    game_free(&game);
    return defeat;
}

void defeat_free(Defeat *defeat) {
    trace_delete(defeat->trace);
    VEC_FREE(&defeat->causes);
    *defeat = (Defeat){0};
}
