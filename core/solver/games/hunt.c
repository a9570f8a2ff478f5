// A game over stronger guarantees, with short windows, is small. If it is safe, so is the real one.
// If it is lost, its core is a suspect, and only the suspects' windows are made more exact.
#include "core/solver/games/hunt.h"

#include "core/solver/games/windows.h"

FormulaVec hunt_formulas(const Hunt *hunt, const IndexVec *members) {
    FormulaVec formulas = {0};
    VEC_ASSIGN(&formulas, members);
    indices_select(&formulas, &hunt->guarantees);
    return formulas;
}

void hunt_drop(Hunt *hunt, const IndexVec *members) {
    marks_add_all(&hunt->gone, members);
    hunt->changes++;
}

void members_remove(IndexVec *members, const Marks *unwanted) {
    VEC_FILTER(member, members, !marks_contain(unwanted, *member));
}

static Outcome play(Hunt *hunt, const IndexVec *members, Slant slant, const IndexVec *other_bundles,
                    Aim aim, Neighbours neighbours) {
    if (hunt->stopped || budget_exhausted(hunt->budget))
        return OUTCOME_UNKNOWN;
    Match match = {0};
    VEC_FOR_EACH (member, members)
        VEC_PUSH(&match.guarantees,
                 rewrite_windows(hunt->board->setting.store, hunt->guarantees.items[*member],
                                 hunt->horizons.items[*member], slant));
    bundles_assume(&hunt->bundles, other_bundles, &match);
    Outcome outcome = game_outcome(hunt->board, &match, aim, neighbours, hunt->budget);
    match_free(&match);
    return outcome;
}

Outcome hunt_try(Hunt *hunt, const IndexVec *members, Aim aim, Neighbours neighbours) {
    return play(hunt, members, STRONGER, &(IndexVec){0}, aim, neighbours);
}

// The outcome under all the assumptions. Most games can do without the mild ones.
static Outcome survive(Hunt *hunt, const IndexVec *members, Slant slant) {
    if (members->count == 0)
        return OUTCOME_SAFE;
    const IndexVec *harsh = &hunt->bundles.harsh, *timed = &hunt->bundles.timed;
    Neighbours none = {0};
    Outcome outcome = play(hunt, members, slant, harsh, AIM_SURVIVE, none);
    if (outcome != OUTCOME_SAFE || harsh->count == timed->count ||
        play(hunt, members, slant, harsh, AIM_REST, none) == OUTCOME_SAFE)
        return outcome;
    return play(hunt, members, slant, timed, AIM_SURVIVE, none);
}

// Deletes ever shorter runs of members, from the end, while the rest lose. Returns whether each
// one that is left is known to be needed.
static bool shrink(Hunt *hunt, IndexVec *members) {
    IndexVec rest = {0};
    bool minimal = true;
    for (uint32_t run = members->count; run > 1;) {
        run = (run < members->count ? run + 1 : members->count + 1) / 2;
        for (uint32_t end = members->count; end > 0;) {
            uint32_t start = end > run ? end - run : 0;
            rest.count = 0;
            VEC_APPEND(&rest, members->items, start);
            VEC_APPEND(&rest, members->items + end, members->count - end);
            Outcome outcome = survive(hunt, &rest, STRONGER);
            if (outcome == OUTCOME_LOST)
                VEC_ASSIGN(members, &rest);
            minimal &= run > 1 || outcome != OUTCOME_UNKNOWN;
            end = start;
        }
    }
    VEC_FREE(&rest);
    return minimal;
}

// Returns whether the stronger guarantees change: a window stays open until it is exact.
static bool widen_horizons(Hunt *hunt, const IndexVec *members) {
    FormulaStore *store = hunt->board->setting.store;
    bool changed = false;
    VEC_FOR_EACH (member, members) {
        Formula formula = hunt->guarantees.items[*member];
        uint32_t *horizon = &hunt->horizons.items[*member];
        Formula stronger = rewrite_windows(store, formula, *horizon, STRONGER);
        if (stronger != formula)
            *horizon *= HORIZON_GROWTH;
        changed |= rewrite_windows(store, formula, *horizon, STRONGER) != stronger;
    }
    hunt->changes += changed;
    return changed;
}

static bool are_exact(const Hunt *hunt, const IndexVec *members) {
    VEC_FOR_EACH (member, members) {
        Formula formula = hunt->guarantees.items[*member];
        if (rewrite_windows(hunt->board->setting.store, formula, hunt->horizons.items[*member],
                            STRONGER) != formula)
            return false;
    }
    return true;
}

static Outcome survive_weakened(Hunt *hunt, const IndexVec *members) {
    int64_t allowance = board_ration(hunt->board, STEPS_PER_SHORT_CUT);
    Outcome outcome = survive(hunt, members, WEAKER);
    hunt->board->allowance = allowance;
    return outcome;
}

// The real outcome for suspects, whose stronger game is lost.
static Outcome examine(Hunt *hunt, const IndexVec *suspects) {
    Outcome stronger = OUTCOME_LOST, weaker = OUTCOME_SAFE;
    while (stronger == OUTCOME_LOST && !are_exact(hunt, suspects)) {
        weaker = weaker == OUTCOME_SAFE ? survive_weakened(hunt, suspects) : weaker;
        if (weaker == OUTCOME_LOST)
            return OUTCOME_LOST;
        if (widen_horizons(hunt, suspects))
            stronger = survive(hunt, suspects, STRONGER);
    }
    return stronger;
}

static void pursue(Hunt *hunt, IndexVec *suspects) {
    bool minimal = shrink(hunt, suspects);
    Outcome outcome = examine(hunt, suspects);
    if (outcome != OUTCOME_SAFE)
        hunt_drop(hunt, suspects);
    hunt->unsure |= outcome == OUTCOME_UNKNOWN;
    indices_make_set(suspects);
    if (outcome == OUTCOME_LOST)
        hunt->stopped = !hunt->found(hunt->context, suspects, minimal);
}

bool hunt_sweep(Hunt *hunt, const IndexVec *members) {
    IndexVec suspects = {0};
    Outcome outcome = OUTCOME_LOST;
    while (outcome == OUTCOME_LOST) {
        VEC_ASSIGN(&suspects, members);
        members_remove(&suspects, &hunt->gone);
        outcome = survive(hunt, &suspects, STRONGER);
        if (outcome == OUTCOME_LOST)
            pursue(hunt, &suspects);
    }
    VEC_FREE(&suspects);
    return outcome == OUTCOME_SAFE;
}
