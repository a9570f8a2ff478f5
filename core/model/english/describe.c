#include "core/model/english/describe.h"

#include "core/model/text/characters.h"
#include "core/model/text/spans.h"

enum { LONGEST_QUOTE = 60 }; // In characters.

// Copies characters until there are enough, with one space for each run of blanks and comments.
// Returns whether some are left.
static bool collapse(const Spec *spec, Span span, Text *collapsed) {
    const char *text = source_text(spec->source);
    uint32_t comment = SPANS_BEFORE(&spec->comments, span.start + 1), count = 0;
    bool gap = false;
    for (uint32_t offset = span.start; offset < span.end;) {
        if (comment < spec->comments.count && spec->comments.items[comment].start <= offset) {
            offset = spec->comments.items[comment++].end;
            gap = true;
            continue;
        }
        int32_t character = character_next(text, &offset, span.end);
        if (character < ' ' ||
            (character_is_blank(character) && !character_is_invisible(character))) {
            gap = true;
            continue;
        }
        if (count >= LONGEST_QUOTE)
            return true;
        if (gap && count) {
            text_append_char(collapsed, ' ');
            count++;
        }
        character_append(collapsed, character);
        count++;
        gap = false;
    }
    return false;
}

void describe_span(const Spec *spec, Span span, Text *text) {
    Text collapsed = {0};
    bool shortened = collapse(spec, span, &collapsed);
    text_append_char(text, '`');
    name_normalise(text_string(&collapsed), collapsed.length, text);
    text_append(text, shortened ? "…`" : "`");
    text_free(&collapsed);
}

void describe_name(const char *name, Text *text) {
    text_append_char(text, '`');
    uint32_t offset = 0, length = (uint32_t)strnlen(name, (size_t)LONGEST_QUOTE * 4 + 1);
    for (uint32_t count = 0; offset < length && count < LONGEST_QUOTE; count++) {
        int32_t character = character_next(name, &offset, length);
        character_append(text, character < ' ' ? ' ' : character);
    }
    text_append(text, offset < length ? "…`" : "`");
}

void describe_clause(const Spec *spec, uint32_t clause, Text *text) {
    const Clause *described = &spec->clauses.items[clause];
    const Statement *statement = &spec->statements.items[described->statement];
    if (spec_is_declare(spec)) {
        text_append_char(text, '"');
        describe_meaning(spec, described->expr, text);
        text_append(text, described->conditions ? described->conditions : "");
        text_append(text,
                    described->weakened && !described->conditions ? "\" (with conditions)" : "\"");
        return;
    }
    bool is_whole = statement->expr == described->expr;
    if (!statement->name || !is_whole)
        describe_span(spec, described->span, text);
    if (statement->name && !is_whole)
        text_append(text, " in ");
    if (statement->name)
        describe_name(statement->name, text);
}
