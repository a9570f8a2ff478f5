#include "core/formats/ltlf/unfold.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mistake.h"
#include "core/formats/ltlf/values/calculator.h"
#include "core/model/template.h"
#include "core/model/template_call.h"

enum { STEPS_BETWEEN_BUDGET_CHECKS = 1 << 12 };

// What tells how a clause is triggered. It passes through a `let` unchanged.
typedef enum {
    SHAPE_PLAIN,
    SHAPE_IMPLICATION,
    SHAPE_ALWAYS_IMPLICATION,
    SHAPE_PAST_IMPLICATION,
    SHAPE_TEMPLATE
} Shape;

typedef struct {
    Formula formula; // NO_FORMULA after a failure.
    Shape shape;
    Formula cause; // The p of `p -> q`, or a template's trigger.
    TermId term;   // Unless 0, it is this term, and the formula only says that it did not fail.
} Value;

// A `let` that was unfolded on some arguments. Nested uses would take exponential time without it.
typedef struct {
    uint32_t symbol;
    uint32_t first_argument; // Into `arguments`.
    Value value;
} Instance;

// Where the parameters of the `let` that is being unfolded find their values.
typedef struct {
    uint32_t first_symbol, first_argument;
} Frame;

struct Unfolder {
    Reader *reader;
    FormulaStore *store;
    Calculator calculator;
    Vec(Value) values;   // A stack of operands.
    FormulaVec formulas; // Those of one operator.
    Vec(Instance) instances;
    Vec(Value) arguments;
    HashIndex instance_index;
    uint32_t depth;
    uint32_t steps, unfolded_steps; // Expressions visited: in all, and inside `let`s.
    const Expr *written;            // The latest one outside any `let`, where an error is shown.
};

static const Value FAILED = {NO_FORMULA, SHAPE_PLAIN, NO_FORMULA, 0};

Unfolder *unfolder_new(Reader *reader) {
    Unfolder *unfolder = allocate_zeroed(1, sizeof *unfolder);
    unfolder->reader = reader;
    unfolder->store = reader->spec->formulas;
    unfolder->calculator = (Calculator){
        .reader = reader, .algebra = {.values = &reader->spec->values, .store = unfolder->store}};
    return unfolder;
}

void unfolder_delete(Unfolder *unfolder) {
    calculator_free(&unfolder->calculator);
    VEC_FREE(&unfolder->values);
    VEC_FREE(&unfolder->formulas);
    VEC_FREE(&unfolder->instances);
    VEC_FREE(&unfolder->arguments);
    hash_index_free(&unfolder->instance_index);
    free(unfolder);
}

static Value fail_too_deep(Unfolder *unfolder) {
    mistake_report_nesting(unfolder->reader->builder, unfolder->written->token);
    return FAILED;
}

static Value fail_too_large(Unfolder *unfolder) {
    builder_error(unfolder->reader->builder, unfolder->written->token,
                  "unfolding this takes the file past the limit of %d subformulas",
                  LIMIT_FORMULA_NODES);
    return FAILED;
}

static Value apply_operator(Unfolder *unfolder, const Expr *expr, const Value *operands) {
    unfolder->formulas.count = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        VEC_PUSH(&unfolder->formulas, operands[i].formula);
    Formula formula = formula_make(unfolder->store, expr->op, expr->bounds,
                                   unfolder->formulas.items, expr->count);
    if (expr->op == OP_IMPLIES && operands[1].formula != FORMULA_FALSE)
        return (Value){formula, SHAPE_IMPLICATION, operands[0].formula, 0};
    Op op = expr->op == OP_RELEASE && operands[0].formula == FORMULA_LAST  ? OP_ALWAYS
            : expr->bounds.low == 0 && expr->bounds.high == NO_UPPER_BOUND ? op_unbounded(expr->op)
                                                                           : expr->op;
    if ((op == OP_ALWAYS || op == OP_HISTORICALLY) &&
        operands[expr->count - 1].shape == SHAPE_IMPLICATION)
        return (Value){formula, op == OP_ALWAYS ? SHAPE_ALWAYS_IMPLICATION : SHAPE_PAST_IMPLICATION,
                       operands[expr->count - 1].cause, 0};
    return (Value){.formula = formula};
}

static Value apply_calculation(Unfolder *unfolder, const Expr *expr, const Value *operands) {
    Calculator *calculator = &unfolder->calculator;
    calculator->blamed = unfolder->written->span;
    unfolder->formulas.count = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        VEC_PUSH(&unfolder->formulas, operands[i].term
                                          ? operands[i].term
                                          : calculate_truth(calculator, operands[i].formula));
    if (unfolder->store->nodes.count > LIMIT_FORMULA_NODES)
        return fail_too_large(unfolder);
    if (expr->kind == EXPR_COMPARISON || expr->kind == EXPR_MEMBERSHIP)
        return (Value){.formula = calculate_comparison(calculator, expr, unfolder->formulas.items)};
    TermId term = calculate_term(calculator, expr, unfolder->formulas.items);
    return term ? (Value){.formula = FORMULA_TRUE, .term = term} : FAILED;
}

