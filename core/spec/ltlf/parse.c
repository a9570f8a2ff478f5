// Runs tree-sitter on each statement.
#include "core/spec/characters.h"
#include "core/spec/ltlf/hint.h"
#include "core/spec/ltlf/mistake.h"
#include "core/spec/ltlf/tree.h"

const TSLanguage *tree_sitter_ltlf(void);

enum {
    CHUNK_BYTES = 8 << 10, // Tree-sitter reads this much between two looks at the budget.
    // Recovering from an error takes time that grows faster than the text, and version 0.20.7
    // corrupts its heap once an ERROR node has 65,536 children. So a longer statement is looked
    // over for mistakes, and for its depth, before tree-sitter sees it.
    UNGUARDED_BYTES = 512,
};

typedef struct {
    Reader *reader;
    TSParser *parser;
    TreeWalk *walk;
    uint32_t next_comment; // The first that is not before the statement.
    Text uncommented;
    const char *input; // The statement, as tree-sitter reads it.
    uint32_t input_length;
} Parse;

// Every comment would be one more child of some node, so they are blanked out.
static void prepare_input(Parse *parse, Span span) {
    const Spec *spec = parse->reader->spec;
    parse->input = parse->reader->builder->text + span.start;
    parse->input_length = span_length(span);
    text_truncate(&parse->uncommented, 0);
    for (; parse->next_comment < spec->comments.count; parse->next_comment++) {
        Span comment = spec->comments.items[parse->next_comment];
        if (comment.start >= span.end)
            break;
        if (comment.start < span.start)
            continue;
        if (parse->uncommented.length == 0)
            text_append_bytes(&parse->uncommented, parse->input, parse->input_length);
        char *copy = parse->uncommented.bytes;
        for (uint32_t i = comment.start - span.start; i < comment.end - span.start; i++)
            copy[i] = is_line_end(copy[i]) ? '\n' : ' ';
        parse->input = copy;
    }
}

// Ending the input early is the one way to stop a parse that every version of the runtime has.
static const char *read_chunk(void *payload, uint32_t offset, TSPoint point, uint32_t *length) {
    (void)point;
    Parse *parse = payload;
    if (offset >= parse->input_length || (offset && reader_interrupted(parse->reader))) {
        *length = 0;
        return "";
    }
    uint32_t left = parse->input_length - offset;
    *length = left < CHUNK_BYTES ? left : CHUNK_BYTES;
    return parse->input + offset;
}

static bool parse_draft(Parse *parse, Draft *draft) {
    prepare_input(parse, draft->span);
    TSInput input = {.payload = parse, .read = read_chunk, .encoding = TSInputEncodingUTF8};
    TSTree *tree = ts_parser_parse(parse->parser, NULL, input);
    TSNode root = ts_tree_root_node(tree);
    bool valid = !parse->reader->spec->interrupted && !ts_node_has_error(root) &&
                 tree_walk_statement(parse->walk, root, draft);
    ts_tree_delete(tree);
    return valid;
}

static bool parse_or_report(Parse *parse, Draft *draft) {
    SpecBuilder *builder = parse->reader->builder;
    uint32_t errors_before = builder->spec->errors.count;
    if (span_length(draft->span) > UNGUARDED_BYTES && mistake_report(builder, draft->span))
        return false;
    if (parse_draft(parse, draft))
        return true;
    if (!builder->spec->interrupted && builder->spec->errors.count == errors_before &&
        !mistake_report(builder, draft->span))
        builder_error(builder, draft->span,
                      "expected a constraint or a declaration, but a character here is not allowed")
            ->help = "put a name with unusual letters in double quotes";
    return false;
}

// What a broken statement would have declared must not be called undeclared, nor read as an atom.
static void salvage(Reader *reader, Draft *draft, Token first, Lexer rest) {
    Token second = token_peek(rest);
    const char *meant = first.kind == TOKEN_NAME && second.kind == TOKEN_NAME
                            ? hint_nearest_keyword(rest.text, first.span)
                            : keyword_name(draft->keyword);
    draft->broken = true;
    draft->name = (Span){0, 0};
    if (meant && strcmp(meant, "let") == 0 && second.kind == TOKEN_NAME) {
        draft->keyword = KEYWORD_LET;
        draft->name = second.span;
    }
    bool hides_the_rest =
        strncmp(rest.text + VEC_LAST(&reader->spec->errors).span.start, "/*", 2) == 0;
    reader->spec->declarations_incomplete |=
        hides_the_rest ||
        (meant && (strcmp(meant, "atoms") == 0 || strcmp(meant, "activities") == 0));
}

static void parse_statement(Parse *parse, Span span) {
    Reader *reader = parse->reader;
    Spec *spec = reader->spec;
    Lexer rest = {reader->builder->text, span.start, span.end};
    Token first = token_next(&rest);
    if (first.kind == TOKEN_SEMICOLON && rest.offset == span.end)
        return;
    Draft draft = {.keyword = keyword_of(first, rest), .span = span, .symbol = NO_INDEX};
    draft.names.first = reader->names.count;
    draft.references.first = reader->references.count;
    if (!parse_or_report(parse, &draft)) {
        if (spec->interrupted)
            return;
        reader->names.count = draft.names.first;
        reader->references.count = draft.references.first;
        salvage(reader, &draft, first, rest);
    }
    draft.names.end = reader->names.count;
    draft.references.end = reader->references.count;
    VEC_PUSH(&reader->drafts, draft);
}

void reader_parse(Reader *reader, const Span *statements, uint32_t count) {
    Parse parse = {.reader = reader, .parser = ts_parser_new()};
    parse.walk = tree_walk_new(reader, tree_sitter_ltlf());
    if (!ts_parser_set_language(parse.parser, tree_sitter_ltlf()))
        reader->spec->refusal = "the installed tree-sitter library cannot load the grammar";
    for (uint32_t i = 0; i < count && !reader->spec->refusal && !reader_interrupted(reader); i++)
        parse_statement(&parse, statements[i]);
    text_free(&parse.uncommented);
    tree_walk_delete(parse.walk);
    ts_parser_delete(parse.parser);
}
