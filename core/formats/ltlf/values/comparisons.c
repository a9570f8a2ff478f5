#include "core/base/limits.h"
#include "core/base/suggest.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/values/calculator.h"
#include "core/model/english/describe.h"

enum { MOST_SUGGESTED_FROM = 500 };

// One side of a comparison.
typedef struct {
    const Expr *expr;
    Operand operand;
} Side;

static const Symbol *symbol_of(const Calculator *calculator, Side side) {
    return &calculator->reader->spec->symbols.items[side.operand.symbol];
}

static Domain domain_of(const Calculator *calculator, Side side) {
    return calculator->algebra.values->variables.items[symbol_of(calculator, side)->variable]
        .domain;
}

static const IntMap *positions_of(const Calculator *calculator, Side side) {
    return &calculator->positions.items[int_map_get(&calculator->enumerations,
                                                    symbol_of(calculator, side)->variable) -
                                        1];
}

static Formula has_position(Calculator *calculator, Side side, uint32_t position) {
    return values_compare_variable(calculator->algebra.values, calculator->algebra.store,
                                   symbol_of(calculator, side)->variable, RELATION_EQUAL,
                                   number_of(position));
}

static Span place_of(const Calculator *calculator, Side side) {
    return span_encloses(calculator->blamed, side.expr->span) ? side.expr->span
                                                              : calculator->blamed;
}

static const char *quoted_name(Calculator *calculator, Side side) {
    Text text = {0};
    if (side.operand.symbol == NO_INDEX)
        describe_span(calculator->reader->spec, side.expr->span, &text);
    else
        describe_name(symbol_of(calculator, side)->name, &text);
    return text_move_to(&text, &calculator->reader->spec->arena);
}

static Formula report_no_such_value(Calculator *calculator, Side subject, Side other) {
    SpecBuilder *builder = calculator->reader->builder;
    Domain domain = domain_of(calculator, subject);
    Text text = {0};
    domain_describe(domain, &text);
    SyntaxError *error =
        builder_error(builder, place_of(calculator, other),
                      "expected a value of %s, which is one of %s, found %s",
                      quoted_name(calculator, subject), text.bytes, quoted_name(calculator, other));
    Suggestion suggestion = {
        .word = other.operand.symbol == NO_INDEX ? NULL : symbol_of(calculator, other)->name};
    for (uint32_t i = 0; suggestion.word && i < domain.name_count && i < MOST_SUGGESTED_FROM; i++)
        suggestion_consider(&suggestion, domain.names[i]);
    hint_suggest(builder, error, suggestion);
    if (other.expr->kind != EXPR_VALUE || error->span.start != other.expr->span.start)
        error->replacement = NULL;
    text_free(&text);
    return NO_FORMULA;
}

// Of two enumerated variables. Spelling the cases out needs no arithmetic.
static Formula have_same_value(Calculator *calculator, Side a, Side b) {
    Algebra *algebra = &calculator->algebra;
    const IntMap *ours = positions_of(calculator, a), *theirs = positions_of(calculator, b);
    if (ours->count > LIMIT_TERM_CASES && ours == theirs) {
        Linear left = linear_variable(symbol_of(calculator, a)->variable, &algebra->arena);
        Linear right = linear_variable(symbol_of(calculator, b)->variable, &algebra->arena);
        return values_compare(algebra->values, algebra->store,
                              linear_add(left, number_of(-1), right, &algebra->arena),
                              RELATION_EQUAL);
    }
    Domain domain = domain_of(calculator, a);
    const Reader *reader = calculator->reader;
    FormulaVec cases = {0};
    for (uint32_t i = 0; i < domain.name_count && cases.count <= LIMIT_TERM_CASES; i++) {
        uint32_t value = reader_value_named(reader, domain.names[i]);
        if (!int_map_get(theirs, value))
            continue;
        Formula left = has_position(calculator, a, i);
        VEC_PUSH(&cases,
                 formula_binary(algebra->store, OP_AND, left,
                                has_position(calculator, b, int_map_get(theirs, value) - 1)));
    }
    Formula formula = NO_FORMULA;
    if (cases.count == 0)
        builder_error(reader->builder, calculator->blamed,
                      "expected enumerations that share a value, but %s and %s have none",
                      quoted_name(calculator, a), quoted_name(calculator, b));
    else if (cases.count <= LIMIT_TERM_CASES || calculator_report_limit(calculator))
        formula = formula_any(algebra->store, cases.items, cases.count);
    VEC_FREE(&cases);
    return formula;
}

// The other side's position in the subject's enumeration, plus one; 0 if it has none. A number or
// a variable may have a value's name.
static uint32_t position_in(const Calculator *calculator, Side subject, Side other) {
    const Reader *reader = calculator->reader;
    const char *name = reader->builder->text + other.expr->span.start;
    size_t length = span_length(other.expr->span);
    if (other.operand.symbol != NO_INDEX) {
        name = symbol_of(calculator, other)->name;
        length = strlen(name);
    }
    uint32_t number = string_table_find(&reader->value_names, name, length);
    return number == NO_INDEX ? 0
                              : int_map_get(positions_of(calculator, subject),
                                            reader->value_symbols.items[number]);
}

static Formula are_equal_values(Calculator *calculator, Side a, Side b) {
    if (a.operand.is_enumerated && b.operand.is_enumerated)
        return have_same_value(calculator, a, b);
    if (b.operand.is_enumerated)
        return are_equal_values(calculator, b, a);
    if (a.operand.is_enumerated) {
        uint32_t position = position_in(calculator, a, b);
        return position ? has_position(calculator, a, position - 1)
                        : report_no_such_value(calculator, a, b);
    }
    if (a.operand.is_value && b.operand.is_value)
        return a.operand.symbol == b.operand.symbol ? FORMULA_TRUE : FORMULA_FALSE;
    Side value = a.operand.is_value ? a : b, other = a.operand.is_value ? b : a;
    builder_error(calculator->reader->builder, place_of(calculator, other),
                  "expected a variable that has the value %s, found %s",
                  quoted_name(calculator, value), quoted_name(calculator, other))
        ->help = "declare it with its values, as in `var mode: {idle, run}`";
    return NO_FORMULA;
}

static Formula compare(Calculator *calculator, Side a, TermSign sign, Side b) {
    if (sign <= SIGN_UNEQUAL && (!a.operand.number.count || !b.operand.number.count)) {
        Formula equal = are_equal_values(calculator, a, b);
        return equal && sign == SIGN_UNEQUAL
                   ? formula_unary(calculator->algebra.store, OP_NOT, equal)
                   : equal;
    }
    if (!calculator_require_number(calculator, a.operand, a.expr) ||
        !calculator_require_number(calculator, b.operand, b.expr))
        return NO_FORMULA;
    Formula formula =
        piecewise_compare(&calculator->algebra, a.operand.number, (Relation)sign, b.operand.number);
    if (!formula)
        calculator_report_limit(calculator);
    return formula;
}

Formula calculate_comparison(Calculator *calculator, const Expr *expr, const TermId *operands) {
    Side subject = {expr->operands[0], calculator_operand(calculator, operands[0])};
    FormulaVec options = {0};
    bool valid = true;
    for (uint32_t i = 1; i < expr->count && valid; i++) {
        Side other = {expr->operands[i], calculator_operand(calculator, operands[i])};
        VEC_PUSH(&options, compare(calculator, subject, expr->sign, other));
        valid = VEC_LAST(&options);
    }
    Formula formula =
        valid ? formula_any(calculator->algebra.store, options.items, options.count) : NO_FORMULA;
    VEC_FREE(&options);
    return formula;
}