static Value apply_template(Unfolder *unfolder, const Expr *expr, const Value *operands) {
    // A count is a chain of that many steps, whether or not the store already holds it.
    unfolder->unfolded_steps += expr->times > 1 ? expr->times : 0;
    if (unfolder->store->nodes.count > LIMIT_FORMULA_NODES ||
        (expr->times > 1 && unfolder->unfolded_steps > LIMIT_FORMULA_NODES))
        return fail_too_large(unfolder);
    Formula arguments[2] = {operands[0].formula, operands[expr->count - 1].formula};
    Formula formula = template_formula(expr->called, expr->times, arguments, unfolder->store);
    return (Value){formula, SHAPE_TEMPLATE,
                   template_trigger(expr->called, arguments, unfolder->store), 0};
}

static Value unfold(Unfolder *unfolder, const Expr *expr, const Frame *frame);

static Value apply_definition(Unfolder *unfolder, const Expr *use, const Value *operands) {
    size_t size = use->count * sizeof *operands;
    uint32_t hash = hash_combine(size ? hash_bytes((const char *)operands, size) : 0, use->symbol);
    HashProbe probe = hash_index_probe(&unfolder->instance_index, hash);
    for (uint32_t i; hash_index_next(&unfolder->instance_index, &probe, &i);) {
        Instance known = unfolder->instances.items[i];
        if (known.symbol == use->symbol &&
            (!size ||
             memcmp(unfolder->arguments.items + known.first_argument, operands, size) == 0))
            return known.value;
    }
    const Reader *reader = unfolder->reader;
    const Draft *definition = reader_definition(reader, use->symbol);
    if (definition->broken)
        return FAILED;
    Frame frame = {.first_argument = unfolder->arguments.count};
    if (use->count)
        frame.first_symbol = reader->names.items[definition->names.first].symbol;
    VEC_APPEND(&unfolder->arguments, operands, use->count);
    Value value = unfold(unfolder, definition->expr, &frame);
    if (value.formula) {
        hash_index_add(&unfolder->instance_index, hash, unfolder->instances.count);
        VEC_PUSH(&unfolder->instances, (Instance){use->symbol, frame.first_argument, value});
    }
    return value;
}

static Value apply(Unfolder *unfolder, const Expr *expr, const Value *operands,
                   const Frame *frame) {
    switch (expr->kind) {
    case EXPR_ATOM:
        return (Value){.formula = builder_atom_formula(unfolder->reader->builder, expr->symbol)};
    case EXPR_TEMPLATE: return apply_template(unfolder, expr, operands);
    case EXPR_ABBREVIATION: return apply_definition(unfolder, expr, operands);
    case EXPR_PARAMETER:
        return frame ? unfolder->arguments
                           .items[frame->first_argument + expr->symbol - frame->first_symbol]
                     : FAILED;
    case EXPR_CONSTANT:
    case EXPR_OPERATOR: return apply_operator(unfolder, expr, operands);
    default: return apply_calculation(unfolder, expr, operands);
    }
}

static Value unfold_operands_and_apply(Unfolder *unfolder, const Expr *expr, const Frame *frame) {
    uint32_t first = unfolder->values.count;
    VEC_RESERVE(&unfolder->values, first + 1);
    for (uint32_t i = 0; i < expr->count; i++) {
        Value operand = unfold(unfolder, expr->operands[i], frame);
        if (!operand.formula)
            return FAILED;
        VEC_PUSH(&unfolder->values, operand);
    }
    if (!frame)
        unfolder->written = expr;
    Value value = apply(unfolder, expr, unfolder->values.items + first, frame);
    unfolder->values.count = first;
    return value;
}

// `frame` is NULL outside any `let`.
static Value unfold(Unfolder *unfolder, const Expr *expr, const Frame *frame) {
    if (++unfolder->steps % STEPS_BETWEEN_BUDGET_CHECKS == 0 &&
        reader_interrupted(unfolder->reader))
        return FAILED;
    if (frame && ++unfolder->unfolded_steps > LIMIT_FORMULA_NODES)
        return fail_too_large(unfolder);
    if (unfolder->depth > LIMIT_NESTING)
        return fail_too_deep(unfolder);
    unfolder->depth++;
    Value value = unfold_operands_and_apply(unfolder, expr, frame);
    unfolder->depth--;
    if (formula_node(unfolder->store, value.formula).depth > LIMIT_NESTING)
        return fail_too_deep(unfolder);
    if (!frame)
        ((Expr *)expr)->formula =
            value.term ? NO_FORMULA : value.formula; // Still the reader's own.
    return value;
}

