// The actions by name, and those that replace the whole trace.
#include "lsp/features/features.h"
#include "lsp/features/simulator/simulation.h"

static void replace_steps(Simulation *simulation, const Trace *trace, bool is_found) {
    if (trace->length > MOST_STEPS) {
        request_fail(simulation->request, RPC_REQUEST_FAILED,
                     "The trace that was found has %u steps, and at most %d can be simulated.",
                     trace->length, MOST_STEPS);
        return;
    }
    cJSON_Delete(simulation->steps);
    simulation->steps = steps_from_trace(simulation->spec, trace, is_found);
}

static void show(Simulation *simulation, Shown shown) {
    simulation->shown = shown;
    simulation_choose_part(simulation, shown.part);
    if (shown.trace)
        replace_steps(simulation, shown.trace, !shown.scenario);
}

// Without an example the steps stay, so that one can see what breaks them.
static void start(Simulation *simulation, const cJSON *action) {
    (void)action;
    show(simulation, shown_choose(simulation->request, simulation->shown.part));
    if (!simulation->shown.trace)
        text_append(&simulation->shown.title, "There is no example trace");
}

static void show_another(Simulation *simulation, const cJSON *action) {
    int32_t seed = 1;
    if (json_get(action, "seed") && !json_get_integer(action, "seed", &seed)) {
        request_fail(simulation->request, RPC_INVALID_PARAMS,
                     "`action.seed` must be a whole number");
        return;
    }
    Trace *present = steps_to_trace(simulation->spec, simulation->steps);
    show(simulation,
         shown_another(simulation->request, simulation->shown.part, present, (uint32_t)seed));
    if (!simulation->shown.trace)
        request_fail(simulation->request, RPC_REQUEST_FAILED, "%s", simulation->shown.title.bytes);
    trace_delete(present);
}

static void load_scenario(Simulation *simulation, const cJSON *action) {
    const Spec *spec = simulation->spec;
    int32_t index;
    if (!json_get_integer(action, "index", &index) || (uint32_t)index >= spec->scenarios.count) {
        request_fail(simulation->request, RPC_INVALID_PARAMS,
                     "`action.index` must count one of the document's %u scenarios, from 0",
                     spec->scenarios.count);
        return;
    }
    uint32_t statement = spec->scenarios.items[index].statement;
    show(simulation, shown_of_scenario(spec, &spec->statements.items[statement]));
}

static void complete(Simulation *simulation, const cJSON *action) {
    (void)action;
    Trace *present = steps_to_trace(simulation->spec, simulation->steps), *completed = NULL;
    Trial *trial = trial_new(simulation->spec, present, &simulation->budget);
    Answer answer = trial_complete(trial, &completed);
    if (completed)
        replace_steps(simulation, completed, true);
    else
        request_fail(simulation->request, RPC_REQUEST_FAILED,
                     answer == ANSWER_UNSAT ? "No more steps could mend this trace."
                                            : "No completion was found in time.");
    trial_delete(trial);
    trace_delete(present);
    trace_delete(completed);
}

static const struct {
    const char *kind;
    Action *act;
} ACTIONS[] = {
    {"start", start},        {"another", show_another}, {"scenario", load_scenario},
    {"complete", complete},  {"set", edit_set},         {"insert", edit_insert},
    {"remove", edit_remove}, {"repeat", edit_repeat},
};

Wait simulate_wait(const cJSON *params) {
    const char *kind = json_get_string(params, "action.kind");
    return kind && strcmp(kind, "start") == 0 ? shown_wait(params) : WAIT_NEVER;
}

void simulation_act(Simulation *simulation, const cJSON *action) {
    const char *kind = json_get_string(action, "kind");
    for (size_t i = 0; kind && i < COUNT_OF(ACTIONS); i++)
        if (strcmp(ACTIONS[i].kind, kind) == 0) {
            ACTIONS[i].act(simulation, action);
            return;
        }
    Text kinds = {0};
    for (size_t i = 0; i < COUNT_OF(ACTIONS); i++) {
        text_separate(&kinds, i, COUNT_OF(ACTIONS), "or");
        text_format(&kinds, "`%s`", ACTIONS[i].kind);
    }
    request_fail(simulation->request, RPC_INVALID_PARAMS, "`action.kind` must be %s", kinds.bytes);
    text_free(&kinds);
}
