#include "lsp/features/status.h"

#include "lsp/transport/rpc.h"

static uint32_t count_findings(const Report *report, RuleId rule) {
    uint32_t count = 0;
    VEC_FOR_EACH (finding, &report->findings)
        count += finding->rule == rule;
    return count;
}

static void append_count(Text *summary, uint32_t count, const char *noun) {
    if (count)
        text_format(summary, ": %u %s%s", count, noun, count == 1 ? "" : "s");
}

static uint32_t count_failed_tests(const Report *report) {
    return count_findings(report, RULE_ASSERTION) + count_findings(report, RULE_SCENARIO);
}

static void append_failed_tests(const Report *report, Text *summary) {
    uint32_t assertions = count_findings(report, RULE_ASSERTION);
    uint32_t scenarios = count_findings(report, RULE_SCENARIO);
    if (assertions)
        text_format(summary, ", but %u assertion%s", assertions, assertions == 1 ? "" : "s");
    if (scenarios)
        text_format(summary, "%s %u scenario%s", assertions ? " and" : ", but", scenarios,
                    scenarios == 1 ? "" : "s");
    if (assertions || scenarios)
        text_append(summary, assertions + scenarios == 1 ? " fails" : " fail");
}

static void describe_satisfiable(const Report *report, Text *summary) {
    uint32_t forced = report_count(report, RULE_UNREALIZABLE);
    if (forced)
        text_format(summary, "Inputs can force %u conflict%s", forced, forced == 1 ? "" : "s");
    else if (report->partly_checked)
        text_append(summary, "No conflict found (only partly checked)");
    else
        text_append(summary, "Satisfiable");
    if (!forced)
        append_failed_tests(report, summary);
}

void status_describe_verdict(const Report *report, Text *summary) {
    switch (report->verdict) {
    case VERDICT_SAT: describe_satisfiable(report, summary); break;
    case VERDICT_UNSAT:
        text_append(summary, "Unsatisfiable");
        append_count(summary, count_findings(report, RULE_UNSATISFIABLE), "conflict");
        break;
    case VERDICT_INVALID:
        text_append(summary, "Invalid");
        append_count(summary, count_findings(report, RULE_SYNTAX), "syntax error");
        break;
    case VERDICT_UNKNOWN: text_append(summary, "Undecided"); break;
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
