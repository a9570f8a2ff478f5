#include "cli/commands/commands.h"
#include "cli/output/output.h"
#include "cli/pool.h"
#include "core/lint/explain/explanation.h"
#include "core/lint/fixes/fix_all.h"

static const OutputFormat *const FORMATS[] = {
    [OUTPUT_TEXT] = &TEXT_FORMAT,       [OUTPUT_JSON] = &JSON_FORMAT,
    [OUTPUT_CONCISE] = &CONCISE_FORMAT, [OUTPUT_SARIF] = &SARIF_FORMAT,
    [OUTPUT_GITHUB] = &GITHUB_FORMAT,   [OUTPUT_HTML] = &HTML_FORMAT,
};

// Of the time that is left: fixing needs some after the first check, and the last check after that.
static const double SHARE_BEFORE_FIXING = 0.6, SHARE_FOR_FIXING = 0.6;

typedef struct {
    const OutputFormat *format;
    Stream stream; // Of the report: standard error if standard output carries a diff or a file.
    bool has_written;
    RunSummary summary;
} Run;

// One file's specification and its report.
typedef struct {
    Job *job;
    Spec *spec;
    Report *report;
    LintMemory *memory; // Only if the file may be checked twice.
    Deletions deletions;
} Check;

static OutputId output_of(const Arguments *arguments) {
    return arguments_have(arguments, OPTION_DIFF) ? OUTPUT_CONCISE
                                                  : arguments->options[OPTION_REPORT_FORMAT].number;
}

static void note_progress(void *context, RuleId rule, uint32_t done, uint32_t total) {
    JobProgress *progress = context;
    atomic_store_explicit(&progress->task, rule_get(rule)->name, memory_order_relaxed);
    atomic_store_explicit(&progress->done, done, memory_order_relaxed);
    atomic_store_explicit(&progress->total, total, memory_order_relaxed);
}

static void lint(Check *check, double share) {
    Job *job = check->job;
    LintObserver observer = {.progress = note_progress, .context = &job->progress};
    Budget budget;
    budget_start_share(&budget, &job->budget, share);
    if (check->report)
        report_delete(check->report);
    check->report = lint_check(check->spec, &job->input->settings->lint, &budget, check->memory,
                               job->error_style.redraws ? &observer : NULL);
}

static uint32_t compute_fixes(Check *check, Text *fixed) {
    Budget budget;
    budget_start_share(&budget, &check->job->budget, SHARE_FOR_FIXING);
    atomic_store(&check->job->progress.total, 0);
    atomic_store(&check->job->progress.task, "fixing");
    return fix_all_recording(check->spec, check->report, &check->job->input->settings->lint,
                             &budget, fixed, &check->deletions);
}

// Leaves the check with the report on the file as it is afterwards.
static void lint_and_fix(Check *check) {
    Job *job = check->job;
    check->memory = lint_memory_new();
    lint(check, SHARE_BEFORE_FIXING);
    Text fixed = {0};
    uint32_t count = compute_fixes(check, &fixed);
    Spec *reread = NULL;
    if (arguments_have(job->arguments, OPTION_DIFF)) {
        job_show_diff(job, check->spec, &fixed);
    } else if (count && job_save(job, check->spec, &fixed)) {
        job->tally.fixed = count;
        reread = job_parse(job);
    }
    if (!job->tally.fixed)
        deletions_free(&check->deletions);
    if (reread) {
        spec_delete(check->spec);
        check->spec = reread;
    }
    if (reread || !check->report->complete)
        lint(check, 1);
    text_free(&fixed);
    lint_memory_delete(check->memory);
}

// The formats with a line for each finding have no room for it.
static void explain(Check *check) {
    Job *job = check->job;
    OutputId output = output_of(job->arguments);
    if (output == OUTPUT_CONCISE || output == OUTPUT_GITHUB)
        return;
    atomic_store(&job->progress.total, 0);
    atomic_store(&job->progress.task, "explaining");
    report_explain(check->spec, check->report, &job->input->settings->lint, &job->budget);
}

static bool displaces_report(const Arguments *arguments, const Input *input) {
    return arguments_have(arguments, OPTION_DIFF) ||
           (input->is_stdin && arguments_have(arguments, OPTION_FIX));
}

static void write_entries(const OutputFormat *format, const CheckedFile *file, Job *job) {
    Text text = {0};
    VEC_FOR_EACH (finding, &file->report->findings) {
        format->entry(file, finding, &text);
        VEC_PUSH(&job->entries, (Entry){finding->severity, text_take(&text)});
    }
    VEC_FOR_EACH (deletion, &file->deletions->list) {
        deletion_describe(deletion, &text);
        VEC_PUSH(&job->notes, text_take(&text));
    }
}

