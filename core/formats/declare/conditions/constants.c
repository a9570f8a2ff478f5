#include "core/formats/declare/conditions/constants.h"

#include "core/base/suggest.h"
#include "core/model/text/ascii.h"

Constant constant_of(const Operand *operand, Arena *arena) {
    Constant constant = {.name = value_unquoted(operand->text, arena)};
    constant.canonical = constant.name;
    if (value_number(constant.name, &constant.number)) {
        bool is_valid = number_is_valid(constant.number);
        const char *own = is_valid ? value_of_number(constant.number, arena) : constant.name;
        constant.is_number = constant.name == operand->text || strcmp(own, constant.name) == 0;
        constant.canonical = constant.is_number ? own : constant.name;
    } else if (caseless_equal(constant.name, "true") || caseless_equal(constant.name, "false")) {
        constant.canonical = caseless_equal(constant.name, "true") ? "true" : "false";
    }
    return constant;
}

// An enumeration has an order if all of its values are numbers.
static bool match_in_order(const Stock *stock, Number bound, Matches *matches) {
    for (uint32_t i = 0; i < stock_size(stock); i++) {
        Number value;
        if (!value_number(stock->names.strings.items[i], &value) || !number_is_valid(value))
            return false;
        if (relation_holds(matches->relation, number_compare(value, bound)))
            VEC_PUSH(&matches->names, i);
    }
    return stock_size(stock) > 0;
}

static bool match_spelling(const Stock *stock, const char *name, Matches *matches) {
    uint32_t found = string_table_find(&stock->names, name, strlen(name));
    if (found != NO_INDEX)
        VEC_PUSH(&matches->names, found);
    return found != NO_INDEX;
}

// The value that is spelt so, or else those that mean the same.
static bool match_in_domain(const Stock *stock, Constant constant, Matches *matches) {
    if (match_spelling(stock, constant.name, matches) ||
        (!stock_size(stock) && match_spelling(stock, constant.canonical, matches)))
        return true;
    uint32_t before = matches->names.count;
    Arena scratch = {0};
    for (uint32_t i = 0; i < stock_size(stock); i++) {
        Operand value = {.text = stock->names.strings.items[i]};
        if (strcmp(constant_of(&value, &scratch).canonical, constant.canonical) == 0)
            VEC_PUSH(&matches->names, i);
    }
    arena_free(&scratch);
    return matches->names.count > before;
}

static void remark_on_stranger(Model *model, const Test *test, const Operand *operand,
                               const Stock *stock) {
    if (!span_length(operand->span))
        return;
    const char *name = test->operands[0].attribute->name;
    SyntaxError *slip = model_slip(model, operand->span, "this value is not in the domain");
    if (slip == &model->unreported)
        return;
    slip->message = model_phrase(model, "expected a value of @, found %s, which its domain lacks",
                                 name, model_phrase(model, "@", operand->text));
    Suggestion suggestion = {.word = value_unquoted(operand->text, &model->arena)};
    for (uint32_t i = 0; !stock->has_numbers && i < stock_size(stock); i++)
        suggestion_consider(&suggestion, stock->names.strings.items[i]);
    slip->help = "correct it, or add it to the attribute's domain";
    if (suggestion.best) {
        slip->help = model_phrase(model, "did you mean @?", suggestion.best);
        slip->replacement = builder_format(model->builder, "%s", suggestion.best);
    }
}

static void match(Model *model, const Test *test, const Operand *operand, const Stock *stock,
                  bool is_domain, Matches *matches) {
    Constant constant = constant_of(operand, &model->arena);
    bool is_order = relation_is_order(test->relation);
    bool needs_number = is_order || (test->kind == TEST_SIGN && is_domain && stock->has_numbers);
    if (constant.is_number && stock->has_numbers && number_is_valid(constant.number))
        VEC_PUSH(&matches->numbers, constant.number);
    else if (constant.is_number && !number_is_valid(constant.number) &&
             (is_order || stock->has_numbers))
        matches->obstacle = model_phrase(model, "@ is past the limit on digits", constant.name);
    else if (needs_number && !constant.is_number)
        matches->obstacle = model_phrase(model, "@ is no number", constant.name);
    else if (is_order && !match_in_order(stock, constant.number, matches))
        matches->obstacle = model_phrase(model, "the domain of @ is not a few numbers",
                                         test->operands[0].attribute->name);
    else if (!is_order && !is_domain)
        match_spelling(stock, constant.canonical, matches);
    else if (!is_order && (stock->has_numbers || !match_in_domain(stock, constant, matches)))
        remark_on_stranger(model, test, operand, stock);
}

Matches matches_of(Model *model, const Test *test, const Stock *stock, bool is_domain) {
    Matches matches = {.relation =
                           relation_is_order(test->relation) ? test->relation : RELATION_EQUAL};
    for (uint32_t i = 1; i < test->count && !matches.obstacle; i++)
        match(model, test, &test->operands[i], stock, is_domain, &matches);
    return matches;
}

void matches_free(Matches *matches) {
    VEC_FREE(&matches->names);
    VEC_FREE(&matches->numbers);
}
