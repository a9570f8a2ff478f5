// Gives each name its symbol, and each call its `let` or template.
#include "core/base/limits.h"
#include "core/base/suggest.h"
#include "core/formats/ltlf/reader.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/notations.h"
#include "core/formats/ltlf/syntax/words.h"
#include "core/model/template.h"

enum { NAMES_BETWEEN_BUDGET_CHECKS = 1 << 12, MAX_SUGGESTION_CANDIDATES = 200 };

// Names and what each stands for.
typedef struct {
    StringTable names;
    IndexVec values;
} Scope;

typedef struct Resolver {
    Reader *reader;
    SpecBuilder *builder;
    Scope definitions; // To the first draft of that name.
    Scope parameters;  // Of the statement at hand, to their symbols.
    Scope declared;    // In a file with values, its variables. Always, a declared `LAST`.
} Resolver;

const char *reader_name_at(const Reader *reader, Span span) {
    Span inside = name_unquoted(reader->builder->text, span);
    return builder_name(reader->builder, reader->builder->text + inside.start, span_length(inside));
}

// False if the name is already there.
static bool scope_add(Scope *scope, const char *name, uint32_t value) {
    if (string_table_add(&scope->names, name) < scope->values.count)
        return false;
    VEC_PUSH(&scope->values, value);
    return true;
}

static uint32_t scope_find(const Resolver *resolver, const Scope *scope, Span span) {
    if (scope->values.count == 0)
        return NO_INDEX;
    const char *name = reader_name_at(resolver->reader, span);
    uint32_t number = string_table_find(&scope->names, name, strlen(name));
    return number == NO_INDEX ? NO_INDEX : scope->values.items[number];
}

static void scope_clear(Scope *scope) {
    string_table_free(&scope->names);
    VEC_FREE(&scope->values);
    *scope = (Scope){0};
}

static uint32_t global_symbol(Resolver *resolver, Span span) {
    Reader *reader = resolver->reader;
    Span inside = name_unquoted(resolver->builder->text, span);
    uint32_t count_before = reader->spec->symbols.count;
    uint32_t symbol =
        builder_symbol(resolver->builder, SYMBOL_ATOM, resolver->builder->text + inside.start,
                       span_length(inside), span);
    uint32_t draft =
        symbol < count_before ? NO_INDEX : scope_find(resolver, &resolver->definitions, span);
    if (draft != NO_INDEX) {
        reader->spec->symbols.items[symbol].kind =
            reader->drafts.items[draft].keyword == KEYWORD_CONST ? SYMBOL_CONSTANT : SYMBOL_LET;
        VEC_EXTEND_TO(&reader->definitions, symbol + 1);
        reader->definitions.items[symbol] = draft + 1;
    }
    return symbol;
}

static bool check_arity(Resolver *resolver, const Expr *expr, uint32_t arity) {
    if (expr->count == arity)
        return true;
    const char *name = hint_quote(resolver->builder, expr->token);
    SyntaxError *error =
        arity ? builder_error(resolver->builder, expr->span,
                              "expected %u argument%s for %s, found %u", arity,
                              arity == 1 ? "" : "s", name, expr->count)
              : builder_error(resolver->builder, expr->span,
                              "expected no arguments for %s, found %u", name, expr->count);
    if (expr->called && expr->called->counted && expr->count == 2)
        error->help =
            builder_format(resolver->builder, "the count is part of the name, as in `%s2(a)`",
                           expr->called->identifier);
    return false;
}

