// The layout of a .decl file. Only blanks change: other tools depend on how a template is spelt
// and on the number of bars, and so does the guess at the dialect.
#include "core/formats/decl/decl.h"
#include "core/formats/decl/lines.h"
#include "core/model/text/characters.h"

typedef struct {
    const Spec *spec;
    const char *text;
    Text *result;
    uint32_t last_line;   // The number of the one written last; 0 at first.
    uint32_t next_clause; // The first one that is not written yet.
} Layout;

static void copy(Layout *layout, uint32_t start, uint32_t end) {
    Span span = trim_blanks(layout->text, (Span){start, end});
    text_append_bytes(layout->result, layout->text + span.start, span_length(span));
}

static void write_arguments(Layout *layout, Span body, const Expr *call) {
    uint32_t closing = body.end - 1;
    while (layout->text[closing] != ']')
        closing--;
    const char *inside = layout->text + body.start + 1, *end = layout->text + closing;
    const char *comma = memchr(inside, ',', end - inside);
    text_append_char(layout->result, '[');
    // Any other comma may be part of a name.
    if (call->count == 2 && comma && !memchr(comma + 1, ',', end - comma - 1)) {
        uint32_t split = (uint32_t)(comma - layout->text);
        copy(layout, body.start + 1, split);
        text_append(layout->result, ", ");
        copy(layout, split + 1, closing);
    } else {
        copy(layout, body.start + 1, closing);
    }
    copy(layout, closing, body.end);
}

static void write_constraint(Layout *layout, const DeclLine *line, const Expr *expr) {
    bool negated = expr->kind == EXPR_OPERATOR;
    text_append(layout->result, negated ? "!" : "");
    copy(layout, line->head.start, line->head.end);
    write_arguments(layout, line->body, negated ? expr->operands[0] : expr);
    for (uint32_t i = 0; i < line->field_count; i++) {
        text_append(layout->result, " |");
        copy(layout, line->fields[i].start, line->fields[i].end);
    }
}

// The constraint on this line, if it has one.
static const Expr *take_constraint(Layout *layout, const DeclLine *line) {
    if (layout->next_clause == layout->spec->clauses.count)
        return NULL;
    const Clause *clause = &layout->spec->clauses.items[layout->next_clause];
    if (clause->span.start != line->span.start)
        return NULL;
    layout->next_clause++;
    return clause->expr;
}

static void write_line(void *context, const DeclLine *line) {
    Layout *layout = context;
    const char *ending = source_line_ending(layout->spec->source);
    uint32_t number = source_line_of(layout->spec->source, line->span.start);
    if (layout->last_line && number > layout->last_line + 1)
        text_append(layout->result, ending);
    layout->last_line = number;

    const Expr *constraint = take_constraint(layout, line);
    if (constraint) {
        write_constraint(layout, line, constraint);
    } else if (line->kind == LINE_DECLARATION) {
        text_append(layout->result, "activity ");
        copy(layout, line->head.start, line->head.end);
    } else {
        copy(layout, line->span.start, line->span.end);
    }
    // A new blank could turn the word before it into a keyword.
    bool apart = constraint || line->comment.start > line->span.end;
    if (apart && span_length(line->comment))
        text_append_char(layout->result, ' ');
    copy(layout, line->comment.start, line->comment.end);
    text_append(layout->result, ending);
}

void decl_format_text(const Spec *spec, Text *result) {
    Layout layout = {.spec = spec, .text = source_text(spec->source), .result = result};
    decl_lines_visit(spec->source, NULL, write_line, &layout);
}