static void write_report(const Check *check, double seconds) {
    Job *job = check->job;
    const Arguments *arguments = job->arguments;
    CheckedFile file = {.path = job->input->path,
                        .number = job->number,
                        .spec = check->spec,
                        .report = check->report,
                        .style = displaces_report(arguments, job->input) ? job->error_style
                                                                         : job->output_style,
                        .grouped = !arguments_have(arguments, OPTION_NO_GROUP),
                        .with_stats = arguments_have(arguments, OPTION_STATS),
                        .seconds = seconds,
                        .fixed = job->tally.fixed,
                        .deletions = &check->deletions};
    const OutputFormat *format = FORMATS[output_of(arguments)];
    if (format->file)
        format->file(&file, &job->report);
    else
        write_entries(format, &file, job);
    if (file.with_stats && output_of(arguments) != OUTPUT_JSON)
        stats_write(file.path, &check->report->stats, seconds, &job->errors);
    VEC_FOR_EACH (note, &check->spec->notes)
        VEC_PUSH(&job->notes, duplicate_string(*note));
}

static void check_file(Job *job) {
    double started = monotonic_seconds();
    bool fixes = arguments_have(job->arguments, OPTION_FIX);
    bool diffs = arguments_have(job->arguments, OPTION_DIFF);
    Check check = {.job = job, .spec = job_read(job, job->input->settings->timeout)};
    if (!check.spec)
        return;
    if (fixes || diffs)
        lint_and_fix(&check);
    else
        lint(&check, 1);
    if (fixes && !diffs && job->input->is_stdin)
        text_append_bytes(&job->output, job->bytes.bytes, job->bytes.length);
    explain(&check);
    write_report(&check, monotonic_seconds() - started);
    tally_report(&job->tally, check.spec, check.report);
    if (job->status == STATUS_CLEAN && tally_fails(&job->tally))
        job->status = STATUS_FINDINGS;
    deletions_free(&check.deletions);
    report_delete(check.report);
    spec_delete(check.spec);
}

static void add_notice(RunSummary *summary, const Job *job, const char *message, bool is_failure) {
    const char *copy = arena_keep(&summary->arena, message);
    VEC_PUSH(&summary->notices, ((Notice){job->input->path, copy, is_failure}));
    summary->tally.failed += is_failure;
}

static void collect(void *context, Job *job) {
    Run *run = context;
    tally_add(&run->summary.tally, &job->tally);
    VEC_FOR_EACH (note, &job->notes)
        add_notice(&run->summary, job, *note, false);
    if (job->problem.length)
        add_notice(&run->summary, job, text_string(&job->problem), true);
    VEC_FOR_EACH (entry, &job->entries)
        VEC_PUSH(&run->summary.entries, *entry);
    job->entries.count = 0;
    if (job->report.length == 0)
        return;
    if (run->format->holds_files) {
        const char *text = text_move_to(&job->report, &run->summary.arena);
        VEC_PUSH(&run->summary.files,
                 ((HeldFile){job->input->path, text, job->number, job->tally}));
        return;
    }
    Text separator = {0};
    text_append(&separator, run->has_written ? run->format->separator : "");
    console_flush(run->stream, &separator);
    console_flush(run->stream, &job->report);
    run->has_written = true;
}

static void finish(Run *run, ColorChoice colour) {
    Text text = {0};
    run->summary.style = console_style(run->stream, colour);
    if (run->format->end)
        run->format->end(&run->summary, &text);
    console_flush(run->stream, &text);
    if (run->format->overflow)
        run->format->overflow(&run->summary, &text);
    if (text.length)
        text_append_char(&text, '\n');
    // These two keep standard output to a line for each finding.
    if (run->format == &CONCISE_FORMAT || run->format == &GITHUB_FORMAT)
        tally_write(&run->summary.tally, console_style(STREAM_ERROR, colour), &text);
    console_flush(STREAM_ERROR, &text);
    entries_free(&run->summary.entries);
    VEC_FREE(&run->summary.notices);
    VEC_FREE(&run->summary.files);
    arena_free(&run->summary.arena);
}

int command_check(const Arguments *arguments) {
    Inputs inputs = inputs_gather(arguments);
    Run run = {.format = FORMATS[output_of(arguments)], .stream = STREAM_OUTPUT};
    VEC_FOR_EACH (input, &inputs.list)
        if (displaces_report(arguments, input))
            run.stream = STREAM_ERROR;
    Text opening = {0};
    if (run.format->begin)
        run.format->begin(&opening);
    console_flush(run.stream, &opening);
    int status = pool_run(&inputs, (PoolTask){check_file, collect, &run});
    finish(&run, arguments->options[OPTION_COLOR].number);
    inputs_free(&inputs);
    return status;
}
