#include "core/formats/ltlf/syntax/syntax.h"

#include <tree_sitter/api.h>

#include "core/base/string_table.h"
#include "core/base/text.h"
#include "core/formats/ltlf/syntax/repeats.h"

const TSLanguage *tree_sitter_ltlf(void);

enum {
    CHUNK_BYTES = 4 << 10, // Tree-sitter reads this much between two looks at the budget.
    NODES_BETWEEN_BUDGET_CHECKS = 1 << 12,
    LONGEST_SHAPE = 128, // In tokens.
};

static const struct {
    const char *name;
    bool is_named;
    Step step;
} NODE_TYPES[] = {
    {"(", false, STEP_OPEN},
    {")", false, STEP_CLOSE},
    {"=", false, STEP_EQUALS},
    {":=", false, STEP_EQUALS},
    {"label", true, STEP_LABEL},
    {"name", true, STEP_NAME},
    {"quoted_name", true, STEP_NAME},
    {"constant", true, STEP_CONSTANT},
    {"connective", true, STEP_OPERATOR},
    {"modality", true, STEP_OPERATOR},
    {"sign", true, STEP_OPERATOR},
    {"domain", true, STEP_DOMAIN},
    {"bounds", true, STEP_BOUNDS},
    {"constraint", true, STEP_STATEMENT},
    {"assertion", true, STEP_STATEMENT},
    {"definition", true, STEP_STATEMENT},
    {"declaration", true, STEP_STATEMENT},
    {"parameters", true, STEP_PARAMETERS},
    {"unary_formula", true, STEP_UNARY},
    {"binary_formula", true, STEP_BINARY},
    {"negative", true, STEP_UNARY},
    {"comparison", true, STEP_BINARY},
    {"arithmetic", true, STEP_BINARY},
    {"variables", true, STEP_STATEMENT},
    {"call", true, STEP_CALL},
    {"scenario", true, STEP_STATEMENT},
    {"step", true, STEP_BRACES},
};

struct SyntaxParser {
    const char *text;
    const Budget *budget;
    TSParser *tree_sitter;
    uint8_t *step_by_symbol;
    StringTable shapes;       // Of the statements parsed so far,
    Vec(StepVec) shape_steps; // and their steps.

    // Of the statement at hand.
    Tokens tokens;
    GroupVec groups;
    Text input;
    StepVec steps;
    IndexVec group_steps; // Where the steps of each group start, as far as the walk has come.
    uint32_t next_token;
};

SyntaxParser *syntax_parser_new(const char *text, const Budget *budget) {
    const TSLanguage *language = tree_sitter_ltlf();
    SyntaxParser *parser = allocate(sizeof *parser);
    *parser = (SyntaxParser){.text = text, .budget = budget, .tree_sitter = ts_parser_new()};
    if (!ts_parser_set_language(parser->tree_sitter, language)) {
        syntax_parser_delete(parser);
        return NULL;
    }
    parser->step_by_symbol = allocate_zeroed(ts_language_symbol_count(language), 1);
    for (size_t i = 0; i < COUNT_OF(NODE_TYPES); i++) {
        const char *name = NODE_TYPES[i].name;
        TSSymbol symbol =
            ts_language_symbol_for_name(language, name, strlen(name), NODE_TYPES[i].is_named);
        parser->step_by_symbol[symbol] = NODE_TYPES[i].step;
    }
    return parser;
}

void syntax_parser_delete(SyntaxParser *parser) {
    ts_parser_delete(parser->tree_sitter);
    free(parser->step_by_symbol);
    string_table_free(&parser->shapes);
    VEC_FOR_EACH (steps, &parser->shape_steps)
        VEC_FREE(steps);
    VEC_FREE(&parser->shape_steps);
    VEC_FREE(&parser->groups);
    text_free(&parser->input);
    VEC_FREE(&parser->steps);
    VEC_FREE(&parser->group_steps);
    free(parser);
}

static void write_tokens(SyntaxParser *parser, uint32_t first, uint32_t end) {
    for (const Token *token = parser->tokens.items + first; first < end; first++, token++) {
        if (first && (token[-1].span.end < token->span.start ||
                      (token[-1].role == ROLE_SUM && token->role == ROLE_SUM)))
            text_append_char(&parser->input, token->starts_line ? '\n' : ' ');
        text_append_bytes(&parser->input, parser->text + token->span.start,
                          span_length(token->span));
    }
}

// The statement with a name in place of each repeat, and without its comments, each of which would
// be one more child of some node.
static void write_input(SyntaxParser *parser) {
    text_truncate(&parser->input, 0);
    uint32_t written = 0;
    VEC_FOR_EACH (group, &parser->groups) {
        if (group->original == NO_INDEX)
            continue;
        write_tokens(parser, written, group->first);
        text_append(&parser->input, " _ ");
        written = group->end;
    }
    write_tokens(parser, written, parser->tokens.count);
}

// Ending the input early is the one way to stop a parse that every version of the runtime has.
static const char *read_chunk(void *payload, uint32_t offset, TSPoint point, uint32_t *length) {
    (void)point;
    SyntaxParser *parser = payload;
    if (offset >= parser->input.length || (offset && budget_exhausted(parser->budget))) {
        *length = 0;
        return "";
    }
    size_t left = parser->input.length - offset;
    *length = left < CHUNK_BYTES ? (uint32_t)left : CHUNK_BYTES;
    return parser->input.bytes + offset;
}

