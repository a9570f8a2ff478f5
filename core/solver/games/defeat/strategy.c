#include "core/solver/games/defeat/strategy.h"

enum { MOST_REPLIES = 4096, MOST_RETRIES = 500 };

Bdd strategy_pick(Machine *machine, Bdd choices, bool inputs) {
    VEC_FOR_EACH (port, &machine->ports) {
        if (port->is_input != inputs)
            continue;
        Bdd without = bdd_and(machine->bdds, choices, bdd_not(port->variable));
        choices = without == BDD_FALSE ? choices : without;
    }
    return choices;
}

static void assign_inputs(Machine *machine, Bdd inputs) {
    while (inputs > BDD_FALSE) {
        BddBranch branch = bdd_branch(machine->bdds, inputs);
        bool holds = branch.low == BDD_FALSE;
        bdd_assign(machine->bdds, branch.variable, holds ? BDD_TRUE : BDD_FALSE);
        inputs = holds ? branch.high : branch.low;
    }
}

static void release_inputs(Machine *machine) {
    VEC_FOR_EACH (port, &machine->ports)
        bdd_assign(machine->bdds, port->variable, port->variable);
}

// Parts the replies by whether they set the latch.
static void split_replies(Bdds *bdds, GamePosition *position, uint32_t latch, Bdd sets) {
    for (uint32_t i = position->replies.count; i-- > 0;) {
        Bdd outputs = position->replies.items[i].outputs, setting = bdd_and(bdds, outputs, sets);
        if (setting == BDD_FALSE)
            continue;
        if (setting != outputs) {
            Reply other = {.outputs = bdd_and(bdds, outputs, bdd_not(sets))};
            VEC_ASSIGN(&other.state, &position->replies.items[i].state);
            VEC_PUSH(&position->replies, other);
        }
        position->replies.items[i].outputs = setting;
        VEC_PUSH(&position->replies.items[i].state, latch);
    }
    if (position->replies.count > MOST_REPLIES)
        bdds_give_up(bdds);
}

static void forget_replies(GamePosition *position) {
    VEC_FOR_EACH (reply, &position->replies)
        VEC_FREE(&reply->state);
    VEC_FREE(&position->replies);
}

static void find_replies(Game *game, GamePosition *position) {
    Machine *machine = &game->machine;
    Bdds *bdds = machine->bdds;
    forget_replies(position);
    machine_enter(machine, &position->state);
    assign_inputs(machine, position->inputs);
    Bdd open = bdd_restrict(bdds, bdd_and(bdds, machine->legal, bdd_not(game->fatal)));
    if (open != BDD_FALSE)
        VEC_PUSH(&position->replies, (Reply){.outputs = open});
    for (uint32_t latch = 0; latch < machine->latches.count && !bdds_spent(bdds); latch++) {
        Bdd sets = bdd_restrict(bdds, machine->latches.items[latch].next);
        if (sets != BDD_FALSE)
            split_replies(bdds, position, latch, sets);
    }
    release_inputs(machine);
}

// Whether the second state is the first with more burdens, so that what beats the first beats it.
static bool is_easier(const Machine *machine, const IndexVec *state, const IndexVec *other) {
    uint32_t matched = 0;
    VEC_FOR_EACH (latch, other) {
        if (matched < state->count && state->items[matched] == *latch)
            matched++;
        else if (!machine->latches.items[*latch].is_burden)
            return false;
    }
    return matched == state->count;
}

static uint32_t find_easier(const Machine *machine, const Round *round, const IndexVec *state) {
    for (uint32_t i = 0; i < round->positions.count; i++)
        if (is_easier(machine, &round->positions.items[i].state, state))
            return i;
    return NO_INDEX;
}

static void admit(Machine *machine, Round *round, uint32_t parent, const Reply *reply) {
    if (bdds_spent(machine->bdds) || find_easier(machine, round, &reply->state) != NO_INDEX)
        return;
    uint32_t kept = 0;
    VEC_FOR_EACH (position, &round->positions) {
        if (is_easier(machine, &reply->state, &position->state))
            VEC_FREE(&position->state);
        else
            round->positions.items[kept++] = *position;
    }
    round->positions.count = kept;
    GamePosition position = {.parent = parent, .arrival = reply->outputs};
    VEC_ASSIGN(&position.state, &reply->state);
    VEC_PUSH(&round->positions, position);
    if (round->positions.count > MOST_REPLIES)
        bdds_give_up(machine->bdds);
}

// The inputs that win from a state in the rounds that are left; `played` are over.
static Bdd winning_inputs(Game *game, const IndexVec *state, uint32_t played) {
    machine_enter(&game->machine, state);
    return bdd_restrict(game->machine.bdds, game->moves.items[game->moves.count - 1 - played]);
}

static void add_round(Strategy *strategy, Round round) {
    round.untried = BDD_TRUE;
    VEC_FOR_EACH (position, &round.positions)
        round.untried =
            bdd_and(strategy->game->machine.bdds, round.untried,
                    winning_inputs(strategy->game, &position->state, strategy->rounds.count));
    VEC_PUSH(&strategy->rounds, round);
}

static void remove_round(Strategy *strategy) {
    Round round = VEC_POP(&strategy->rounds);
    VEC_FOR_EACH (position, &round.positions) {
        forget_replies(position);
        VEC_FREE(&position->state);
    }
    VEC_FREE(&round.positions);
}

// Chooses the inputs of the latest round, the same for all where it can.
static void move(Strategy *strategy) {
    Game *game = strategy->game;
    Round *round = &VEC_LAST(&strategy->rounds);
    Bdd common = strategy_pick(&game->machine, round->untried, true);
    round->untried = bdd_and(game->machine.bdds, round->untried, bdd_not(common));
    strategy->reacts |= common == BDD_FALSE;
    VEC_FOR_EACH (position, &round->positions) {
        position->inputs = common;
        if (common == BDD_FALSE)
            position->inputs = strategy_pick(
                &game->machine, winning_inputs(game, &position->state, strategy->rounds.count - 1),
                true);
        find_replies(game, position);
    }
}

static void advance(Strategy *strategy) {
    Machine *machine = &strategy->game->machine;
    Round *round = &VEC_LAST(&strategy->rounds), next = {0};
    for (uint32_t i = 0; i < round->positions.count; i++)
        VEC_FOR_EACH (reply, &round->positions.items[i].replies)
            admit(machine, &next, i, reply);
    VEC_FOR_EACH (position, &round->positions)
        VEC_FOR_EACH (reply, &position->replies) {
            reply->target = find_easier(machine, &next, &reply->state);
            VEC_FREE(&reply->state);
        }
    add_round(strategy, next);
}

// Where no inputs win from every position of a round, it tries others in the rounds before.
Strategy strategy_find(Game *game) {
    uint32_t retries = MOST_RETRIES;
    Strategy strategy = {.game = game};
    Round first = {0};
    VEC_PUSH(&first.positions, (GamePosition){.state = machine_initial_state(&game->machine)});
    add_round(&strategy, first);
    while (!bdds_spent(game->machine.bdds)) {
        if (VEC_LAST(&strategy.rounds).untried == BDD_FALSE && strategy.rounds.count > 1 &&
            !strategy.reacts && retries) {
            retries--;
            remove_round(&strategy);
            continue;
        }
        move(&strategy);
        if (strategy.rounds.count == game->moves.count)
            break;
        advance(&strategy);
    }
    return strategy;
}

void strategy_free(Strategy *strategy) {
    while (strategy->rounds.count)
        remove_round(strategy);
    VEC_FREE(&strategy->rounds);
}
