#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/values/calculator.h"
#include "core/formats/ltlf/values/stretch.h"
#include "core/logic/values/recipe.h"
#include "core/model/english/describe.h"

void calculator_free(Calculator *calculator) {
    algebra_free(&calculator->algebra);
    string_table_free(&calculator->shapes);
    VEC_FREE(&calculator->terms);
    VEC_FOR_EACH (positions, &calculator->positions)
        int_map_free(positions);
    VEC_FREE(&calculator->positions);
    int_map_free(&calculator->enumerations);
}

bool operand_is_constant(Operand operand, Number *number) {
    if (operand.number.count != 1 || operand.number.pieces[0].linear.count)
        return false;
    *number = operand.number.pieces[0].linear.constant;
    return true;
}

bool calculator_require_number(Calculator *calculator, Operand operand, const Expr *expr) {
    SpecBuilder *builder = calculator->reader->builder;
    if (operand.number.count)
        return true;
    Span span = span_encloses(calculator->blamed, expr->span) ? expr->span : calculator->blamed;
    builder_error(builder, span, "expected a number, but %s is %s", hint_quote(builder, expr->span),
                  operand.is_value        ? "a value of an enumeration"
                  : operand.is_enumerated ? "an enumeration"
                                          : "true or false")
        ->help =
        operand.symbol == NO_INDEX ? NULL : "enumerations are compared with `=`, `!=` and `in`";
    return false;
}

bool calculator_report_limit(Calculator *calculator) {
    builder_error(calculator->reader->builder, calculator->blamed,
                  "this is past the limit of %d digits in a number, %d variables in a comparison, "
                  "%d cases of `abs`, `min` and `max`, or %d summands in a file",
                  LIMIT_DIGITS, LIMIT_TERM_VARIABLES, LIMIT_TERM_CASES, LIMIT_FORMULA_NODES);
    return false;
}

static Piecewise constant(Calculator *calculator, Number number) {
    return piecewise_of(&calculator->algebra, linear_constant(number));
}

static Piecewise variable(Calculator *calculator, uint32_t index) {
    return piecewise_of(&calculator->algebra, linear_variable(index, &calculator->algebra.arena));
}

// An enumeration such as {1, 2, 5} is of numbers. The count is 0 for any other.
static Piecewise numbered_values(Calculator *calculator, uint32_t index) {
    Algebra *algebra = &calculator->algebra;
    Domain domain = algebra->values->variables.items[index].domain;
    Number number;
    for (uint32_t i = 0; i < domain.name_count; i++)
        if (domain.name_count > LIMIT_TERM_CASES ||
            !number_parse(domain.names[i], strlen(domain.names[i]), &number) ||
            !number_is_valid(number))
            return (Piecewise){0};
    Piece *pieces = ARENA_ARRAY(&algebra->arena, Piece, domain.name_count);
    for (uint32_t i = 0; i < domain.name_count; i++) {
        number_parse(domain.names[i], strlen(domain.names[i]), &number);
        pieces[i] = (Piece){values_compare_variable(algebra->values, algebra->store, index,
                                                    RELATION_EQUAL, number_of(i)),
                            linear_constant(number)};
    }
    return (Piecewise){pieces, domain.name_count};
}

static bool read_name(Calculator *calculator, const Expr *expr, Operand *result) {
    const Symbol *symbol = &calculator->reader->spec->symbols.items[expr->symbol];
    *result = (Operand){.symbol = expr->symbol, .is_value = symbol->kind == SYMBOL_VALUE};
    if (result->is_value)
        return true;
    if (symbol->variable == NO_INDEX) { // Only the constants are worked out this early.
        SpecBuilder *builder = calculator->reader->builder;
        builder_error(builder, calculator->blamed, "expected a number, but %s is no constant",
                      hint_quote(builder, expr->span));
        return false;
    }
    result->is_enumerated = int_map_get(&calculator->enumerations, symbol->variable);
    result->number =
        (result->is_enumerated ? numbered_values : variable)(calculator, symbol->variable);
    return true;
}

// The same wherever a term of that shape is written. A key that holds only in this file starts with
// two marks.
static Piecewise unknown(Calculator *calculator, const Expr *expr, const TermId *operands,
                         const char *shape) {
    Text written = {0};
    describe_span(calculator->reader->spec, expr->span, &written);
    text_truncate(&written, written.length - 1);
    Variable value = {.name = written.bytes + 1, .is_unknown = true};
    const char *key = arena_format(&calculator->algebra.arena, HIDDEN_ATOM_MARK "%s", shape);
    uint32_t index = values_add_variable(calculator->algebra.values, key, value);
    text_free(&written);
    const char *name = calculator->reader->builder->text + expr->token.start;
    Recipe *recipe =
        recipe_add(&calculator->algebra, index, name, span_length(expr->token), expr->count);
    for (uint32_t i = 0; i < expr->count; i++)
        recipe->operands[i] = calculator_operand(calculator, operands[i]).number;
    return variable(calculator, index);
}

