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
