#include "core/solver/games/defeat/strategy.h"

enum { MOST_REPLIES = 4096, MOST_RETRIES = 500 };

Bdd strategy_pick(Machine *machine, Bdd choices, bool inputs) {
    VEC_FOR_EACH (pin, &machine->pins) {
        if (pin->is_input != inputs)
            continue;
        Bdd without = bdd_and(machine->bdds, choices, bdd_not(pin->variable));
        choices = without == BDD_FALSE ? choices : without;
    }
    return choices;
}

static void assign_inputs(Machine *machine, Bdd inputs) {
    while (inputs > BDD_FALSE) {
        Branch branch = bdd_branch(machine->bdds, inputs);
        bool holds = branch.low == BDD_FALSE;
        bdd_assign(machine->bdds, branch.variable, holds ? BDD_TRUE : BDD_FALSE);
        inputs = holds ? branch.high : branch.low;
    }
}

static void release_inputs(Machine *machine) {
    VEC_FOR_EACH (pin, &machine->pins)
        bdd_assign(machine->bdds, pin->variable, pin->variable);
}

// Parts the replies by whether they set the latch.
static void split_replies(Bdds *bdds, Standing *standing, uint32_t latch, Bdd sets) {
    for (uint32_t i = standing->replies.count; i-- > 0;) {
        Bdd outputs = standing->replies.items[i].outputs, setting = bdd_and(bdds, outputs, sets);
        if (setting == BDD_FALSE)
            continue;
        if (setting != outputs) {
            Reply other = {.outputs = bdd_and(bdds, outputs, bdd_not(sets))};
            VEC_ASSIGN(&other.state, &standing->replies.items[i].state);
            VEC_PUSH(&standing->replies, other);
        }
        standing->replies.items[i].outputs = setting;
        VEC_PUSH(&standing->replies.items[i].state, latch);
    }
    if (standing->replies.count > MOST_REPLIES)
        bdds_give_up(bdds);
}

static void forget_replies(Standing *standing) {
    VEC_FOR_EACH (reply, &standing->replies)
        VEC_FREE(&reply->state);
    VEC_FREE(&standing->replies);
}

static void find_replies(Game *game, Standing *standing) {
    Machine *machine = &game->machine;
    Bdds *bdds = machine->bdds;
    forget_replies(standing);
    machine_enter(machine, &standing->state);
    assign_inputs(machine, standing->inputs);
    Bdd open = bdd_restrict(bdds, bdd_and(bdds, machine->legal, bdd_not(game->fatal)));
    if (open != BDD_FALSE)
        VEC_PUSH(&standing->replies, (Reply){.outputs = open});
    for (uint32_t latch = 0; latch < machine->latches.count && !bdds_spent(bdds); latch++) {
        Bdd sets = bdd_restrict(bdds, machine->latches.items[latch].next);
        if (sets != BDD_FALSE)
            split_replies(bdds, standing, latch, sets);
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
    for (uint32_t i = 0; i < round->standings.count; i++)
        if (is_easier(machine, &round->standings.items[i].state, state))
            return i;
    return NO_INDEX;
}

static void admit(Machine *machine, Round *round, uint32_t parent, const Reply *reply) {
    if (bdds_spent(machine->bdds) || find_easier(machine, round, &reply->state) != NO_INDEX)
        return;
    uint32_t kept = 0;
    VEC_FOR_EACH (standing, &round->standings) {
        if (is_easier(machine, &reply->state, &standing->state))
            VEC_FREE(&standing->state);
        else
            round->standings.items[kept++] = *standing;
    }
    round->standings.count = kept;
    Standing standing = {.parent = parent, .arrival = reply->outputs};
    VEC_ASSIGN(&standing.state, &reply->state);
    VEC_PUSH(&round->standings, standing);
    if (round->standings.count > MOST_REPLIES)
        bdds_give_up(machine->bdds);
}

// The inputs that win from a state in the rounds that are left; `played` are over.
static Bdd winning_inputs(Game *game, const IndexVec *state, uint32_t played) {
    machine_enter(&game->machine, state);
    return bdd_restrict(game->machine.bdds, game->moves.items[game->moves.count - 1 - played]);
}

static void add_round(Strategy *strategy, Round round) {
    round.untried = BDD_TRUE;
    VEC_FOR_EACH (standing, &round.standings)
        round.untried =
            bdd_and(strategy->game->machine.bdds, round.untried,
                    winning_inputs(strategy->game, &standing->state, strategy->rounds.count));
    VEC_PUSH(&strategy->rounds, round);
}

static void remove_round(Strategy *strategy) {
    Round round = VEC_POP(&strategy->rounds);
    VEC_FOR_EACH (standing, &round.standings) {
        forget_replies(standing);
        VEC_FREE(&standing->state);
    }
    VEC_FREE(&round.standings);
}

// Chooses the inputs of the latest round, the same for all where it can.
static void move(Strategy *strategy) {
    Game *game = strategy->game;
    Round *round = &VEC_LAST(&strategy->rounds);
    Bdd common = strategy_pick(&game->machine, round->untried, true);
    round->untried = bdd_and(game->machine.bdds, round->untried, bdd_not(common));
    strategy->reacts |= common == BDD_FALSE;
    VEC_FOR_EACH (standing, &round->standings) {
        standing->inputs = common;
        if (common == BDD_FALSE)
            standing->inputs = strategy_pick(
                &game->machine, winning_inputs(game, &standing->state, strategy->rounds.count - 1),
                true);
        find_replies(game, standing);
    }
}

static void advance(Strategy *strategy) {
    Machine *machine = &strategy->game->machine;
    Round *round = &VEC_LAST(&strategy->rounds), next = {0};
    for (uint32_t i = 0; i < round->standings.count; i++)
        VEC_FOR_EACH (reply, &round->standings.items[i].replies)
            admit(machine, &next, i, reply);
    VEC_FOR_EACH (standing, &round->standings)
        VEC_FOR_EACH (reply, &standing->replies) {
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
    VEC_PUSH(&first.standings, (Standing){.state = machine_initial_state(&game->machine)});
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
