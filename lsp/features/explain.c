#include "lsp/features/explain.h"

#include "core/lint/explain/reasoning/reasoning.h"
#include "core/lint/report_copy.h"
#include "lsp/analysis/finding_marks.h"
#include "lsp/features/features.h"

static const double REASONING_SECONDS = 3;

const char *reasoning_heading(RuleId rule) {
    switch (rule) {
    case RULE_UNSATISFIABLE: return "Why it conflicts";
    case RULE_VACUOUS: return "Why it never applies";
    case RULE_DEAD_ACTIVITY: return "Why it can never happen";
    case RULE_REDUNDANT: return "Why it adds nothing";
    default: return "Why it is impossible";
    }
}

static cJSON *entry_of(const Request *request, const Finding *finding) {
    cJSON *entry = json_object_of("code", cJSON_CreateString(rule_get(finding->rule)->name));
    json_add(entry, "range",
             snapshot_range(request->snapshot, finding_mark(request->spec, finding, 0)));
    json_add_string(entry, "heading", reasoning_heading(finding->rule));
    cJSON *steps = json_add(entry, "reasoning", cJSON_CreateArray());
    VEC_FOR_EACH (step, &finding->reasoning)
        json_append(steps, cJSON_CreateString(step->text));
    json_add(entry, "hasTrace", cJSON_CreateBool(finding->trace != NULL));
    return entry;
}

cJSON *answer_explain(Request *request) {
    Report *report = report_copy(request->findings->report);
    Budget budget;
    request_start_budget(request, &budget, REASONING_SECONDS);
    report_add_reasoning(request->spec, report, &budget);

    cJSON *result = cJSON_CreateObject();
    json_add_integer(result, "version", request->snapshot->version);
    cJSON *entries = json_add(result, "findings", cJSON_CreateArray());
    VEC_FOR_EACH (finding, &report->findings)
        json_append(entries, entry_of(request, finding));
    const Repair *repair = findings_repair(request->findings, request->budget);
    json_add(result, "repair", repair ? cJSON_CreateString(repair->message) : cJSON_CreateNull());
    report_delete(report);
    return result;
}
