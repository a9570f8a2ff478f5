#include "core/lint/fixes/new_statement.h"

static bool is_line_comment(const char *text) {
    return text[0] == '#' || (text[0] == '/' && text[1] == '/');
}

Edit statement_insert_after(Lint *lint, uint32_t statement, const char *text) {
    const Source *source = lint->spec->source;
    const char *ending = source_line_ending(source);
    uint32_t end = lint->spec->statements.items[statement].span.end;
    uint32_t line_end = source_line_span(source, source_line_of(source, end)).end;
    uint32_t next = end + (uint32_t)strspn(source_text(source) + end, " \t");
    if (next == line_end || is_line_comment(source_text(source) + next))
        return (Edit){{line_end, line_end}, lint_format(lint, "%s%s", ending, text)};
    return (Edit){{end, next}, lint_format(lint, "%s%s%s", ending, text, ending)};
}

// Comments that stand right above the statement stay with it.
Edit statement_insert_before(Lint *lint, uint32_t statement, const char *text) {
    const Source *source = lint->spec->source;
    uint32_t start = lint->spec->statements.items[statement].span.start;
    for (uint32_t i = lint->spec->comments.count; i-- > 0;) {
        Span comment = lint->spec->comments.items[i];
        if (comment.end <= start &&
            source_line_of(source, comment.end) + 1 >= source_line_of(source, start) &&
            source_position(source, comment.start).column == 1)
            start = comment.start;
    }
    return (Edit){{start, start}, lint_format(lint, "%s%s", text, source_line_ending(source))};
}
