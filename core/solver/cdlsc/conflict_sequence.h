// The paper's conflict sequence C. Frame i holds states that cannot reach a final state in exactly
// i steps. That is true whatever the initial state, so frames outlive a question.
#pragma once

#include "core/solver/sat/frame.h"
#include "core/solver/sat/transition.h"

// In place of a level: every frame at once, for states that can never reach a final state.
#define EVERY_LEVEL NO_INDEX

typedef struct {
    Transition *system;
    Vec(Frame) frames;
    Frame dead; // The cubes at EVERY_LEVEL.

    Marks possible;           // The obligations that this question's states can have.
    bool possible_known;      // Found on first use.
    Vec(Obligations) escapes; // By level: a state last seen to refute the fixpoint there.
    Marks state;
} ConflictSequence;

void conflict_sequence_free(ConflictSequence *sequence);
// Turns to the problem's current question.
void conflict_sequence_begin(ConflictSequence *sequence);

// The condition that stands for the paper's !X(C[level]).
Literal conflict_sequence_avoid(ConflictSequence *sequence, uint32_t level);
// Sorts the cube.
void conflict_sequence_add(ConflictSequence *sequence, uint32_t level, Obligations *cube);
// Whether a state of this question can contain the cube. Any other is left from another question,
// and would only delay the fixpoint.
bool conflict_sequence_concerns(ConflictSequence *sequence, const Cube *cube);
// A cube at that level that the state contains, or NULL.
const Cube *conflict_sequence_find(ConflictSequence *sequence, uint32_t level,
                                   const Obligations *state);

// The paper's inv_found: is the intersection of C[0..i] within C[i + 1], for some i <= level?
// The initial state must be in C[0..level + 1]. If so the answer is ANSWER_UNSAT, with the
// problem's core filled in; ANSWER_SAT if not.
Answer inv_found(ConflictSequence *sequence, uint32_t level);
