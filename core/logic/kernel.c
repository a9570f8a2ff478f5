#include "core/logic/kernel.h"

#include "core/logic/operators.h"

// Merging long conjunctions into their parents would copy a chain of n of them n times.
enum { LONGEST_MERGED = 8 };

static const Bounds ONE_STEP = {1, 1}, ANY_DISTANCE = {0, ENDLESS};

void kernel_init(Kernel *kernel, const FormulaStore *source) {
    *kernel = (Kernel){.source = source, .store = formula_store_new()};
}

void kernel_free(Kernel *kernel) {
    formula_store_delete(kernel->store);
    VEC_FREE(&kernel->claims);
    VEC_FREE(&kernel->pending);
}

static Formula formula_of(Kernel *kernel, Claim claim) {
    return claim_is_negated(claim) ? formula_unary(kernel->store, OP_NOT, claim / 2) : claim / 2;
}

static void push_conjunct(Kernel *kernel, Claim claim) {
    FormulaNode node = claim_node(kernel, claim);
    if (node.op == OP_AND && !claim_is_negated(claim) && node.count <= LONGEST_MERGED)
        for (uint32_t i = 0; i < node.count; i++)
            VEC_PUSH(&kernel->pending, claim_operand(kernel, claim, i));
    else if (claim != CLAIM_TRUE)
        VEC_PUSH(&kernel->pending, claim);
}

// Pops the operands from `from` on.
static Claim conjunction(Kernel *kernel, uint32_t from) {
    uint32_t count = kernel->pending.count - from;
    kernel->pending.count = from;
    if (count < 2)
        return count ? kernel->pending.items[from] : CLAIM_TRUE;
    uint32_t *operands = kernel->pending.items + from;
    for (uint32_t i = 0; i < count; i++) {
        if (operands[i] == CLAIM_FALSE)
            return CLAIM_FALSE;
        operands[i] = formula_of(kernel, operands[i]);
    }
    return 2 * formula_all(kernel->store, operands, count);
}

static Claim both(Kernel *kernel, Claim left, Claim right) {
    uint32_t from = kernel->pending.count;
    push_conjunct(kernel, left);
    push_conjunct(kernel, right);
    return conjunction(kernel, from);
}

static Claim reach(Kernel *kernel, Op op, Bounds bounds, Claim pass, Claim goal) {
    if (pass == CLAIM_FALSE || goal == CLAIM_TRUE)
        bounds.high = bounds.low;
    if (goal == CLAIM_FALSE || bounds.high == 0)
        return goal;
    Formula operands[2];
    operands[0] = bounds.low == bounds.high ? FORMULA_TRUE : formula_of(kernel, pass);
    operands[1] = formula_of(kernel, goal);
    return 2 * formula_make(kernel->store, op, bounds, operands, 2);
}

static Claim convert(Kernel *kernel, Formula formula);

static Claim convert_operand(Kernel *kernel, Formula formula, uint32_t index) {
    return convert(kernel, formula_operand(kernel->source, formula, index));
}

static Claim convert_junction(Kernel *kernel, Formula formula) {
    FormulaNode node = formula_node(kernel->source, formula);
    bool dual = node.op != OP_AND;
    uint32_t from = kernel->pending.count;
    for (uint32_t i = 0; i < node.count; i++) {
        bool negated = dual && (node.op != OP_IMPLIES || i > 0);
        push_conjunct(kernel, convert_operand(kernel, formula, i) ^ negated);
    }
    return conjunction(kernel, from) ^ dual;
}

static Claim convert_iff(Kernel *kernel, Formula formula) {
    Claim left = convert_operand(kernel, formula, 0), right = convert_operand(kernel, formula, 1);
    Claim only_left = both(kernel, left, right ^ 1);
    return both(kernel, only_left ^ 1, both(kernel, left ^ 1, right) ^ 1);
}

static Claim convert_temporal(Kernel *kernel, Formula formula) {
    FormulaNode node = formula_node(kernel->source, formula);
    bool dual = op_is_weak(node.op);
    Claim left = node.count == 2 ? convert_operand(kernel, formula, 0) ^ dual : CLAIM_TRUE;
    Claim right = convert_operand(kernel, formula, node.count - 1) ^ dual;
    Op op = op_is_past(node.op) ? OP_BOUNDED_SINCE : OP_BOUNDED_UNTIL;
    if (node.op == OP_WEAK_UNTIL || node.op == OP_STRONG_RELEASE) // b U (a & b)
        return reach(kernel, op, ANY_DISTANCE, right, both(kernel, left, right)) ^ dual;
    if (op_has_bounds(node.op))
        return reach(kernel, op, node.bounds, left, right) ^ dual;
    return reach(kernel, op, op_is_one_step(node.op) ? ONE_STEP : ANY_DISTANCE, left, right) ^ dual;
}

static Claim convert_anew(Kernel *kernel, Formula formula) {
    FormulaNode node = formula_node(kernel->source, formula);
    switch (node.op) {
    case OP_TRUE: return CLAIM_TRUE;
    case OP_FALSE: return CLAIM_FALSE;
    case OP_LAST: return reach(kernel, OP_BOUNDED_UNTIL, ONE_STEP, CLAIM_TRUE, CLAIM_TRUE) ^ 1;
    case OP_ATOM: return 2 * formula_atom(kernel->store, node.atom);
    case OP_NOT: return convert_operand(kernel, formula, 0) ^ 1;
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES: return convert_junction(kernel, formula);
    case OP_IFF: return convert_iff(kernel, formula);
    default: return convert_temporal(kernel, formula);
    }
}

static Claim convert(Kernel *kernel, Formula formula) {
    if (!kernel->claims.items[formula])
        kernel->claims.items[formula] = convert_anew(kernel, formula);
    return kernel->claims.items[formula];
}

Claim kernel_claim(Kernel *kernel, Formula formula) {
    VEC_EXTEND_TO(&kernel->claims, kernel->source->nodes.count);
    return convert(kernel, formula);
}

Claim kernel_closure(Kernel *kernel, const Alphabet *alphabet) {
    if (!alphabet->closed)
        return CLAIM_TRUE;
    uint32_t from = kernel->pending.count;
    VEC_FOR_EACH (activity, &alphabet->activities)
        push_conjunct(kernel, 2 * formula_atom(kernel->store, *activity) + 1);
    return reach(kernel, OP_BOUNDED_UNTIL, ANY_DISTANCE, CLAIM_TRUE, conjunction(kernel, from)) ^ 1;
}
