// The trace as the client keeps it: runs of equal steps, `{atoms, values, times}`, that go by name.
// So it outlasts edits to the document, even those that take a name away for a moment.
#pragma once

#include "core/base/limits.h"
#include "lsp/features/feature.h"

enum { MOST_STEPS = LIMIT_BOUND };

// A copy of the request's `steps` with every field present; none if it has none. If they are
// malformed, the request fails and this is NULL.
cJSON *steps_read(Request *request);
uint32_t steps_length(const cJSON *steps);

// Names that the specification lacks are passed over. There is a signal for each of its variables.
Trace *steps_to_trace(const Spec *spec, const cJSON *steps);
// `is_found` says that the solver made it, so that an attribute without a value is missing, not
// open.
cJSON *steps_from_trace(const Spec *spec, const Trace *trace, bool is_found);

cJSON *run_new(void);
uint32_t run_times(const cJSON *run);
void run_set_times(cJSON *run, uint32_t times);
void steps_insert(cJSON *steps, int position, cJSON *run);
// Makes a run start at that step, and returns its position; the number of runs at the end.
int steps_split(cJSON *steps, uint32_t step);
// Joins neighbouring runs that are equal.
void steps_join(cJSON *steps);

// Steps go by name, and the attributes of several activities may share one.
static inline bool variable_is_named(const Variable *variable, const char *name) {
    return variable->name && strcmp(variable->name, name) == 0;
}
