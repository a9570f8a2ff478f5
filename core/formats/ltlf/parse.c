// Makes a draft of each statement, or says what is wrong with it.
#include "core/formats/ltlf/assemble.h"
#include "core/formats/ltlf/syntax/hint.h"
#include "core/formats/ltlf/syntax/mistake.h"
#include "core/formats/ltlf/values/stretch.h"

// Recovering from an error takes tree-sitter time that grows faster than the text, and version
// 0.20.7 corrupts its heap once an ERROR node has 65,536 children. So a longer statement is looked
// over for mistakes, and for its depth, before tree-sitter sees it.
enum { UNGUARDED_TOKENS = 200 };

static bool parse_or_report(Reader *reader, SyntaxParser *parser, Tokens tokens, Draft *draft) {
    SpecBuilder *builder = reader->builder;
    if (tokens.count > UNGUARDED_TOKENS && mistake_report(builder, tokens))
        return false;
    bool has_keyword = draft->keyword && tokens.items[0].span.start == draft->span.start;
    const StepVec *steps =
        syntax_parse(parser, tokens, has_keyword ? draft->keyword : KEYWORD_NONE);
    // The grammar and the tokens must agree on whether the first word is a keyword.
    if (steps && has_keyword == (steps->items[1] == STEP_PUNCTUATION))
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
    if (keyword_defines(meant) && has_name) {
        draft->keyword = meant;
        draft->name = tokens.items[1].span;
    }
    bool hides_the_rest = strncmp(text + tokens.items[tokens.count - 1].span.start, "/*", 2) == 0;
    reader->spec->declarations_incomplete |= hides_the_rest || keyword_lists_names(meant);
    for (uint32_t i = 0; i < tokens.count; i++)
        reader->spec->assumption_unread |=
            hides_the_rest || ((i == 0 || tokens.items[i].starts_line) &&
                               hint_nearest_keyword(text, tokens.items[i].span) == KEYWORD_ASSUME);
}

// Before a parenthesis it is a keyword too, unless the file has a `let` of that name.
static bool may_call_assume(const char *text, const Outline *outline) {
    for (uint32_t i = 0; i < outline->starts.count; i++) {
        Tokens tokens = outline_statement(outline, i);
        if (tokens.count > 1 &&
            span_spells(text, tokens.items[0].span, keyword_name(KEYWORD_LET)) &&
            span_spells(text, name_unquoted(text, tokens.items[1].span),
                        keyword_name(KEYWORD_ASSUME)))
            return true;
    }
    return false;
}

// Adds what it holds to the reader's vectors, and notes in the draft where that is.
static void fill_draft(Reader *reader, SyntaxParser *parser, Tokens tokens, Tokens parsed,
                       Draft *draft) {
    draft->names.first = reader->names.count;
    draft->references.first = reader->references.count;
    draft->steps.first = reader->steps.count;
    uint32_t stretches = reader->stretches.count;
    bool had_values = reader->has_values;
    if (!parse_or_report(reader, parser, parsed, draft) ||
        (draft->domain.end && !stretch_read_domain(reader, draft))) {
        reader->names.count = draft->names.first;
        reader->references.count = draft->references.first;
        reader->stretches.count = stretches;
        draft->members.first = draft->domain.end = 0;
        salvage(reader, tokens, draft);
    }
    if (keyword_starts_scenario(draft->keyword)) { // It has no say in how the rest is read.
        reader->references.count = draft->references.first;
        reader->stretches.count = stretches;
        reader->has_values = had_values;
    }
    draft->steps.end = reader->steps.count;
    draft->members.end = draft->members.first ? reader->names.count : 0;
    draft->names.end = draft->members.first ? draft->members.first : reader->names.count;
    draft->references.end = reader->references.count;
}

// False if it is broken.
static bool parse_statement(Reader *reader, SyntaxParser *parser, Tokens tokens,
                            bool calls_assume) {
    Token first = tokens.items[0];
    if (first.kind == TOKEN_SEMICOLON && tokens.count == 1)
        return true;
    Draft draft = {.span = {first.span.start, tokens.items[tokens.count - 1].span.end},
                   .symbol = NO_INDEX};
    draft.keyword =
        keyword_of(first, lexer_of(reader->builder->text, first.span.end, draft.span.end));
    Tokens parsed = tokens;
    if (!calls_assume && tokens.count > 1 && tokens.items[1].kind == TOKEN_OPEN &&
        span_spells(reader->builder->text, first.span, keyword_name(KEYWORD_ASSUME))) {
        draft.keyword = KEYWORD_ASSUME;
        parsed = (Tokens){tokens.items + 1, tokens.count - 1}; // The grammar would see a call.
    }
    fill_draft(reader, parser, tokens, parsed, &draft);
    reader->has_values |=
        draft.keyword == KEYWORD_VAR || draft.keyword == KEYWORD_CONST || reader->stretches.count;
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
    bool calls_assume = may_call_assume(reader->builder->text, outline);
    for (uint32_t i = 0; i < outline->starts.count && !reader_interrupted(reader); i++) {
        Tokens tokens = outline_statement(outline, i);
        if (!broken.count || !outline_is_indented_under(reader->spec->source, tokens, broken))
            broken = parse_statement(reader, parser, tokens, calls_assume) ? (Tokens){0} : tokens;
    }
    syntax_parser_delete(parser);
}
