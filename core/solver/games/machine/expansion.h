// What a term asks of this step and of the next one, with the present as diagrams.
#pragma once

#include "core/logic/normal_form.h"
#include "core/solver/games/machine/machine.h"

typedef struct {
    Bdd guard;
    Term next;
} Arc;

// As demands: wherever a guard holds, its term, a disjunction, must hold at the next step.
// As options: some guard must hold, and its term, a conjunction, at the next step.
typedef enum { AS_DEMANDS, AS_OPTIONS, FORMS } Form;
typedef Vec(Arc) Arcs;

typedef struct {
    uint32_t place, distance; // For a latch that holds the term.
    Bdd value[2];             // Plus one, without temporal operators: before and at the last step.
    Arcs arcs[FORMS];
    bool expanded[FORMS];
} TermFacts;

typedef struct {
    Machine *machine;
    FormulaStore *skeletons; // The formulas, with an atom for each part that has no future.
    IntMap skeleton_of;      // By formula.
    Vec(Present) atoms;      // What those atoms stand for, and then the normaliser's.
    Normaliser normaliser;
    Vec(TermFacts) facts; // By term.
} Expander;

// Appends the formulas' terms to `roots`.
void expander_init(Expander *expander, Machine *machine, const FormulaVec *formulas,
                   FormulaVec *roots);
void expander_free(Expander *expander);

// Valid until the next call.
TermFacts *expander_facts(Expander *expander, Term term);
// Whether the formula of a root looks back at something that looks ahead. Its term then has atoms
// that are guessed, and only its options can be followed one by one.
bool expander_guesses(Expander *expander, Formula formula);

// For a step that is not the last. The expander owns the arcs.
Arcs expand(Expander *expander, Term term, Form form);
// For one that is.
Bdd expand_at_last(Expander *expander, Term term);
