#include "lsp/features/simulator/steps.h"

#include "core/lint/explain/rows.h"
#include "core/oracle/trial/given.h"

cJSON *run_new(void) {
    cJSON *run = json_object_of("atoms", cJSON_CreateArray());
    json_add(run, "values", cJSON_CreateObject());
    json_add(run, "times", cJSON_CreateNumber(1)); // What json_add_integer adds cannot be read.
    return run;
}

uint32_t run_times(const cJSON *run) {
    return (uint32_t)json_get(run, "times")->valueint;
}

void run_set_times(cJSON *run, uint32_t times) {
    cJSON_SetNumberHelper(cJSON_GetObjectItemCaseSensitive(run, "times"), times);
}

static bool copy_strings(const cJSON *from, cJSON *to) {
    const cJSON *item;
    cJSON_ArrayForEach (item, from) {
        if (!cJSON_IsString(item))
            return false;
        if (item->string)
            cJSON_AddStringToObject(to, item->string, item->valuestring);
        else
            json_append(to, cJSON_CreateString(item->valuestring));
    }
    return true;
}

// Returns what is wrong, or NULL.
static const char *read_run(const cJSON *given, cJSON *run) {
    const cJSON *atoms = json_get(given, "atoms"), *values = json_get(given, "values");
    int32_t times = 1;
    if (!cJSON_IsObject(given))
        return "it must be an object";
    if ((atoms && !cJSON_IsArray(atoms)) || !copy_strings(atoms, cJSON_GetObjectItem(run, "atoms")))
        return "`atoms` must be an array of strings";
    // Lua cannot tell an empty object from an empty array.
    if ((values && !cJSON_IsObject(values) && (!cJSON_IsArray(values) || values->child)) ||
        !copy_strings(values, cJSON_GetObjectItem(run, "values")))
        return "`values` must be an object of strings";
    if (json_get(given, "times") && (!json_get_integer(given, "times", &times) || times < 1))
        return "`times` must be a whole number from 1";
    run_set_times(run, (uint32_t)times);
    return NULL;
}

cJSON *steps_read(Request *request) {
    const cJSON *given = json_get(request->params, "steps"), *item;
    if (given && !cJSON_IsArray(given))
        return request_fail(request, RPC_INVALID_PARAMS, "`steps` must be an array");
    cJSON *steps = cJSON_CreateArray();
    uint32_t index = 0, length = 0;
    cJSON_ArrayForEach (item, given) {
        cJSON *run = json_append(steps, run_new());
        const char *fault = read_run(item, run);
        length += run_times(run);
        if (fault)
            request_fail(request, RPC_INVALID_PARAMS, "in `steps[%u]`, %s", index, fault);
        else if (length > MOST_STEPS)
            request_fail(request, RPC_INVALID_PARAMS, "a trace may have %d steps", MOST_STEPS);
        if (request->error) {
            cJSON_Delete(steps);
            return NULL;
        }
        index++;
    }
    return steps;
}

uint32_t steps_length(const cJSON *steps) {
    uint32_t length = 0;
    const cJSON *run;
    cJSON_ArrayForEach (run, steps)
        length += run_times(run);
    return length;
}

static Valuation *blank_values(const Spec *spec) {
    Valuation *values = allocate_zeroed(1, sizeof *values);
    StringTable names = {0};
    VEC_FOR_EACH (variable, &spec->values.variables)
        if (variable->name && !variable->is_unknown &&
            string_table_add(&names, variable->name) == values->signals.count)
            VEC_PUSH(&values->signals,
                     (Signal){.name = variable->name, .is_input = variable->is_input});
    string_table_free(&names);
    return values;
}

static void set_run(const Spec *spec, const cJSON *run, uint32_t first, Trace *trace) {
    const cJSON *name, *values = json_get(run, "values");
    cJSON_ArrayForEach (name, json_get(run, "atoms")) {
        Atom atom =
            string_table_find(&spec->formulas->atoms, name->valuestring, strlen(name->valuestring));
        for (uint32_t i = 0; atom != NO_INDEX && i < run_times(run); i++)
            trace_set(trace, first + i, atom, true);
    }
    VEC_FOR_EACH (signal, &trace->values->signals)
        signal_set(trace->values, signal, first,
                   cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(values, signal->name)));
}

Trace *steps_to_trace(const Spec *spec, const cJSON *steps) {
    Trace *trace = trace_new(steps_length(steps), atom_count(spec->formulas));
    trace->values = blank_values(spec);
    uint32_t first = 0;
    const cJSON *run;
    cJSON_ArrayForEach (run, steps) {
        set_run(spec, run, first, trace);
        first += run_times(run);
    }
    return trace;
}

static bool may_be_missing(const Spec *spec, const Trace *trace, const char *name, uint32_t step) {
    VEC_FOR_EACH (variable, &spec->values.variables)
        if (variable->presence && variable_is_named(variable, name) &&
            variable_applies(spec, variable, trace, step))
            return true;
    return false;
}

static cJSON *run_at(const Spec *spec, const Trace *trace, const Rows *rows, uint32_t step,
                     bool is_found) {
    cJSON *run = run_new();
    VEC_FOR_EACH (row, rows) {
        const char *value = row->signal ? signal_at(row->signal, step) : NULL;
        if (row->signal && !value && is_found && may_be_missing(spec, trace, row->name, step))
            value = GIVEN_NO_VALUE;
        if (value)
            cJSON_AddStringToObject(cJSON_GetObjectItem(run, "values"), row->name, value);
        else if (!row->signal && trace_holds(trace, step, row->atom))
            json_append(cJSON_GetObjectItem(run, "atoms"), cJSON_CreateString(row->name));
    }
    return run;
}

cJSON *steps_from_trace(const Spec *spec, const Trace *trace, bool is_found) {
    cJSON *steps = cJSON_CreateArray();
    Rows rows = trace_rows(spec, trace);
    for (uint32_t step = 0, times; step < trace->length; step += times) {
        for (times = 1; step + times < trace->length && rows_repeat(&rows, trace, step + times);)
            times++;
        run_set_times(json_append(steps, run_at(spec, trace, &rows, step, is_found)), times);
    }
    VEC_FREE(&rows);
    return steps;
}

// In some releases of cJSON, cJSON_InsertItemInArray refuses any place but the first.
void steps_insert(cJSON *steps, int position, cJSON *run) {
    cJSON *later = cJSON_GetArrayItem(steps, position);
    json_append(steps, run);
    for (cJSON *next; later && later != run; later = next) {
        next = later->next;
        json_append(steps, cJSON_DetachItemViaPointer(steps, later));
    }
}

int steps_split(cJSON *steps, uint32_t step) {
    int position = 0;
    for (cJSON *run = steps->child; run && step; run = run->next, position++) {
        uint32_t times = run_times(run);
        if (step < times) {
            cJSON *rest = cJSON_Duplicate(run, true);
            run_set_times(rest, times - step);
            run_set_times(run, step);
            steps_insert(steps, position + 1, rest);
        }
        step -= run_times(run);
    }
    return position;
}

void steps_join(cJSON *steps) {
    for (cJSON *run = steps->child; run; run = run->next)
        while (run->next &&
               cJSON_Compare(json_get(run, "atoms"), json_get(run->next, "atoms"), true) &&
               cJSON_Compare(json_get(run, "values"), json_get(run->next, "values"), true)) {
            run_set_times(run, run_times(run) + run_times(run->next));
            cJSON_Delete(cJSON_DetachItemViaPointer(steps, run->next));
        }
}
