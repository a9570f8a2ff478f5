// What the client said that it supports. Fixed by `initialize`, so any thread may read it.
#pragma once

#include "lsp/text/point.h"

typedef enum {
    SEMANTIC_VARIABLE,
    SEMANTIC_ENUM_MEMBER,
    SEMANTIC_MACRO,
    SEMANTIC_PARAMETER,
    SEMANTIC_FUNCTION,
    SEMANTIC_PROPERTY,
    SEMANTIC_KEYWORD,
    SEMANTIC_OPERATOR,
    SEMANTIC_COMMENT,
    SEMANTIC_NUMBER,
    SEMANTIC_TYPE_COUNT,
} TokenType;

typedef enum {
    MODIFIER_DECLARATION,
    MODIFIER_DEFAULT_LIBRARY,
    MODIFIER_READONLY,
    MODIFIER_COUNT
} TokenModifier;

// The legend of our semantic tokens.
extern const char *const SEMANTIC_TYPE_NAMES[SEMANTIC_TYPE_COUNT],
    *const MODIFIER_NAMES[MODIFIER_COUNT];

typedef struct {
    ColumnUnit unit;

    bool related_information, unnecessary_tag, diagnostic_version, diagnostic_data;
    bool code_links;
    bool progress;

    bool markdown_hover, snippets;
    uint32_t completion_kinds; // A bit for each CompletionItemKind.
    uint32_t symbol_kinds;     // A bit for each SymbolKind.
    bool symbol_hierarchy;
    bool action_literals, action_resolve, action_preferred;
    bool versioned_edits, apply_edit;
    bool prepare_rename;
    bool lens_refresh, token_refresh, hint_refresh;
    uint32_t token_types, token_modifiers; // A bit for each in the legend.

    bool configuration, registers_configuration, registers_watchers;
    bool status, show_trace; // Our extensions.
} Client;

Client client_read(const cJSON *capabilities);
