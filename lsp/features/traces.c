// The commands that give an example trace: as data for a client that draws it, or as a message.
#include "core/lint/explain/rows.h"
#include "core/lint/explain/timeline.h"
#include "core/model/english/describe.h"
#include "lsp/analysis/examples.h"
#include "lsp/features/cursor.h"
#include "lsp/features/features.h"
#include "lsp/features/status.h"

enum { TIMELINE_WIDTH = 80 };

static const double EXAMPLE_SECONDS = 2;

typedef struct {
    Trace *trace; // NULL if there is none.
    uint32_t loop_start;
    Text title;
} Shown;

static bool has_position(const cJSON *params) {
    return cJSON_IsObject(json_get(params, "position"));
}

Wait traces_wait(const cJSON *params) {
    return has_position(params) ? WAIT_TO_THE_END : WAIT_FOR_VERDICT;
}

static void choose_of_finding(const Request *request, Shown *shown) {
    const Statement *statement = statement_at(request->spec, request->offset);
    const Clause *clause = clause_at(request->spec, request->offset);
    Span place = {request->offset, request->offset};
    if (clause || statement)
        place = clause ? clause->span : statement->span;
    VEC_FOR_EACH (finding, &request->findings->report->findings)
        if (finding->trace && finding_mark_at(request->spec, finding, place) != NO_INDEX) {
            shown->trace = trace_copy(finding->trace);
            shown->loop_start = finding->loop_start;
            finding_caption(finding, &shown->title);
            text_format(&shown->title, " (%s)", finding->message);
            return;
        }
}

static void choose_of_clause(const Request *request, Shown *shown) {
    const Spec *spec = request->spec;
    const Statement *label = label_at(spec, request->offset);
    const Clause *clause = clause_at(spec, label ? label->expr->span.start : request->offset);
    if (!clause || request->findings->report->verdict != VERDICT_SAT)
        return;
    Budget budget;
    budget_start(&budget, EXAMPLE_SECONDS);
    budget.parent = request->budget;
    uint32_t index = (uint32_t)(clause - spec->clauses.items);
    ClauseExamples examples = examples_of(spec, clause, &budget);
    if (examples.triggering.answer == ANSWER_SAT) {
        shown->trace = trace_copy(examples.triggering.trace);
        text_format(&shown->title, "A trace that %s ",
                    clause->trigger != NO_FORMULA ? "triggers" : "satisfies");
        describe_clause(spec, index, &shown->title);
    }
    clause_examples_free(&examples);
}

static Shown choose_trace(const Request *request) {
    const Report *report = request->findings->report;
    Shown shown = {.loop_start = NO_INDEX};
    if (has_position(request->params))
        choose_of_finding(request, &shown);
    if (has_position(request->params) && !shown.trace)
        choose_of_clause(request, &shown);
    if (!shown.trace && report->witness) {
        shown.trace = trace_copy(report->witness);
        text_append(&shown.title, "A trace that satisfies the specification");
    }
    if (shown.trace && report->partly_checked && !shown.trace->is_doomed)
        text_append(&shown.title, " (it may break what is only partly checked)");
    return shown;
}

static void shown_free(Shown *shown) {
    if (shown->trace)
        trace_delete(shown->trace);
    text_free(&shown->title);
}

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
    Shown shown = choose_trace(request);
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
    Shown shown = choose_trace(request);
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
