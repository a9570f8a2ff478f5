// The lines of a .decl file that have a colon and a list: bindings, domains and trace attributes.
#pragma once

#include "core/formats/decl/arguments.h"

void lists_start(Model *model, ListKind kind, const DeclLine *line);
// Adds a line to the latest list, which ended in a comma.
void lists_continue(Model *model, Span line);
// Once every activity is declared: settles which colon ends each head, and records bound names.
void lists_finish(Model *model);
// Reports each `Response: ('a', 'b')`, which would pass for the domain of an attribute.
void lists_report_constraints(Model *model, const DeclLineVec *constraints);
