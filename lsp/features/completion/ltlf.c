// In a .ltlf statement.
#include "lsp/features/completion/context.h"
#include "lsp/features/names.h"

enum {
    ATOMS = 1 << SYMBOL_ATOM | 1 << SYMBOL_ACTIVITY,
    VARIABLES = 1 << SYMBOL_VARIABLE,
    CONSTANTS = 1 << SYMBOL_CONSTANT,
    ABBREVIATIONS = 1 << SYMBOL_LET | 1 << SYMBOL_PARAMETER,
    TERMS = VARIABLES | CONSTANTS | ABBREVIATIONS,
};

static const Domain *enumeration_of(const Spec *spec, const Symbol *symbol) {
    bool is_variable = symbol->kind == SYMBOL_VARIABLE && symbol->variable != NO_INDEX;
    const Domain *domain =
        is_variable ? &spec->values.variables.items[symbol->variable].domain : NULL;
    return domain && domain->names ? domain : NULL;
}

// NULL unless the token names a variable.
static const Symbol *variable_named(const Completion *completion, Token token) {
    if (token.kind != TOKEN_NAME)
        return NULL;
    Span written = name_unquoted(completion->text, token.span);
    Text name = {0};
    name_normalise(completion->text + written.start, span_length(written), &name);
    const Symbol *found = NULL;
    VEC_FOR_EACH (symbol, &completion->spec->symbols)
        if (symbol->kind == SYMBOL_VARIABLE && strcmp(symbol->name, text_string(&name)) == 0)
            found = symbol;
    text_free(&name);
    return found;
}

static bool shares_a_value(const Domain *domain, const Domain *other) {
    return other &&
           (domain_has_value(other, domain->names[0]) || domain_has_value(domain, other->names[0]));
}

static void offer_enumeration(Completion *completion, const Symbol *subject, bool with_variables) {
    const Domain *domain = enumeration_of(completion->spec, subject);
    for (uint32_t index = 0; index < domain->name_count; index++) {
        const char *name = domain->names[index];
        if (is_numeral(name))
            offer_word(completion, name, KIND_ENUM_MEMBER, "value");
        else
            offer_symbol(completion, &(Symbol){.kind = SYMBOL_VALUE, .name = name});
    }
    VEC_FOR_EACH (symbol, &completion->spec->symbols)
        if (with_variables && symbol != subject && symbol_is_offered(completion, symbol) &&
            (shares_a_value(domain, enumeration_of(completion->spec, symbol)) ||
             symbol->kind == SYMBOL_PARAMETER))
            offer_symbol(completion, symbol);
}

static void offer_functions(Completion *completion) {
    offer_word(completion, "abs", KIND_FUNCTION, "abs(x): without its sign");
    offer_word(completion, "min", KIND_FUNCTION, "min(x, y, ...): the least");
    offer_word(completion, "max", KIND_FUNCTION, "max(x, y, ...): the greatest");
}

static void offer_formula_words(Completion *completion, const Context *context) {
    offer_templates(completion);
    offer_keywords(completion, (const char *[]){op_spelling(OP_TRUE), op_spelling(OP_FALSE),
                                                op_spelling(OP_LAST), NULL});
    if (completion->spec->values.variables.count)
        offer_functions(completion);
    if (token_ends_operand(context->last.kind))
        offer_keywords(completion, (const char *[]){op_spelling(OP_XOR), "in", NULL});
    bool starts_statement = typed_since(completion, ";").start == completion->replaced.start;
    for (Keyword keyword = KEYWORD_NONE + 1; starts_statement && keyword < KEYWORD_COUNT; keyword++)
        offer_word(completion, keyword_name(keyword), KIND_KEYWORD, NULL);
}

static void offer_words(Completion *completion, const Context *context) {
    if (context->place == PLACE_DOMAIN && context->last.kind == TOKEN_COLON)
        offer_keywords(completion, (const char *[]){"int", "real", "bool", NULL});
    if (context->place == PLACE_BOUND)
        offer_word(completion, "inf", KIND_KEYWORD, "no upper end");
    else if (context->place == PLACE_TERM)
        offer_functions(completion);
    else if (context->place == PLACE_FORMULA || context->place == PLACE_EQUAL)
        offer_formula_words(completion, context);
}

// The name being typed, with its opening quote if it has one, and without the start of a range.
static Span typed_name(const Completion *completion, bool *is_quoted) {
    Span typed = token_being_typed(completion->text, completion->before, is_quoted);
    for (uint32_t at = typed.start; !*is_quoted && at + 2 <= typed.end; at++)
        if (completion->text[at] == '.' && completion->text[at + 1] == '.')
            typed.start = at + 2;
    // Editors type the closing quote in advance.
    typed.end += *is_quoted && completion->text[typed.end] == '"';
    return typed;
}

static void complete_scenario(Completion *completion, const Context *context) {
    const Symbol *subject =
        context->place == PLACE_VALUE ? variable_named(completion, context->subject) : NULL;
    if (context->place == PLACE_ENTRY)
        offer_names(completion, ATOMS | VARIABLES);
    else if (subject && enumeration_of(completion->spec, subject))
        offer_enumeration(completion, subject, false);
    else if (context->place == PLACE_VALUE && !subject && !completion->unasked)
        offer_keywords(completion,
                       (const char *[]){op_spelling(OP_TRUE), op_spelling(OP_FALSE), NULL});
    else if (context->place >= PLACE_VALUE && !completion->unasked)
        offer_names(completion, CONSTANTS);
}

void complete_ltlf(Completion *completion) {
    static const uint32_t names[] = {
        [PLACE_FORMULA] = ATOMS | TERMS,
        [PLACE_DECLARED_NAME] = ATOMS | VARIABLES,
        [PLACE_DOMAIN] = CONSTANTS,
        [PLACE_BOUND] = CONSTANTS,
        [PLACE_TERM] = TERMS,
        [PLACE_EQUAL] = ATOMS | TERMS | 1 << SYMBOL_VALUE,
        [PLACE_MEMBER] = TERMS | 1 << SYMBOL_VALUE,
    };
    bool is_quoted;
    completion->replaced = typed_name(completion, &is_quoted);
    Context context = context_at(completion);
    if (context.place >= PLACE_OUTSIDE_STEP ||
        (keyword_starts_scenario(context.keyword) && context.length == 1)) {
        complete_scenario(completion, &context);
        return;
    }
    bool compares = context.place == PLACE_EQUAL ||
                    (context.place == PLACE_MEMBER && !token_ends_operand(context.last.kind));
    const Symbol *subject = compares ? variable_named(completion, context.subject) : NULL;
    if (subject && enumeration_of(completion->spec, subject)) {
        offer_enumeration(completion, subject, context.place == PLACE_EQUAL);
        return;
    }
    if (completion->unasked)
        return;
    if (subject)
        context.place = PLACE_TERM;
    offer_names(completion, names[context.place]);
    if (!is_quoted)
        offer_words(completion, &context);
}
