#include "cli/commands/replay.h"

#include "cli/commands/commands.h"
#include "cli/commands/doubts.h"
#include "cli/pool.h"
#include "core/model/parts.h"
#include "host/choices.h"
#include "host/logs.h"
#include "host/path.h"

enum { MEGABYTE = 1000000 };

_Static_assert(OPTION_TIME_COLUMN - OPTION_LIFECYCLE + 1 == LOG_OPTION_COUNT, "a flag for each");

static void show_progress(void *context, uint32_t log, uint64_t done, uint64_t size) {
    Job *job = context;
    const Arguments *arguments = job->arguments;
    // The line may be drawn after the job has ended, so the name must outlive it.
    const char *path = arguments->operands.count > 1 ? arguments->operands.items[log + 1]
                                                     : job->input->settings->log.paths.items[log];

    atomic_store(&job->progress.done, size ? done * 100 / size : done / MEGABYTE);
    atomic_store(&job->progress.unit, size ? "%" : " MB");
    atomic_store(&job->progress.task, path_name(path));
}

static LogOptions options_of(const Job *job) {
    LogOptions options = log_setting_options(&job->input->settings->log);
    options.are_settings = false;
    if (arguments_have(job->arguments, OPTION_ACTIVITY_COLUMN))
        options.values[LOG_CLASSIFIER] = NULL;
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        if (arguments_have(job->arguments, OPTION_LIFECYCLE + option))
            options.values[option] = job->arguments->options[OPTION_LIFECYCLE + option].text;
    return options;
}

static bool read_logs(Job *job, Audit *audit) {
    const Arguments *arguments = job->arguments;
    Vec(char *) paths = {0};
    for (uint32_t i = 1; i < arguments->operands.count; i++)
        VEC_PUSH(&paths, duplicate_string(arguments->operands.items[i]));
    if (paths.count == 0)
        VEC_FOR_EACH (path, &job->input->settings->log.paths)
            VEC_PUSH(&paths, path_plain(*path));
    Logs logs = {.paths = (const char *const *)paths.items,
                 .count = paths.count,
                 .options = options_of(job),
                 .budget = &job->budget,
                 .progress = show_progress,
                 .context = job};
    if (paths.count == 0)
        text_append(&job->problem,
                    "`replay` needs a log after the specification, or the setting `log`");
    else if (logs_replay(&logs, audit, &job->problem) && audit->cases == 0)
        text_format(&job->problem, "no case with events has the id `%s`", audit->options.only_case);
    VEC_FOR_EACH (path, &paths)
        free(*path);
    VEC_FREE(&paths);
    return job->problem.length == 0;
}

static void add_notes(Audit *audit) {
    const Spec *spec = audit->spec;
    VEC_FOR_EACH (note, &spec->notes)
        string_table_add(&audit->survey.notes, *note);
    if (spec->clauses.count == 0)
        survey_note(&audit->survey, "the specification has no constraints");
    if (spec->parts.count > 1)
        survey_note(&audit->survey, "the project has %u components; choose one with `--component`",
                    spec->parts.count);
    if (audit->namesakes)
        survey_note(&audit->survey, "several cases have this id, and only the first is shown");
}

static void write_outcome(Job *job, Audit *audit) {
    add_notes(audit);
    Outcome outcome = {job->input->path, audit, strangers_find(audit)};
    if (answers_in_json(job->arguments))
        replay_write_json(&outcome, &job->output);
    else
        replay_write_text(&outcome, job->output_style, &job->output);
    strangers_free(&outcome.strangers);
    job->status = has_violations(audit) ? STATUS_FINDINGS
                  : audit->undecided    ? STATUS_UNKNOWN
                                        : STATUS_CLEAN;
}

static void replay_spec(Job *job, const Spec *spec) {
    AuditOptions options = {.only_case = job->arguments->options[OPTION_CASE].text,
                            .component = job->arguments->options[OPTION_COMPONENT].text,
                            .forgives_columns = spec->parts.count > 1};
    Audit *audit = audit_new(spec, options, &job->budget);
    if (read_logs(job, audit))
        write_outcome(job, audit);
    else
        job->status = STATUS_TROUBLE;
    audit_delete(audit);
}

static void replay_component(Job *job, const Spec *spec, const char *component) {
    Vec(const char *) names = {0};
    VEC_ASSIGN(&names, &spec->parts);
    VEC_PUSH(&names, NULL);
    uint32_t index;
    if (choices_find(names.items, component, &index)) {
        Part part = part_of(spec, index);
        replay_spec(job, &part.spec);
        part_free(&part);
    } else {
        job_fail(job, "there is no component `%s`; %s", component,
                 spec->parts.count ? "expected " : "only a FRET project has any");
        choices_list(names.items, &job->problem);
    }
    VEC_FREE(&names);
}

static void replay(Job *job) {
    const char *component = job->arguments->options[OPTION_COMPONENT].text;
    Spec *spec = job_read(job, 0);
    if (spec && !job_refuse_syntax_errors(job, spec, "not replayed")) {
        doubts_list(job, spec);
        if (component)
            replay_component(job, spec, component);
        else
            replay_spec(job, spec);
    }
    spec_delete(spec);
}

static bool looks_like_log(const char *path) {
    static const char *const EXTENSIONS[] = {".xes", ".gz", ".csv", ".tsv", NULL};
    const char *extension = strrchr(path, '.');
    uint32_t index;
    return extension && choices_find(EXTENSIONS, extension, &index);
}

static const char *find_misuse(const Arguments *arguments) {
    uint32_t from_stdin = 0;
    VEC_FOR_EACH (operand, &arguments->operands)
        from_stdin += strcmp(*operand, "-") == 0;
    if (arguments->operands.count == 0 || looks_like_log(arguments->operands.items[0]))
        return "`replay` needs a specification first, and then the logs";
    return from_stdin > 1 ? "only one file can be standard input" : NULL;
}

int command_replay(const Arguments *arguments) {
    const char *misuse = find_misuse(arguments);
    if (misuse) {
        console_complain("%s", misuse);
        return STATUS_TROUBLE;
    }
    Inputs inputs = inputs_first(arguments);
    int status = pool_run(&inputs, (PoolTask){.work = replay});
    inputs_free(&inputs);
    return status;
}
