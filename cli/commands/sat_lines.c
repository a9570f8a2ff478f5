// `sat --each-line`: a list of separate formulas, as benchmark sets and generators write them.
#include "cli/commands/commands.h"
#include "cli/commands/doubts.h"
#include "cli/commands/sat.h"
#include "core/formats/formats.h"
#include "core/model/english/describe.h"

enum { VERDICT_COLUMNS = sizeof "unknown" };

typedef struct {
    Job *job;
    Source *file;
    ReadOptions options; // With the settings from the lines that hold only a comment.
    uint32_t line;
    Span span; // Of that line.
    uint32_t doubts, invalid;
} List;

static Spec *read_line(List *list, uint32_t line) {
    list->line = line;
    list->span = source_line_span(list->file, line);
    budget_start(&list->job->budget, list->job->input->settings->timeout);
    Source *source =
        source_from_utf8(source_text(list->file) + list->span.start, span_length(list->span));
    return spec_read(source, FORMAT_LTLF, list->options, &list->job->budget);
}

static bool is_empty(const Spec *spec) {
    return !spec->statements.count && !spec->errors.count && !spec->refusal && !spec->interrupted;
}

static void gather_settings(List *list) {
    const char *text = source_text(list->file);
    for (const char *at = text; (at = strstr(at, "ltlf-lint")); at = text + list->span.end) {
        Spec *spec = read_line(list, source_line_of(list->file, (uint32_t)(at - text)));
        if (is_empty(spec))
            list->options = spec->options;
        spec_delete(spec);
    }
}

static void write_finding(const List *list, const Finding *finding) {
    Job *job = list->job;
    Position place = source_position(list->file, list->span.start + finding->span.start);
    concise_line_write(job->input->path, place, finding, job->error_style, &job->errors);
}

static void begin_answer(const List *list) {
    json_object(&list->job->output, NULL);
    json_integer(&list->job->output, "line", list->line);
}

static void write_verdict(const List *list, const Spec *spec, const char *word, Ink ink) {
    Job *job = list->job;
    style_format(job->output_style, ink, &job->output, "%-*s", VERDICT_COLUMNS, word);
    style_format(job->output_style, INK_PLAIN, &job->output, "%u: %s", list->line,
                 source_text(spec->source));
    text_append_char(&job->output, '\n');
}

static void write_remark(const List *list, Text *words) {
    Job *job = list->job;
    style_format(job->output_style, INK_PLAIN, &job->output, "%*s%s", VERDICT_COLUMNS, "",
                 text_string(words));
    text_append_char(&job->output, '\n');
    text_free(words);
}

static void write_text(const List *list, const Spec *spec, const Decision *decision) {
    write_verdict(list, spec, ANSWERS[decision->answer].word, ANSWERS[decision->answer].ink);
    Text words = {0};
    if (sat_has_core(list->job, decision)) {
        text_append(&words, decision->minimal ? "core: " : "core, perhaps not minimal: ");
        for (uint32_t i = 0; i < decision->core.count; i++) {
            text_separate(&words, i, decision->core.count, "and");
            describe_clause(spec, decision->core.items[i], &words);
        }
    } else if (decision->answer == ANSWER_SAT && spec_partly_checked_count(spec)) {
        text_append(&words, "only partly checked, with no conflict found");
    }
    if (words.length)
        write_remark(list, &words);
}

static void write_doubts(List *list, const Spec *spec) {
    Report *doubts = lint_doubts(spec, &list->job->input->settings->lint, &list->job->budget);
    VEC_FOR_EACH (doubt, &doubts->findings)
        if (list->doubts++ < MOST_DOUBTS_SHOWN)
            write_finding(list, doubt);
    report_delete(doubts);
}

static void decide(List *list, const Spec *spec, double started) {
    Job *job = list->job;
    write_doubts(list, spec);
    Decision decision = sat_decide(job, spec);
    double seconds = monotonic_seconds() - started;
    if (answers_in_json(job->arguments)) {
        begin_answer(list);
        sat_write_json(job, spec, (Origin){list->file, list->span.start}, &decision, seconds);
        json_end_document(&job->output);
    } else {
        write_text(list, spec, &decision);
        if (arguments_have(job->arguments, OPTION_STATS))
            stats_write(job->input->path, &decision.stats, seconds, &job->errors);
    }
    if (ANSWERS[decision.answer].status > job->status)
        job->status = ANSWERS[decision.answer].status;
    decision_free(&decision);
}

// NULL if the line can be decided.
static const char *find_fault(const Spec *spec, Span *span) {
    if (spec->errors.count) {
        *span = spec->errors.items[0].span;
        return spec->errors.items[0].message;
    }
    if (!spec->refusal && !spec->clauses.count && !spec->interrupted)
        return "this line has no formula, and says nothing about the other lines; write it "
               "before each formula that needs it, with `;` between";
    return spec->refusal;
}

static void answer(List *list, const Spec *spec, double started) {
    Finding fault = {.rule = RULE_SYNTAX, .severity = SEVERITY_ERROR};
    fault.message = find_fault(spec, &fault.span);
    if (!fault.message) {
        decide(list, spec, started);
        return;
    }
    list->invalid++;
    write_finding(list, &fault);
    if (answers_in_json(list->job->arguments)) {
        begin_answer(list);
        json_string(&list->job->output, "verdict", verdict_name(VERDICT_INVALID));
        json_end_document(&list->job->output);
    } else {
        write_verdict(list, spec, verdict_name(VERDICT_INVALID), INK_RED);
    }
}

static void answer_all(List *list) {
    Job *job = list->job;
    gather_settings(list);
    atomic_store(&job->progress.task, "line");
    atomic_store(&job->progress.total, source_line_count(list->file));
    for (uint32_t line = 1; line <= source_line_count(list->file); line++) {
        double started = monotonic_seconds();
        atomic_store(&job->progress.done, line);
        Spec *spec = read_line(list, line);
        if (is_empty(spec))
            write_doubts(list, spec);
        else
            answer(list, spec, started);
        spec_delete(spec);
    }
    doubts_count_unshown(job, list->doubts);
    if (list->invalid)
        job_fail(job, "%u line%s could not be read", list->invalid, list->invalid == 1 ? "" : "s");
}

void sat_each_line(Job *job) {
    if (!job_load(job))
        return;
    Text cause = {0};
    List list = {.job = job, .options = job->input->settings->read};
    if (spec_format_of(job->input->path) != FORMAT_LTLF)
        job_fail(job, "`--each-line` reads a list of formulas, and this is a model");
    else if (!(list.file = source_decode(text_string(&job->bytes), job->bytes.length, &cause)))
        job_fail(job, "%s", text_string(&cause));
    else
        answer_all(&list);
    if (list.file)
        source_delete(list.file);
    text_free(&cause);
}
