// A part's loss is a loss of the whole. That every part survives proves nothing, since their ways
// of completing a prefix may need other inputs or other lengths. If every part can come to rest,
// they have a way in common. Parts that cannot are joined with those that share their inputs.
#include "core/solver/games/hunt.h"
#include "core/solver/games/signs.h"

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
    FormulaVec formulas = hunt_formulas(hunt, members);
    IndexVec named = bundles_named(&hunt->bundles, formulas.items, formulas.count);
    VEC_FREE(&formulas);
    return named;
}

// Whether the assumptions that belong to no part can come to rest too.
static bool others_rest(Hunt *hunt, const IndexVec *members, Neighbours neighbours) {
    IndexVec named = bundles_named_by(hunt, members);
    bool rest = true;
    VEC_FOR_EACH (index, &hunt->bundles.timed) {
        Match match = {.assumptions = hunt->bundles.bundles.items[*index].assumptions};
        rest = rest && (indices_search(&named, *index) ||
                        game_outcome(hunt->board, &match, AIM_REST, neighbours, hunt->budget) ==
                            OUTCOME_SAFE);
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
    if (!assumes_outputs && hunt_try(hunt, part, AIM_SETTLE, (Neighbours){0}) == OUTCOME_SAFE)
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

// Whether every part can come to rest. One that cannot is swept, and added to `restless`.
static bool parts_rest(Hunt *hunt, const Parts *parts, Neighbours neighbours, IndexVec *restless) {
    VEC_FOR_EACH (part, parts) {
        if (hunt_try(hunt, part, AIM_REST, neighbours) != OUTCOME_SAFE) {
            VEC_APPEND(restless, part->items, part->count);
            sweep_or_give_up(hunt, part);
        }
    }
    return restless->count == 0;
}

// Tries the proof for what is left once outer layers are peeled off.
static bool prove_by_layers(Hunt *hunt, const IndexVec *members, bool look_nearby) {
    IndexVec inner = {0}, restless = {0};
    VEC_ASSIGN(&inner, members);
    Marks shared = {0};
    bool peeled = hunt_peel(hunt, &inner, &shared);
    Parts parts = parts_of(&hunt->bundles, &hunt->guarantees, &inner, &shared);
    uint32_t changes = hunt->changes;
    for (uint32_t i = 0; i < parts.count && look_nearby; i++)
        hunt_nearby(hunt, &parts.items[i]);
    Neighbours neighbours = {&shared, &hunt->holding, NULL};
    bool proved = peeled && hunt->changes == changes &&
                  parts_rest(hunt, &parts, neighbours, &restless) &&
                  others_rest(hunt, members, neighbours);
    parts_free(&parts);
    marks_free(&shared);
    VEC_FREE(&inner);
    VEC_FREE(&restless);
    return proved;
}

// Tries the proof for whole parts. If it fails, this changes what it can for another attempt.
static bool prove_by_parts(Hunt *hunt, const IndexVec *members) {
    IndexVec restless = {0};
    Marks shared = {0};
    Parts parts = parts_of(&hunt->bundles, &hunt->guarantees, members, &shared);
    uint32_t changes = hunt->changes;
    Neighbours neighbours = {&shared, &hunt->holding, NULL};
    bool proved = parts.count > 1 && parts_rest(hunt, &parts, neighbours, &restless) &&
                  others_rest(hunt, members, neighbours);
    if (!proved && parts.count > 1 && hunt->changes == changes)
        VEC_FOR_EACH (part, &parts)
            drop_if_settled(hunt, part);
    if (!proved && hunt->changes == changes)
        tie_to_neighbours(hunt, &restless);
    parts_free(&parts);
    marks_free(&shared);
    VEC_FREE(&restless);
    return proved;
}

// From the cheapest proof to the whole game, starting over whenever something has changed.
static void search(Hunt *hunt, IndexVec *members) {
    for (bool first = true;; first = false) {
        members_remove(members, &hunt->gone);
        uint32_t changes = hunt->changes;
        if (prove_by_layers(hunt, members, first) ||
            (hunt->changes == changes && prove_by_parts(hunt, members)))
            return;
        if (hunt->changes == changes) {
            sweep_or_give_up(hunt, members);
            return;
        }
    }
}

Outcome clashes_find(Board *board, const Match *match, ClashFound found, void *context,
                     const Budget *budget) {
    Match plain = match_copy(match);
    rewrite_pure_outputs(board, &plain);
    Hunt hunt = {.board = board, .budget = budget, .found = found, .context = context};
    hunt.bundles = bundles_of(board, &plain.assumptions, budget);
    hunt.guarantees = plain.guarantees;
    hunt.holding = still_atoms(&hunt);
    IndexVec members = {0};
    for (uint32_t i = 0; i < hunt.guarantees.count; i++) {
        VEC_PUSH(&hunt.horizons, 1);
        if (hunt.guarantees.items[i] != FORMULA_TRUE)
            VEC_PUSH(&members, i);
    }
    search(&hunt, &members);
    VEC_FREE(&members);
    marks_free(&hunt.holding);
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
