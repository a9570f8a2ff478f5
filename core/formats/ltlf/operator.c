#include "core/formats/ltlf/operator.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mistake.h"

// Returns how many numbers the brackets hold. One that is too large stops just past the limit.
static uint32_t read_numbers(const char *text, Span span, Bounds *bounds) {
    uint32_t numbers[2] = {0, 0}, last = 0;
    for (uint32_t i = span.start; i < span.end; i++) {
        if (text[i] == ',')
            last = 1;
        else if (text[i] >= '0' && text[i] <= '9' && numbers[last] <= LIMIT_BOUND)
            numbers[last] = numbers[last] * 10 + (uint32_t)(text[i] - '0');
    }
    *bounds = (Bounds){numbers[0], numbers[last]};
    return last + 1;
}

static bool suggest_bounds(SpecBuilder *builder, SyntaxError *error, uint32_t low, uint32_t high) {
    error->replacement = builder_format(builder, "[%u,%u]", low, high);
    error->help = builder_format(builder, "write `%s`", error->replacement);
    return false;
}

static bool check_bounds(SpecBuilder *builder, const Expr *expr, Span span, uint32_t count) {
    Bounds bounds = expr->bounds;
    const char *name = op_spelling(expr->op);
    if (expr->op != OP_NEXT && expr->op != OP_EVENTUALLY && expr->op != OP_ALWAYS &&
        expr->op != OP_UNTIL) {
        builder_error(builder, span, "expected a formula after `%s`, which takes no bounds", name)
            ->help = "only `F`, `G`, `U` and `X` take bounds";
        return false;
    }
    if (bounds.low > LIMIT_BOUND || bounds.high > LIMIT_BOUND) {
        builder_error(builder, span, "expected a bound of at most %d, which is the limit",
                      LIMIT_BOUND);
        return false;
    }
    if (expr->op == OP_NEXT && count == 2) {
        builder_error(builder, span, "expected one number of steps after `X`, as in `X[2]`")->help =
            "for some step of a range write `F[i,j]`, and for every step `G[i,j]`";
        return false;
    }
    if (expr->op != OP_NEXT && count == 1)
        return suggest_bounds(
            builder,
            builder_error(builder, span, "expected a first and a last step after `%s`", name), 0,
            bounds.high);
    return bounds.low <= bounds.high ||
           suggest_bounds(builder, builder_error(builder, span, "expected the smaller bound first"),
                          bounds.high, bounds.low);
}

static bool apply_bounds(SpecBuilder *builder, Expr *expr, Span span) {
    expr->token.end = span.end;
    if (builder->text[span.start + 1] == '!') {
        if (expr->op != OP_NEXT)
            builder_error(builder, span, "expected a formula after `%s`; only `X` takes `[!]`",
                          op_spelling(expr->op));
        else
            VEC_PUSH(&builder->spec->strong_nexts, expr->token);
        return expr->op == OP_NEXT;
    }
    if (!check_bounds(builder, expr, span, read_numbers(builder->text, span, &expr->bounds)))
        return false;
    expr->op = expr->op == OP_ALWAYS  ? OP_BOUNDED_ALWAYS
               : expr->op == OP_UNTIL ? OP_BOUNDED_UNTIL
                                      : OP_BOUNDED_EVENTUALLY;
    return true;
}

static void settle_bare_next(Spec *spec, Expr *expr) {
    if (expr->op != OP_NEXT || !spec->bare_next_weak)
        return;
    expr->op = OP_WEAK_NEXT;
    VEC_PUSH(&spec->weak_nexts, expr->token);
}

static void set_letter(Expr *expr, const char *text, uint32_t offset) {
    expr->op = text[offset] == 'X' ? OP_NEXT : text[offset] == 'F' ? OP_EVENTUALLY : OP_ALWAYS;
    expr->token = (Span){offset, offset + 1};
    expr->span.start = expr->outer.start = offset;
}

uint32_t operator_read(SpecBuilder *builder, Expr **expr, Token sign, Span bounds) {
    char first = builder->text[sign.span.start];
    uint32_t letters = first == 'X' || first == 'F' || first == 'G' ? span_length(sign.span) : 1;
    if (letters > LIMIT_NESTING) {
        mistake_report_nesting(builder, sign.span);
        return 0;
    }
    (*expr)->op = sign.op;
    (*expr)->token = sign.span;
    if (letters > 1)
        set_letter(*expr, builder->text, sign.span.end - 1);
    if (!bounds.end)
        settle_bare_next(builder->spec, *expr);
    else if (!apply_bounds(builder, *expr, bounds))
        return 0;
    for (uint32_t letter = letters - 1; letter-- > 0;) {
        const Expr *operand = *expr;
        *expr = builder_expr(builder, EXPR_OPERATOR, operand->span, &operand, 1);
        set_letter(*expr, builder->text, sign.span.start + letter);
        settle_bare_next(builder->spec, *expr);
    }
    return letters;
}
