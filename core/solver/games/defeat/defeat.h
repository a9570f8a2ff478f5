// How the inputs defeat some guarantees.
#pragma once

#include "core/solver/games/board.h"

// An input that holds, or does not, at a step.
typedef struct {
    uint32_t step;
    Atom atom;
    bool holds;
} Cause;

typedef Vec(Cause) CauseVec;

typedef struct {
    Trace *trace;    // A doomed prefix, in which the system holds out for as long as it can.
    bool reacts;     // The inputs depend on the outputs, so the trace is one example.
    CauseVec causes; // Else: those of its inputs that matter, by atom and then by step.
    Formula plays;   // Holds on the traces that start so, none of which satisfies the match.
    bool refuted;    // Without a trace: the ordinary solver contradicts the game, which is a fault.
} Defeat;

// The match is lost. There is a trace only once the ordinary solver has confirmed the defeat.
Defeat defeat_find(Board *board, const Match *match, const Budget *budget);
void defeat_free(Defeat *defeat);
