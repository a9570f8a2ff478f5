#include "core/formats/ltlf/operator.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mistake.h"
#include "core/formats/ltlf/values/stretch.h"

static bool apply_bounds(Reader *reader, Expr *expr, Span span) {
    SpecBuilder *builder = reader->builder;
    const char *name = op_spelling(expr->op);
    bool is_strong = builder->text[span.start + 1] == '!';
    expr->token.end = span.end;
    if (is_strong && expr->op == OP_NEXT) {
        VEC_PUSH(&builder->spec->strong_nexts, expr->token);
        return true;
    }
    if (is_strong)
        builder_error(builder, span, "expected a formula after `%s`; only `X` takes `[!]`", name);
    else if (expr->op == OP_NEXT || op_bounded(expr->op) != expr->op)
        return stretch_read_bounds(reader, expr, span);
    else
        builder_error(builder, span, "expected a formula after `%s`, which takes no bounds", name)
            ->help = "only `F`, `G`, `U`, `R`, `X`, `O`, `H`, `S` and `T` take bounds";
    return false;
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

uint32_t operator_read(Reader *reader, Expr **expr, Token sign, Span bounds) {
    SpecBuilder *builder = reader->builder;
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
    else if (!apply_bounds(reader, *expr, bounds))
        return 0;
    for (uint32_t letter = letters - 1; letter-- > 0;) {
        const Expr *operand = *expr;
        *expr = builder_expr(builder, EXPR_OPERATOR, operand->span, &operand, 1);
        set_letter(*expr, builder->text, sign.span.start + letter);
        settle_bare_next(builder->spec, *expr);
    }
    return letters;
}
