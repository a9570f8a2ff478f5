// Ways to cut a trace at the steps that matter to a goal. Every trace of the goal fits one of them.
#pragma once

#include "core/oracle/outline/table.h"

enum { CUT_ATOMS = TABLE_ATOMS + MOST_SLOTS / 2 };

typedef struct {
    Layout layout;
    uint32_t atom_count; // The goal's come first.
    Atom atoms[CUT_ATOMS];
    Fates fates[CUT_ATOMS];
} Cut;

typedef Vec(Cut) Cuts;

// Replaces `cuts`. `thorough` ones also show how the goal's automaton came back to its start. False
// if there would be too many.
bool cuts_find(const Monitor *goal, bool thorough, Cuts *cuts);

// These append finer cuts that cover the given one, or nothing if those would have too many slots.

// Each gap is empty, one step, or a gap between two steps.
void cuts_show_edges(const Cut *cut, Cuts *cuts);
// The atom is in no gap, or one gap is cut where it is first, or last, in any.
void cuts_show_occurrence(const Cut *cut, Atom atom, bool last, Cuts *cuts);
