// How the trace stands with all the constraints together, in a sentence.
#include "core/lint/semantic.h"
#include "lsp/features/simulator/simulation.h"

// Those that stand as the whole does, and for as long.
static IndexVec clauses_like_the_whole(const Simulation *simulation) {
    IndexVec alike = {0};
    for (uint32_t i = 0; i < simulation->clauses.count; i++)
        if (simulation->clauses.items[i].as_checked == simulation->together.as_checked &&
            simulation->clauses.items[i].step == simulation->together.step)
            VEC_PUSH(&alike, i);
    return alike;
}

static void describe_misfit(const Simulation *simulation, Misfit misfit, Text *text) {
    if (misfit.variable)
        text_format(text, "at step %u, `%s` has a value outside its domain", misfit.step + 1,
                    misfit.variable);
    else
        text_format(text, "step %u must have %s one activity", misfit.step + 1,
                    simulation->spec->alphabet.closed ? "exactly" : "at most");
}

static void describe_breach(Simulation *simulation, Text *text) {
    Judgement together = simulation->together;
    IndexVec culprits = clauses_like_the_whole(simulation);
    bool is_joint = culprits.count == 0;
    if (is_joint) {
        VEC_FREE(&culprits);
        culprits = trial_blame(simulation->trial, together);
    }
    if (simulation->trace->length == 0)
        text_append(text, "no trace satisfies ");
    else if (is_joint)
        text_format(text, "after step %u, nothing can satisfy ", together.step + 1);
    else
        text_format(text, "%s step %u, it breaks ", together.is_earliest ? "at" : "by",
                    together.step + 1);
    describe_clauses(simulation->spec, &culprits, NO_INDEX, "and", text);
    text_append(text, culprits.count == 0              ? "the constraints together"
                      : is_joint && culprits.count > 1 ? " together"
                                                       : "");
    VEC_FREE(&culprits);
}

static void describe_waiting(const Simulation *simulation, Text *text) {
    IndexVec waiting = clauses_like_the_whole(simulation);
    if (simulation->trace->length == 0) {
        text_append(text, "a trace needs a step");
    } else if (waiting.count == 0) {
        text_append(text, "no values for the open variables suit all constraints yet");
    } else {
        describe_clauses(simulation->spec, &waiting, NO_INDEX, "and", text);
        text_append(text, waiting.count == 1 ? " is still waiting" : " are still waiting");
    }
    VEC_FREE(&waiting);
}

void simulation_describe_verdict(Simulation *simulation, Text *text) {
    static const char *const HEADINGS[] = {[STANDING_UNKNOWN] = "Not decided",
                                           [STANDING_HOLDS] = "Accepted",
                                           [STANDING_WAITING] = "Not finished",
                                           [STANDING_BROKEN] = "Rejected"};
    Judgement together = simulation->together;
    Misfit misfit = trial_misfit(simulation->trial);

    text_format(text, "%s%s: ", HEADINGS[together.as_checked],
                together.standing != together.as_checked ? " as far as it is checked" : "");
    if (together.standing == STANDING_BROKEN && together.step == misfit.step)
        describe_misfit(simulation, misfit, text);
    else if (together.standing == STANDING_BROKEN)
        describe_breach(simulation, text);
    else if (together.as_checked == STANDING_WAITING)
        describe_waiting(simulation, text);
    else
        text_append(text, together.as_checked == STANDING_HOLDS ? "the trace may end here"
                                                                : "the time ran out");
    text_append_char(text, '.');
}
