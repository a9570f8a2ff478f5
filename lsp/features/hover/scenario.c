// What a hover says of an `accept` or a `reject`: what it asks, how it fares, and its trace.
#include "core/lint/explain/breach.h"
#include "lsp/features/cursor.h"
#include "lsp/features/hover/hover.h"

static const double TRIAL_SECONDS = 0.5;

static void describe_demand(const Spec *spec, const Scenario *scenario, Text *text) {
    text_format(text, "A test: the constraints must %s this trace of ",
                scenario->accepts ? "allow" : "forbid");
    text_append_count(text, scenario->length, "step");
    text_append(text, ". Atoms that a step does not list are false");
    if (spec->values.variables.count)
        text_append(text, ", and variables that it does not list may have any value");
    text_append_char(text, '.');
}

static void describe_place(const Scenario *scenario, uint32_t offset, Text *text) {
    for (uint32_t i = 0; i < scenario->step_count; i++) {
        const ScenarioStep *step = &scenario->steps[i];
        if (span_holds(step->span, offset) && step->times == 1)
            text_format(text, " This is step %u.", step->first + 1);
        else if (span_holds(step->span, offset))
            text_format(text, " These are steps %u to %u.", step->first + 1,
                        step->first + step->times);
    }
}

// For a `reject` that passes, this tells whether it does so for the reason that was meant.
static void add_outcome(Hover *hover, const Scenario *scenario, Trial *trial) {
    Judgement together = trial_together(trial);
    Text *text = hover_scratch(hover);
    const char *heading = "Not decided";
    if (together.standing == STANDING_HOLDS) {
        heading = scenario->accepts ? "Passes" : "Fails";
        text_append(text, "It satisfies every constraint.");
    } else if (scenario_is_ruled_out(hover->spec, together)) {
        heading = scenario->accepts ? "Fails" : "Passes";
        Breach breach = breach_find(hover->spec, trial, together);
        text_append(text, "It ");
        breach_describe(hover->spec, scenario, &breach, text);
        text_append_char(text, '.');
        breach_free(&breach);
    } else if (hover->spec->errors.count) {
        text_append(text, "It may depend on a statement that has a syntax error.");
    } else if (together.as_checked == STANDING_HOLDS) {
        text_append(text, "It breaks nothing that could be checked.");
    } else {
        text_append(text, "It takes longer than a moment to check.");
    }
    markup_paragraph(&hover->markup, heading, hover_shorten(text));
}

// With values that make it hold, if it leaves some open and there are such.
static void add_steps(Hover *hover, Trial *trial, const Trace *given) {
    Trace *filled = NULL;
    if (hover->spec->values.quantities.count && trial_is_exact(trial) &&
        trial_accepts(trial) == ANSWER_SAT && trial_complete(trial, &filled) == ANSWER_SAT)
        hover_add_trace(hover, "Its steps, with values that fit:", filled, NO_INDEX);
    else
        hover_add_trace(hover, "Its steps:", given, NO_INDEX);
    trace_delete(filled);
}

void hover_add_scenario(Hover *hover, const Statement *statement) {
    const Spec *spec = hover->spec;
    const Scenario *scenario = spec_scenario(spec, statement);
    Text *text = hover_scratch(hover);
    describe_demand(spec, scenario, text);
    describe_place(scenario, hover->request->offset, text);
    markup_rule(&hover->markup);
    markup_paragraph(&hover->markup,
                     statement->name ? statement->name : keyword_name(statement->keyword),
                     text->bytes);

    Budget budget;
    request_start_budget(hover->request, &budget, TRIAL_SECONDS);
    Trace *given = scenario_trace(spec, scenario, scenario->length);
    Trial *trial = trial_new(spec, given, &budget);
    add_outcome(hover, scenario, trial);
    add_steps(hover, trial, given);
    trial_delete(trial);
    trace_delete(given);
}
