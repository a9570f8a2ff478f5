// The inputs' way to win a game, written out step by step.
#pragma once

#include "core/solver/games/defeat/defeat.h"
#include "core/solver/games/game.h"

// Outputs that put the end off.
typedef struct {
    Bdd outputs;
    IndexVec state;  // The latches that they set,
    uint32_t target; // and a position of the next round that is at least as good for the system.
} Reply;

typedef struct {
    IndexVec state;
    uint32_t parent; // The position of the round before that leads here,
    Bdd arrival;     // and the outputs by which it does.
    Bdd inputs;      // A value for each.
    Vec(Reply) replies;
} GamePosition;

typedef struct {
    Vec(GamePosition) positions;
    Bdd untried; // Inputs that win from all of them.
} Round;

typedef struct {
    Game *game;
    Vec(Round) rounds;
    bool reacts; // The inputs are not the same throughout each round.
} Strategy;

// The game is lost. The strategy is of no use if the game's diagrams are spent.
Strategy strategy_find(Game *game);
void strategy_free(Strategy *strategy);

// Narrows a diagram to one value for each input, or each output; false where there is a choice.
Bdd strategy_pick(Machine *machine, Bdd choices, bool inputs);

// One play that lasts through all the rounds.
Trace *strategy_example(const Strategy *strategy);
// For a strategy that does not react. No cause can be left out.
CauseVec strategy_causes(const Strategy *strategy);
// Holds on the traces that start with a whole play, whatever the outputs are.
Formula strategy_formula(const Strategy *strategy);
