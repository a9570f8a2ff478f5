#include "core/model/english/expand.h"

enum { MAX_EXPANDED_NODES = 500 };

typedef struct {
    const Spec *spec;
    Arena *arena;
    uint32_t nodes;
} Expansion;

// A `let`'s parameters are consecutive symbols.
static uint32_t parameter_index(const Spec *spec, uint32_t parameter) {
    const Symbol *symbols = spec->symbols.items;
    uint32_t first = parameter;
    while (first > 0 && symbols[first - 1].kind == SYMBOL_PARAMETER &&
           symbols[first - 1].statement == symbols[parameter].statement)
        first--;
    return parameter - first;
}

// `use` is the expanded use of the `let` that `expr` stands in, if any. NULL if it grows too large.
static const Expr *expand(Expansion *expansion, const Expr *expr, const Expr *use, bool at_top) {
    const Spec *spec = expansion->spec;
    if (++expansion->nodes > MAX_EXPANDED_NODES || expr->count > MAX_EXPANDED_NODES)
        return NULL;
    if (expr->kind == EXPR_PARAMETER && use)
        return use->operands[parameter_index(spec, expr->symbol)];
    Expr *copy = arena_copy(expansion->arena, expr, sizeof *expr);
    copy->operands = ARENA_ARRAY(expansion->arena, const Expr *, expr->count);
    for (uint32_t i = 0; i < expr->count; i++) {
        copy->operands[i] = expand(expansion, expr->operands[i], use, false);
        if (!copy->operands[i])
            return NULL;
    }
    if (expr->kind != EXPR_ABBREVIATION || (expr->count == 0 && !at_top))
        return copy;
    const Statement *definition =
        &spec->statements.items[spec->symbols.items[expr->symbol].statement];
    return expand(expansion, definition->expr, copy, at_top);
}

const Expr *expr_expand(const Spec *spec, const Expr *expr, Arena *arena) {
    const Expr *expanded = expand(&(Expansion){spec, arena, 0}, expr, NULL, true);
    return expanded ? expanded : expr;
}
