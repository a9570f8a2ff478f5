#include "core/formats/declare/conditions/parser.h"

#include "core/base/limits.h"
#include <tree_sitter/api.h>

#include "core/model/text/characters.h"

const TSLanguage *tree_sitter_decl_condition(void);

struct ConditionParser {
    Model *model;
    TSParser *parser;
    const Field *field;
    Mistake *mistake;
    uint32_t depth;
    bool too_deep;
};

// A node's children, and the first that is not taken yet.
typedef struct {
    Vec(TSNode) nodes;
    uint32_t next;
} Children;

ConditionParser *condition_parser_new(Model *model) {
    ConditionParser *parser = allocate_zeroed(1, sizeof *parser);
    *parser = (ConditionParser){model, ts_parser_new(), .depth = 0};
    ts_parser_set_language(parser->parser, tree_sitter_decl_condition());
    return parser;
}

void condition_parser_delete(ConditionParser *parser) {
    if (parser)
        ts_parser_delete(parser->parser);
    free(parser);
}

static Children children_of(TSNode node) {
    Children children = {0};
    VEC_RESERVE(&children.nodes, ts_node_child_count(node) + 1);
    TSTreeCursor cursor = ts_tree_cursor_new(node);
    for (bool more = ts_tree_cursor_goto_first_child(&cursor); more;
         more = ts_tree_cursor_goto_next_sibling(&cursor))
        VEC_PUSH(&children.nodes, ts_tree_cursor_current_node(&cursor));
    ts_tree_cursor_delete(&cursor);
    return children;
}

static bool is(TSNode node, const char *type) {
    return strcmp(ts_node_type(node), type) == 0;
}

static bool take(Children *children, const char *type) {
    bool found =
        children->next < children->nodes.count && is(children->nodes.items[children->next], type);
    children->next += found;
    return found;
}

static TSNode taken(const Children *children) {
    return children->nodes.items[children->next - 1];
}

static Span place_of(const ConditionParser *parser, TSNode node) {
    return field_span(parser->field, ts_node_start_byte(node), ts_node_end_byte(node));
}

static void complain(ConditionParser *parser, TSNode node, const char *message, bool is_fatal) {
    if (!parser->mistake->message)
        *parser->mistake = (Mistake){message, place_of(parser, node),
                                     is_fatal && ts_node_end_byte(node) == parser->field->length};
}

static Operand operand_of(const ConditionParser *parser, TSNode node) {
    uint32_t start = ts_node_start_byte(node);
    return (Operand){
        .span = place_of(parser, node),
        .text = model_normal_name(parser->model, parser->field->bytes + start,
                                  ts_node_end_byte(node) - start),
    };
}

typedef Vec(Operand) OperandVec;

static void take_operand(ConditionParser *parser, Children *children, OperandVec *operands,
                         const char *complaint, bool is_fatal) {
    if (take(children, "phrase") || take(children, "string"))
        VEC_PUSH(operands, operand_of(parser, taken(children)));
    else
        complain(parser, taken(children), complaint, is_fatal);
}

static void read_set(ConditionParser *parser, TSNode set, OperandVec *operands) {
    Children children = children_of(set);
    while (take(&children, "(") || take(&children, ","))
        take_operand(parser, &children, operands, "expected a value after @", false);
    if (!take(&children, ")"))
        complain(parser, taken(&children), "expected `,` or `)` after @", true);
    VEC_FREE(&children.nodes);
}

static Relation relation_of(const char *sign) {
    Relation relation = RELATION_AT_LEAST;
    while (relation > RELATION_EQUAL && strcmp(sign, relation_sign(relation)) != 0)
        relation--;
    return strcmp(sign, "<>") == 0 ? RELATION_UNEQUAL : relation;
}

// What follows the first operand. Miners write an empty value as nothing, so that is not fatal.
static void read_predicate(ConditionParser *parser, Children *children, Test *test,
                           OperandVec *operands) {
    if (take(children, "sign")) {
        test->kind = TEST_SIGN;
        test->relation = relation_of(operand_of(parser, taken(children)).text);
    } else {
        test->kind = take(children, "is") ? TEST_IS : TEST_IN;
        test->negated = take(children, "not");
    }
    if (test->kind != TEST_IN)
        take_operand(parser, children, operands, "expected a value after @",
                     relation_is_order(test->relation));
    else if (!take(children, "in"))
        complain(parser, taken(children), "expected `in` after @", false);
    else if (!take(children, "set"))
        complain(parser, taken(children), "expected values in parentheses after @", false);
    else
        read_set(parser, taken(children), operands);
}

