#include "core/formats/ltlf/ltlf.h"

#include "core/formats/ltlf/edits/edits.h"
#include "core/formats/ltlf/reader.h"

static void guess_names(const Spec *spec, SpanVec *names) {
    Lexer lexer = lexer_of(source_text(spec->source), 0, source_length(spec->source));
    for (Token token; (token = token_next(&lexer)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && token_peek(lexer).kind != TOKEN_COLON)
            VEC_PUSH(names, token.span);
}

void ltlf_spell_name(const char *name, Text *text) {
    Token token = token_peek(lexer_of(name, 0, (uint32_t)strlen(name)));
    Span inside = token.kind == TOKEN_NAME ? name_unquoted(name, token.span) : (Span){0, 0};
    if (*name && span_length(inside) == strlen(name) && !strpbrk(name, "+-") &&
        strcmp(name, "LAST") != 0) {
        text_append(text, name);
        return;
    }
    text_append_char(text, '"');
    for (const char *c = name; *c; c++)
        if (*c == '"')
            text_append(text, "”"); // Reads as a straight quote, without ending the name.
        else
            text_append_char(text, is_line_end(*c) ? ' ' : *c);
    text_append_char(text, '"');
}

const Format LTLF_FORMAT = {
    .id = FORMAT_LTLF,
    .read = ltlf_read,
    .lay_out = ltlf_format_text,
    .spell_name = ltlf_spell_name,
    .guess_names = guess_names,
    .delete_clauses = ltlf_delete_clauses,
    .delete_statement = ltlf_delete_statement,
    .delete_declared_name = ltlf_delete_declared_name,
    .weaken_nexts = ltlf_weaken_nexts,
    .write_steps = ltlf_write_steps,
    .append_scenario = ltlf_append_scenario,
};
