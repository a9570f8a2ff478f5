// In a .ltlf statement.
#include "core/formats/ltlf/syntax/token.h"
#include "lsp/features/completion/completion.h"

// The name being typed, with its opening quote if it has one.
static Span typed_name(const Completion *completion, bool *is_quoted) {
    Span typed = token_being_typed(completion->text, completion->before, is_quoted);
    // Editors type the closing quote in advance.
    typed.end += *is_quoted && completion->text[typed.end] == '"';
    return typed;
}

void complete_ltlf(Completion *completion) {
    bool is_quoted;
    completion->replaced = typed_name(completion, &is_quoted);
    offer_names(completion);
    if (is_quoted)
        return;
    offer_templates(completion);
    offer_keywords(completion, (const char *[]){op_spelling(OP_TRUE), op_spelling(OP_FALSE),
                                                op_spelling(OP_LAST), NULL});
    bool starts_statement = typed_since(completion, ";").start == completion->replaced.start;
    for (Keyword keyword = KEYWORD_NONE + 1; starts_statement && keyword < KEYWORD_COUNT; keyword++)
        offer_keywords(completion, (const char *[]){keyword_name(keyword), NULL});
}