static bool has_zero(Piecewise stepped) {
    for (uint32_t i = 0; i < stepped.count; i++)
        if (stepped.pieces[i].linear.constant.numerator == 0)
            return true;
    return false;
}

static Piecewise power(Calculator *calculator, Operand base, Number exponent) {
    Piecewise result = constant(calculator, number_of(1));
    for (int64_t i = 0; i < llabs(exponent.numerator); i++)
        result =
            piecewise_multiply(&calculator->algebra, result, base.number, exponent.numerator < 0);
    return result;
}

static Piecewise arithmetic(Calculator *calculator, const Expr *expr, const TermId *operands,
                            const char *shape) {
    enum { LARGEST_EXPONENT = 64 };
    Operand a = calculator_operand(calculator, operands[0]);
    Operand b = calculator_operand(calculator, operands[expr->count - 1]);
    Algebra *algebra = &calculator->algebra;
    Number left, right;
    bool constants = operand_is_constant(a, &left) && operand_is_constant(b, &right);
    if (expr->sign == SIGN_PLUS || expr->sign == SIGN_MINUS)
        return piecewise_add(algebra,
                             expr->count == 2 ? a.number : constant(calculator, number_of(0)),
                             number_of(expr->sign == SIGN_PLUS ? 1 : -1), b.number);
    if (expr->sign == SIGN_TIMES && piecewise_is_stepped(a.number))
        return piecewise_multiply(algebra, b.number, a.number, false);
    if (piecewise_is_stepped(b.number) &&
        (expr->sign == SIGN_TIMES || (expr->sign == SIGN_DIVIDED && !has_zero(b.number))))
        return piecewise_multiply(algebra, a.number, b.number, expr->sign == SIGN_DIVIDED);
    if (constants && expr->sign == SIGN_POWER && number_is_whole(right) &&
        llabs(right.numerator) <= LARGEST_EXPONENT && left.numerator)
        return power(calculator, a, right);
    // Languages differ on the remainder of a negative number.
    if (constants && expr->sign == SIGN_MODULO && left.numerator >= 0 && right.numerator > 0)
        return constant(
            calculator,
            number_subtract(left,
                            number_multiply(number_floor(number_divide(left, right)), right)));
    return unknown(calculator, expr, operands, shape);
}

static bool is_called(const Calculator *calculator, const Expr *expr, const char *name) {
    return span_spells(calculator->reader->builder->text, expr->token, name);
}

static bool is_decided_function(const Calculator *calculator, const Expr *expr) {
    return is_called(calculator, expr, "abs") || is_called(calculator, expr, "min") ||
           is_called(calculator, expr, "max");
}

static Piecewise extreme(Calculator *calculator, const Expr *expr, const TermId *operands) {
    Algebra *algebra = &calculator->algebra;
    Piecewise result = calculator_operand(calculator, operands[0]).number;
    Relation relation = is_called(calculator, expr, "min") ? RELATION_AT_MOST : RELATION_AT_LEAST;
    if (is_called(calculator, expr, "abs"))
        return piecewise_choose(
            algebra, result, relation,
            piecewise_multiply(algebra, result, constant(calculator, number_of(-1)), false));
    for (uint32_t i = 1; i < expr->count && result.count; i++)
        result = piecewise_choose(algebra, result, relation,
                                  calculator_operand(calculator, operands[i]).number);
    return result;
}

static bool check_operands(Calculator *calculator, const Expr *expr, const TermId *operands) {
    SpecBuilder *builder = calculator->reader->builder;
    for (uint32_t i = 0; i < expr->count; i++)
        if (!calculator_require_number(calculator, calculator_operand(calculator, operands[i]),
                                       expr->operands[i]))
            return false;
    Number divisor;
    if (expr->kind == EXPR_FUNCTION && is_called(calculator, expr, "abs") && expr->count != 1)
        builder_error(builder, expr->span, "expected 1 argument for `abs`, found %u", expr->count);
    else if (expr->kind == EXPR_ARITHMETIC &&
             (expr->sign == SIGN_DIVIDED || expr->sign == SIGN_MODULO) &&
             operand_is_constant(calculator_operand(calculator, operands[1]), &divisor) &&
             divisor.numerator == 0)
        builder_error(builder, calculator->blamed, "expected a divisor other than 0");
    else
        return true;
    return false;
}