void reader_report_unknown_call(Reader *reader, const Expr *expr) {
    Resolver *resolver = reader->resolver;
    SpecBuilder *builder = resolver->builder;
    const char *name = reader_name_at(resolver->reader, expr->token);
    Suggestion suggestion = {.word = name};
    const StringTable *definitions = &resolver->definitions.names;
    for (uint32_t i = 0; i < definitions->strings.count && i < MAX_SUGGESTION_CANDIDATES; i++)
        suggestion_consider(&suggestion, definitions->strings.items[i]);
    for (uint32_t i = 0; i < template_count(); i++)
        suggestion_consider(&suggestion, template_at(i)->identifier);
    SyntaxError *error = builder_error(
        builder, expr->token, "expected a template or a `let` before `(`, but %s is neither",
        hint_quote(builder, expr->token));
    Op op = notation_operator(builder->text, expr->token);
    if (op > OP_ATOM) {

        error->replacement = op_is_prefix(op) ? op_spelling(op) : NULL;
        error->help = builder_format(
            builder, op_is_prefix(op) ? "write `%s`" : "write `%s` between its operands",
            op_spelling(op));
    } else if (strcmp(name, "assert") == 0 || strcmp(name, "allow") == 0) {
        error->help = builder_format(builder, "give it a name, as in `%s name: (...)`", name);
    } else if (suggestion.best) {
        hint_suggest(builder, error, suggestion);
    } else {
        error->help =
            reader->has_values
                ? "compare its value, define it with `let`, or put an operator before the `(`"
                : "define it with `let`, or put an operator before the `(`";
    }
}

static bool resolve_template(Resolver *resolver, Expr *expr) {
    const char *name = reader_name_at(resolver->reader, expr->token);
    expr->kind = EXPR_TEMPLATE;
    expr->called = template_find(name, strlen(name), &expr->times);
    if (!expr->called) {
        expr->kind = EXPR_FUNCTION;
        if (!resolver->reader->has_values)
            reader_report_unknown_call(resolver->reader, expr);
        return resolver->reader->has_values;
    }
    if (expr->times < 1 || expr->times > LIMIT_COUNT) {
        builder_error(resolver->builder, expr->token,
                      "expected a count from 1 to %d, which is the limit", LIMIT_COUNT);
        return false;
    }
    return check_arity(resolver, expr, expr->called->arity);
}

uint32_t reader_value_named(const Reader *reader, const char *name) {
    uint32_t number = string_table_find(&reader->value_names, name, strlen(name));
    return number == NO_INDEX ? NO_INDEX : reader->value_symbols.items[number];
}

uint32_t reader_find_value(const Reader *reader, Span name) {
    return reader->value_symbols.count ? reader_value_named(reader, reader_name_at(reader, name))
                                       : NO_INDEX;
}

void reader_resolve_atom(Reader *reader, Expr *name) {
    name->symbol = global_symbol(reader->resolver, name->token);
    builder_use(reader->builder, name->symbol, name->token);
}

// A number, or the value of an enumeration, is a name like any other where a formula is expected.
static bool depends_on_type(const Resolver *resolver, Span name) {
    return resolver->reader->has_values &&
           scope_find(resolver, &resolver->definitions, name) == NO_INDEX &&
           scope_find(resolver, &resolver->declared, name) == NO_INDEX &&
           (is_digit(resolver->builder->text[name.start]) ||
            reader_find_value(resolver->reader, name) != NO_INDEX);
}

static bool means_last(const Resolver *resolver, Span name) {
    return span_spells(resolver->builder->text, name, "LAST") &&
           scope_find(resolver, &resolver->definitions, name) == NO_INDEX &&
           scope_find(resolver, &resolver->declared, name) == NO_INDEX;
}

static bool resolve_reference(Resolver *resolver, Expr *expr) {
    if (expr->count && scope_find(resolver, &resolver->definitions, expr->token) == NO_INDEX)
        return resolve_template(resolver, expr);
    expr->symbol =
        expr->count ? NO_INDEX : scope_find(resolver, &resolver->parameters, expr->token);
    if (expr->symbol != NO_INDEX) {
        expr->kind = EXPR_PARAMETER;
        builder_use(resolver->builder, expr->symbol, expr->token);
        return true;
    }
    if (means_last(resolver, expr->token)) {
        expr->kind = EXPR_CONSTANT;
        expr->op = OP_LAST;
        return true;
    }
    if (depends_on_type(resolver, expr->token))
        return true;
    reader_resolve_atom(resolver->reader, expr);
    SymbolKind kind = resolver->reader->spec->symbols.items[expr->symbol].kind;
    if (kind != SYMBOL_LET && kind != SYMBOL_CONSTANT)
        return true;
    expr->kind = EXPR_ABBREVIATION;
    const Draft *definition = reader_definition(resolver->reader, expr->symbol);
    return definition->expr &&
           check_arity(resolver, expr, definition->names.end - definition->names.first);
}

