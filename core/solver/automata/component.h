// Obligations as small automata, for the searches that work on their product.
#pragma once

#include "core/logic/automaton.h"
#include "core/solver/problem.h"

typedef struct {
    Obligation obligation;
    Term term; // With the G of an invariant.
    IndexVec atoms;
    Letters letters;            // Filled in with the automaton.
    const Automaton *automaton; // NULL until it is first needed.
    bool too_large;             // It has none.
} Component;

typedef Vec(Component *) Components;
typedef struct ComponentTable ComponentTable;

// With `all_exclusive`, every atom of the user's counts as an activity, which loses traces.
ComponentTable *component_table_new(const Problem *problem, bool all_exclusive);
void component_table_delete(ComponentTable *table);
bool component_table_is_exclusive(const ComponentTable *table, Atom atom);

// Replaces `components` by those of the problem's current question, its goal's first, and returns
// how many those are. NO_INDEX if some term is too deep to evaluate.
uint32_t components_of_question(ComponentTable *table, Components *components);
// False if it would be too large.
bool component_build(ComponentTable *table, Component *component, Effort *effort);
