#include "core/oracle/knowledge.h"

enum { MOST_TRACE_BYTES = 16 << 20, MOST_TRACES = 4000 };

static void known_trace_free(KnownTrace *known) {
    trace_delete(known->trace);
    VEC_FREE(&known->violated);
}

void knowledge_free(Knowledge *knowledge) {
    VEC_FOR_EACH (known, &knowledge->traces)
        known_trace_free(known);
    VEC_FREE(&knowledge->traces);
    VEC_FOR_EACH (core, &knowledge->cores)
        VEC_FREE(&core->members);
    VEC_FREE(&knowledge->cores);
    hash_index_free(&knowledge->cores_by_goal);
    marks_free(&knowledge->possible_before);
    VEC_FREE(&knowledge->possible);
    knowledge->trace_bytes = 0;
}

static size_t bytes_of(const KnownTrace *known) {
    return trace_size(known->trace) + known->violated.count * sizeof *known->violated.items;
}

static void drop_older_half(Knowledge *knowledge) {
    uint32_t dropped = (knowledge->traces.count + 1) / 2;
    KnownTrace *traces = knowledge->traces.items;
    for (uint32_t i = 0; i < dropped; i++) {
        knowledge->trace_bytes -= bytes_of(&traces[i]);
        known_trace_free(&traces[i]);
    }
    knowledge->traces.count -= dropped;
    memmove(traces, traces + dropped, knowledge->traces.count * sizeof *traces);
}

KnownTrace *knowledge_add_trace(Knowledge *knowledge, KnownTrace trace) {
    if (knowledge->traces.count >= MOST_TRACES || knowledge->trace_bytes > MOST_TRACE_BYTES)
        drop_older_half(knowledge);
    knowledge->trace_bytes += bytes_of(&trace);
    VEC_PUSH(&knowledge->traces, trace);
    return &VEC_LAST(&knowledge->traces);
}

void knowledge_add_core(Knowledge *knowledge, KnownCore core) {
    hash_index_add(&knowledge->cores_by_goal, hash_combine(0, core.goal), knowledge->cores.count);
    VEC_PUSH(&knowledge->cores, core);
}