static void read_comparison(ConditionParser *parser, Children *children, Test *test) {
    OperandVec operands = {0};
    bool is_correlation = take(children, "same") || take(children, "different");
    if (is_correlation && is(taken(children), "different"))
        test->relation = RELATION_UNEQUAL;
    take_operand(parser, children, &operands, "expected an attribute after @", true);
    if (!is_correlation) {
        read_predicate(parser, children, test, &operands);
    } else if (operands.count) {
        Operand twin = operands.items[0];
        VEC_PUSH(&operands, twin);
        test->kind = TEST_SAME;
    }
    test->count = operands.count;
    test->operands = ARENA_ARRAY(&parser->model->arena, Operand, operands.count);
    vec_copy(test->operands, operands.items, operands.count * sizeof(Operand));
    VEC_FREE(&operands);
}

static Test *read_test(ConditionParser *parser, TSNode node);

static bool is_connective(TSNode node) {
    return is(node, "and") || is(node, "or") || is(node, "not") || is(node, "(");
}

// Each connective or opening parenthesis has a test after it.
static void read_parts(ConditionParser *parser, Children *children, Test *test) {
    const TSNode *nodes = children->nodes.items;
    uint32_t count = children->nodes.count;
    test->parts = ARENA_ARRAY(&parser->model->arena, Test *, count);
    for (uint32_t i = 0; i < count; i++) {
        if (!is_connective(nodes[i]) && !is(nodes[i], ")"))
            test->parts[test->count++] = read_test(parser, nodes[i]);
        else if (is_connective(nodes[i]) &&
                 (i + 1 == count || is_connective(nodes[i + 1]) || is(nodes[i + 1], ")")))
            complain(parser, nodes[i], "expected a comparison after @", true);
    }
    if (is(nodes[0], "(") && !is(nodes[count - 1], ")"))
        complain(parser, nodes[count - 1], "expected `)` after @", true);
}

static TestKind truth_of(ConditionParser *parser, TSNode operand) {
    const char *word = operand_of(parser, operand).text;
    if (!caseless_equal(word, "true") && !caseless_equal(word, "false"))
        complain(parser, operand, "expected a comparison, such as `is red` or `> 3`, after @",
                 false);
    return caseless_equal(word, "true") ? TEST_TRUE : TEST_FALSE;
}

static Test *read_test(ConditionParser *parser, TSNode node) {
    Test *test = ARENA_NEW(&parser->model->arena, Test);
    test->span = place_of(parser, node);
    parser->too_deep |= parser->depth == LIMIT_CONDITION_NESTING;
    if (parser->too_deep)
        return test;
    Children children = children_of(node);
    parser->depth++;
    if (is(node, "phrase") || is(node, "string")) {
        test->kind = truth_of(parser, node);
    } else if (is(node, "group") || is(node, "negation") || is(node, "conjunction") ||
               is(node, "disjunction")) {
        test->kind = is(node, "negation")      ? TEST_NOT
                     : is(node, "disjunction") ? TEST_ANY
                                               : TEST_ALL;
        read_parts(parser, &children, test);
    } else {
        read_comparison(parser, &children, test);
    }
    parser->depth--;
    VEC_FREE(&children.nodes);
    return test->kind == TEST_ALL && test->count == 1 ? test->parts[0] : test;
}

static Test *read_root(ConditionParser *parser, TSNode root) {
    Children children = children_of(root);
    Test *test = NULL;
    VEC_FOR_EACH (node, &children.nodes) {
        if (is(*node, "rest"))
            complain(parser, *node,
                     test ? "expected `and`, `or` or the condition's end, found @"
                          : "expected a comparison, found @",
                     false);
        else
            test = read_test(parser, *node);
    }
    VEC_FREE(&children.nodes);
    return test;
}

Test *condition_unread(Model *model, const Field *field, const char *obstacle) {
    Operand *whole = ARENA_NEW(&model->arena, Operand);
    *whole = (Operand){field->span, .text = model_normal_name(model, field->bytes, field->length)};
    Test unread = {TEST_UNREAD, field->span, .count = 1, .operands = whole, .obstacle = obstacle};
    return arena_copy(&model->arena, &unread, sizeof unread);
}

Test *condition_parse(ConditionParser *parser, const Field *field, Mistake *mistake) {
    *mistake = (Mistake){0};
    if (field->length > LIMIT_CONDITION_BYTES)
        return condition_unread(parser->model, field, "a condition is past the limit on length");
    *parser = (ConditionParser){parser->model, parser->parser, field, mistake, 0, false};
    char *plain = duplicate_bytes(field->bytes, field->length);
    make_plain_for_parser(plain, field->length);
    TSTree *tree = ts_parser_parse_string(parser->parser, NULL, plain, field->length);
    TSNode root = ts_tree_root_node(tree);
    Test *test = ts_node_has_error(root) ? NULL : read_root(parser, root);
    ts_tree_delete(tree);
    free(plain);
    if (parser->too_deep) {
        *mistake = (Mistake){0};
        return condition_unread(parser->model, field, "a condition is past the limit on nesting");
    }
    return test && !mistake->message
               ? test
               : condition_unread(parser->model, field, "a condition could not be read");
}
