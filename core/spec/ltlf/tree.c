#include "core/spec/ltlf/tree.h"

#include "core/base/limits.h"
#include "core/spec/ltlf/mistake.h"
#include "core/spec/ltlf/operator.h"

enum { MAX_SYMBOLS = 64, NODES_BETWEEN_BUDGET_CHECKS = 1 << 12 };

typedef enum {
    NODE_OTHER,
    NODE_OPEN,
    NODE_CLOSE,
    NODE_NAME,
    NODE_CONSTANT,
    NODE_OPERATOR,
    NODE_BOUNDS,
    NODE_LABEL,
    NODE_EQUALS,
    // The rest have children.
    NODE_STATEMENT,
    NODE_PARAMETERS,
    NODE_UNARY,
    NODE_BINARY,
    NODE_CALL,
} NodeKind;

static const struct {
    const char *name;
    NodeKind kind;
} NODE_TYPES[] = {
    {"(", NODE_OPEN},
    {")", NODE_CLOSE},
    {"=", NODE_EQUALS},
    {":=", NODE_EQUALS},
    {"name", NODE_NAME},
    {"quoted_name", NODE_NAME},
    {"constant", NODE_CONSTANT},
    {"connective", NODE_OPERATOR},
    {"modality", NODE_OPERATOR},
    {"bounds", NODE_BOUNDS},
    {"label", NODE_LABEL},
    {"constraint", NODE_STATEMENT},
    {"assertion", NODE_STATEMENT},
    {"definition", NODE_STATEMENT},
    {"declaration", NODE_STATEMENT},
    {"parameters", NODE_PARAMETERS},
    {"unary_formula", NODE_UNARY},
    {"binary_formula", NODE_BINARY},
    {"call", NODE_CALL},
};

// A node whose children are being walked.
typedef struct {
    NodeKind kind;
    uint32_t first_operand; // Into the operands.
    Span token;             // Its operator or callee; empty until that is seen.
    Span bounds;
} Frame;

struct TreeWalk {
    Reader *reader;
    uint8_t kinds[MAX_SYMBOLS]; // By the grammar's symbol.
    Vec(Frame) frames;
    Vec(Expr *) operands; // Finished, and waiting for their operator.
    IndexVec heights;     // Of the operands.
    IndexVec opens;       // Where each open parenthesis is.
    Draft *draft;
    bool in_head; // Names are being declared, not used.
    uint32_t visited;
};

TreeWalk *tree_walk_new(Reader *reader, const TSLanguage *language) {
    TreeWalk *walk = allocate_zeroed(1, sizeof *walk);
    walk->reader = reader;
    for (size_t i = 0; i < COUNT_OF(NODE_TYPES); i++) {
        const char *name = NODE_TYPES[i].name;
        TSSymbol symbol = ts_language_symbol_for_name(language, name, strlen(name), name[0] >= 'a');
        walk->kinds[symbol % MAX_SYMBOLS] = NODE_TYPES[i].kind;
    }
    return walk;
}

void tree_walk_delete(TreeWalk *walk) {
    VEC_FREE(&walk->frames);
    VEC_FREE(&walk->operands);
    VEC_FREE(&walk->heights);
    VEC_FREE(&walk->opens);
    free(walk);
}

static Token token_at(const TreeWalk *walk, uint32_t offset) {
    return token_peek((Lexer){walk->reader->builder->text, offset, walk->draft->span.end});
}

// Beyond Unicode's first plane the grammar takes signs for letters too.
static Token word_at(const TreeWalk *walk, TSNode node) {
    uint32_t base = walk->draft->span.start;
    Token token = token_at(walk, base + ts_node_start_byte(node));
    if (token.span.end != base + ts_node_end_byte(node))
        token.kind = TOKEN_INVALID;
    return token;
}

// Replaces the operands from `first` on by the expression made of them.
static bool push_operand(TreeWalk *walk, Expr *expr, uint32_t first, uint32_t levels) {
    uint32_t height = 0;
    for (uint32_t i = first; i < walk->heights.count; i++)
        if (walk->heights.items[i] > height)
            height = walk->heights.items[i];
    walk->operands.count = walk->heights.count = first;
    VEC_PUSH(&walk->operands, expr);
    VEC_PUSH(&walk->heights, height + levels);
    if (height + levels > LIMIT_NESTING)
        mistake_report_nesting(walk->reader->builder, expr->token);
    return height + levels <= LIMIT_NESTING;
}

static bool add_leaf(TreeWalk *walk, ExprKind kind, Token token) {
    Expr *expr = builder_expr(walk->reader->builder, kind, token.span, NULL, 0);
    expr->op = token.op;
    if (kind == EXPR_ATOM)
        VEC_PUSH(&walk->reader->references, expr);
    return push_operand(walk, expr, walk->operands.count, 0);
}

// Tree-sitter takes an operator's letter for a name wherever the operator cannot stand.
static bool add_name(TreeWalk *walk, Frame *frame, Token token) {
    if (token.kind != TOKEN_NAME)
        return false;
    if (frame->kind == NODE_CALL && !frame->token.end)
        frame->token = token.span;
    else if (!walk->in_head)
        return add_leaf(walk, EXPR_ATOM, token);
    else if (walk->draft->keyword == KEYWORD_LET && frame->kind == NODE_STATEMENT)
        walk->draft->name = token.span;
    else
        VEC_PUSH(&walk->reader->names, (DeclaredName){token.span, NO_INDEX});
    return true;
}

