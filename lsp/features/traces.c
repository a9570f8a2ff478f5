// The commands that give an example trace: as data for a client that draws it, or as a message.
#include "core/lint/explain/rows.h"
#include "core/lint/explain/timeline.h"
#include "lsp/features/features.h"
#include "lsp/features/shown.h"
#include "lsp/features/status.h"

enum { TIMELINE_WIDTH = 80 };

static void add_names(cJSON *result, const Rows *rows) {
    cJSON *atoms = json_add(result, "atoms", cJSON_CreateArray());
    cJSON *variables = json_add(result, "variables", cJSON_CreateArray());
    cJSON *inputs = json_add(result, "inputs", cJSON_CreateArray());
    VEC_FOR_EACH (row, rows) {
        json_append(row->signal ? variables : atoms, cJSON_CreateString(row->name));
        if (row->is_input)
            json_append(inputs, cJSON_CreateString(row->name));
    }
}

static void add_steps(cJSON *result, const Rows *rows, const Trace *trace) {
    cJSON *steps = json_add(result, "steps", cJSON_CreateArray());
    cJSON *values = json_add(result, "values", cJSON_CreateArray());
    for (uint32_t step = 0; step < trace->length; step++) {
        cJSON *holding = json_append(steps, cJSON_CreateArray());
        cJSON *valued = trace->values ? json_append(values, cJSON_CreateObject()) : NULL;
        VEC_FOR_EACH (row, rows) {
            if (row->signal && signal_at(row->signal, step))
                cJSON_AddStringToObject(valued, row->name, signal_at(row->signal, step));
            else if (!row->signal && trace_holds(trace, step, row->atom))
                json_append(holding, cJSON_CreateStringReference(row->name));
        }
    }
}

static cJSON *step_or_null(uint32_t step) {
    return step == NO_INDEX ? cJSON_CreateNull() : cJSON_CreateNumber(step);
}

cJSON *answer_trace(Request *request) {
    Shown shown = shown_choose(request, NO_INDEX);
    if (!shown.trace)
        return NULL;
    cJSON *result = json_object_of("title", cJSON_CreateString(text_string(&shown.title)));
    Rows rows = trace_rows(request->spec, shown.trace);
    add_names(result, &rows);
    add_steps(result, &rows, shown.trace);
    VEC_FREE(&rows);
    json_add(result, "loopStart", step_or_null(shown.loop_start));
    json_add(result, "fatalStep",
             step_or_null(shown.trace->is_doomed ? shown.trace->length - 1 : NO_INDEX));
    Text timeline = {0};
    timeline_render(request->spec, shown.trace, shown.loop_start, TIMELINE_WIDTH, &timeline);
    json_add_string(result, "text", text_string(&timeline));
    text_free(&timeline);
    shown_free(&shown);
    return result;
}

cJSON *answer_announce_trace(Request *request) {
    Shown shown = shown_choose(request, NO_INDEX);
    Text *message = &shown.title;
    if (shown.trace) {
        text_append(message, ":\n");
        timeline_render(request->spec, shown.trace, shown.loop_start, TIMELINE_WIDTH, message);
    } else {
        text_append(message, "There is no example trace. ");
        status_summarise(request->findings, message);
    }
    request->notification = rpc_show_message(MESSAGE_INFO, message->bytes);
    shown_free(&shown);
    return NULL;
}
