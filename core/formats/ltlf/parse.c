// Makes a draft of each statement, or says what is wrong with it.
#include "core/formats/ltlf/assemble.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mistake.h"

// Recovering from an error takes tree-sitter time that grows faster than the text, and version
// 0.20.7 corrupts its heap once an ERROR node has 65,536 children. So a longer statement is looked
// over for mistakes, and for its depth, before tree-sitter sees it.
enum { UNGUARDED_TOKENS = 200 };

static bool parse_or_report(Reader *reader, SyntaxParser *parser, Tokens tokens, Draft *draft) {
    SpecBuilder *builder = reader->builder;
    if (tokens.count > UNGUARDED_TOKENS && mistake_report(builder, tokens))
        return false;
    const StepVec *steps = syntax_parse(parser, tokens);
    if (steps)
        return assemble_draft(reader, tokens, steps, draft);
    if (!reader_interrupted(reader) && !mistake_report(builder, tokens))
        builder_error(builder, draft->span,
                      "expected a constraint or a declaration, but a character here is not allowed")
            ->help = "put a name with unusual letters in double quotes";
    return false;
}

// What a broken statement would have declared must not be called undeclared, nor read as an atom.
static void salvage(Reader *reader, Tokens tokens, Draft *draft) {
    const char *text = reader->builder->text;
    bool has_name = tokens.count > 1 && tokens.items[1].kind == TOKEN_NAME;
    Keyword meant = has_name && tokens.items[0].kind == TOKEN_NAME
                        ? hint_nearest_keyword(text, tokens.items[0].span)
                        : draft->keyword;
    draft->broken = true;
    draft->name = (Span){0, 0};
    if (meant == KEYWORD_LET && has_name) {
        draft->keyword = KEYWORD_LET;
        draft->name = tokens.items[1].span;
    }
    bool hides_the_rest = strncmp(text + tokens.items[tokens.count - 1].span.start, "/*", 2) == 0;
    reader->spec->declarations_incomplete |=
        hides_the_rest || meant == KEYWORD_ATOMS || meant == KEYWORD_ACTIVITIES;
}

// False if it is broken.
static bool parse_statement(Reader *reader, SyntaxParser *parser, Tokens tokens) {
    Token first = tokens.items[0];
    if (first.kind == TOKEN_SEMICOLON && tokens.count == 1)
        return true;
    Draft draft = {.span = {first.span.start, tokens.items[tokens.count - 1].span.end},
                   .symbol = NO_INDEX};
    draft.keyword =
        keyword_of(first, (Lexer){reader->builder->text, first.span.end, draft.span.end});
    draft.names.first = reader->names.count;
    draft.references.first = reader->references.count;
    if (!parse_or_report(reader, parser, tokens, &draft)) {
        reader->names.count = draft.names.first;
        reader->references.count = draft.references.first;
        salvage(reader, tokens, &draft);
    }
    draft.names.end = reader->names.count;
    draft.references.end = reader->references.count;
    VEC_PUSH(&reader->drafts, draft);
    return !draft.broken;
}

void reader_parse(Reader *reader, const Outline *outline) {
    SyntaxParser *parser = syntax_parser_new(reader->builder->text, reader->budget);
    if (!parser) {
        reader->spec->refusal = "the installed tree-sitter library cannot load the grammar";
        return;
    }
    // What is indented under a broken statement may be a piece of it, and as a constraint of its
    // own could cause a conflict that nobody wrote.
    Tokens broken = {0};
    for (uint32_t i = 0; i < outline->starts.count && !reader_interrupted(reader); i++) {
        Tokens tokens = outline_statement(outline, i);
        if (!broken.count || !outline_is_indented_under(reader->spec->source, tokens, broken))
            broken = parse_statement(reader, parser, tokens) ? (Tokens){0} : tokens;
    }
    syntax_parser_delete(parser);
}
