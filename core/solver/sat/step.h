// One step of a trace as SAT clauses: the paper's xnf(f)^p, built on demand.
//
// Next normal form is never built as a formula. Each term gets a literal that implies its
// expansion, `b | (a & X(a U b))` or `b & (a | Tail | X(a R b))`, over one variable per atom and
// one per `X f`. Implication is enough, since negation occurs on atoms only.
#pragma once

#include "core/base/int_map.h"
#include "core/solver/problem.h"
#include "core/solver/sat/sat.h"

typedef struct {
    const Problem *problem;
    Sat *sat;
    Literal tail;           // This step is the last.
    Literal some_activity;  // True if any of the activities encoded so far is.
    IntMap atoms;           // Variables, by atom.
    IntMap now, next;       // Literals for f and `X f`, by term.
    IndexVec visible;       // The atoms encoded so far that belong in a witness.
    FormulaVec carried;     // The terms f that have an `X f`, in order of arrival.
    VariableKind next_kind; // How the solver should treat `X f`.
    LiteralVec clause;      // A stack of the clauses being built.
} Step;

void step_init(Step *step, const Problem *problem, Sat *sat, VariableKind next_kind);
void step_free(Step *step);

// Literals that imply that the term holds at this step, or at a next one.
Literal step_now(Step *step, Term term);
Literal step_next(Step *step, Term term);
// The term holds at this step whenever both guards do.
void step_require(Step *step, Literal guard, Literal other_guard, Term term);

// These read the solver's model.
bool step_atom_holds(const Step *step, Atom atom);
bool step_next_holds(const Step *step, Term term);
void step_append_true_atoms(const Step *step, IndexVec *atoms);