static Span trigger_span(const Expr *expr) {
    if (expr->kind == EXPR_TEMPLATE)
        return call_activation_span(expr);
    const Expr *inner = expr->kind == EXPR_OPERATOR && expr->op != OP_IMPLIES
                            ? expr->operands[expr->count - 1]
                            : expr;
    return expr_is_operator(inner, OP_IMPLIES) ? inner->operands[0]->span : expr->span;
}

static Formula trigger_of(const Spec *spec, Value value) {
    if (value.shape == SHAPE_PAST_IMPLICATION)
        return spec->options.read_at == READ_AT_LAST
                   ? formula_unary(spec->formulas, OP_EVENTUALLY, value.cause)
                   : NO_FORMULA;
    if (value.shape == SHAPE_ALWAYS_IMPLICATION)
        value.cause = formula_unary(spec->formulas, OP_EVENTUALLY, value.cause);
    return value.cause ? spec_anchor(spec, spec->formulas, value.cause) : NO_FORMULA;
}

static void add_clause(Unfolder *unfolder, const Expr *expr, Value value) {
    Spec *spec = unfolder->reader->spec;
    Clause clause = {.formula = spec_anchor(spec, spec->formulas, value.formula),
                     .span = expr->span,
                     .expr = expr,
                     .statement = spec->statements.count};
    clause.trigger = trigger_of(spec, value);
    clause.trigger_span = clause.trigger ? trigger_span(expr) : expr->span;
    VEC_PUSH(&spec->clauses, clause);
}

static bool unfold_conjuncts(Unfolder *unfolder, const Expr *expr) {
    if (!expr_is_operator(expr, OP_AND)) {
        Value value = unfold(unfolder, expr, NULL);
        if (value.formula)
            add_clause(unfolder, expr, value);
        return value.formula;
    }
    for (uint32_t i = 0; i < expr->count; i++)
        if (!unfold_conjuncts(unfolder, expr->operands[i]))
            return false;
    unfolder->formulas.count = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        VEC_PUSH(&unfolder->formulas, expr->operands[i]->formula);
    ((Expr *)expr)->formula =
        formula_make(unfolder->store, OP_AND, expr->bounds, unfolder->formulas.items, expr->count);
    return true;
}

bool unfold_statement(Unfolder *unfolder, const Draft *draft) {
    Spec *spec = unfolder->reader->spec;
    uint32_t clauses_before = spec->clauses.count;
    unfolder->values.count = 0;
    unfolder->written = draft->expr;
    bool unfolded = draft->keyword == KEYWORD_NONE || draft->keyword == KEYWORD_ASSUME
                        ? unfold_conjuncts(unfolder, draft->expr)
                        : unfold(unfolder, draft->expr, NULL).formula;
    if (!unfolded)
        spec->clauses.count = clauses_before;
    for (uint32_t i = clauses_before; i < spec->clauses.count; i++)
        spec->clauses.items[i].is_assumption = draft->keyword == KEYWORD_ASSUME;
    return unfolded;
}

static SyntaxError *report_no_number(SpecBuilder *builder, const Expr *expr) {
    return builder_error(builder, expr->span, "expected a number that can be worked out, found %s",
                         hint_quote(builder, expr->span));
}

static Value unfold_term(Unfolder *unfolder, const Expr *expr) {
    unfolder->values.count = 0;
    unfolder->written = expr;
    return unfold(unfolder, expr, NULL);
}

static bool is_number(const Unfolder *unfolder, Value value, Number *number) {
    return value.term &&
           operand_is_constant(calculator_operand(&unfolder->calculator, value.term), number);
}

bool unfold_number(Unfolder *unfolder, const Expr *expr, Number *number) {
    Value value = unfold_term(unfolder, expr);
    if (is_number(unfolder, value, number))
        return true;
    if (value.formula)
        report_no_number(unfolder->reader->builder, expr);
    return false;
}

static bool unfold_constant(Unfolder *unfolder, const Draft *draft) {
    SpecBuilder *builder = unfolder->reader->builder;
    Value value = draft->names.end > draft->names.first ? (Value){.formula = FORMULA_TRUE}
                                                        : unfold_term(unfolder, draft->expr);
    Number number;
    if (!is_number(unfolder, value, &number)) {
        if (value.formula)
            report_no_number(builder, draft->expr)->help = "`let` gives a name to anything else";
        return false;
    }
    if (reader_definition(unfolder->reader, draft->symbol) == draft)
        builder->spec->symbols.items[draft->symbol].number = number;
    return true;
}

void unfold_declarations(Unfolder *unfolder) {
    VEC_FOR_EACH (draft, &unfolder->reader->drafts)
        if (draft->keyword == KEYWORD_CONST && !draft->broken)
            draft->broken = !unfold_constant(unfolder, draft);
    calculator_declare(&unfolder->calculator);
}
