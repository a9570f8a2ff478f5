// Turns a model into statements and clauses.
#include "core/formats/declare/declare.h"

#include "core/base/limits.h"
#include "core/formats/declare/conditions/conditions.h"
#include "core/model/text/characters.h"

// Blanks around a name in JSON or XML count only if it was declared with them.
static const Expr *activity_expr(SpecBuilder *builder, Name name) {
    Span bare = trim_blanks(name.bytes, (Span){0, name.length});
    if (span_length(bare) < name.length &&
        builder_find_symbol(builder, name.bytes, name.length) == NO_INDEX)
        name = (Name){name.span, name.bytes + bare.start, span_length(bare)};
    uint32_t symbol = builder_symbol(builder, SYMBOL_ACTIVITY, name.bytes, name.length, name.span);
    return builder_atom_expr(builder, symbol, name.span);
}

static const Expr *argument_expr(Model *model, Argument argument) {
    const Name *names = model->names.items + argument.first;
    if (argument.count == 1) {
        Expr *only = (Expr *)activity_expr(model->builder, names[0]);
        only->outer = argument.span;
        return only;
    }
    const Expr **branches = ARENA_ARRAY(&model->arena, const Expr *, argument.count);
    for (uint32_t i = 0; i < argument.count; i++)
        branches[i] = activity_expr(model->builder, names[i]);
    Expr *any =
        builder_operator_expr(model->builder, OP_OR, argument.span, branches, argument.count);
    any->token = (Span){argument.span.start, argument.span.start};
    return any;
}

static Expr *template_expr(Model *model, const Constraint *constraint, Formula arguments[2]) {
    const Template *called = constraint->called;
    const Argument *given = constraint->arguments;
    bool reversed = called->arity == 2 && given[1].span.start < given[0].span.start;
    const Expr *operands[2];
    for (uint32_t written = 0; written < called->arity; written++) {
        uint32_t i = reversed ? 1 - written : written;
        operands[i] = argument_expr(model, given[i]);
        arguments[i] = operands[i]->formula;
    }
    Span span = constraint->span;
    if (constraint->negated)
        span.start = constraint->template_span.start;
    Expr *expr = builder_expr(model->builder, EXPR_TEMPLATE, span, operands, called->arity);
    expr->token = constraint->template_span;
    expr->called = called;
    expr->times = constraint->times;
    expr->formula =
        template_formula(called, constraint->times, arguments, model->builder->spec->formulas);
    return expr;
}

static void add_clause(Model *model, const Constraint *constraint, Conditions *conditions) {
    Spec *spec = model->builder->spec;
    ConditionedCall *conditioned = NULL;
    if (constraint->fields && !(conditioned = conditions_read(conditions, constraint)))
        return;
    Formula arguments[2];
    const Expr *call = template_expr(model, constraint, arguments);
    if (conditioned) {
        conditioned->expr = *call;
        call = &conditioned->expr;
    }
    Clause clause = {.span = constraint->span, .trigger_span = constraint->span, .expr = call};
    if (constraint->negated) {
        Expr *negation = builder_operator_expr(model->builder, OP_NOT, clause.span, &call, 1);
        negation->token.end = negation->token.start + 1;
        clause.expr = negation;
    } else {
        clause.trigger = template_trigger(call->called, arguments, spec->formulas);
        clause.trigger_span = call_activation_span(call);
    }
    clause.formula = clause.expr->formula;
    clause.caveat = constraint->caveat;
    clause.statement = spec->statements.count;
    VEC_PUSH(&spec->clauses, clause);
    Statement statement = {STATEMENT_CONSTRAINT, .span = constraint->statement,
                           .expr = clause.expr};
    VEC_PUSH(&spec->statements, statement);
}

static bool is_within_limits(Model *model, const Constraint *constraint) {
    const char *problem = NULL;
    if (constraint->times < 1 || constraint->times > LIMIT_COUNT)
        problem =
            arena_format(&model->arena, "expected a count from 1 to the limit of %d", LIMIT_COUNT);
    else if (model->builder->spec->formulas->nodes.count > LIMIT_FORMULA_NODES)
        problem = arena_format(&model->arena, "the model has passed the limit of %d subformulas",
                               LIMIT_FORMULA_NODES);
    if (problem)
        model_error(model, constraint->span, problem);
    return !problem;
}

// Adds those from `*next` on that start before `offset`.
static void add_declarations(Model *model, uint32_t *next, uint32_t offset) {
    Spec *spec = model->builder->spec;
    for (; *next < model->declarations.count; ++*next) {
        Declaration declaration = model->declarations.items[*next];
        if (declaration.span.start >= offset)
            return;
        builder_declare(model->builder, declaration.symbol, declaration.span,
                        spec->statements.count);
        VEC_PUSH(&spec->statements,
                 (Statement){STATEMENT_DECLARATION, .span = declaration.statement});
    }
}

static void build(Model *model) {
    model->builder->spec->values.has_attributes = model->lists.count > 0;
    uint32_t next_declaration = 0;
    Conditions conditions = {.model = model};
    VEC_FOR_EACH (constraint, &model->constraints) {
        if (!model_proceed(model))
            break;
        add_declarations(model, &next_declaration, constraint->span.start);
        if (constraint->times == 0 && template_demand(constraint->called) == DEMAND_EXACTLY) {
            constraint->called = template_named("Absence");
            constraint->times = 1;
        }
        if (is_within_limits(model, constraint))
            add_clause(model, constraint, &conditions);
    }
    conditions_finish(&conditions);
    add_declarations(model, &next_declaration, UINT32_MAX);
    VEC_FOR_EACH (name, &model->mentions) {
        uint32_t symbol = builder_find_symbol(model->builder, name->bytes, name->length);
        if (symbol != NO_INDEX)
            builder_use(model->builder, symbol, name->span);
    }
}

void declare_read(SpecBuilder *builder, const Budget *budget, void (*collect)(Model *model)) {
    Spec *spec = builder->spec;
    Model model = {.builder = builder, .budget = budget};
    collect(&model);
    model_proceed(&model);
    if (spec->refusal) {
        spec->symbols.count = spec->errors.count = spec->comments.count = 0;
        spec->notes.count = spec->guesses.count = spec->slips.count = 0;
    } else {
        build(&model);
    }
    VEC_FREE(&model.declarations);
    VEC_FREE(&model.constraints);
    VEC_FREE(&model.lists);
    VEC_FREE(&model.list_lines);
    VEC_FREE(&model.names);
    VEC_FREE(&model.mentions);
    int_map_free(&model.slips);
    arena_free(&model.arena);
}
