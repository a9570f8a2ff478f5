#include "core/formats/ltlf/edits/alignment.h"

#include "core/model/text/spans.h"

// From 1. 0 unless the statement starts its line with `name:` and spaces, which the layout would
// leave as they are.
static uint32_t formula_column(const Spec *spec, uint32_t index) {
    if (index >= spec->statements.count)
        return 0;
    const Statement *statement = &spec->statements.items[index];
    if (statement->kind != STATEMENT_CONSTRAINT || !statement->name)
        return 0;
    const char *after_name = source_text(spec->source) + statement->name_span.end;
    uint32_t formula = statement->expr->outer.start;
    if (strncmp(after_name, ": ", 2) != 0 ||
        statement->name_span.end + 1 + strspn(after_name + 1, " ") != formula ||
        source_position(spec->source, statement->span.start).column != 1)
        return 0;
    return source_position(spec->source, formula).column;
}

uint32_t alignment_after_label(const Spec *spec, uint32_t colon_end) {
    uint32_t index = ITEMS_BEFORE(&spec->statements, span, colon_end) - 1;
    uint32_t column = formula_column(spec, index);
    bool lined_up = column && (column == formula_column(spec, index - 1) ||
                               column == formula_column(spec, index + 1));
    return lined_up ? spec->statements.items[index].expr->outer.start - colon_end : 1;
}

uint32_t alignment_before_comment(const Spec *spec, Span comment, uint32_t column) {
    const char *text = source_text(spec->source);
    bool set_off = comment.start >= 2 && strncmp(text + comment.start - 2, "  ", 2) == 0;
    uint32_t written = source_position(spec->source, comment.start).column - 1;
    return set_off && written > column ? written - column : 1;
}
