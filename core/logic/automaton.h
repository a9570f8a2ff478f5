// The minimal deterministic automaton of a small term, built by progression.
#pragma once

#include "core/logic/letters.h"
#include "core/logic/term.h"

// Twice the next state, plus one if the trace may end with this step.
typedef uint8_t Move;

enum {
    HOPELESS_STATE = 0, // No trace is accepted from here.
    TRACKED_ATOMS = 5,
};

typedef struct {
    uint32_t letter_count;
    uint8_t start;
    Vec(Move) moves;        // By state, then letter.
    Vec(uint8_t) distances; // By state: the fewest steps to acceptance.
    // By state. Bit s is set if an accepted continuation has just the atoms in the set s, with
    // atoms numbered as in letter_atoms. Only the first TRACKED_ATOMS count.
    IndexVec futures;
} Automaton;

// The letters are over the term's atoms. NULL if it would have too many letters or states.
Automaton *automaton_new(Terms *terms, Term term, const Letters *letters);
void automaton_delete(Automaton *automaton);

static inline Move automaton_move(const Automaton *automaton, uint8_t state, uint8_t letter) {
    return automaton->moves.items[state * automaton->letter_count + letter];
}
