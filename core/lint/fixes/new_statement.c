#include "core/lint/fixes/new_statement.h"

#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

// Whether the span holds only blanks and whole comments.
static bool has_no_token(const Spec *spec, Span span) {
    const char *text = source_text(spec->source);
    const Span *comments = spec->comments.items;
    uint32_t at = skip_blanks(text, span.start, span.end);
    for (uint32_t i = SPANS_BEFORE(&spec->comments, at);
         at < span.end && i < spec->comments.count && comments[i].start == at; i++)
        at = skip_blanks(text, comments[i].end, span.end);
    return at == span.end;
}

Edit statement_insert_after(Lint *lint, uint32_t statement, const char *text) {
    const Source *source = lint->spec->source;
    const char *ending = source_line_ending(source);
    uint32_t end = lint->spec->statements.items[statement].span.end;
    uint32_t line_end = source_line_span(source, source_line_of(source, end)).end;
    if (has_no_token(lint->spec, (Span){end, line_end}))
        return (Edit){{line_end, line_end}, lint_format(lint, "%s%s", ending, text)};
    uint32_t next = skip_blanks(source_text(source), end, line_end);
    return (Edit){{end, next}, lint_format(lint, "%s%s%s", ending, text, ending)};
}
