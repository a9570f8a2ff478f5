// `sat --all-cores`. There may be more cores than there is time for, so each is written at once.
#include "cli/commands/commands.h"
#include "cli/commands/sat.h"
#include "core/model/english/describe.h"
#include "core/oracle/conflicts/all_cores.h"

typedef struct {
    Job *job;
    const Spec *spec;
    uint32_t count;
} Listing;

// `sat` has one input, so no other job writes meanwhile.
static bool flush(Job *job) {
    console_flush(STREAM_ERROR, &job->errors);
    console_flush(STREAM_OUTPUT, &job->output);
    return !console_output_is_lost();
}

static void write_core_line(const Listing *listing, const IndexVec *core, Text *text) {
    const Spec *spec = listing->spec;
    Text members = {0};
    for (uint32_t i = 0; i < core->count; i++) {
        text_append(&members, i ? ", " : " ");
        describe_clause(spec, core->items[i], &members);
        text_format(&members, " (line %u)",
                    source_line_of(spec->source, spec->clauses.items[core->items[i]].span.start));
    }
    style_format(listing->job->output_style, INK_BOLD, text, "core %u:", listing->count);
    style_write(listing->job->output_style, INK_PLAIN, text_string(&members), text);
    text_append_char(text, '\n');
    text_free(&members);
}

static bool write_core(void *context, const IndexVec *core) {
    Listing *listing = context;
    Text *output = &listing->job->output;
    listing->count++;
    if (answers_in_json(listing->job->arguments)) {
        Text members = {0};
        json_members(&members, NULL, listing->spec, origin_of(listing->spec), core);
        text_format(output, "%s\n%s", listing->count > 1 ? "," : "", members.bytes);
        text_free(&members);
    } else {
        write_core_line(listing, core, output);
    }
    return flush(listing->job);
}

static void write_last_line(Job *job, const Spec *spec, const Census *census) {
    text_append_count(&job->output, census->count, "minimal core");
    if (!census->exhausted)
        text_append(&job->output,
                    budget_exhausted(&job->budget)
                        ? " so far; time ran out, so there may be more"
                        : " so far; the search reached a limit, so there may be more");
    else if (spec_partly_checked_count(spec))
        text_append(&job->output, "; others may hide in what was only partly checked");
    else
        text_append(&job->output, "; there is no other");
    text_append_char(&job->output, '\n');
}

static Census take_census(Job *job, const Spec *spec, Decision *decision) {
    if (decision->answer != ANSWER_UNSAT)
        return (Census){.exhausted = decision->answer == ANSWER_SAT};
    flush(job);
    return spec_all_cores(spec, job->input->settings->lint.engine,
                          (CoreSink){write_core, &(Listing){job, spec, 0}}, &decision->stats,
                          &job->budget);
}

void sat_list_cores(Job *job, const Spec *spec, Decision *decision) {
    if (answers_in_json(job->arguments))
        json_array(&job->output, "cores");
    Census census = take_census(job, spec, decision);
    if (answers_in_json(job->arguments)) {
        text_append(&job->output, census.count ? "\n]" : "]");
        json_boolean(&job->output, "complete",
                     census.exhausted && !spec_partly_checked_count(spec));
    } else {
        write_last_line(job, spec, &census);
    }
}
