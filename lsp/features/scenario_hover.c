#include "lsp/features/scenario_hover.h"

#include "core/lint/explain/breach.h"
#include "core/lint/explain/timeline.h"

enum { TIMELINE_WIDTH = 72 };

static const double TRIAL_SECONDS = 0.5;

// For a `reject` that passes, this tells whether it does so for the reason that was meant.
static void describe_outcome(const Spec *spec, const Scenario *scenario, Trial *trial, Text *text) {
    Judgement together = trial_together(trial);
    if (together.standing == STANDING_HOLDS) {
        text_append(text, "It satisfies every constraint.");
    } else if (together.fails) {
        Breach breach = breach_find(spec, trial, together);
        text_append(text, "It ");
        breach_describe(spec, scenario, &breach, text);
        text_append_char(text, '.');
        breach_free(&breach);
    } else if (together.as_checked == STANDING_HOLDS) {
        text_append(text, "It breaks nothing that could be checked.");
    } else {
        text_append(text, "It takes longer than a moment to check.");
    }
}

void hover_add_scenario(Hover *hover, const Statement *statement) {
    const Spec *spec = hover->spec;
    const Scenario *scenario = spec_scenario(spec, statement);
    Budget budget;
    budget_start(&budget, TRIAL_SECONDS);
    budget.parent = hover->request->budget;
    Trace *trace = scenario_trace(spec, scenario, scenario->length);
    Trial *trial = trial_new(spec, trace, &budget);
    Text *text = hover_scratch(hover);
    text_format(
        text, "A trace of %u step%s%s. ", scenario->length, scenario->length == 1 ? "" : "s",
        spec->values.variables.count ? ", with any value for a variable where none is given" : "");
    describe_outcome(spec, scenario, trial, text);
    markup_rule(&hover->markup);
    markup_paragraph(&hover->markup, scenario->accepts ? "Must be accepted" : "Must be rejected",
                     hover_shorten(text));
    timeline_render(spec, trace, NO_INDEX, TIMELINE_WIDTH, hover_scratch(hover));
    markup_block(&hover->markup, "text", hover_shorten(&hover->scratch));
    trial_delete(trial);
    trace_delete(trace);
}