static void repeat_steps(StepVec *steps, uint32_t from) {
    uint32_t depth = 0;
    do {
        uint8_t step = steps->items[from++];
        depth += (step == STEP_OPEN) - (step == STEP_CLOSE);
        VEC_PUSH(steps, step);
    } while (depth);
}

// Tree-sitter takes an operator's letter for a name wherever the operator cannot stand, and the
// grammar's letters include some signs.
static bool fits(const char *text, Step step, Token token) {
    if (step == STEP_LABEL)
        return token_can_label(text, token);
    if (step == STEP_OPERATOR)
        return (token.kind == TOKEN_UNARY || token.kind == TOKEN_BINARY) && !token.foreign;
    return step == STEP_NAME ? token.kind == TOKEN_NAME : token.kind != TOKEN_INVALID;
}

static bool add_leaf(SyntaxParser *parser, Step step) {
    uint32_t next_group = parser->group_steps.count;
    if (next_group < parser->groups.count &&
        parser->groups.items[next_group].first == parser->next_token) {
        Group group = parser->groups.items[next_group];
        VEC_PUSH(&parser->group_steps, parser->steps.count);
        if (group.original != NO_INDEX) {
            repeat_steps(&parser->steps, parser->group_steps.items[group.original]);
            parser->next_token = group.end;
            return step == STEP_NAME;
        }
    }
    VEC_PUSH(&parser->steps, step);
    return parser->next_token < parser->tokens.count &&
           fits(parser->text, step, parser->tokens.items[parser->next_token++]);
}

// A chain of `&` is as deep as it is long, so this does not recurse.
static bool walk_statement(SyntaxParser *parser, TSTreeCursor *cursor) {
    for (uint32_t visited = 1, depth = 0;; visited++) {
        if (visited % NODES_BETWEEN_BUDGET_CHECKS == 0 && budget_exhausted(parser->budget))
            return false;
        Step step = parser->step_by_symbol[ts_node_symbol(ts_tree_cursor_current_node(cursor))];
        if (step >= STEP_STATEMENT) {
            VEC_PUSH(&parser->steps, step);
            ts_tree_cursor_goto_first_child(cursor);
            depth++;
            continue;
        }
        if (depth == 0 || !add_leaf(parser, step))
            return false;
        while (!ts_tree_cursor_goto_next_sibling(cursor)) {
            ts_tree_cursor_goto_parent(cursor);
            VEC_PUSH(&parser->steps, STEP_END);
            if (--depth == 0)
                return true;
        }
    }
}

static bool walk_tree(SyntaxParser *parser, TSNode root) {
    parser->steps.count = parser->group_steps.count = parser->next_token = 0;
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    bool valid = ts_tree_cursor_goto_first_child(&cursor) && walk_statement(parser, &cursor);
    ts_tree_cursor_delete(&cursor);
    bool has_semicolon = parser->tokens.items[parser->tokens.count - 1].kind == TOKEN_SEMICOLON;
    return valid && parser->next_token + has_semicolon == parser->tokens.count;
}

static const StepVec *parse_anew(SyntaxParser *parser, Tokens statement) {
    parser->tokens = statement;
    repeats_find(statement, &parser->groups);
    write_input(parser);
    TSInput input = {.payload = parser, .read = read_chunk, .encoding = TSInputEncodingUTF8};
    TSTree *tree = ts_parser_parse(parser->tree_sitter, NULL, input);
    TSNode root = ts_tree_root_node(tree);
    bool valid = !ts_node_has_error(root) && walk_tree(parser, root);
    ts_tree_delete(tree);
    return valid ? &parser->steps : NULL;
}

// A document repeats a few shapes of statement, and statements of one shape have one tree.
const StepVec *syntax_parse(SyntaxParser *parser, Tokens statement, Keyword keyword) {
    if (statement.count > LONGEST_SHAPE || keyword == KEYWORD_VAR ||
        keyword_starts_scenario(keyword))
        return parse_anew(parser, statement);
    char shape[LONGEST_SHAPE + 1] = {(char)(keyword + 1)};
    for (uint32_t i = 0; i < statement.count; i++) {
        Token token = statement.items[i];
        bool is_label = i < 2 && i + 1 < statement.count && token_is_colon(statement.items[i + 1]);
        if (is_label
                ? token.kind != TOKEN_NAME
                : keyword_defines(keyword) && token_is_equals(token) && span_length(token.span) > 1)
            return parse_anew(parser, statement);
        // After `let name`, `=` is no relation like the others.
        shape[i + 1] = (char)(token_class(token) + (token_is_equals(token) ? ROLE_CONSTANT : 0));
    }
    uint32_t known = string_table_find(&parser->shapes, shape, statement.count + 1);
    if (known != NO_INDEX)
        return &parser->shape_steps.items[known];
    const StepVec *steps = parse_anew(parser, statement);
    if (steps) {
        string_table_intern(&parser->shapes, shape, statement.count + 1);
        VEC_PUSH(&parser->shape_steps, (StepVec){0});
        VEC_ASSIGN(&VEC_LAST(&parser->shape_steps), steps);
    }
    return steps;
}
