#include "lsp/client.h"

const char *const SEMANTIC_TYPE_NAMES[] = {"variable", "enumMember", "macro",   "parameter",
                                           "function", "property",   "keyword", "operator",
                                           "comment",  "number"};
const char *const MODIFIER_NAMES[] = {"declaration", "defaultLibrary", "readonly"};

// A client that asks for tokens without listing any gets the whole legend.
static uint32_t read_legend(const cJSON *tokens, const char *key, const char *const *names,
                            uint32_t count) {
    uint32_t known = 0;
    for (uint32_t index = 0; index < count; index++)
        if (!json_get(tokens, key) || json_find_string(tokens, key, names[index]) >= 0)
            known |= 1u << index;
    return known;
}

// Without a list, a client knows the kinds of the protocol's first version.
static uint32_t read_kinds(const cJSON *listed) {
    enum { FIRST_VERSION_KINDS = 18 };
    if (!cJSON_IsArray(listed))
        return (2u << FIRST_VERSION_KINDS) - 2;
    uint32_t kinds = 0;
    const cJSON *kind;
    cJSON_ArrayForEach (kind, listed)
        if (cJSON_IsNumber(kind) && kind->valueint > 0 && kind->valueint < 32)
            kinds |= 1u << kind->valueint;
    return kinds;
}

static bool prefers_markdown(const cJSON *capabilities, const char *path) {
    int markdown = json_find_string(capabilities, path, "markdown");
    int plain = json_find_string(capabilities, path, "plaintext");
    return markdown >= 0 && (plain < 0 || markdown < plain);
}

static void read_diagnostics(Client *client, const cJSON *diagnostics) {
    enum { TAG_UNNECESSARY = 1 };
    const cJSON *tags = json_get(diagnostics, "tagSupport.valueSet");
    client->unnecessary_tag = cJSON_IsArray(tags) && read_kinds(tags) >> TAG_UNNECESSARY & 1;
    client->related_information = json_get_flag(diagnostics, "relatedInformation");
    client->diagnostic_version = json_get_flag(diagnostics, "versionSupport");
    client->diagnostic_data = json_get_flag(diagnostics, "dataSupport");
    client->code_links = json_get_flag(diagnostics, "codeDescriptionSupport");
}

static void read_features(Client *client, const cJSON *features) {
    const cJSON *completion = json_get(features, "completion");
    const cJSON *symbols = json_get(features, "documentSymbol");
    const cJSON *actions = json_get(features, "codeAction");
    client->markdown_hover = prefers_markdown(features, "hover.contentFormat");
    client->snippets = json_get_flag(completion, "completionItem.snippetSupport");
    client->completion_kinds = read_kinds(json_get(completion, "completionItemKind.valueSet"));
    client->symbol_kinds = read_kinds(json_get(symbols, "symbolKind.valueSet"));
    client->symbol_hierarchy = json_get_flag(symbols, "hierarchicalDocumentSymbolSupport");
    client->action_literals = cJSON_IsObject(json_get(actions, "codeActionLiteralSupport"));
    client->action_resolve = json_get_flag(actions, "dataSupport") &&
                             json_find_string(actions, "resolveSupport.properties", "edit") >= 0;
    client->action_preferred = json_get_flag(actions, "isPreferredSupport");
    client->prepare_rename = json_get_flag(features, "rename.prepareSupport");
    const cJSON *tokens = json_get(features, "semanticTokens");
    client->token_types =
        read_legend(tokens, "tokenTypes", SEMANTIC_TYPE_NAMES, SEMANTIC_TYPE_COUNT);
    client->token_modifiers = read_legend(tokens, "tokenModifiers", MODIFIER_NAMES, MODIFIER_COUNT);
}

static void read_workspace(Client *client, const cJSON *workspace) {
    client->versioned_edits = json_get_flag(workspace, "workspaceEdit.documentChanges");
    client->apply_edit = json_get_flag(workspace, "applyEdit");
    client->lens_refresh = json_get_flag(workspace, "codeLens.refreshSupport");
    client->token_refresh = json_get_flag(workspace, "semanticTokens.refreshSupport");
    client->hint_refresh = json_get_flag(workspace, "inlayHint.refreshSupport");
    client->configuration = json_get_flag(workspace, "configuration");
    client->registers_configuration =
        json_get_flag(workspace, "didChangeConfiguration.dynamicRegistration");
    client->registers_watchers =
        json_get_flag(workspace, "didChangeWatchedFiles.dynamicRegistration");
}

Client client_read(const cJSON *capabilities) {
    bool utf8 = json_find_string(capabilities, "general.positionEncodings", "utf-8") >= 0;
    Client client = {
        .unit = utf8 ? COLUMNS_UTF8 : COLUMNS_UTF16,
        .progress = json_get_flag(capabilities, "window.workDoneProgress"),
        .status = json_get_flag(capabilities, "experimental.ltlfLintStatus"),
        .show_trace = json_get_flag(capabilities, "experimental.ltlfLintShowTrace"),
    };
    read_diagnostics(&client, json_get(capabilities, "textDocument.publishDiagnostics"));
    read_features(&client, json_get(capabilities, "textDocument"));
    read_workspace(&client, json_get(capabilities, "workspace"));
    return client;
}
