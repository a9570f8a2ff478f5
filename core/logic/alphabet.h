// What a single step may look like, whatever the formulas say.
#pragma once

#include "core/logic/trace.h"

typedef struct {
    IndexVec activities; // Atoms of which at most one holds per step; distinct.
    bool closed;         // One of them holds at every step. Never set without activities.
} Alphabet;

bool alphabet_admits(const Alphabet *alphabet, const Trace *trace);
