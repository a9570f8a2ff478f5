#include "core/solver/games/game.h"

// The states with one of the `steps` that is wanted, whatever the foreign outputs are.
static Bdd some_step(Machine *machine, Bdd steps, Bdd wanted) {
    Bdds *bdds = machine->bdds;
    Bdd answered = bdd_exists(bdds, ROLE_INPUT | ROLE_OUTPUT, bdd_and(bdds, steps, wanted));
    if (!machine->has_foreign)
        return answered;
    Bdd possible = bdd_exists(bdds, ROLE_INPUT | ROLE_OUTPUT, machine->legal);
    return bdd_forall(bdds, ROLE_FOREIGN, bdd_implies(bdds, possible, answered));
}

// Of a state and a step: it is in `goal`, or such `steps` can lead there from its successor. With
// `restricted`, the latches that have been assigned are taken to keep their values.
static Bdd reaching(Machine *machine, Bdd steps, Bdd goal, bool restricted) {
    Bdds *bdds = machine->bdds;
    Bdd reached = goal;
    for (Bdd states = BDD_FALSE; !bdds_spent(bdds);) {
        Bdd more = some_step(machine, steps, reached);
        more = restricted ? bdd_restrict(bdds, more) : more;
        if (more == states)
            break;
        states = more;
        reached = bdd_or(bdds, goal, bdd_before(bdds, states));
    }
    return reached;
}

// Of a state and a step: such `steps` can stay in `goal` for ever from its successor.
static Bdd staying(Machine *machine, Bdd steps, Bdd goal) {
    Bdds *bdds = machine->bdds;
    Bdd stays = BDD_TRUE;
    for (Bdd states = BDD_TRUE; !bdds_spent(bdds);) {
        Bdd fewer = some_step(machine, steps, bdd_and(bdds, goal, stays));
        if (fewer == states)
            break;
        states = fewer;
        stays = bdd_before(bdds, states);
    }
    return stays;
}

static void assign_waiting(Machine *machine, bool clear) {
    VEC_FOR_EACH (latch, &machine->latches)
        if (latch->is_waiting)
            bdd_assign(machine->bdds, latch->variable, clear ? BDD_FALSE : latch->variable);
}

// As `reaching`. A wait of n steps would take that n rounds, each on diagrams of size n. But waits
// run out unless they are renewed, so it is enough to stay for ever, renewing none, in states from
// which the goal could be reached without them. The search starts from those.
static Bdd completing(Machine *machine, Bdd steps, Bdd renews, Bdd goal) {
    Bdds *bdds = machine->bdds;
    if (machine->has_long_waits) {
        Bdd patient = bdd_and(bdds, steps, bdd_not(renews));
        assign_waiting(machine, true);
        Bdd near =
            bdd_restrict(bdds, some_step(machine, patient, reaching(machine, patient, goal, true)));
        assign_waiting(machine, false);
        goal = bdd_or(bdds, goal, staying(machine, patient, near));
    }
    return reaching(machine, steps, goal, false);
}

static Bdd still_steps(Machine *machine, Neighbours neighbours) {
    BddVec conditions = {0};
    VEC_PUSH(&conditions, machine->legal);
    VEC_FOR_EACH (port, &machine->ports)
        if (neighbours.shared &&
            marks_contain(neighbours.shared, machine->board->wire_of.items[port->atom]))
            VEC_PUSH(&conditions, port->variable ^ !marks_contain(neighbours.holding, port->atom));
    return bdd_all(machine->bdds, &conditions);
}

static void find_fatal_steps(Game *game, Aim aim, Neighbours neighbours) {
    Machine *machine = &game->machine;
    Bdd assumed = machine->ends[SIDE_ASSUMED];
    game->hopeful = bdd_and(machine->bdds, assumed, machine->ends[SIDE_GUARANTEED]);
    Bdd renews =
        bdd_or(machine->bdds, machine->renews[SIDE_ASSUMED], machine->renews[SIDE_GUARANTEED]);
    if (aim != AIM_SETTLE)
        assumed = completing(machine, machine->legal, machine->renews[SIDE_ASSUMED], assumed);
    if (aim == AIM_SURVIVE) {
        game->hopeful = completing(machine, machine->legal, renews, game->hopeful);
    } else if (aim == AIM_REST) {
        Bdd steps = still_steps(machine, neighbours);
        game->hopeful = completing(machine, steps, renews, staying(machine, steps, game->hopeful));
    }
    game->fatal = bdd_and(machine->bdds, assumed, bdd_not(game->hopeful));
}

static Outcome attract(Game *game) {
    Machine *machine = &game->machine;
    Bdds *bdds = machine->bdds;
    Bdd possible = bdd_exists(bdds, ROLE_OUTPUT, machine->legal);
    for (Bdd lost = BDD_FALSE; !bdds_spent(bdds);) {
        Bdd losing = bdd_or(bdds, game->fatal, bdd_before(bdds, lost));
        Bdd forced = bdd_forall(bdds, ROLE_OUTPUT, bdd_implies(bdds, machine->legal, losing));
        VEC_PUSH(&game->moves, bdd_and(bdds, possible, forced));
        Bdd more = bdd_exists(bdds, ROLE_INPUT | ROLE_FOREIGN, VEC_LAST(&game->moves));
        if (more == lost)
            return OUTCOME_SAFE;
        if (bdd_restrict(bdds, more) == BDD_TRUE)
            return OUTCOME_LOST;
        lost = more;
    }
    return OUTCOME_UNKNOWN;
}

static void enter_initial_state(Machine *machine) {
    IndexVec initial = machine_initial_state(machine);
    machine_enter(machine, &initial);
    VEC_FREE(&initial);
}

Game game_solve(Board *board, const Match *match, Aim aim, Neighbours neighbours,
                const Budget *budget) {
    Game game = {0};
    machine_init(&game.machine, board, match, neighbours.own, budget);
    find_fatal_steps(&game, aim, neighbours);
    enter_initial_state(&game.machine);
    Outcome outcome = attract(&game);
    game.outcome = bdds_spent(game.machine.bdds) ? OUTCOME_UNKNOWN : outcome;
    return game;
}

void game_free(Game *game) {
    machine_free(&game->machine);
    VEC_FREE(&game->moves);
}

Outcome game_outcome(Board *board, const Match *match, Aim aim, Neighbours neighbours,
                     const Budget *budget) {
    Game game = game_solve(board, match, aim, neighbours, budget);
    game_free(&game);
    return game.outcome;
}

bool assumptions_are_mild(Board *board, const FormulaVec *assumptions, const Budget *budget) {
    Match match = {.assumptions = *assumptions};
    Game game = game_solve(board, &match, AIM_REST, (Neighbours){0}, budget);
    Machine *machine = &game.machine;
    Bdd ends = machine->ends[SIDE_ASSUMED];
    Bdd kept = bdd_and(machine->bdds, ends, staying(machine, machine->legal, ends));
    bool mild = game.outcome == OUTCOME_SAFE &&
                bdd_restrict(machine->bdds, some_step(machine, machine->legal, kept)) == BDD_TRUE &&
                !bdds_spent(machine->bdds);
    game_free(&game);
    return mild;
}
