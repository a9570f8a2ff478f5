// Deleting constraints from a .decl file.
#include "core/formats/decl/decl.h"
#include "core/model/ignores.h"
#include "core/model/text/characters.h"

// In a closed alphabet, an undeclared activity exists only for as long as a constraint names it.
static bool introduces_activity(const Spec *spec, const Expr *expr) {
    if (expr->kind == EXPR_ATOM)
        return spec->symbols.items[expr->symbol].span.start == expr->span.start;
    for (uint32_t i = 0; i < expr->count; i++)
        if (introduces_activity(spec, expr->operands[i]))
            return true;
    return false;
}

static bool decided_dialect(const Spec *spec, Span statement) {
    return span_length(spec->dialect_sign) && spec->dialect_sign.start == statement.start;
}

static Span statement_of(const Spec *spec, uint32_t clause) {
    return spec->statements.items[spec->clauses.items[clause].statement].span;
}

static bool can_delete(const Spec *spec, uint32_t clause) {
    if (spec->dialect == DIALECT_RUM && decided_dialect(spec, statement_of(spec, clause)))
        return false;
    return !spec->options.closed_alphabet ||
           !introduces_activity(spec, spec->clauses.items[clause].expr);
}

static void add_deletion(const Spec *spec, Span statement, EditVec *edits) {
    // As a comment in Alloy's own manner, the line still shows the dialect.
    if (decided_dialect(spec, statement)) {
        VEC_PUSH(edits, (Edit){{statement.start, statement.start}, "/ "});
        return;
    }
    const char *text = source_text(spec->source);
    Span line = source_line_span(spec->source, source_line_of(spec->source, statement.start));
    uint32_t rest = skip_blanks(text, statement.end, line.end);
    // An empty line keeps such a comment from passing on to the next constraint.
    bool ignored = ignores_cover_line(spec, statement.start);
    if (rest < line.end) {
        VEC_PUSH(edits, (Edit){{statement.start, rest}, ""});
        if (ignored)
            VEC_PUSH(edits, (Edit){{line.end, line.end}, source_line_ending(spec->source)});
        return;
    }
    line.end += !ignored && text[line.end] == '\r';
    line.end += !ignored && text[line.end] == '\n';
    VEC_PUSH(edits, (Edit){line, ""});
}

bool decl_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits) {
    (void)arena;

    for (uint32_t i = 0; i < count; i++)
        if (!can_delete(spec, clauses[i]))
            return false;
    for (uint32_t i = 0; i < count; i++)
        add_deletion(spec, statement_of(spec, clauses[i]), edits);
    return true;
}
