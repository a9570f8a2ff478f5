// The values and counts in a scenario: numbers that can be worked out, and values of enumerations.
#include "core/base/suggest.h"
#include "core/formats/ltlf/scenarios/scenarios.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/words.h"
#include "core/model/transplant.h"

enum { MOST_SUGGESTED_FROM = 500 };

SyntaxError *scenario_misfit(ScenarioReader *scenario, Span span, const char *format, ...) {
    Spec *spec = scenario->reader->spec;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(&spec->arena, format, arguments);
    va_end(arguments);
    return spec->declarations_incomplete
               ? ARENA_NEW(&spec->arena, SyntaxError)
               : builder_error(scenario->reader->builder, span, "%s", message);
}

static bool is_leaf(const Expr *expr) {
    return expr->kind == EXPR_ATOM || expr->kind == EXPR_CONSTANT;
}

static bool report_no_number(ScenarioReader *scenario, const Expr *written) {
    SpecBuilder *builder = scenario->reader->builder;
    SyntaxError *error =
        scenario_misfit(scenario, written->span, "expected a number or a `const`, found %s",
                        hint_quote(builder, written->span));
    if (written->kind != EXPR_ATOM)
        return false;
    error->help = written->symbol == NO_INDEX
                      ? "declare it, as in `const limit = 30` or `var mode: {idle, run}`"
                      : "a scenario has fixed numbers only";
    Suggestion suggestion = {.word = reader_name_at(scenario->reader, written->token)};
    for (uint32_t i = 0; i < builder->spec->symbols.count && i < MOST_SUGGESTED_FROM; i++)
        if (builder->spec->symbols.items[i].kind == SYMBOL_CONSTANT)
            suggestion_consider(&suggestion, builder->spec->symbols.items[i].name);
    hint_suggest(builder, error, suggestion);
    return false;
}

static bool resolve_term(ScenarioReader *scenario, Expr *term) {
    SpecBuilder *builder = scenario->reader->builder;
    if (term->kind == EXPR_ARITHMETIC)
        return resolve_term(scenario, (Expr *)term->operands[0]) &&
               (term->count == 1 || resolve_term(scenario, (Expr *)term->operands[1]));
    if (!is_leaf(term))
        return report_no_number(scenario, term);
    const char *name = reader_name_at(scenario->reader, term->token);
    term->symbol = builder_find_symbol(builder, name, strlen(name));
    if (term->kind == EXPR_ATOM && term->symbol != NO_INDEX &&
        builder->spec->symbols.items[term->symbol].kind == SYMBOL_CONSTANT) {
        term->kind = EXPR_ABBREVIATION;
        builder_use(builder, term->symbol, term->token);
        return true;
    }
    if (!is_digit(builder->text[term->token.start]))
        return report_no_number(scenario, term);
    *term =
        (Expr){EXPR_NUMBER, OP_ATOM, .span = term->span, .token = term->token, .symbol = NO_INDEX};
    return true;
}

bool scenario_read_number(ScenarioReader *scenario, Expr *written, Number *number) {
    return resolve_term(scenario, written) && unfold_number(scenario->unfolder, written, number);
}

static uint32_t position_of_number(Domain domain, Number wanted) {
    Number number;
    for (uint32_t i = 0; i < domain.name_count; i++)
        if (number_parse(domain.names[i], strlen(domain.names[i]), &number) &&
            number_is_valid(number) && number_compare(number, wanted) == 0)
            return i;
    return NO_INDEX;
}

static bool report_no_such_value(ScenarioReader *scenario, const Variable *variable,
                                 const Expr *written) {
    SpecBuilder *builder = scenario->reader->builder;
    Domain domain = variable->domain;
    Text values = {0};
    domain_describe(domain, &values);
    SyntaxError *error = scenario_misfit(
        scenario, written->span, "expected a value of `%.60s`, which is one of %s, found %s",
        variable->name, values.bytes, hint_quote(builder, written->span));
    text_free(&values);
    if (written->kind != EXPR_ATOM || is_digit(builder->text[written->token.start]))
        return false;
    Suggestion suggestion = {.word = reader_name_at(scenario->reader, written->token)};
    for (uint32_t i = 0; i < domain.name_count && i < MOST_SUGGESTED_FROM; i++)
        suggestion_consider(&suggestion, domain.names[i]);
    hint_suggest(builder, error, suggestion);
    return false;
}

static bool read_member(ScenarioReader *scenario, const Variable *variable, Expr *written,
                        Number *value) {
    Domain domain = variable->domain;
    const char *name = is_leaf(written) ? reader_name_at(scenario->reader, written->token) : NULL;
    uint32_t position = name ? domain_find_name(domain, name) : NO_INDEX;
    if (position != NO_INDEX) {
        builder_use(scenario->reader->builder, reader_value_named(scenario->reader, name),
                    written->token);
    } else if (number_parse(domain.names[0], strlen(domain.names[0]), value)) {
        if (!scenario_read_number(scenario, written, value))
            return false;
        position = position_of_number(domain, *value);
    }
    *value = number_of(position);
    return position != NO_INDEX || report_no_such_value(scenario, variable, written);
}

bool scenario_read_value(ScenarioReader *scenario, uint32_t variable, Expr *written,
                         Number *value) {
    const Variable *subject = &scenario->reader->spec->values.variables.items[variable];
    return subject->domain.names ? read_member(scenario, subject, written, value)
                                 : scenario_read_number(scenario, written, value);
}
