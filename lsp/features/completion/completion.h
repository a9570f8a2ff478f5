// The statement being typed is seldom valid, so what fits is told from the text before the cursor.
#pragma once

#include "lsp/features/feature.h"

// The protocol's CompletionItemKind.
enum {
    KIND_FUNCTION = 3,
    KIND_VARIABLE = 6,
    KIND_VALUE = 12,
    KIND_KEYWORD = 14,
    KIND_ENUM_MEMBER = 20,
    KIND_CONSTANT = 21,
    KIND_EVENT = 23,
};

typedef struct {
    const Request *request;
    const Spec *spec;
    const char *text;
    Span before;   // The line up to the cursor, without its indentation.
    Span replaced; // What an item takes the place of.
    bool unasked;  // A sign or a blank set it off, so only a short and certain list is welcome.
    cJSON *items;
} Completion;

// `detail` may be NULL.
void offer_word(Completion *completion, const char *word, uint32_t kind, const char *detail);
// NULL ends them.
void offer_keywords(Completion *completion, const char *const *keywords);
void offer_templates(Completion *completion);
void offer_symbol(Completion *completion, const Symbol *symbol);
// Those of the kinds that have their bit in `kinds`.
void offer_names(Completion *completion, uint32_t kinds);
// Whether it is in scope, and not just the word that is being typed.
bool symbol_is_offered(const Completion *completion, const Symbol *symbol);

// From just after the last of the delimiters, without blanks, to the cursor.
Span typed_since(const Completion *completion, const char *delimiters);

void complete_comment(Completion *completion, Span comment);
void complete_decl(Completion *completion);
void complete_ltlf(Completion *completion);