static bool work_out(Calculator *calculator, const Expr *expr, const TermId *operands,
                     const char *shape, Operand *result) {
    Number number;
    if (expr->kind == EXPR_VALUE)
        return read_name(calculator, expr, result);
    if (expr->kind == EXPR_NUMBER) {
        if (!read_number(calculator->reader->builder, expr->span, &number))
            return false;
        result->number = constant(calculator, number);
    } else if (expr->kind == EXPR_FUNCTION && !is_decided_function(calculator, expr)) {
        result->number = unknown(calculator, expr, operands, shape);
    } else if (!check_operands(calculator, expr, operands)) {
        return false;
    } else if (expr->kind == EXPR_FUNCTION) {
        result->number = extreme(calculator, expr, operands);
    } else {
        result->number = arithmetic(calculator, expr, operands, shape);
    }
    return result->number.count || calculator_report_limit(calculator);
}

static void write_shape(const Calculator *calculator, const Expr *expr, const TermId *operands,
                        Text *shape) {
    if (expr->kind == EXPR_VALUE)
        text_format(shape, "#%u", expr->symbol);
    else
        text_append_bytes(shape, calculator->reader->builder->text + expr->token.start,
                          span_length(expr->token));
    bool swapped =
        expr->kind == EXPR_ARITHMETIC && expr->sign == SIGN_TIMES && operands[0] > operands[1];
    for (uint32_t i = 0; i < expr->count; i++)
        text_format(shape, " %u", operands[swapped ? 1 - i : i]);
}

static const char *spell(Calculator *calculator, const Expr *expr, const TermId *operands) {
    enum { LONGEST_SPELLING = 1000 };
    const Reader *reader = calculator->reader;
    Text text = {0};
    if (expr->kind == EXPR_VALUE) {
        const Symbol *symbol = &reader->spec->symbols.items[expr->symbol];
        text_format(&text, "%d#%zu:%s", symbol->kind, strlen(symbol->name), symbol->name);
    } else {
        text_append_bytes(&text, reader->builder->text + expr->token.start,
                          span_length(expr->token));
    }
    bool is_whole = true;
    for (uint32_t i = 0; i < expr->count && is_whole; i++) {
        const char *operand = calculator_operand(calculator, operands[i]).spelling;
        is_whole = operand && text.length < LONGEST_SPELLING;
        text_format(&text, "(%s)", is_whole ? operand : "");
    }
    const char *spelling = is_whole ? text_move_to(&text, &calculator->algebra.arena) : NULL;
    text_free(&text);
    return spelling;
}

// Frees the shape.
static TermId remember(Calculator *calculator, Text *shape, Operand operand) {
    uint32_t index = string_table_intern(&calculator->shapes, shape->bytes, shape->length);
    if (index == calculator->terms.count)
        VEC_PUSH(&calculator->terms, operand);
    text_free(shape);
    return index + 1;
}

TermId calculate_term(Calculator *calculator, const Expr *expr, const TermId *operands) {
    Text shape = {0};
    write_shape(calculator, expr, operands, &shape);
    Operand result = {.symbol = NO_INDEX};
    if (string_table_find(&calculator->shapes, shape.bytes, shape.length) != NO_INDEX)
        return remember(calculator, &shape, result);
    const char *spelling = spell(calculator, expr, operands);
    const char *key =
        spelling ? spelling
                 : arena_format(&calculator->algebra.arena, HIDDEN_ATOM_MARK "%s", shape.bytes);
    if (!work_out(calculator, expr, operands, key, &result)) {
        text_free(&shape);
        return 0;
    }
    result.spelling = spelling;
    return remember(calculator, &shape, result);
}

TermId calculate_truth(Calculator *calculator, Formula formula) {
    Text shape = {0};
    text_format(&shape, "?%u", formula);
    const FormulaStore *store = calculator->algebra.store;
    FormulaNode node = formula_node(store, formula);
    Operand truth = {.symbol = NO_INDEX};
    if (node.op == OP_ATOM && !atom_is_hidden(store, node.atom)) {
        const char *name = atom_name(store, node.atom);
        truth.spelling = arena_format(&calculator->algebra.arena, "?%zu:%s", strlen(name), name);
    }
    return remember(calculator, &shape, truth);
}
