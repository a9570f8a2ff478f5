#include "lsp/features/status.h"

#include "core/lint/conclusion.h"
#include "lsp/transport/rpc.h"

static void append_count(Text *summary, const char *lead, uint32_t count, const char *noun) {
    if (count) {
        text_append(summary, lead);
        text_append_count(summary, count, noun);
    }
}

static uint32_t count_failed_tests(const Report *report) {
    return report_count(report, RULE_ASSERTION) + report_count(report, RULE_SCENARIO);
}

static void append_failed_tests(const Report *report, Text *summary) {
    uint32_t assertions = report_count(report, RULE_ASSERTION);
    uint32_t scenarios = report_count(report, RULE_SCENARIO);
    append_count(summary, ", but ", assertions, "assertion");
    append_count(summary, assertions ? " and " : ", but ", scenarios, "scenario");
    if (assertions || scenarios)
        text_append(summary, assertions + scenarios == 1 ? " fails" : " fail");
}

void status_describe_verdict(const Report *report, Text *summary) {
    switch (report_conclusion(report)) {
    case CONCLUSION_CONSISTENT:
        text_append(summary, "Satisfiable");
        append_failed_tests(report, summary);
        break;
    case CONCLUSION_PARTLY_CHECKED:
        text_append(summary, "No conflict found (only partly checked)");
        append_failed_tests(report, summary);
        break;
    case CONCLUSION_FORCED:
        append_count(summary, "Inputs can force ", report_count(report, RULE_UNREALIZABLE),
                     "conflict");

        break;
    case CONCLUSION_CONTRADICTORY:
        text_append(summary, "Unsatisfiable");
        append_count(summary, ": ", report_count(report, RULE_UNSATISFIABLE), "conflict");
        break;
    case CONCLUSION_INVALID:
        text_append(summary, "Invalid");
        append_count(summary, ": ", report_count(report, RULE_SYNTAX), "syntax error");
        break;
    default: text_append(summary, "Undecided"); break;
    }
}

void status_summarise(const Findings *findings, Text *summary) {
    const Report *report = findings->report;
    if (findings->snapshot->settings.excluded) {
        text_append(summary, "Excluded by the settings");
    } else if (snapshot_is_foreign(findings->snapshot)) {
        text_append(summary, "Not checked");
    } else if (!findings->final && report->verdict == VERDICT_UNKNOWN) {
        text_append(summary, "Checking…");
    } else {
        status_describe_verdict(report, summary);
        if (!findings->final)
            text_append(summary, "; still checking…");
        else if (!report->complete && report->verdict != VERDICT_UNKNOWN)
            text_append(summary, "; some rules ran out of time");
    }
}

char *status_notification(const Findings *findings) {
    Text summary = {0};
    status_summarise(findings, &summary);
    cJSON *params = json_object_of("uri", cJSON_CreateString(findings->snapshot->uri));
    json_add_integer(params, "version", findings->snapshot->version);
    json_add_string(params, "verdict",
                    findings->final ? verdict_name(findings->report->verdict) : "checking");
    json_add(params, "complete", cJSON_CreateBool(findings->final && findings->report->complete));
    if (report_count(findings->report, RULE_UNREALIZABLE))
        json_add_integer(params, "forcedConflicts",
                         report_count(findings->report, RULE_UNREALIZABLE));
    if (count_failed_tests(findings->report))
        json_add_integer(params, "failedTests", count_failed_tests(findings->report));
    json_add_string(params, "summary", text_string(&summary));
    if (snapshot_is_foreign(findings->snapshot))
        json_add_string(params, "refusal", findings->snapshot->spec->refusal);
    text_free(&summary);
    return rpc_notification("ltlf-lint/status", params);
}
