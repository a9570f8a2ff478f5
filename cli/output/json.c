#include "cli/output/json.h"

#include "core/logic/values/valuation.h"

static void write_position(Text *text, const char *key, Position position) {
    json_object(text, key);
    json_integer(text, "line", position.line);
    json_integer(text, "column", position.column);
    json_integer(text, "offset", position.offset);
    json_end_object(text);
}

void json_range(Text *text, const Source *source, Span span) {
    json_object(text, "range");
    write_position(text, "start", source_position(source, span.start));
    write_position(text, "end", source_position(source, span.end));
    json_end_object(text);
}

// Narrows the atoms down for 64 steps at a time, since few of many hold in a long trace.
static void write_steps(Text *text, const char *key, const Spec *spec, const Trace *trace) {
    uint32_t atoms = atom_count(spec->formulas);
    IndexVec nearby = {0};
    json_array(text, key);
    for (uint32_t step = 0; step < trace->length; step++) {
        if (step % 64 == 0) {
            nearby.count = 0;
            for (Atom atom = 0; atom < atoms && atom < trace->atoms; atom++)
                if (trace_row(trace, atom)[step / 64] && !atom_is_hidden(spec->formulas, atom))
                    VEC_PUSH(&nearby, atom);
        }
        json_array(text, NULL);
        VEC_FOR_EACH (atom, &nearby)
            if (trace_holds(trace, step, *atom))
                json_string(text, NULL, atom_name(spec->formulas, *atom));
        json_end_array(text);
    }
    json_end_array(text);
    VEC_FREE(&nearby);
}

static void write_step_values(Text *text, const Valuation *values, uint32_t step) {
    VEC_FOR_EACH (signal, &values->signals) {
        const char *value = signal_at(signal, step);
        if (value)
            json_string(text, signal->name, value);
    }
}

static void write_values(Text *text, const char *key, const Trace *trace) {
    json_array(text, key);
    for (uint32_t step = 0; step < trace->length; step++) {
        json_object(text, NULL);
        if (trace->values)
            write_step_values(text, trace->values, step);
        json_end_object(text);
    }
    json_end_array(text);
}

void json_trace(Text *text, const char *key, const Spec *spec, const Trace *trace) {
    write_steps(text, key, spec, trace);
    // A reader that knows of variables may count on the field, even where none of them matters.
    if (!trace->values && !spec->values.variables.count && !spec->values.has_attributes)
        return;
    Text values_key = {0};
    text_format(&values_key, "%sValues", key);
    write_values(text, values_key.bytes, trace);
    text_free(&values_key);
}

void json_members(Text *text, const char *key, const Spec *spec, Origin origin,
                  const IndexVec *clauses) {
    json_array(text, key);
    VEC_FOR_EACH (member, clauses) {
        const Clause *clause = &spec->clauses.items[*member];
        json_object(text, NULL);
        json_string(text, "name", spec->statements.items[clause->statement].name);
        json_range(text, origin.file,
                   (Span){origin.start + clause->span.start, origin.start + clause->span.end});
        json_end_object(text);
    }
    json_end_array(text);
}

void json_core(Text *text, const Spec *spec, Origin origin, const IndexVec *core, bool minimal) {
    json_members(text, "core", spec, origin, core);
    json_boolean(text, "minimal", minimal);
}

void json_caveats(Text *text, const Spec *spec) {
    uint32_t partly_checked = spec_partly_checked_count(spec);
    if (partly_checked)
        json_integer(text, "partlyChecked", partly_checked);
    json_strings_if_any(text, "notes", spec->notes.items, spec->notes.count);
}

void json_stats(Text *text, const SolverStats *stats, double seconds) {
    json_object(text, "stats");
    json_number(text, "seconds", seconds);
    json_integer(text, "questions", stats->questions);
    json_integer(text, "satCalls", stats->sat_calls);
    json_integer(text, "satConflicts", stats->sat_conflicts);
    json_integer(text, "states", stats->states);
    json_integer(text, "cubes", stats->cubes);
    json_integer(text, "frames", stats->frames);
    json_integer(text, "unrolled", stats->unrolled);
    json_end_object(text);
}
