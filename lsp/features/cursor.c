#include "lsp/features/cursor.h"

const Statement *statement_at(const Spec *spec, uint32_t offset) {
    const Statement *found = NULL;
    VEC_FOR_EACH (statement, &spec->statements)
        if (span_touches(statement->span, offset))
            found = statement;
    return found;
}

const Clause *clause_at(const Spec *spec, uint32_t offset) {
    const Clause *found = NULL;
    VEC_FOR_EACH (clause, &spec->clauses)
        if (span_touches(clause->span, offset) || span_touches(clause->expr->outer, offset))
            found = clause;
    return found;
}

const Span *comment_at(const Spec *spec, uint32_t offset) {
    VEC_FOR_EACH (comment, &spec->comments)
        if (comment->start < offset && offset <= comment->end)
            return comment;
    return NULL;
}

const Expr *expr_at(const Expr *expr, uint32_t offset) {
    if (!expr || !span_holds(expr->span, offset))
        return NULL;
    for (uint32_t index = 0; index < expr->count; index++)
        if (span_holds(expr->operands[index]->span, offset))
            return expr_at(expr->operands[index], offset);
    return expr;
}

const Statement *label_at(const Spec *spec, uint32_t offset) {
    const Statement *statement = statement_at(spec, offset);
    bool is_label = statement && statement->name && statement->kind != STATEMENT_LET &&
                    span_length(statement->name_span) && span_touches(statement->name_span, offset);
    return is_label ? statement : NULL;
}
