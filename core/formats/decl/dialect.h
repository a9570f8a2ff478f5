// Which of the two dialects a .decl file is in. They differ in the order of the Precedence
// templates' arguments, and in what the count of Absence means.
#pragma once

#include "core/formats/decl/arguments.h"

// Something that only one dialect's tools write.
typedef struct {
    const char *what; // NULL while none was seen.
    Span span;        // Its line.
} Sign;

typedef struct {
    Sign alloy, rum;          // The first of each.
    IndexVec precedences;     // The constraints that Alloy reverses.
    IndexVec counted_absence; // The constraints written as Absence[a, n].
} DialectSigns;

void dialect_observe_line(DialectSigns *signs, const char *text, const DeclLine *line);
// For the model's last constraint, and after every line was observed.
void dialect_observe_constraint(DialectSigns *signs, const Model *model, const DeclLine *line,
                                bool has_count);
// Chooses the dialect, says so if that was a guess, gives the constraints their meaning in it, and
// frees the signs.
void dialect_settle(DialectSigns *signs, Model *model);
