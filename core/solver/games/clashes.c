// A part's loss is a loss of the whole. That every part survives proves nothing, since their ways
// of completing a prefix may need other inputs or other lengths. If every part can come to rest,
// they have a way in common. Parts that cannot are joined with those that share their inputs.
#include "core/solver/games/hunt.h"
#include "core/solver/games/rewrite.h"

// An input that only helps keeps still by holding, and any other by not holding, unless laws or
// assumptions have a say: those are met by the last step of a trace.
static Marks still_atoms(Hunt *hunt) {
    Board *board = hunt->board;
    const Trace *example = board->setting.example;
    IntMap signs = {0};
    VEC_FOR_EACH (guarantee, &hunt->guarantees)
        collect_signs(board->setting.store, *guarantee, SIGN_POSITIVE, &signs);
    Marks atoms = {0};
    for (Atom atom = 0; atom < board->wire_of.count; atom++) {
        uint32_t wire = board->wire_of.items[atom];
        const Bundle *bundle = &hunt->bundles.bundles.items[hunt->bundles.bundle_of.items[wire]];
        bool is_free = !bundle->assumptions.count && !board->wires.items[wire].quantities.count;
        if (is_free ? int_map_get(&signs, formula_atom(board->setting.store, atom)) == SIGN_POSITIVE
                    : trace_holds(example, example->length - 1, atom))
            marks_add(&atoms, atom);
    }
    int_map_free(&signs);
    return atoms;
}

static IndexVec bundles_named_by(Hunt *hunt, const IndexVec *members) {
    FormulaVec formulas = {0};
    VEC_ASSIGN(&formulas, members);
    indices_select(&formulas, &hunt->guarantees);
    IndexVec named = bundles_named(&hunt->bundles, formulas.items, formulas.count);
    VEC_FREE(&formulas);
    return named;
}

// Whether the assumptions that belong to no part can come to rest too.
static bool others_rest(Hunt *hunt, const IndexVec *members, Stillness still) {
    IndexVec named = bundles_named_by(hunt, members);
    bool rest = true;
    VEC_FOR_EACH (index, &hunt->bundles.timed) {
        Match match = {.assumptions = hunt->bundles.bundles.items[*index].assumptions};
        rest = rest &&
               (indices_search(&named, *index) ||
                game_outcome(hunt->board, &match, AIM_REST, still, hunt->budget) == OUTCOME_SAFE);
    }
    VEC_FREE(&named);
    return rest;
}

// A part that the system can keep satisfied at every step has no bearing on the others.
static void drop_if_settled(Hunt *hunt, const IndexVec *part) {
    IndexVec named = bundles_named_by(hunt, part);
    bool assumes_outputs = false;
    VEC_FOR_EACH (index, &named) {
        const Bundle *bundle = &hunt->bundles.bundles.items[*index];
        assumes_outputs |= bundle->has_output && bundle->assumptions.count;
    }
    if (!assumes_outputs && hunt_try(hunt, part, AIM_SETTLE, (Stillness){0}) == OUTCOME_SAFE)
        hunt_drop(hunt, part);
    VEC_FREE(&named);
}

static void tie_to_neighbours(Hunt *hunt, const IndexVec *members) {
    IndexVec named = bundles_named_by(hunt, members);
    VEC_FOR_EACH (index, &named) {
        hunt->changes += !hunt->bundles.bundles.items[*index].is_tied;
        hunt->bundles.bundles.items[*index].is_tied = true;
    }
    VEC_FREE(&named);
}

static void sweep_or_give_up(Hunt *hunt, const IndexVec *members) {
    if (hunt_sweep(hunt, members))
        return;
    hunt->unsure = true;
    hunt_drop(hunt, members);
}

// Returns whether the members are proved safe. If not, it changes what it can for another attempt.
static bool prove_by_parts(Hunt *hunt, const IndexVec *members, const Parts *parts,
                           Stillness still) {
    uint32_t changes = hunt->changes;
    IndexVec restless = {0};
    VEC_FOR_EACH (part, parts) {
        if (hunt_try(hunt, part, AIM_REST, still) != OUTCOME_SAFE) {
            VEC_APPEND(&restless, part->items, part->count);
            sweep_or_give_up(hunt, part);
        }
    }
    bool proved = !restless.count && others_rest(hunt, members, still);
    if (!proved && hunt->changes == changes)
        VEC_FOR_EACH (part, parts)
            drop_if_settled(hunt, part);
    if (!proved && hunt->changes == changes)
        tie_to_neighbours(hunt, &restless);
    VEC_FREE(&restless);
    return proved;
}

// Returns whether there is need of another attempt.
static bool attempt(Hunt *hunt, IndexVec *members, const Marks *still) {
    hunt_keep_remaining(hunt, members);
    Marks shared = {0};
    Parts parts = parts_of(&hunt->bundles, &hunt->guarantees, members, &shared);
    uint32_t changes = hunt->changes;
    bool proved =
        parts.count > 1 && prove_by_parts(hunt, members, &parts, (Stillness){&shared, still});
    bool again = !proved && hunt->changes != changes;
    if (!proved && !again)
        sweep_or_give_up(hunt, members);
    parts_free(&parts);
    marks_free(&shared);
    return again;
}

static void search(Hunt *hunt) {
    IndexVec members = {0};
    for (uint32_t i = 0; i < hunt->guarantees.count; i++) {
        VEC_PUSH(&hunt->horizons, 1);
        if (hunt->guarantees.items[i] != FORMULA_TRUE)
            VEC_PUSH(&members, i);
    }
    Marks shared = {0}, still = still_atoms(hunt);
    Parts parts = parts_of(&hunt->bundles, &hunt->guarantees, &members, &shared);
    VEC_FOR_EACH (part, &parts)
        hunt_nearby(hunt, part);
    while (attempt(hunt, &members, &still))
        continue;
    parts_free(&parts);
    marks_free(&shared);
    marks_free(&still);
    VEC_FREE(&members);
}

Outcome clashes_find(Board *board, const Match *match, ClashFound found, void *context,
                     const Budget *budget) {
    Match plain = match_copy(match);
    rewrite_pure_outputs(board, &plain);
    Hunt hunt = {.board = board, .budget = budget, .found = found, .context = context};
    hunt.bundles = bundles_of(board, &plain.assumptions);
    hunt.guarantees = plain.guarantees;
    search(&hunt);
    bundles_free(&hunt.bundles);
    VEC_FREE(&hunt.horizons);
    marks_free(&hunt.gone);
    match_free(&plain);
    return hunt.stopped ? OUTCOME_LOST : hunt.unsure ? OUTCOME_UNKNOWN : OUTCOME_SAFE;
}

static bool stop_at_once(void *context, const IndexVec *core, bool minimal) {
    (void)context, (void)core, (void)minimal;
    return false;
}

Outcome clashes_decide(Board *board, const Match *match, const Budget *budget) {
    return clashes_find(board, match, stop_at_once, NULL, budget);
}
