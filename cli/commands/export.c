#include "core/formats/export/export.h"

#include "cli/commands/commands.h"
#include "cli/output/output.h"
#include "cli/pool.h"

static void export_spec(Job *job, const Spec *spec) {
    Text remarks = {0};
    VEC_FOR_EACH (note, &spec->notes)
        text_format(&remarks, "%s\n", *note);
    ExportTarget target = job->arguments->options[OPTION_TO].number;
    if (!spec_export(spec, target, &job->output, &remarks)) {
        text_free(&job->output);
        job_fail(job, "not exported");
    }
    char *lines = text_take(&remarks), *rest = NULL;
    for (char *line = strtok_r(lines, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        note_write(job->input->path, line, job->error_style, &job->errors);
    free(lines);
}

static void export_file(Job *job) {
    Spec *spec = job_read(job, 0);
    if (!spec)
        return;
    if (!job_refuse_syntax_errors(job, spec, "not exported"))
        export_spec(job, spec);
    spec_delete(spec);
}

int command_export(const Arguments *arguments) {
    return pool_run_arguments(arguments, (PoolTask){.work = export_file});
}
