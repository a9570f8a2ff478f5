#include "core/solver/games/game.h"

static Bdd some_step(Machine *machine, Bdd steps, Bdd wanted) {
    return bdd_exists(machine->bdds, ROLE_INPUT | ROLE_OUTPUT,
                      bdd_and(machine->bdds, steps, wanted));
}

// Of a state and a step: it is in `goal`, or such `steps` can lead there from its successor.
static Bdd reaching(Machine *machine, Bdd steps, Bdd goal) {
    Bdds *bdds = machine->bdds;
    Bdd reached = goal;
    for (Bdd states = BDD_FALSE; !bdds_spent(bdds);) {
        Bdd more = some_step(machine, steps, reached);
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

static Bdd still_steps(Machine *machine, Stillness still) {
    BddVec conditions = {0};
    VEC_PUSH(&conditions, machine->legal);
    VEC_FOR_EACH (pin, &machine->pins)
        if (marks_contain(still.wires, machine->board->wire_of.items[pin->atom]))
            VEC_PUSH(&conditions, pin->variable ^ !marks_contain(still.atoms, pin->atom));
    return bdd_all(machine->bdds, &conditions);
}

static void find_fatal_steps(Game *game, Aim aim, Stillness still) {
    Machine *machine = &game->machine;
    Bdd assumed = machine->ends[SIDE_ASSUMED];
    game->hopeful = bdd_and(machine->bdds, assumed, machine->ends[SIDE_GUARANTEED]);
    if (aim != AIM_SETTLE)
        assumed = reaching(machine, machine->legal, assumed);
    if (aim == AIM_SURVIVE) {
        game->hopeful = reaching(machine, machine->legal, game->hopeful);
    } else if (aim == AIM_REST) {
        Bdd steps = still_steps(machine, still);
        game->hopeful = reaching(machine, steps, staying(machine, steps, game->hopeful));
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
        Bdd more = bdd_exists(bdds, ROLE_INPUT, VEC_LAST(&game->moves));
        if (more == lost)
            return OUTCOME_SAFE;
        if (bdd_restrict(bdds, more) == BDD_TRUE)
            return OUTCOME_LOST;
        lost = more;
    }
    return OUTCOME_UNKNOWN;
}

Game game_solve(Board *board, const Match *match, Aim aim, Stillness still, const Budget *budget) {
    Game game = {0};
    machine_init(&game.machine, board, match, budget);
    find_fatal_steps(&game, aim, still);
    IndexVec initial = machine_initial_state(&game.machine);
    machine_enter(&game.machine, &initial);
    VEC_FREE(&initial);
    Outcome outcome = attract(&game);
    game.outcome = bdds_spent(game.machine.bdds) ? OUTCOME_UNKNOWN : outcome;
    return game;
}

void game_free(Game *game) {
    machine_free(&game->machine);
    VEC_FREE(&game->moves);
}

Outcome game_outcome(Board *board, const Match *match, Aim aim, Stillness still,
                     const Budget *budget) {
    Game game = game_solve(board, match, aim, still, budget);
    game_free(&game);
    return game.outcome;
}
