#include "core/lint/explain/reasoning/edge.h"

enum { LARGEST_DEPTH = 6, MOST_OPERANDS = 4 };

typedef enum { EDGE_END, EDGE_START } Edge;

typedef struct {
    FormulaStore *store;
    Edge edge;
    bool keeps_step; // The other step must still exist, though anything may hold there.
} Easing;

static bool wants_another_step(FormulaNode node, Edge edge) {
    if (edge == EDGE_START)
        return node.op == OP_YESTERDAY || (node.op == OP_BOUNDED_SINCE && node.bounds.low);
    return node.op == OP_NEXT ||
           ((node.op == OP_BOUNDED_EVENTUALLY || node.op == OP_BOUNDED_UNTIL) && node.bounds.low);
}

// The formula without its demands on steps towards the edge.
static Formula ease(Easing easing, Formula formula) {
    FormulaNode node = formula_node(easing.store, formula);
    if (!node.count || node.count > MOST_OPERANDS || node.depth > LARGEST_DEPTH)
        return formula;
    bool is_demand = wants_another_step(node, easing.edge);
    if (is_demand && !easing.keeps_step)
        return FORMULA_TRUE;
    Formula operands[MOST_OPERANDS];
    for (uint32_t i = 0; i < node.count; i++)
        operands[i] =
            is_demand ? FORMULA_TRUE : ease(easing, formula_operand(easing.store, formula, i));
    return formula_make(easing.store, node.op, node.bounds, operands, node.count);
}

static Formula ease_all(const Prover *prover, ClaimSet claims, Easing easing, Formula besides) {
    for (EACH_CLAIM(claim, claims))
        besides = formula_binary(easing.store, OP_AND, besides,
                                 ease(easing, prover->claims.items[claim]));
    return besides;
}

// A conclusion that wants another step itself only passes the demand on.
static bool rests_on(Prover *prover, ClaimSet premises, Formula conclusion, Edge edge) {
    FormulaStore *store = prover->excerpt->formulas;
    Easing some_step = {store, edge, true}, no_step = {store, edge, false};
    Formula opposite = formula_unary(store, OP_NOT, conclusion);
    Formula with_step = ease_all(prover, premises, some_step, opposite);
    Formula without = ease_all(prover, premises, no_step, opposite);
    return with_step != without && ease(no_step, conclusion) == conclusion &&
           prover_ask(prover, 0, with_step) == ANSWER_UNSAT &&
           prover_ask(prover, 0, without) == ANSWER_SAT;
}

bool edge_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text) {
    if (rests_on(prover, premises, conclusion, EDGE_END))
        text_append(text, ", since nothing comes after the last step");
    else if (rests_on(prover, premises, conclusion, EDGE_START))
        text_append(text, ", since nothing comes before the first step");
    else
        return false;
    return true;
}
