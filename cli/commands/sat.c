#include "cli/commands/commands.h"
#include "cli/output/json.h"
#include "cli/output/snippet.h"
#include "cli/pool.h"
#include "core/lint/explain/timeline.h"
#include "core/oracle/decide.h"

static const struct {
    const char *word;
    Ink ink;
    int status;
} ANSWERS[] = {
    [ANSWER_UNKNOWN] = {"unknown", INK_YELLOW, STATUS_UNKNOWN},
    [ANSWER_SAT] = {"sat", INK_GREEN, STATUS_CLEAN},
    [ANSWER_UNSAT] = {"unsat", INK_RED, STATUS_FINDINGS},
};

static bool has_core(const Job *job, const Decision *decision) {
    return decision->answer == ANSWER_UNSAT && arguments_have(job->arguments, OPTION_CORE);
}

static void write_json(Job *job, const Spec *spec, const Decision *decision, double seconds) {
    Text *text = &job->output;
    json_object(text, NULL);
    json_string(text, "verdict", ANSWERS[decision->answer].word);
    if (decision->answer == ANSWER_SAT)
        json_trace(text, "witness", spec, decision->witness);
    if (has_core(job, decision))
        json_core(text, spec, &decision->core, decision->minimal);
    json_caveats(text, spec);
    if (arguments_have(job->arguments, OPTION_STATS))
        json_stats(text, &decision->stats, seconds);
    text_append(text, "}\n");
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
    if (decision->answer == ANSWER_SAT && partly_checked_count(spec))
        note_write(path,
                   "data and time conditions were only partly checked, so this only means that no "
                   "conflict was found; the trace ignores them",
                   job->output_style, &job->output);
    if (decision->answer == ANSWER_UNKNOWN)
        note_write(path,
                   budget_exhausted(&job->budget) ? "time ran out; --timeout gives it more"
                                                  : "the search reached its limit on memory",
                   job->error_style, &job->errors);
}

static void write_text(Job *job, const Spec *spec, const Decision *decision, double seconds) {
    style_write(job->output_style, ANSWERS[decision->answer].ink, ANSWERS[decision->answer].word,
                &job->output);
    text_append_char(&job->output, '\n');
    if (decision->answer == ANSWER_SAT)
        timeline_render(spec, decision->witness, NO_INDEX, job->output_style.width, &job->output);
    if (has_core(job, decision))
        write_core(job, spec, decision);
    write_caveats(job, spec, decision);
    if (arguments_have(job->arguments, OPTION_STATS))
        stats_write(job->input->path, &decision->stats, seconds, &job->errors);
}

static void decide_file(Job *job) {
    double started = monotonic_seconds();
    const Settings *settings = job->input->settings;
    Spec *spec = job_read(job, settings->timeout);
    if (!spec)
        return;
    if (!job_refuse_syntax_errors(job, spec, "not decided")) {
        Decision decision = {.answer = ANSWER_UNKNOWN};
        if (!spec->interrupted)
            decision = spec_decide(spec, settings->lint.engine,
                                   arguments_have(job->arguments, OPTION_CORE), &job->budget);
        bool as_json = job->arguments->options[OPTION_ANSWER_FORMAT].number == OUTPUT_JSON;
        (as_json ? write_json : write_text)(job, spec, &decision, monotonic_seconds() - started);
        job->status = ANSWERS[decision.answer].status;
        decision_free(&decision);
    }
    spec_delete(spec);
}

int command_sat(const Arguments *arguments) {
    return pool_run_arguments(arguments, (PoolTask){.work = decide_file});
}
