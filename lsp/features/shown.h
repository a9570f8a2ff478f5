// Chooses the trace that says most about a place in a document, or about all of it.
#pragma once

#include "lsp/features/feature.h"

typedef struct {
    Trace *trace; // NULL if there is none.
    uint32_t loop_start;
    uint32_t part; // Of the specification.
    Text title;
    const Statement *scenario; // If it is one.
} Shown;

// Goes by the request's `position`, if it has one. `part` may be NO_INDEX.
Shown shown_choose(const Request *request, uint32_t part);
Shown shown_of_scenario(const Spec *spec, const Statement *statement);
// An example of that part that differs from the given trace. Each seed gives its own.
Shown shown_another(const Request *request, uint32_t part, const Trace *unlike, uint32_t seed);
void shown_free(Shown *shown);

// How long to wait for the findings that shown_choose needs.
Wait shown_wait(const cJSON *params);

// Appends what the finding's trace shows, with a capital.
void finding_caption(const Finding *finding, Text *text);
