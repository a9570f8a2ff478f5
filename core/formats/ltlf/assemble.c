#include "core/formats/ltlf/assemble.h"

#include "core/base/limits.h"
#include "core/formats/ltlf/operator.h"
#include "core/formats/ltlf/syntax/mistake.h"

enum { STEPS_BETWEEN_BUDGET_CHECKS = 1 << 14 };

// A node that has started and not yet ended.
typedef struct {
    Step kind;
    uint32_t first_operand; // Into the operands.
    const Token *sign;      // Its operator or callee; NULL until that is seen.
    Span bounds;
    uint32_t start;
} Node;

typedef struct {
    Reader *reader;
    Draft *draft;
    const Token *token, *end; // The next one, and past the last.
    Vec(Node) nodes;
    Vec(Expr *) operands; // Finished, and waiting for their operator.
    IndexVec heights;     // Of the operands.
    Vec(const Token *) opens;
    bool in_head;   // Names are being declared, not used.
    bool in_domain; // They are the values of an enumeration.
} Assembly;

// Replaces the operands from `first` on by the expression made of them.
static bool push_operand(Assembly *assembly, Expr *expr, uint32_t first, uint32_t levels) {
    uint32_t height = 0;
    for (uint32_t i = first; i < assembly->heights.count; i++)
        if (assembly->heights.items[i] > height)
            height = assembly->heights.items[i];
    assembly->operands.count = assembly->heights.count = first;
    VEC_PUSH(&assembly->operands, expr);
    VEC_PUSH(&assembly->heights, height + levels);
    if (height + levels > LIMIT_NESTING)
        mistake_report_nesting(assembly->reader->builder, expr->token);
    return height + levels <= LIMIT_NESTING;
}

static void add_leaf(Assembly *assembly, ExprKind kind, const Token *token) {
    Expr *expr = builder_expr(assembly->reader->builder, kind, token->span, NULL, 0);
    expr->op = token->op;
    if (kind == EXPR_ATOM)
        VEC_PUSH(&assembly->reader->references, expr);
    VEC_PUSH(&assembly->operands, expr);
    VEC_PUSH(&assembly->heights, 0);
}

static void add_name(Assembly *assembly, Node *node, const Token *token) {
    if (node->kind == STEP_CALL && !node->sign)
        node->sign = token;
    else if (!assembly->in_head)
        add_leaf(assembly, EXPR_ATOM, token);
    else if (keyword_defines(assembly->draft->keyword) && node->kind == STEP_STATEMENT)
        assembly->draft->name = token->span;
    else
        VEC_PUSH(&assembly->reader->names, (DeclaredName){token->span, NO_INDEX});
}

// The parentheses of a call or of parameters are not those of an operand.
static void close_parenthesis(Assembly *assembly, const Node *node, const Token *close) {
    const Token *open = VEC_POP(&assembly->opens);
    if (node->kind != STEP_PARAMETERS && !(node->kind == STEP_CALL && open == node->sign + 1))
        VEC_LAST(&assembly->operands)->outer = (Span){open->span.start, close->span.end};
}

static void take_token(Assembly *assembly, Step step) {
    Node *node = &VEC_LAST(&assembly->nodes);
    const Token *token = assembly->token++;
    switch (step) {
    case STEP_OPEN: VEC_PUSH(&assembly->opens, token); break;
    case STEP_CLOSE: close_parenthesis(assembly, node, token); break;
    case STEP_NAME: add_name(assembly, node, token); break;
    case STEP_CONSTANT:
        if (assembly->in_domain)
            add_name(assembly, node, token);
        else
            add_leaf(assembly, EXPR_CONSTANT, token);
        break;
    case STEP_DOMAIN: assembly->draft->domain = token->span; break;
    case STEP_OPERATOR: node->sign = node->sign ? node->sign : token; break;
    case STEP_BOUNDS: node->bounds = token->span; break;
    case STEP_LABEL: assembly->draft->name = token->span; break;
    case STEP_EQUALS: assembly->in_head = false; break;
    default: break;
    }
    if (assembly->in_head && token->kind == TOKEN_COLON) {
        assembly->in_domain = true;
        assembly->draft->members.first = assembly->reader->names.count;
    }
}

static Expr **operands_of(Assembly *assembly, Node node) {
    VEC_RESERVE(&assembly->operands, 1); // There may be none yet.
    return assembly->operands.items + node.first_operand;
}

