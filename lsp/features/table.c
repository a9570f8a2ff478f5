// Every feature, and how it is announced.
#include "lsp/features/features.h"
#include "lsp/features/shown.h"

#define EXECUTE_COMMAND "workspace/executeCommand"

static const Feature FEATURES[] = {
    {"textDocument/hover", .answer = answer_hover, .has_position = true, .wait = WAIT_AN_INSTANT},
    {"textDocument/completion", .answer = answer_completion, .has_position = true},
    {"textDocument/definition", .answer = answer_definition, .has_position = true},
    {"textDocument/references", .answer = answer_references, .has_position = true},
    {"textDocument/documentHighlight", .answer = answer_highlights, .has_position = true},
    {"textDocument/prepareRename", .answer = answer_prepare_rename, .has_position = true},
    {"textDocument/rename", .answer = answer_rename, .has_position = true},
    {"textDocument/documentSymbol", .answer = answer_symbols},
    {"textDocument/foldingRange", .answer = answer_folding},
    {"textDocument/semanticTokens/full", .answer = answer_semantic_tokens},
    {"textDocument/semanticTokens/range", .answer = answer_semantic_tokens_in_range},
    {"textDocument/formatting", .answer = answer_formatting},
    {"textDocument/inlayHint", .answer = answer_inlay_hints, .wait = WAIT_FOR_COUNTS},
    {"textDocument/codeAction", .answer = answer_code_actions, .choose_wait = code_actions_wait},
    {"codeAction/resolve", .answer = answer_resolve_code_action, .uri_path = "data.uri",
     .wait = WAIT_TO_THE_END},
    {"textDocument/codeLens", .answer = answer_code_lenses, .wait = WAIT_BRIEFLY},
    {"codeLens/resolve", .answer = answer_resolve_code_lens, .uri_path = "data.uri",
     .choose_wait = code_lens_wait},
    {EXECUTE_COMMAND, COMMAND_TRACE, answer_trace, "uri", .choose_wait = shown_wait},
    {EXECUTE_COMMAND, COMMAND_ANNOUNCE_TRACE, answer_announce_trace, "uri",
     .choose_wait = shown_wait},
    {EXECUTE_COMMAND, COMMAND_EXPLAIN, answer_explain, "uri", .wait = WAIT_TO_THE_END},
    {EXECUTE_COMMAND, COMMAND_SIMULATE, answer_simulate, "uri", .choose_wait = simulate_wait},
    {EXECUTE_COMMAND, COMMAND_SAVE_SCENARIO, answer_save_scenario, "uri", .wait = WAIT_NEVER},
    {EXECUTE_COMMAND, COMMAND_APPLY_FIX, answer_apply_fix, "uri", .wait = WAIT_TO_THE_END},
};

const Feature *feature_find(const char *method, const char *command) {
    for (const Feature *feature = FEATURES; feature < FEATURES + COUNT_OF(FEATURES); feature++)
        if (strcmp(feature->method, method) == 0 &&
            (!feature->command || (command && strcmp(feature->command, command) == 0)))
            return feature;
    return NULL;
}

static cJSON *semantic_tokens_options(void) {
    cJSON *legend = json_object_of(
        "tokenTypes", cJSON_CreateStringArray(SEMANTIC_TYPE_NAMES, SEMANTIC_TYPE_COUNT));
    json_add(legend, "tokenModifiers", cJSON_CreateStringArray(MODIFIER_NAMES, MODIFIER_COUNT));
    cJSON *options = json_object_of("legend", legend);
    json_add(options, "full", cJSON_CreateTrue());
    json_add(options, "range", cJSON_CreateTrue());
    return options;
}

static cJSON *code_action_options(const Client *client) {
    static const char *const kinds[] = {ACTION_QUICK_FIX, ACTION_FIX_ALL};
    if (!client->action_literals)
        return cJSON_CreateBool(client->apply_edit);
    cJSON *options =
        json_object_of("codeActionKinds", cJSON_CreateStringArray(kinds, COUNT_OF(kinds)));
    json_add(options, "resolveProvider", cJSON_CreateBool(client->action_resolve));
    return options;
}

static cJSON *command_options(void) {
    cJSON *commands = cJSON_CreateArray();
    for (size_t index = 0; index < COUNT_OF(FEATURES); index++)
        if (FEATURES[index].command)
            json_append(commands, cJSON_CreateString(FEATURES[index].command));
    return json_object_of("commands", commands);
}

void features_advertise(const Client *client, cJSON *capabilities) {
    static const char *const without_options[] = {
        "hoverProvider",          "definitionProvider",        "referencesProvider",
        "documentSymbolProvider", "documentHighlightProvider", "documentFormattingProvider",
        "inlayHintProvider",      "foldingRangeProvider",
    };
    for (size_t index = 0; index < COUNT_OF(without_options); index++)
        json_add(capabilities, without_options[index], cJSON_CreateTrue());
    static const char *const triggers[] = {"[", "{", " "};
    json_add(
        capabilities, "completionProvider",
        json_object_of("triggerCharacters", cJSON_CreateStringArray(triggers, COUNT_OF(triggers))));
    json_add(capabilities, "renameProvider",
             client->prepare_rename ? json_object_of("prepareProvider", cJSON_CreateTrue())
                                    : cJSON_CreateTrue());
    json_add(capabilities, "codeLensProvider",
             json_object_of("resolveProvider", cJSON_CreateTrue()));
    json_add(capabilities, "codeActionProvider", code_action_options(client));
    json_add(capabilities, "semanticTokensProvider", semantic_tokens_options());
    json_add(capabilities, "executeCommandProvider", command_options());
}
