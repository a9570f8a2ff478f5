#include "cli/commands/sat.h"

#include "cli/commands/commands.h"
#include "cli/commands/doubts.h"
#include "cli/guesses.h"
#include "cli/output/snippet.h"
#include "cli/pool.h"
#include "core/lint/explain/timeline.h"

const AnswerLook ANSWERS[] = {
    [ANSWER_UNKNOWN] = {"unknown", INK_YELLOW, STATUS_UNKNOWN},
    [ANSWER_SAT] = {"sat", INK_GREEN, STATUS_CLEAN},
    [ANSWER_UNSAT] = {"unsat", INK_RED, STATUS_FINDINGS},
};

Decision sat_decide(const Job *job, const Spec *spec) {
    return spec_decide(spec, job->input->settings->lint.engine,
                       arguments_have(job->arguments, OPTION_CORE), &job->budget);
}

bool sat_has_core(const Job *job, const Decision *decision) {
    return decision->answer == ANSWER_UNSAT && arguments_have(job->arguments, OPTION_CORE);
}

static void write_json_answer(Job *job, const Spec *spec, Origin origin, const Decision *decision) {
    Text *text = &job->output;
    json_string(text, "verdict", ANSWERS[decision->answer].word);
    if (decision->answer == ANSWER_SAT)
        json_trace(text, "witness", spec, decision->witness);
    if (sat_has_core(job, decision))
        json_core(text, spec, origin, &decision->core, decision->minimal);
    json_caveats(text, spec);
}

void sat_write_json(Job *job, const Spec *spec, Origin origin, const Decision *decision,
                    double seconds) {
    write_json_answer(job, spec, origin, decision);
    if (arguments_have(job->arguments, OPTION_STATS))
        json_stats(&job->output, &decision->stats, seconds);
}

static void write_json(Job *job, const Spec *spec, Decision *decision, double started) {
    json_object(&job->output, NULL);
    write_json_answer(job, spec, origin_of(spec), decision);
    if (arguments_have(job->arguments, OPTION_ALL_CORES))
        sat_list_cores(job, spec, decision);
    if (arguments_have(job->arguments, OPTION_STATS))
        json_stats(&job->output, &decision->stats, monotonic_seconds() - started);
    json_end_document(&job->output);
}

static void write_core(Job *job, const Spec *spec, const Decision *decision) {
    if (decision->core.count == 0)
        return;
    Snippet snippet = {.path = job->input->path,
                       .spec = spec,
                       .style = job->output_style,
                       .ink = INK_RED,
                       .text = &job->output};
    VEC_FOR_EACH (member, &decision->core)
        snippet_mark(&snippet, spec->clauses.items[*member].span, NULL, true);
    snippet_excerpt(&snippet);
    const char *note = "no trace satisfies all the marked clauses, and each is part of the cause";
    if (!decision->minimal)
        note = "no trace satisfies all the marked clauses; time ran out, so fewer might conflict";
    else if (decision->core.count == 1)
        note = "no trace satisfies the marked clause";
    snippet_footer(&snippet, "note", note);
}

static void write_caveats(Job *job, const Spec *spec, const Decision *decision) {
    const char *path = job->input->path;
    VEC_FOR_EACH (note, &spec->notes)
        note_write(path, *note, job->error_style, &job->errors);
    if (decision->answer == ANSWER_SAT && spec_partly_checked_count(spec))
        note_write(path,
                   "some requirements were only partly checked, so this only means that no "
                   "conflict was found; the trace may break them",
                   job->output_style, &job->output);
    if (decision->answer == ANSWER_UNKNOWN)
        note_write(path,
                   budget_exhausted(&job->budget) ? "time ran out; --timeout gives it more"
                                                  : "the search reached its limit on memory",
                   job->error_style, &job->errors);
}

static void write_text(Job *job, const Spec *spec, Decision *decision, double started) {
    style_write(job->output_style, ANSWERS[decision->answer].ink, ANSWERS[decision->answer].word,
                &job->output);
    text_append_char(&job->output, '\n');
    if (decision->answer == ANSWER_SAT)
        timeline_render(spec, decision->witness, NO_INDEX, job->output_style.width, &job->output);
    if (sat_has_core(job, decision))
        write_core(job, spec, decision);
    if (decision->answer == ANSWER_UNSAT && arguments_have(job->arguments, OPTION_ALL_CORES))
        sat_list_cores(job, spec, decision);
    write_caveats(job, spec, decision);
    if (arguments_have(job->arguments, OPTION_STATS))
        stats_write(job->input->path, &decision->stats, monotonic_seconds() - started,
                    &job->errors);
}

static void write_doubts(Job *job, const Spec *spec) {
    const char *formula = job->input->formula;
    if (formula && strchr(formula, '.') && names_a_file(formula))
        note_write(job->input->path, "this was read as a formula; to read the file, leave out `-f`",
                   job->error_style, &job->errors);
    doubts_show(job, spec);
}

static void decide_file(Job *job) {
    double started = monotonic_seconds();
    Spec *spec = job_read(job, job->input->settings->timeout);
    if (!spec)
        return;
    if (!job_refuse_syntax_errors(job, spec, "not decided")) {
        write_doubts(job, spec);
        Decision decision = sat_decide(job, spec);
        (answers_in_json(job->arguments) ? write_json : write_text)(job, spec, &decision, started);
        job->status = ANSWERS[decision.answer].status;
        decision_free(&decision);
    }
    spec_delete(spec);
}

int command_sat(const Arguments *arguments) {
    bool by_line = arguments_have(arguments, OPTION_EACH_LINE);
    return pool_run_arguments(arguments, (PoolTask){.work = by_line ? sat_each_line : decide_file});
}
