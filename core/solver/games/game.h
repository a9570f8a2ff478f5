// One game, solved backwards on the sets of states of its machine.
#pragma once

#include "core/solver/games/machine/machine.h"

// What the system must keep up while the assumptions can still be met. The first is the definition.
// The others are harder, but unlike it they add up over guarantees that govern different outputs.
typedef enum {
    AIM_SURVIVE, // The prefix can be completed.
    AIM_REST,    // It can be completed to every great length, while shared inputs keep still.
    AIM_SETTLE,  // It is complete whenever it satisfies the assumptions.
} Aim;

// For AIM_REST: what the guarantees have in common with others.
typedef struct {
    const Marks *shared;  // Unless NULL, wires of inputs that keep still,
    const Marks *holding; // and the atoms that hold while they do.
    const Marks *own;     // Unless NULL, the wires that the system sets. It answers to any others.
} Neighbours;

typedef struct {
    Machine machine;
    Outcome outcome;
    Bdd hopeful;  // Of a state and a step: the aim is kept.
    Bdd fatal;    // It is not, and the assumptions are no excuse.
    BddVec moves; // Item n, of a state and inputs: they force a fatal step within n more. If the
                  // game is lost, the last is the first to apply to the initial state.
} Game;

Game game_solve(Board *board, const Match *match, Aim aim, Neighbours neighbours,
                const Budget *budget);
void game_free(Game *game);
// The same, for the outcome alone.
Outcome game_outcome(Board *board, const Match *match, Aim aim, Neighbours neighbours,
                     const Budget *budget);

// For assumptions about inputs alone: whether they can be satisfied by every prefix of some endless
// run, and can always come to rest. Then they rescue no guarantee that shares no input with them,
// and doom none that can come to rest. False if that is not known.
bool assumptions_are_mild(Board *board, const FormulaVec *assumptions, const Budget *budget);
