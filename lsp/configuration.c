#include "lsp/configuration.h"

#include "lsp/checks.h"
#include "lsp/document_settings.h"
#include "lsp/replays.h"

#define SECTION "ltlf-lint"

static const double ANSWER_SECONDS = 0.25;

enum { CHANGED_SETTINGS = 1, CHANGED_LOG = 2 };

// A copy without the keys that are the client's own or unset. NULL if there is no section.
static cJSON *own_settings(const cJSON *section) {
    if (!section || !cJSON_IsObject(section))
        return NULL;
    cJSON *own = cJSON_CreateObject();
    const cJSON *member;
    cJSON_ArrayForEach (member, section)
        if (!cJSON_IsNull(member) && strcmp(member->string, "path") != 0 &&
            strcmp(member->string, "trace") != 0)
            cJSON_AddItemToObject(own, member->string, cJSON_Duplicate(member, true));
    return own;
}

void configuration_initialize(Session *session, const cJSON *params) {
    const cJSON *options = json_get(params, "initializationOptions");
    const cJSON *section = json_get(options, SECTION);
    session->configuration.initial = own_settings(section ? section : options);
    workspace_initialize(&session->configuration.workspace, params);
}

static void forget_reported(Configuration *configuration) {
    VEC_FOR_EACH (error, &configuration->reported)
        free(*error);
    configuration->reported.count = 0;
}

void configuration_free(Configuration *configuration) {
    cJSON_Delete(configuration->initial);
    cJSON_Delete(configuration->current);
    workspace_free(&configuration->workspace);
    forget_reported(configuration);
    VEC_FREE(&configuration->reported);
}

// Returns what changed.
static unsigned refresh(Session *session, Document *document, Errors *errors) {
    LogSetting log;
    DocumentSettings settings =
        document_settings_resolve(&session->configuration, document, &log, errors);
    unsigned changes = replays_configure(document, &log) ? CHANGED_LOG : 0;
    if (document_settings_equal(&settings, &document->settings))
        return changes;
    document->settings = settings;
    checks_invalidate(session, document);
    return changes | CHANGED_SETTINGS;
}

static bool contains(char *const *errors, uint32_t count, const char *wanted) {
    for (uint32_t index = 0; index < count; index++)
        if (strcmp(errors[index], wanted) == 0)
            return true;
    return false;
}

// Shows each error once. With `are_all`, others have been repaired, and are shown if they return.
static void report(Session *session, Errors *errors, bool are_all) {
    Configuration *configuration = &session->configuration;
    Errors known = {0};
    VEC_ASSIGN(&known, &configuration->reported);
    if (are_all)
        configuration->reported.count = 0;
    VEC_FOR_EACH (error, errors) {
        if (contains(configuration->reported.items, configuration->reported.count, *error)) {
            free(*error);
            continue;
        }
        if (!contains(known.items, known.count, *error))
            session_send(session, rpc_show_message(MESSAGE_ERROR, *error));
        VEC_PUSH(&configuration->reported, *error);
    }
    for (uint32_t index = 0; are_all && index < known.count; index++)
        free(known.items[index]);
    VEC_FREE(&known);
    VEC_FREE(errors);
}

void configuration_refresh_document(Session *session, Document *document) {
    Errors errors = {0};
    refresh(session, document, &errors);
    report(session, &errors, false);
}

void configuration_refresh(Session *session) {
    Errors errors = {0};
    unsigned changes = 0;
    VEC_FOR_EACH (document, &session->documents)
        changes |= refresh(session, *document, &errors);
    report(session, &errors, true);
    // A client asks for these again after an edit, but cannot know of this change.
    if (changes && session->client.hint_refresh)
        session_ask(session, "workspace/inlayHint/refresh", NULL);
    if (changes & CHANGED_SETTINGS && session->client.lens_refresh)
        session_ask(session, "workspace/codeLens/refresh", NULL);
    if (changes & CHANGED_SETTINGS && session->client.token_refresh)
        session_ask(session, "workspace/semanticTokens/refresh", NULL);
}

static void ask_client(Session *session) {
    cJSON *items = cJSON_CreateArray();
    json_append(items, json_object_of("section", cJSON_CreateString(SECTION)));
    session->configuration.awaited =
        session_ask(session, "workspace/configuration", json_object_of("items", items));
    session->configuration.awaited_until = session->now + ANSWER_SECONDS;
}

static void register_for(Session *session, const char *method, cJSON *options) {
    cJSON *registrations = cJSON_CreateArray();
    cJSON *registration = json_append(registrations, cJSON_CreateObject());
    json_add_string(registration, "id", method);
    json_add_string(registration, "method", method);
    json_add(registration, "registerOptions", options);
    session_ask(session, "client/registerCapability",
                json_object_of("registrations", registrations));
}

void configuration_on_initialized(Session *session, const cJSON *params) {
    (void)params;
    if (session->client.registers_configuration)
        register_for(session, "workspace/didChangeConfiguration",
                     json_object_of("section", cJSON_CreateString(SECTION)));
    if (session->client.registers_watchers)
        register_for(
            session, "workspace/didChangeWatchedFiles",
            cJSON_CreateRaw("{\"watchers\":[{\"globPattern\":\"**/" SETTINGS_FILE_NAME "\"}]}"));
    if (session->client.configuration)
        ask_client(session);
}

static void adopt(Session *session, const cJSON *section) {
    cJSON_Delete(session->configuration.current);
    session->configuration.current = own_settings(section);
    session->configuration.awaited = 0;
    configuration_refresh(session);
}

void configuration_on_change(Session *session, const cJSON *params) {
    const cJSON *section = json_get(params, "settings." SECTION);
    const cJSON *all = json_get(params, "settings");
    bool is_about_others = !section && all && cJSON_IsObject(all) && all->child;
    if (!section && session->client.configuration)
        ask_client(session);
    else if (!is_about_others)
        adopt(session, section);
}

void configuration_on_folders_change(Session *session, const cJSON *params) {
    workspace_change(&session->configuration.workspace, params);
    configuration_refresh(session);
}

void configuration_on_files_change(Session *session, const cJSON *params) {
    (void)params;
    configuration_refresh(session);
}

void configuration_on_response(Session *session, int32_t id, const cJSON *result) {
    if (id != session->configuration.awaited)
        return;
    session->configuration.awaited = 0;
    if (result && cJSON_IsArray(result))
        adopt(session, result->child);
}

bool configuration_is_settled(Session *session) {
    return !session->configuration.awaited ||
           session_reached(session, session->configuration.awaited_until);
}
