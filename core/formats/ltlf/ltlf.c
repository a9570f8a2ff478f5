#include "core/formats/ltlf/ltlf.h"

#include "core/formats/ltlf/edits/edits.h"
#include "core/formats/ltlf/reader.h"

static void guess_names(const Spec *spec, SpanVec *names) {
    Lexer lexer = {source_text(spec->source), 0, source_length(spec->source)};
    for (Token token; (token = token_next(&lexer)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && token_peek(lexer).kind != TOKEN_COLON)
            VEC_PUSH(names, token.span);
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
};
