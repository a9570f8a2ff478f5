// The parts that the JSON of `check` and of `sat` have in common.
#pragma once

#include "cli/output/json_writer.h"
#include "cli/output/output.h"

void json_range(Text *text, const Spec *spec, Span span);
void json_trace(Text *text, const char *key, const Spec *spec, const Trace *trace);
void json_core(Text *text, const Spec *spec, const IndexVec *core, bool minimal);
// The reader's notes, and how many constraints were only partly checked; each only if there are
// any.
void json_caveats(Text *text, const Spec *spec);
void json_stats(Text *text, const SolverStats *stats, double seconds);