// The parentheses of a call or of parameters are not those of an operand.
static void close_parenthesis(TreeWalk *walk, Frame *frame, uint32_t end) {
    uint32_t start = VEC_POP(&walk->opens);
    if (frame->kind == NODE_PARAMETERS)
        return;
    if (frame->kind == NODE_CALL && start == token_at(walk, frame->token.end).span.start)
        frame->bounds = (Span){start, end};
    else
        VEC_LAST(&walk->operands)->outer = (Span){start, end};
}

static bool visit_token(TreeWalk *walk, NodeKind kind, TSNode node) {
    uint32_t start = walk->draft->span.start + ts_node_start_byte(node);
    Frame *frame = &VEC_LAST(&walk->frames);
    switch (kind) {
    case NODE_OPEN: VEC_PUSH(&walk->opens, start); break;
    case NODE_CLOSE: close_parenthesis(walk, frame, start + 1); break;
    case NODE_NAME: return add_name(walk, frame, word_at(walk, node));
    case NODE_CONSTANT: return add_leaf(walk, EXPR_CONSTANT, token_at(walk, start));
    case NODE_OPERATOR:
        if (!frame->token.end)
            frame->token = (Span){start, start + 1};
        break;
    case NODE_BOUNDS: frame->bounds = token_at(walk, start).span; break;
    case NODE_LABEL:
        walk->draft->name = token_at(walk, start).span;
        return token_can_label(walk->reader->builder->text, word_at(walk, node));
    case NODE_EQUALS: walk->in_head = false; break;
    default: break;
    }
    return true;
}

static Expr *expr_of_frame(TreeWalk *walk, ExprKind kind, Frame frame) {
    const Expr *const *operands = (const Expr *const *)walk->operands.items + frame.first_operand;
    uint32_t count = walk->operands.count - frame.first_operand;
    Span span = {frame.kind == NODE_BINARY ? operands[0]->outer.start : frame.token.start,
                 frame.kind == NODE_CALL ? frame.bounds.end : operands[count - 1]->outer.end};
    Expr *expr = builder_expr(walk->reader->builder, kind, span, operands, count);
    expr->token = frame.token;
    return expr;
}

// `a & b & c` is a tree that leans left. Its operands gather for the topmost node.
static bool continues_chain(TreeWalk *walk, Token sign) {
    if (sign.op != OP_AND && sign.op != OP_OR)
        return false;
    Token next = token_at(walk, VEC_LAST(&walk->operands)->outer.end);
    if (next.kind != TOKEN_BINARY || next.op != sign.op)
        return false;
    VEC_LAST(&walk->frames).token = sign.span;
    return true;
}

static bool leave_node(TreeWalk *walk) {
    Frame frame = VEC_POP(&walk->frames);
    if (frame.kind == NODE_STATEMENT || frame.kind == NODE_PARAMETERS)
        return true;
    if (frame.kind == NODE_CALL) {
        Expr *call = expr_of_frame(walk, EXPR_ABBREVIATION, frame);
        VEC_PUSH(&walk->reader->references, call);
        return push_operand(walk, call, frame.first_operand, 1);
    }
    Token sign = token_at(walk, frame.token.start);
    if (continues_chain(walk, sign))
        return true;
    Expr *expr = expr_of_frame(walk, EXPR_OPERATOR, frame);
    uint32_t levels = operator_read(walk->reader->builder, &expr, sign, frame.bounds);
    return levels && push_operand(walk, expr, frame.first_operand, levels);
}

// Steps to the next node after this one and its children; false if there is none, or on an error.
static bool step_over(TreeWalk *walk, TSTreeCursor *cursor, bool *valid) {
    while (!ts_tree_cursor_goto_next_sibling(cursor)) {
        ts_tree_cursor_goto_parent(cursor);
        *valid = leave_node(walk);
        if (!*valid || walk->frames.count == 0)
            return false;
    }
    return true;
}

static bool walk_nodes(TreeWalk *walk, TSTreeCursor *cursor) {
    bool valid = true;
    for (;;) {
        if (++walk->visited % NODES_BETWEEN_BUDGET_CHECKS == 0 && reader_interrupted(walk->reader))
            return false;
        TSNode node = ts_tree_cursor_current_node(cursor);
        NodeKind kind = walk->kinds[ts_node_symbol(node) % MAX_SYMBOLS];
        if (kind >= NODE_STATEMENT) {
            VEC_PUSH(&walk->frames, (Frame){.kind = kind, .first_operand = walk->operands.count});
            ts_tree_cursor_goto_first_child(cursor);
        } else if (!walk->frames.count || !visit_token(walk, kind, node)) {
            return false;
        } else if (!step_over(walk, cursor, &valid)) {
            return valid;
        }
    }
}

bool tree_walk_statement(TreeWalk *walk, TSNode root, Draft *draft) {
    if (ts_node_named_child_count(root) != 1)
        return false;
    walk->draft = draft;
    walk->frames.count = walk->operands.count = walk->heights.count = walk->opens.count = 0;
    walk->in_head = draft->keyword == KEYWORD_LET || draft->keyword == KEYWORD_ATOMS ||
                    draft->keyword == KEYWORD_ACTIVITIES;
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    bool valid = ts_tree_cursor_goto_first_child(&cursor) && walk_nodes(walk, &cursor);
    ts_tree_cursor_delete(&cursor);
    if (valid && walk->operands.count)
        draft->expr = walk->operands.items[0];
    return valid;
}
