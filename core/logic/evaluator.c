#include "core/logic/evaluator.h"

#include "core/logic/steps.h"

typedef struct {
    uint32_t generation; // The row below is valid while this is the evaluator's generation.
    uint32_t row;        // Where its steps start in `words`.
} Memo;

struct Evaluator {
    const FormulaStore *store;
    const Trace *trace;
    uint32_t generation; // Counts the traces loaded.
    Vec(Memo) memos;     // By formula.
    Vec(uint64_t) words; // Row 0 is every step, row 1 is scratch space.
    uint64_t work;
};

Evaluator *evaluator_new(const FormulaStore *store) {
    Evaluator *evaluator = allocate_zeroed(1, sizeof *evaluator);
    evaluator->store = store;
    return evaluator;
}

void evaluator_delete(Evaluator *evaluator) {
    if (!evaluator)
        return;
    VEC_FREE(&evaluator->memos);
    VEC_FREE(&evaluator->words);
    free(evaluator);
}

void evaluator_load(Evaluator *evaluator, const Trace *trace) {
    evaluator->trace = trace;
    if (++evaluator->generation == 0) {
        evaluator->memos.count = 0;
        evaluator->generation = 1;
    }
    VEC_RESERVE(&evaluator->words, 2 * trace->words);
    evaluator->words.count = 2 * trace->words;
    steps_fill(evaluator->words.items, trace->length);
}

static const uint64_t *operand_steps(const Evaluator *evaluator, FormulaNode node, uint32_t index) {
    Formula operand = evaluator->store->operands.items[node.first + index];
    return evaluator->words.items + evaluator->memos.items[operand].row;
}

// The operators that look at one step only, for 64 steps at once.
static uint64_t connective(const Evaluator *evaluator, FormulaNode node, uint32_t word) {
    const Trace *trace = evaluator->trace;
    uint64_t first = node.count ? operand_steps(evaluator, node, 0)[word] : 0;
    switch (node.op) {
    case OP_TRUE: return UINT64_MAX;
    case OP_LAST: return word + 1 == trace->words ? (uint64_t)1 << (trace->length - 1) % 64 : 0;
    case OP_ATOM: return trace_word(trace, node.atom, word);
    case OP_NOT: return ~first;
    case OP_IMPLIES: return ~first | operand_steps(evaluator, node, 1)[word];
    case OP_IFF: return ~(first ^ operand_steps(evaluator, node, 1)[word]);
    case OP_AND:
        for (uint32_t i = 1; i < node.count; i++)
            first &= operand_steps(evaluator, node, i)[word];
        return first;
    case OP_OR:
        for (uint32_t i = 1; i < node.count; i++)
            first |= operand_steps(evaluator, node, i)[word];
        return first;
    default: return 0;
    }
}

// Each unbounded operator is `now | (pass & neighbour)`, where the neighbour is its own value one
// step away and `beyond` stands in for the neighbour past the end of the trace.
static void recurrence(const Evaluator *evaluator, FormulaNode node, uint64_t *result) {
    const Trace *trace = evaluator->trace;
    const uint64_t *a = operand_steps(evaluator, node, 0);
    const uint64_t *b = operand_steps(evaluator, node, node.count - 1);
    uint64_t *now = evaluator->words.items + trace->words;
    const uint64_t *pass = a;
    bool beyond = node.op == OP_ALWAYS || node.op == OP_HISTORICALLY || node.op == OP_RELEASE ||
                  node.op == OP_WEAK_UNTIL || node.op == OP_TRIGGERED;
    bool needs_both =
        node.op == OP_RELEASE || node.op == OP_STRONG_RELEASE || node.op == OP_TRIGGERED;
    bool never_done = node.op == OP_ALWAYS || node.op == OP_HISTORICALLY;
    for (uint32_t word = 0; word < trace->words; word++)
        now[word] = never_done ? 0 : needs_both ? a[word] & b[word] : b[word];
    if (needs_both)
        pass = b;
    else if (node.op == OP_EVENTUALLY || node.op == OP_ONCE)
        pass = evaluator->words.items;
    if (node.op >= OP_YESTERDAY)
        steps_since(result, pass, now, beyond, trace->length);
    else
        steps_until(result, pass, now, beyond, trace->length);
}

static void temporal(const Evaluator *evaluator, FormulaNode node, uint64_t *result) {
    uint32_t length = evaluator->trace->length;
    const uint64_t *every = evaluator->words.items, *a = operand_steps(evaluator, node, 0);
    switch (node.op) {
    case OP_NEXT:
    case OP_WEAK_NEXT: steps_next(result, a, node.op == OP_WEAK_NEXT, length); break;
    case OP_YESTERDAY:
    case OP_WEAK_YESTERDAY: steps_previous(result, a, node.op == OP_WEAK_YESTERDAY, length); break;
    case OP_BOUNDED_EVENTUALLY: steps_bounded_until(result, every, a, node.bounds, length); break;
    case OP_BOUNDED_ALWAYS: steps_bounded_always(result, a, node.bounds, length); break;
    case OP_BOUNDED_UNTIL:
        steps_bounded_until(result, a, operand_steps(evaluator, node, 1), node.bounds, length);
        break;
    case OP_BOUNDED_SINCE:
        steps_bounded_since(result, a, operand_steps(evaluator, node, 1), node.bounds, length);
        break;
    default: recurrence(evaluator, node, result);
    }
}

static void evaluate(Evaluator *evaluator, Formula formula) {
    FormulaNode node = formula_node(evaluator->store, formula);
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = evaluator->store->operands.items[node.first + i];
        if (evaluator->memos.items[operand].generation != evaluator->generation)
            evaluate(evaluator, operand);
    }
    uint32_t words = evaluator->trace->words, row = evaluator->words.count;
    VEC_RESERVE(&evaluator->words, (size_t)row + words);
    evaluator->words.count += words;
    evaluator->work += words + node.count / 4;
    uint64_t *result = evaluator->words.items + row;
    if (node.op <= OP_IFF)
        for (uint32_t word = 0; word < words; word++)
            result[word] = connective(evaluator, node, word);
    else
        temporal(evaluator, node, result);
    result[words - 1] &= evaluator->words.items[words - 1];
    evaluator->memos.items[formula] = (Memo){evaluator->generation, row};
}

bool evaluator_holds(Evaluator *evaluator, Formula formula) {
    VEC_EXTEND_TO(&evaluator->memos, evaluator->store->nodes.count);
    if (evaluator->memos.items[formula].generation != evaluator->generation)
        evaluate(evaluator, formula);
    return evaluator->words.items[evaluator->memos.items[formula].row] & 1;
}

bool evaluator_holds_at(Evaluator *evaluator, Formula formula, uint32_t step) {
    evaluator_holds(evaluator, formula);
    return steps_contain(evaluator->words.items + evaluator->memos.items[formula].row, step);
}

uint64_t evaluator_work(const Evaluator *evaluator) {
    return evaluator->work;
}

bool formula_holds(const FormulaStore *store, Formula formula, const Trace *trace) {
    Evaluator *evaluator = evaluator_new(store);
    evaluator_load(evaluator, trace);
    bool holds = evaluator_holds(evaluator, formula);
    evaluator_delete(evaluator);
    return holds;
}
