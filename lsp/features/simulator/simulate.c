// `ltlf-lint.simulate`: does one thing to the client's trace, and says how that then stands. The
// server keeps nothing from one call to the next.
#include "lsp/features/features.h"
#include "lsp/features/simulator/simulation.h"

static const double SECONDS_PER_STAGE = 2;

static void start_stage(Simulation *simulation) {
    request_start_budget(simulation->request, &simulation->budget, SECONDS_PER_STAGE);
}

void simulation_choose_part(Simulation *simulation, uint32_t part) {
    part_free(&simulation->part);
    simulation->part = part_of(simulation->request->spec, part);
    simulation->spec = &simulation->part.spec;
    simulation->shown.part = part;
}

// An edit may have taken the part away.
static bool read_part(Simulation *simulation) {
    Request *request = simulation->request;
    int32_t part = 0;
    if (json_get(request->params, "part") &&
        (!json_get_integer(request->params, "part", &part) || part < 0))
        request_fail(request, RPC_INVALID_PARAMS, "`part` must be a whole number from 0");
    simulation_choose_part(simulation, (uint32_t)part < request->spec->parts.count ? part : 0);
    return !request->error;
}

static void add_scenarios(const Spec *spec, cJSON *result) {
    cJSON *scenarios = json_add(result, "scenarios", cJSON_CreateArray());
    VEC_FOR_EACH (scenario, &spec->scenarios) {
        const char *name = spec->statements.items[scenario->statement].name;
        Text label = {0};
        text_append(&label, scenario->accepts ? "accept " : "reject ");
        if (name)
            text_append(&label, name);
        else
            text_format(&label, "(line %u)", source_line_of(spec->source, scenario->span.start));
        json_append(scenarios, cJSON_CreateString(label.bytes));
        text_free(&label);
    }
}

static void add_document(const Simulation *simulation) {
    const Spec *whole = simulation->request->spec;
    cJSON *result = simulation->result;
    json_add_integer(result, "version", simulation->request->snapshot->version);
    json_add_integer(result, "syntaxErrors", whole->errors.count);
    json_add_integer(result, "part", simulation->shown.part);
    cJSON *parts = json_add(result, "parts", cJSON_CreateArray());
    VEC_FOR_EACH (name, &whole->parts)
        json_append(parts, cJSON_CreateString(*name));
    json_add(
        result, "canSave",
        cJSON_CreateBool(whole->format == FORMAT_LTLF && simulation->request->client->apply_edit));
    add_scenarios(whole, result);
}

static void add_origin(const Simulation *simulation) {
    const Shown *shown = &simulation->shown;
    if (shown->title.length)
        json_add_string(simulation->result, "title", shown->title.bytes);
    if (shown->scenario && shown->scenario->name)
        json_add_string(simulation->result, "scenario", shown->scenario->name);
    if (shown->trace && shown->loop_start != NO_INDEX)
        json_add_integer(simulation->result, "loopStart", shown->loop_start);
    if (shown->trace && shown->trace->is_doomed)
        json_add_integer(simulation->result, "fatalStep", shown->trace->length - 1);
}

static void describe(Simulation *simulation) {
    simulation->trace = steps_to_trace(simulation->spec, simulation->steps);
    simulation->trial = trial_new(simulation->spec, simulation->trace, &simulation->budget);
    simulation->result = cJSON_CreateObject();
    json_add_integer(simulation->result, "length", simulation->trace->length);
    add_document(simulation);
    add_origin(simulation);
    start_stage(simulation);
    simulation_judge(simulation);
    simulation_fold(simulation);
    simulation_add_standings(simulation);
    start_stage(simulation);
    simulation_add_grid(simulation);
    steps_join(simulation->steps);
    json_add(simulation->result, "steps", simulation->steps);
    simulation->steps = NULL;
    trial_delete(simulation->trial);
    trace_delete(simulation->trace);
    VEC_FREE(&simulation->clauses);
    VEC_FREE(&simulation->columns);
    marks_free(&simulation->breaking);
}

cJSON *answer_simulate(Request *request) {
    if (request->spec->refusal)
        return request_fail(request, RPC_REQUEST_FAILED, "%s", request->spec->refusal);
    Simulation simulation = {request, .steps = steps_read(request), .shown.loop_start = NO_INDEX};
    const cJSON *action = json_get(request->params, "action");
    start_stage(&simulation);
    if (simulation.steps && read_part(&simulation) && action)
        simulation_act(&simulation, action);
    if (!request->error && steps_length(simulation.steps) > MOST_STEPS)
        request_fail(request, RPC_REQUEST_FAILED, "A trace may have %d steps.", MOST_STEPS);
    if (!request->error)
        describe(&simulation);
    cJSON_Delete(simulation.steps);
    shown_free(&simulation.shown);
    part_free(&simulation.part);
    return simulation.result;
}
