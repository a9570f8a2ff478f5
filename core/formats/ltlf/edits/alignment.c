#include "core/formats/ltlf/edits/alignment.h"

#include "core/model/scenario.h"
#include "core/model/text/spans.h"

// Where a constraint's formula or a scenario's steps start.
static uint32_t body_start(const Spec *spec, const Statement *statement) {
    const Scenario *scenario = spec_scenario(spec, statement);
    return scenario ? scenario->span.start : statement->expr->outer.start;
}

static bool has_plain_head(const Spec *spec, const Statement *statement) {
    if (!statement->name || statement->kind != STATEMENT_SCENARIO)
        return statement->name && statement->kind == STATEMENT_CONSTRAINT;
    uint32_t blank = statement->span.start + strlen(keyword_name(statement->keyword));
    return source_text(spec->source)[blank] == ' ' && statement->name_span.start == blank + 1;
}

// From 1. 0 unless the statement starts its line with `name:` and spaces, which the layout would
// leave as they are.
static uint32_t formula_column(const Spec *spec, uint32_t index) {
    if (index >= spec->statements.count)
        return 0;
    const Statement *statement = &spec->statements.items[index];
    if (!has_plain_head(spec, statement))
        return 0;
    const char *after_name = source_text(spec->source) + statement->name_span.end;
    uint32_t formula = body_start(spec, statement);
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
    return lined_up ? body_start(spec, &spec->statements.items[index]) - colon_end : 1;
}

uint32_t alignment_before_comment(const Spec *spec, Span comment, uint32_t column) {
    const char *text = source_text(spec->source);
    bool set_off = comment.start >= 2 && strncmp(text + comment.start - 2, "  ", 2) == 0;
    uint32_t written = source_position(spec->source, comment.start).column - 1;
    return set_off && written > column ? written - column : 1;
}
