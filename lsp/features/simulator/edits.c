// The actions that change steps by hand.
#include "core/oracle/trial/given.h"
#include "lsp/features/simulator/simulation.h"

static bool read_number(Simulation *simulation, const cJSON *action, const char *key,
                        uint32_t least, uint32_t most, uint32_t *number) {
    int32_t read;
    if (json_get_integer(action, key, &read) && read >= (int32_t)least && (uint32_t)read <= most) {
        *number = (uint32_t)read;
        return true;
    }
    request_fail(simulation->request, RPC_INVALID_PARAMS,
                 "`action.%s` must be a whole number from %u to %u", key, least, most);
    return false;
}

static bool read_stretch(Simulation *simulation, const cJSON *action, Column *stretch) {
    uint32_t length = steps_length(simulation->steps);
    *stretch = (Column){0, 1};
    if (length == 0)
        request_fail(simulation->request, RPC_INVALID_PARAMS, "the trace has no steps");
    return length && read_number(simulation, action, "step", 0, length - 1, &stretch->step) &&
           (!json_get(action, "count") ||
            read_number(simulation, action, "count", 1, length - stretch->step, &stretch->count));
}

// Gives the stretch runs of its own. Returns the first, and `*end` follows the last.
static cJSON *isolate(cJSON *steps, Column stretch, cJSON **end) {
    int first = steps_split(steps, stretch.step);
    *end = cJSON_GetArrayItem(steps, steps_split(steps, stretch.step + stretch.count));
    return cJSON_GetArrayItem(steps, first);
}

static Atom find_atom(const Spec *spec, const char *name) {
    return string_table_find(&spec->formulas->atoms, name, strlen(name));
}

static bool is_activity(const Spec *spec, const char *name) {
    return indices_contain(&spec->alphabet.activities, find_atom(spec, name));
}

// An activity pushes the other out, and takes none of its attributes.
static void set_atom(const Spec *spec, cJSON *run, const char *name, bool holds) {
    cJSON *atoms = cJSON_GetObjectItem(run, "atoms");
    bool is_exclusive = holds && is_activity(spec, name);
    if (holds == (json_find_string(run, "atoms", name) >= 0))
        return;
    for (cJSON *atom = atoms->child, *next; atom; atom = next) {
        next = atom->next;
        if (strcmp(atom->valuestring, name) == 0 ||
            (is_exclusive && is_activity(spec, atom->valuestring)))
            cJSON_Delete(cJSON_DetachItemViaPointer(atoms, atom));
    }
    if (holds)
        json_append(atoms, cJSON_CreateString(name));
    if (spec_is_declare(spec))
        cJSON_ReplaceItemInObject(run, "values", cJSON_CreateObject());
}

static const Variable *find_variable(const Spec *spec, const char *name) {
    VEC_FOR_EACH (variable, &spec->values.variables)
        if (variable_is_named(variable, name) && !variable->is_unknown)
            return variable;
    return NULL;
}

static bool fits(const Spec *spec, const cJSON *run, const char *name, const char *value) {
    cJSON *steps = cJSON_CreateArray(), *alone = json_append(steps, run_new());
    cJSON_ReplaceItemInObject(alone, "atoms", cJSON_Duplicate(json_get(run, "atoms"), true));
    cJSON_AddStringToObject(cJSON_GetObjectItem(alone, "values"), name, value);
    Trace *trace = steps_to_trace(spec, steps);
    GivenValues values = given_values_start(spec, trace);
    bool does_fit = !given_values_read(&values, 0);
    given_values_free(&values);
    trace_delete(trace);
    cJSON_Delete(steps);
    return does_fit;
}

static void set_value(Simulation *simulation, cJSON *run, const Variable *variable,
                      const char *value) {
    cJSON *values = cJSON_GetObjectItem(run, "values");
    cJSON_DeleteItemFromObjectCaseSensitive(values, variable->name);
    if (value && fits(simulation->spec, run, variable->name, value)) {
        cJSON_AddStringToObject(values, variable->name, value);
    } else if (value) {
        Text domain = {0};
        domain_describe(variable->domain, &domain);
        request_fail(simulation->request, RPC_REQUEST_FAILED,
                     "`%s` cannot be `%s`: its values are `%s`.", variable->name, value,
                     domain.bytes);
        text_free(&domain);
    }
}

static void set_cell(Simulation *simulation, cJSON *run, const cJSON *action) {
    const Spec *spec = simulation->spec;
    const char *name = json_get_string(action, "name");
    const cJSON *value = json_get(action, "value");
    const Variable *variable = name ? find_variable(spec, name) : NULL;
    if (name && cJSON_IsBool(value) && find_atom(spec, name) != NO_INDEX)
        set_atom(spec, run, name, cJSON_IsTrue(value));
    else if (variable && (!value || cJSON_IsNull(value) || cJSON_IsString(value)))
        set_value(simulation, run, variable, cJSON_GetStringValue(value));
    else
        request_fail(simulation->request, RPC_INVALID_PARAMS,
                     "`action.name` must be an atom with a Boolean `value`, or a variable with a "
                     "string or null");
}

void edit_set(Simulation *simulation, const cJSON *action) {
    Column stretch;
    if (!read_stretch(simulation, action, &stretch))
        return;
    cJSON *end, *run = isolate(simulation->steps, stretch, &end);
    for (; run != end && !simulation->request->error; run = run->next)
        set_cell(simulation, run, action);
}

// A signal keeps its value until it is changed; an event's attributes are its own.
void edit_insert(Simulation *simulation, const cJSON *action) {
    uint32_t length = steps_length(simulation->steps), step = length;
    if (json_get(action, "step") && !read_number(simulation, action, "step", 0, length, &step))
        return;
    int position = steps_split(simulation->steps, step);
    cJSON *run = run_new(), *before = cJSON_GetArrayItem(simulation->steps, position - 1);
    if (before && !spec_is_declare(simulation->spec))
        cJSON_ReplaceItemInObject(run, "values", cJSON_Duplicate(json_get(before, "values"), true));
    if (json_get_flag(action, "forced") && step == length)
        simulation_add_forced(simulation, run);
    steps_insert(simulation->steps, position, run);
    if (json_get(action, "name"))
        set_cell(simulation, run, action);
}

static void remove_stretch(cJSON *steps, Column stretch) {
    cJSON *end, *run = isolate(steps, stretch, &end);
    for (cJSON *next; run != end; run = next) {
        next = run->next;
        cJSON_Delete(cJSON_DetachItemViaPointer(steps, run));
    }
}

void edit_remove(Simulation *simulation, const cJSON *action) {
    Column stretch;
    if (read_stretch(simulation, action, &stretch))
        remove_stretch(simulation->steps, stretch);
}

void edit_repeat(Simulation *simulation, const cJSON *action) {
    Column stretch;
    uint32_t times;
    if (!read_stretch(simulation, action, &stretch) ||
        !read_number(simulation, action, "times", 1, MOST_STEPS, &times))
        return;
    remove_stretch(simulation->steps, (Column){stretch.step + 1, stretch.count - 1});
    cJSON *end;
    run_set_times(isolate(simulation->steps, (Column){stretch.step, 1}, &end), times);
}
