// Changes to a source's text, as data.
#pragma once

#include "core/logic/trace.h"
#include "core/model/spec.h"

typedef Vec(Edit) EditVec;

// Appends the edited text. The edits are in order and do not overlap.
void edits_apply(const Source *source, const Edit *edits, uint32_t count, Text *result);

// Appends the edits, in order, that delete these clauses (ascending indices) and change nothing
// else: comments stay, and so does the meaning of the rest. False if the format cannot be edited
// so. Takes time in proportion to the clauses given, not to the file.
bool spec_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits);

// These append edits in order, and keep the comments and the meaning of the rest. The first also
// serves .decl files.

// Deletes a statement, and its line if nothing else is on it.
void spec_delete_statement(const Spec *spec, uint32_t statement, Arena *arena, EditVec *edits);
// Deletes the name at `spec->occurrences.items[occurrence]` from its `atoms` or `activities`.
void spec_delete_declared_name(const Spec *spec, uint32_t occurrence, Arena *arena, EditVec *edits);
// Turns the X or X[!] at each of these operators' tokens into N.
void spec_weaken_nexts(const Spec *spec, const Span *tokens, uint32_t count, EditVec *edits);

typedef struct {
    const Trace *trace; // A variable without a value at a step is left open there.
    bool accepts;
    const char *name; // May be NULL.
} NewScenario;

// The edit that adds `accept name: ...` or `reject name: ...` at the end of the text. False if the
// format has no scenarios, or the trace is empty or too long.
bool spec_append_scenario(const Spec *spec, NewScenario scenario, Arena *arena, Edit *edit);
