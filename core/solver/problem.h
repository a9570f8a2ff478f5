// A question as the searches see it: obligations, and no clauses or source formulas.
#pragma once

#include "core/base/marks.h"
#include "core/logic/alphabet.h"
#include "core/logic/term.h"
#include "core/solver/effort.h"

// A member of a state: a term that must hold at this step, or an invariant, which must hold at
// this and every later step. A top-level `G f` is the invariant f. Invariants never change from a
// state to its successor, so states list only the other obligations.
typedef uint32_t Obligation;
typedef IndexVec Obligations;

static inline Obligation obligation_of(Term term, bool invariant) {
    return term * 2 + invariant;
}

static inline Term obligation_term(Obligation obligation) {
    return obligation / 2;
}

static inline bool obligation_is_invariant(Obligation obligation) {
    return obligation & 1;
}

typedef struct {
    // The same for every question that a search is asked.
    Terms *terms;
    const Alphabet *alphabet;
    Marks activities;       // The alphabet's, by atom.
    uint32_t visible_atoms; // Later ones remember the past, and are in no witness.
    FormulaVec axioms;      // Invariants that are always on, and so need no assumption.
    struct ComponentTable *components, *exclusive_components; // See component.h.

    // This question.
    Obligations invariants;
    Obligations initial;
    Obligations goal; // Those of the above that come from its goal.
    bool wants_core;  // It has clauses, so the size of the core matters.
    uint32_t depth;   // Of its deepest term.

    // The search's answer.
    Trace *witness;
    Obligations core; // Of `invariants` and `initial`.
} Problem;

// A way to look for a trace. A search keeps what it learns from one question to the next.
typedef struct {
    void *(*create)(Problem *problem, Effort *effort);
    void (*destroy)(void *search);
    // Turns to the problem's current question.
    void (*begin)(void *search);
    // Fills in the witness or the core. Unknown if the effort ran out first; call again to go on.
    Answer (*resume)(void *search);
} SearchMethod;

extern const SearchMethod CDLSC_SEARCH, REFINING_SEARCH, DIVING_SEARCH, INDUCTIVE_SEARCH,
    BOUNDED_SEARCH, EXPLICIT_SEARCH;
