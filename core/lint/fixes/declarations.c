#include "core/lint/fixes/declarations.h"

#include "core/base/marks.h"
#include "core/model/format.h"
#include "core/model/ignores.h"

static void append_names(const Spec *spec, const IndexVec *symbols, Text *text) {
    for (uint32_t i = 0; i < symbols->count; i++) {
        text_append(text, i ? ", " : "");
        spec_spell_name(spec, spec->symbols.items[symbols->items[i]].name, text);
    }
}

static bool is_guessed(const Spec *spec, const Expr *expr) {
    return expr->kind == EXPR_VALUE && spec->symbols.items[expr->symbol].is_guessed;
}

// `values` goes by symbol. What stands left of `=` is taken for the variable.
static void gather_values(const Spec *spec, const Expr *expr, IndexVec *values) {
    bool compares = (expr->kind == EXPR_COMPARISON || expr->kind == EXPR_MEMBERSHIP) &&
                    is_guessed(spec, expr->operands[0]);
    for (uint32_t i = 0; i < expr->count; i++) {
        if (compares && i && is_guessed(spec, expr->operands[i]))
            VEC_PUSH(&values[expr->operands[0]->symbol], expr->operands[i]->symbol);
        gather_values(spec, expr->operands[i], values);
    }
}

static const char *write_enumeration(Lint *lint, uint32_t variable, const IndexVec *values) {
    Text text = {0};
    text_append(&text, "var ");
    spec_spell_name(lint->spec, lint->spec->symbols.items[variable].name, &text);
    text_append(&text, ": {");
    append_names(lint->spec, values, &text);
    // With one value, the comparison could never be false.
    text_append(&text, values->count == 1 ? ", other}" : "}");
    return text_move_to(&text, &lint->report->arena);
}

const char **declarations_for_guesses(Lint *lint) {
    const Spec *spec = lint->spec;
    const char **lines = allocate_zeroed(spec->symbols.count, sizeof *lines);
    if (spec->values.variables.count == 0)
        return lines;
    IndexVec *values = allocate_zeroed(spec->symbols.count, sizeof *values);
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->expr)
            gather_values(spec, statement->expr, values);
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        indices_make_set(&values[i]);
        lines[i] = values[i].count ? write_enumeration(lint, i, &values[i]) : lines[i];
        VEC_FOR_EACH (value, &values[i])
            lines[*value] = lines[*value] ? lines[*value] : lines[i];
        VEC_FREE(&values[i]);
    }
    free(values);
    return lines;
}

static void gather_arguments(const Expr *expr, Marks *arguments, Span *first) {
    for (uint32_t i = 0; i < expr->count; i++) {
        const Expr *operand = expr->operands[i];
        if (expr->kind == EXPR_TEMPLATE && operand->kind == EXPR_ATOM &&
            marks_add(arguments, operand->symbol) && !first->end)
            *first = operand->span;
        gather_arguments(operand, arguments, first);
    }
}

const char *declaration_for_templates(Lint *lint, Span *first) {
    const Spec *spec = lint->spec;
    bool is_open = spec->format == FORMAT_LTLF;
    Marks arguments = {0};
    *first = (Span){0, 0};
    VEC_FOR_EACH (statement, &spec->statements) {
        is_open &= statement->kind != STATEMENT_DECLARATION;
        if (is_open && statement->expr)
            gather_arguments(statement->expr, &arguments, first);
    }
    IndexVec activities = {0}, atoms = {0};
    for (uint32_t i = 0; is_open && first->end && i < spec->symbols.count; i++)
        if (spec->symbols.items[i].kind == SYMBOL_ATOM)
            VEC_PUSH(marks_contain(&arguments, i) ? &activities : &atoms, i);
    Text text = {0};
    text_append(&text, "activities ");
    append_names(spec, &activities, &text);
    if (atoms.count)
        text_format(&text, "%satoms ", source_line_ending(spec->source));
    append_names(spec, &atoms, &text);
    const char *lines = activities.count > 1 ? lint_format(lint, "%s", text.bytes) : NULL;
    text_free(&text);
    marks_free(&arguments);
    VEC_FREE(&activities);
    VEC_FREE(&atoms);
    return lines;
}

void lint_offer_declaration(Lint *lint, Finding *finding, const char *title, const char *lines) {
    const Spec *spec = lint->spec;
    uint32_t offset = spec->statements.count ? spec->statements.items[0].span.start : 0;
    // An `ignore` comment must stay next to its statement.
    offset = ignores_cover_line(spec, offset) ? 0 : offset;
    lint_offer_edit(lint, finding, title,
                    (Edit){{offset, offset},
                           lint_format(lint, "%s%s", lines, source_line_ending(spec->source))});
}
