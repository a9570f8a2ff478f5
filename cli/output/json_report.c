// The JSON of `check`.
#include "cli/output/json.h"

enum { JSON_VERSION = 1 };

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
        json_members(text, "from", spec, origin_of(spec), &step->from);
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
    json_members(text, "remove", spec, origin_of(spec), &repair->remove);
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
    json_strings_if_any(text, "notes", finding->notes.items, finding->notes.count);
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
        json_core(text, spec, origin_of(spec), &finding->core, finding->minimal);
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
    json_end_document(text);
}

const OutputFormat JSON_FORMAT = {
    .begin = begin, .file = write_file, .separator = ",\n", .end = end};
