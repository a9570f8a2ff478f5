#include "cli/output/json.h"

#include "core/logic/values/valuation.h"

enum { JSON_VERSION = 1 };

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

static void write_notes(Text *text, const char *const *notes, uint32_t count) {
    if (count == 0)
        return;
    json_array(text, "notes");
    for (uint32_t i = 0; i < count; i++)
        json_string(text, NULL, notes[i]);
    json_end_array(text);
}

void json_caveats(Text *text, const Spec *spec) {
    uint32_t partly_checked = partly_checked_count(spec);
    if (partly_checked)
        json_integer(text, "partlyChecked", partly_checked);
    write_notes(text, spec->notes.items, spec->notes.count);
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

static void write_fix(Text *text, const char *key, const Spec *spec, const Fix *fix) {
    json_object(text, key);
    json_string(text, "title", fix->title);
    json_boolean(text, "keepsMeaning", fix->keeps_meaning);
    json_array(text, "edits");
    VEC_FOR_EACH (edit, &fix->edits) {
        json_object(text, NULL);
        json_range(text, spec->source, edit->span);
        json_string(text, "text", edit->text);
        json_end_object(text);
    }
    json_end_array(text);
    json_end_object(text);
}

static void write_related(Text *text, const Spec *spec, const Finding *finding) {
    json_array(text, "related");
    VEC_FOR_EACH (related, &finding->related) {
        json_object(text, NULL);
        json_string(text, "message", related->label);
        json_range(text, spec->source, related->span);
        json_end_object(text);
    }
    json_end_array(text);
}

static void write_reasoning(Text *text, const Spec *spec, const Finding *finding) {
    json_array(text, "reasoning");
    VEC_FOR_EACH (step, &finding->reasoning) {
        json_object(text, NULL);
        json_members(text, "from", spec, (Origin){spec->source, 0}, &step->from);
        json_array(text, "uses");
        VEC_FOR_EACH (used, &step->uses)
            json_integer(text, NULL, *used);
        json_end_array(text);
        json_string(text, "formula", step->formula);
        json_string(text, "text", step->text);
        json_end_object(text);
    }
    json_end_array(text);
}

static void write_repair(Text *text, const Spec *spec, const Repair *repair) {
    json_object(text, "repair");
    json_members(text, "remove", spec, (Origin){spec->source, 0}, &repair->remove);
    json_boolean(text, "smallest", repair->smallest);
    json_boolean(text, "sufficient", repair->sufficient);
    json_string(text, "message", repair->message);
    if (repair->fix.edits.count)
        write_fix(text, "fix", spec, &repair->fix);
    json_end_object(text);
}

static void write_explanation(Text *text, const Spec *spec, const Finding *finding) {
    if (finding->reasoning.count)
        write_reasoning(text, spec, finding);
    if (finding->help)
        json_string(text, "help", finding->help);
    write_notes(text, finding->notes.items, finding->notes.count);
    if (finding->related.count)
        write_related(text, spec, finding);
    if (finding->trace) {
        json_trace(text, "trace", spec, finding->trace);
        json_string(text, "traceCaption", finding->trace_caption);
        if (finding->loop_start != NO_INDEX)
            json_integer(text, "loopStart", finding->loop_start);
        if (finding->trace->is_doomed)
            json_integer(text, "fatalStep", finding->trace->length - 1);
    }
}

static void write_finding(Text *text, const Spec *spec, const Finding *finding) {
    json_object(text, NULL);
    json_string(text, "rule", rule_get(finding->rule)->name);
    json_string(text, "severity", severity_name(finding->severity));
    json_string(text, "message", finding->message);
    json_range(text, spec->source, finding->span);
    if (finding->has_core)
        json_core(text, spec, (Origin){spec->source, 0}, &finding->core, finding->minimal);
    write_explanation(text, spec, finding);
    if (finding->fixes.count) {
        json_array(text, "fixes");
        VEC_FOR_EACH (fix, &finding->fixes)
            write_fix(text, NULL, spec, fix);
        json_end_array(text);
    }
    json_end_object(text);
}

static void write_deletions(Text *text, const Deletions *deletions) {
    json_array(text, "deleted");
    VEC_FOR_EACH (deletion, &deletions->list) {
        json_object(text, NULL);
        json_string(text, "name", deletion->name);
        json_string(text, "text", deletion->text);
        json_string(text, "rule", rule_get(deletion->rule)->name);
        json_string(text, "message", deletion->reason);
        json_end_object(text);
    }
    json_end_array(text);
}

static void write_file(const CheckedFile *file, Text *text) {
    const Report *report = file->report;
    json_object(text, NULL);
    json_string(text, "path", file->path);
    json_string(text, "verdict", verdict_name(report->verdict));
    json_boolean(text, "complete", report->complete);
    json_caveats(text, file->spec);
    if (file->fixed)
        json_integer(text, "fixed", file->fixed);
    if (file->deletions->list.count)
        write_deletions(text, file->deletions);
    if (report->verdict == VERDICT_SAT && report->witness)
        json_trace(text, "witness", file->spec, report->witness);
    if (report->repair.remove.count)
        write_repair(text, file->spec, &report->repair);
    json_array(text, "diagnostics");
    VEC_FOR_EACH (finding, &report->findings)
        write_finding(text, file->spec, finding);
    json_end_array(text);
    if (file->with_stats)
        json_stats(text, &report->stats, file->seconds);
    json_end_object(text);
}

static void begin(Text *text) {
    json_object(text, NULL);
    json_integer(text, "version", JSON_VERSION);
    json_array(text, "files");
}

static void end(const RunSummary *summary, Text *text) {
    json_end_array(text);
    if (summary->tally.failed) {
        json_array(text, "errors");
        VEC_FOR_EACH (notice, &summary->notices) {
            if (!notice->is_failure)
                continue;
            json_object(text, NULL);
            json_string(text, "path", notice->path);
            json_string(text, "message", notice->message);
            json_end_object(text);
        }
        json_end_array(text);
    }
    text_append(text, "}\n");
}

const OutputFormat JSON_FORMAT = {
    .begin = begin, .file = write_file, .separator = ",\n", .end = end};
