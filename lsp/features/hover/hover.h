// A hover as it is being written.
#pragma once

#include "lsp/features/feature.h"
#include "lsp/features/markup.h"

typedef struct {
    const Request *request;
    const Spec *spec;
    Markup markup;
    Text scratch;
} Hover;

// Empties the scratch text, and returns it.
Text *hover_scratch(Hover *hover);
// Cuts a text that is too long to read in a hover, and returns it.
const char *hover_shorten(Text *text);

void hover_add_trace(Hover *hover, const char *caption, const Trace *trace, uint32_t loop_start);
// Side by side, and only if they are too high for one above the other, and narrow enough.
bool hover_add_trace_pair(Hover *hover, const char *caption, const Trace *first,
                          const Trace *second);

void hover_add_scenario(Hover *hover, const Statement *statement);
void hover_add_examples(Hover *hover, const Clause *clause);
void hover_add_counterexample(Hover *hover, const Statement *statement);
// The inputs that force a conflict say more than any example. Returns whether there are such.
bool hover_add_forcing_inputs(Hover *hover, const Clause *clause);