static bool add_parameter(Resolver *resolver, DeclaredName *parameter) {
    const char *name = reader_name_at(resolver->reader, parameter->span);
    parameter->symbol = builder_local_symbol(resolver->builder, SYMBOL_PARAMETER, name,
                                             strlen(name), parameter->span);
    if (scope_add(&resolver->parameters, name, parameter->symbol))
        return true;
    builder_error(resolver->builder, parameter->span,
                  "expected a new parameter, but %s is repeated",
                  hint_quote(resolver->builder, parameter->span));
    return false;
}

static void resolve_head(Resolver *resolver, Draft *draft) {
    Reader *reader = resolver->reader;
    if (keyword_defines(draft->keyword) && draft->name.end)
        draft->symbol = global_symbol(resolver, draft->name);
    for (uint32_t i = draft->names.first; i < draft->names.end; i++) {
        DeclaredName *name = &reader->names.items[i];
        if (keyword_defines(draft->keyword)) {
            draft->broken |= !add_parameter(resolver, name);
            continue;
        }
        name->symbol = global_symbol(resolver, name->span);
        Symbol *symbol = &reader->spec->symbols.items[name->symbol];
        if (draft->keyword == KEYWORD_ACTIVITIES && symbol->kind == SYMBOL_ATOM)
            symbol->kind = SYMBOL_ACTIVITY;
        symbol->is_input |= draft->keyword == KEYWORD_INPUTS;
    }
}

static void resolve_draft(Resolver *resolver, Draft *draft) {
    resolve_head(resolver, draft);
    for (uint32_t i = draft->references.first; i < draft->references.end; i++) {
        if (i % NAMES_BETWEEN_BUDGET_CHECKS == 0 && reader_interrupted(resolver->reader))
            break;
        draft->broken |= !resolve_reference(resolver, resolver->reader->references.items[i]);
    }
    if (resolver->parameters.values.count)
        scope_clear(&resolver->parameters);
}

// The values of all enumerations share a space of names of their own.
static void add_value(Resolver *resolver, DeclaredName *value) {
    Reader *reader = resolver->reader;
    const char *name = reader_name_at(resolver->reader, value->span);
    uint32_t number = string_table_add(&reader->value_names, name);
    if (number == reader->value_symbols.count)
        VEC_PUSH(&reader->value_symbols, builder_local_symbol(resolver->builder, SYMBOL_VALUE, name,
                                                              strlen(name), value->span));
    value->symbol = reader->value_symbols.items[number];
}

static void note_declared_names(Resolver *resolver, const Draft *draft) {
    DeclaredName *names = resolver->reader->names.items;
    for (uint32_t i = draft->names.first; i < draft->names.end; i++)
        if (draft->keyword == KEYWORD_VAR ||
            span_spells(resolver->builder->text,
                        name_unquoted(resolver->builder->text, names[i].span), "LAST"))
            scope_add(&resolver->declared, reader_name_at(resolver->reader, names[i].span), i);
    for (uint32_t i = draft->members.first; i < draft->members.end; i++)
        add_value(resolver, &names[i]);
}

void reader_resolve(Reader *reader) {
    Resolver resolver = {.reader = reader, .builder = reader->builder};
    reader->resolver = &resolver;
    for (uint32_t i = 0; i < reader->drafts.count; i++) {
        const Draft *draft = &reader->drafts.items[i];
        if (keyword_defines(draft->keyword) && draft->name.end)
            scope_add(&resolver.definitions, reader_name_at(reader, draft->name), i);
        else if (keyword_lists_names(draft->keyword))
            note_declared_names(&resolver, draft);
    }
    for (uint32_t i = 0; i < reader->drafts.count && !reader->spec->interrupted; i++)
        resolve_draft(&resolver, &reader->drafts.items[i]);
    if (reader->has_values && !reader->spec->interrupted)
        reader_settle_types(reader);
    scope_clear(&resolver.definitions);
    scope_clear(&resolver.declared);
    reader->resolver = NULL;
}
