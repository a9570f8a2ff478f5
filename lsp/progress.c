#include "lsp/progress.h"

#include <stdio.h>

#include "host/path.h"

static const double QUIET_SECONDS = 0.3, REPORT_INTERVAL_SECONDS = 0.25;

void progress_record(Progress *progress, RuleId rule, uint32_t done, uint32_t total) {
    // The rules that need the solver come first in the table, and each gets an equal share.
    unsigned percentage = 0;
    if (rule >= RULE_UNSATISFIABLE && rule <= RULE_INEFFECTIVE) {
        unsigned within = done < total ? (unsigned)((uint64_t)done * 100 / total) : 0;
        percentage = ((rule - RULE_UNSATISFIABLE) * 100 + within) /
                     (RULE_INEFFECTIVE - RULE_UNSATISFIABLE + 1);
    }
    atomic_store_explicit(&progress->rule, rule, memory_order_relaxed);
    atomic_store_explicit(&progress->percentage, percentage, memory_order_relaxed);
}

static cJSON *token_params(int32_t request) {
    char token[32];
    (void)snprintf(token, sizeof token, "ltlf-lint/%d", request);
    return json_object_of("token", cJSON_CreateString(token));
}

static void send_value(Session *session, const Progress *progress, cJSON *value) {
    cJSON *params = token_params(progress->request);
    json_add(params, "value", value);
    session_send(session, rpc_notification("$/progress", params));
}

static cJSON *current_value(Session *session, Progress *progress, const char *kind) {
    unsigned percentage = atomic_load_explicit(&progress->percentage, memory_order_relaxed);
    RuleId rule = atomic_load_explicit(&progress->rule, memory_order_relaxed);
    if (percentage > progress->reported_percentage)
        progress->reported_percentage = percentage;
    progress->reported_at = session->now;
    cJSON *value = json_object_of("kind", cJSON_CreateString(kind));
    json_add_string(value, "message", rule_get(rule)->name);
    json_add_integer(value, "percentage", progress->reported_percentage);
    return value;
}

void progress_advance(Session *session, Progress *progress, double started_at) {
    if (progress->state == PROGRESS_UNSEEN && session->client.progress &&
        session_reached(session, started_at + QUIET_SECONDS)) {
        progress->state = PROGRESS_REQUESTED;
        progress->request = session_next_id(session);
        session_ask(session, "window/workDoneProgress/create", token_params(progress->request));
    }
    while (progress->state == PROGRESS_SHOWN &&
           session_reached(session, progress->reported_at + REPORT_INTERVAL_SECONDS))
        send_value(session, progress, current_value(session, progress, "report"));
}

void progress_on_response(Session *session, Progress *progress, const Document *document,
                          int32_t id, bool succeeded) {
    if (progress->state != PROGRESS_REQUESTED || progress->request != id)
        return;
    progress->state = succeeded ? PROGRESS_SHOWN : PROGRESS_OVER;
    if (!succeeded)
        return;
    const char *name = document->path ? path_name(document->path) : document->uri;
    Text title = {0};
    text_format(&title, "Checking %s", name);
    cJSON *value = current_value(session, progress, "begin");
    json_add_string(value, "title", title.bytes);
    send_value(session, progress, value);
    text_free(&title);
}

void progress_end(Session *session, Progress *progress) {
    if (progress->state == PROGRESS_SHOWN)
        send_value(session, progress, json_object_of("kind", cJSON_CreateString("end")));
    progress->state = PROGRESS_OVER;
}