static Expr *expr_of_node(Assembly *assembly, ExprKind kind, Node node) {
    const Expr *const *operands = (const Expr *const *)operands_of(assembly, node);
    Span span = {node.kind == STEP_BINARY ? operands[0]->outer.start : node.sign->span.start,
                 assembly->token[-1].span.end};
    Expr *expr = builder_expr(assembly->reader->builder, kind, span, operands,
                              assembly->operands.count - node.first_operand);
    expr->token = node.sign->span;
    return expr;
}

// `a & b & c` is a tree that leans left. Its operands gather for the topmost node.
static bool continues_chain(Assembly *assembly, const Token *sign) {
    const Token *next = assembly->token;
    if ((sign->op != OP_AND && sign->op != OP_OR) || next == assembly->end || next->op != sign->op)
        return false;
    VEC_LAST(&assembly->nodes).sign = sign;
    return true;
}

static Expr *term_of_node(Assembly *assembly, Node node) {
    Role role = node.sign->role;
    Expr *expr = expr_of_node(assembly,
                              role == ROLE_RELATION ? EXPR_COMPARISON
                              : role == ROLE_MEMBER ? EXPR_MEMBERSHIP
                                                    : EXPR_ARITHMETIC,
                              node);
    expr->op = OP_ATOM;
    expr->sign = node.sign->sign;
    assembly->reader->has_values = true;
    return expr;
}

static void end_braces(Assembly *assembly, Node node) {
    const Token *last = assembly->token - 1;
    WrittenStep step = {.span = {node.start, last->span.end}};
    if (last->kind != TOKEN_CLOSE_SET)
        step.times = VEC_POP(&assembly->operands);
    step.entry_count = assembly->operands.count - node.first_operand;
    step.entries = ARENA_ARRAY(&assembly->reader->spec->arena, Expr *, step.entry_count);
    vec_copy(step.entries, operands_of(assembly, node), step.entry_count * sizeof(Expr *));
    assembly->operands.count = assembly->heights.count = node.first_operand;
    VEC_PUSH(&assembly->reader->steps, step);
}

static bool end_node(Assembly *assembly) {
    Node node = VEC_POP(&assembly->nodes);
    if (node.kind == STEP_BRACES)
        end_braces(assembly, node);
    if (!node.sign || continues_chain(assembly, node.sign))
        return true;
    if (node.kind == STEP_CALL) {
        Expr *call = expr_of_node(assembly, EXPR_ABBREVIATION, node);
        VEC_PUSH(&assembly->reader->references, call);
        return push_operand(assembly, call, node.first_operand, 1);
    }
    if (node.sign->op == OP_ATOM)
        return push_operand(assembly, term_of_node(assembly, node), node.first_operand, 1);
    Expr *expr = expr_of_node(assembly, EXPR_OPERATOR, node);
    uint32_t levels = operator_read(assembly->reader, &expr, *node.sign, node.bounds);
    return levels && push_operand(assembly, expr, node.first_operand, levels);
}

static bool take_steps(Assembly *assembly, const StepVec *steps) {
    VEC_PUSH(&assembly->nodes, (Node){.kind = STEP_STATEMENT});
    for (uint32_t i = 1; i + 1 < steps->count; i++) {
        Step step = steps->items[i];
        if (step < STEP_STATEMENT)
            take_token(assembly, step);
        else if (step != STEP_END)
            VEC_PUSH(&assembly->nodes, (Node){.kind = step,
                                              .first_operand = assembly->operands.count,
                                              .start = assembly->token->span.start});
        else if (!end_node(assembly))
            return false;
        if (i % STEPS_BETWEEN_BUDGET_CHECKS == 0 && reader_interrupted(assembly->reader))
            return false;
    }
    return true;
}

bool assemble_draft(Reader *reader, Tokens tokens, const StepVec *steps, Draft *draft) {
    Assembly assembly = {.reader = reader,
                         .draft = draft,
                         .token = tokens.items,
                         .end = tokens.items + tokens.count};
    assembly.in_head = keyword_defines(draft->keyword) || keyword_lists_names(draft->keyword);
    bool valid = take_steps(&assembly, steps);
    if (valid && assembly.operands.count)
        draft->expr = assembly.operands.items[0];
    VEC_FREE(&assembly.nodes);
    VEC_FREE(&assembly.operands);
    VEC_FREE(&assembly.heights);
    VEC_FREE(&assembly.opens);
    return valid;
}
