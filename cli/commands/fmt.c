#include "cli/commands/commands.h"
#include "cli/pool.h"
#include "core/model/format.h"

typedef struct {
    uint32_t changed, unchanged;
} Counts;

static bool only_looks(const Arguments *arguments) {
    return arguments_have(arguments, OPTION_CHECK) || arguments_have(arguments, OPTION_DIFF);
}

static void change(Job *job, const Spec *spec, const Text *formatted) {
    if (!only_looks(job->arguments)) {
        job->changes = job_save(job, spec, formatted);
        return;
    }
    job->changes = true;
    job->status = STATUS_FINDINGS;
    if (arguments_have(job->arguments, OPTION_DIFF)) {
        job_show_diff(job, spec, formatted);
    } else {
        style_format(job->output_style, INK_PLAIN, &job->output, "Would reformat %s",
                     job->input->path);
        text_append_char(&job->output, '\n');
    }
}

static void format_spec(Job *job, const Spec *spec) {
    Text formatted = {0};
    if (job_refuse_syntax_errors(job, spec, "left unchanged"))
        return;
    if (!spec_format_text(spec, &formatted))
        job_fail(job,
                 "left unchanged: only .ltlf, .ltlfconj, .mltl and .decl files can be formatted");
    else if (strcmp(text_string(&formatted), source_text(spec->source)) != 0)
        change(job, spec, &formatted);
    text_free(&formatted);
}

static void format_file(Job *job) {
    Spec *spec = job_read(job, 0);
    if (spec) {
        format_spec(job, spec);
        spec_delete(spec);
    }
    // Even after a failure, so that an editor that filters its buffer through here loses nothing.
    if (job->input->is_stdin && !only_looks(job->arguments))
        text_append_bytes(&job->output, job->bytes.bytes, job->bytes.length);
}

static void count_file(void *context, Job *job) {
    Counts *counts = context;
    if (job->status == STATUS_TROUBLE || job->input->is_stdin)
        return;
    counts->changed += job->changes;
    counts->unchanged += !job->changes;
}

int command_fmt(const Arguments *arguments) {
    Counts counts = {0};
    int status = pool_run_arguments(arguments, (PoolTask){format_file, count_file, &counts});
    Text summary = {0};
    if (counts.changed || counts.unchanged) {
        text_append_count(&summary, counts.changed, "file");
        text_format(&summary, " %s, %u already formatted.\n",
                    only_looks(arguments) ? "would be reformatted" : "reformatted",
                    counts.unchanged);
    }
    console_flush(STREAM_ERROR, &summary);
    return status;
}
