// The parts that the JSON of several commands has in common.
#pragma once

#include "cli/output/json_writer.h"
#include "cli/output/output.h"

// Where the text of a specification stands: it may be only one line of the file.
typedef struct {
    const Source *file;
    uint32_t start;
} Origin;

static inline Origin origin_of(const Spec *spec) {
    return (Origin){spec->source, 0};
}

void json_range(Text *text, const Source *source, Span span);
// Under `key`, and its values, if it has any, under that key with `Values` added.
void json_trace(Text *text, const char *key, const Spec *spec, const Trace *trace);
void json_members(Text *text, const char *key, const Spec *spec, Origin origin,
                  const IndexVec *clauses);
void json_core(Text *text, const Spec *spec, Origin origin, const IndexVec *core, bool minimal);
// The reader's notes, and how many constraints were only partly checked; each only if there are
// any.
void json_caveats(Text *text, const Spec *spec);
void json_stats(Text *text, const SolverStats *stats, double seconds);
