// Two rewritings drop the first step. `progress` gives what holds at the start of the rest just if
// the formula held at the dropped step; `shift` gives what holds at each step of the rest just if
// the formula does there. NO_FORMULA, for "depends on an open cell", spreads unless it is absorbed.
#include "core/oracle/trial/progression.h"

#include "core/logic/operators.h"

static Formula progress(Progression *run, Formula formula);
static Formula shift(Progression *run, Formula formula);

static Formula negation(Progression *run, Formula formula) {
    if (formula == FORMULA_TRUE || formula == FORMULA_FALSE)
        return formula == FORMULA_TRUE ? FORMULA_FALSE : FORMULA_TRUE;
    if (formula && formula_op(run->store, formula) == OP_NOT)
        return formula_operand(run->store, formula, 0);
    return formula ? formula_unary(run->store, OP_NOT, formula) : NO_FORMULA;
}

static Formula absorbing(Op op) {
    return op == OP_AND ? FORMULA_FALSE : FORMULA_TRUE;
}

// Flat and sorted, so that an obligation that arises again adds nothing.
static Formula junction(Progression *run, Op op, const Formula *operands, uint32_t count) {
    FormulaVec flat = {0};
    for (uint32_t i = 0; i < count; i++) {
        FormulaNode node = formula_node(run->store, operands[i]);
        if (operands[i] && node.op == op)
            VEC_APPEND(&flat, run->store->operands.items + node.first, node.count);
        else if (operands[i] != negation(run, absorbing(op)))
            VEC_PUSH(&flat, operands[i]);
    }
    indices_make_set(&flat);
    Formula result = absorbing(op);
    if (!indices_search(&flat, result))
        result = indices_search(&flat, NO_FORMULA)
                     ? NO_FORMULA
                     : formula_make(run->store, op, (Bounds){0}, flat.items, flat.count);
    VEC_FREE(&flat);
    return result;
}

static Formula both(Progression *run, Formula a, Formula b) {
    return junction(run, OP_AND, (Formula[]){a, b}, 2);
}

static Formula either(Progression *run, Formula a, Formula b) {
    return junction(run, OP_OR, (Formula[]){a, b}, 2);
}

// A unary operator has its operand as both `a` and `b`.
static Formula temporal(Progression *run, FormulaNode node, Formula a, Formula b) {
    bool looks_back_for_b = node.op == OP_YESTERDAY || node.op == OP_BOUNDED_SINCE;
    if (looks_back_for_b && b == FORMULA_FALSE)
        return b;
    return a && b ? formula_make(run->store, node.op, node.bounds, (Formula[]){a, b}, node.count)
                  : NO_FORMULA;
}

typedef Formula (*Rewriting)(Progression *run, Formula formula);

static Formula connective(Progression *run, Formula formula, Rewriting rewrite) {
    FormulaNode node = formula_node(run->store, formula);
    uint32_t from = run->pending.count;
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = rewrite(run, formula_operand(run->store, formula, i));
        VEC_PUSH(&run->pending, operand);
    }
    run->pending.count = from;
    const Formula *operands = run->pending.items + from;
    Formula a = operands[0], b = operands[node.count - 1];
    switch (node.op) {
    case OP_NOT: return negation(run, a);
    case OP_IMPLIES: return either(run, negation(run, a), b);
    case OP_IFF: {
        Formula neither = negation(run, either(run, a, b));
        return either(run, both(run, a, b), neither);
    }
    default: return junction(run, node.op, operands, node.count);
    }
}

static Formula progress_window(Progression *run, FormulaNode node, Formula a, Formula b) {
    if (node.bounds.high == 0)
        return progress(run, b);
    bool has_begun = node.bounds.low == 0;
    node.bounds = (Bounds){node.bounds.low - !has_begun, node.bounds.high - 1};
    Formula shifted = shift(run, a), later = temporal(run, node, shifted, shift(run, b));
    if (!has_begun)
        return later;
    if (node.op == OP_BOUNDED_UNTIL)
        later = both(run, progress(run, a), later);
    return (node.op == OP_BOUNDED_ALWAYS ? both : either)(run, progress(run, b), later);
}

static Formula progress_temporal(Progression *run, Formula formula) {
    FormulaNode node = formula_node(run->store, formula);
    Formula a = formula_operand(run->store, formula, 0);
    Formula b = formula_operand(run->store, formula, node.count - 1);
    switch (node.op) {
    case OP_NEXT:
    case OP_WEAK_NEXT: return shift(run, a);
    case OP_YESTERDAY: return FORMULA_FALSE;
    case OP_WEAK_YESTERDAY: return FORMULA_TRUE;
    case OP_BOUNDED_EVENTUALLY:
    case OP_BOUNDED_ALWAYS:
    case OP_BOUNDED_UNTIL: return progress_window(run, node, a, b);
    default: break;
    }
    if (op_is_past(node.op))
        return node.bounds.low ? FORMULA_FALSE : progress(run, b);
    Formula left = progress(run, a), right = progress(run, b), later = shift(run, formula);
    switch (node.op) {
    case OP_EVENTUALLY: return either(run, right, later);
    case OP_ALWAYS: return both(run, right, later);
    case OP_UNTIL:
    case OP_WEAK_UNTIL: return either(run, right, both(run, left, later));
    default: return both(run, right, either(run, left, later));
    }
}

static Formula progress_anew(Progression *run, Formula formula) {
    FormulaNode node = formula_node(run->store, formula);
    if (node.op == OP_ATOM && trace_holds(run->cells->open, run->step, node.atom))
        return NO_FORMULA;
    if (node.op == OP_ATOM)
        return trace_holds(run->cells->holds, run->step, node.atom) ? FORMULA_TRUE : FORMULA_FALSE;
    if (node.count == 0)
        return formula == FORMULA_LAST ? FORMULA_FALSE : formula;
    return op_is_propositional(node.op) ? connective(run, formula, progress)
                                        : progress_temporal(run, formula);
}

// The next shift makes this false, so what is remembered does not pile up.
static Formula at_start(Progression *run, Formula formula) {
    return both(run, formula_unary(run->store, OP_WEAK_YESTERDAY, FORMULA_FALSE), formula);
}

// `held` is what the right operand was at the dropped step, which may still be in the window.
static Formula shift_window(Progression *run, FormulaNode node, Formula a, Formula b,
                            Formula held) {
    Bounds bounds = node.bounds;
    Formula ways[3] = {temporal(run, node, a, b), FORMULA_FALSE, FORMULA_FALSE};
    if (bounds.high > bounds.low) {
        node.bounds.high--;
        ways[1] = temporal(run, node, a, at_start(run, both(run, a, held)));
    }
    if (bounds.low) {
        node.bounds = (Bounds){bounds.low - 1, bounds.low - 1};
        ways[2] = temporal(run, node, FORMULA_TRUE, at_start(run, held));
    }
    return junction(run, OP_OR, ways, 3);
}

static Formula shift_anew(Progression *run, Formula formula) {
    FormulaNode node = formula_node(run->store, formula);
    if (op_is_propositional(node.op))
        return connective(run, formula, shift);
    Formula right = formula_operand(run->store, formula, node.count - 1);
    Formula a = shift(run, formula_operand(run->store, formula, 0)), b = shift(run, right);
    if (!op_is_past(node.op))
        return temporal(run, node, a, b);
    Formula held = progress(run, right);
    if (node.op == OP_BOUNDED_SINCE)
        return shift_window(run, node, a, b, held);
    if (node.op == OP_YESTERDAY || node.op == OP_WEAK_YESTERDAY) {
        node.op = OP_YESTERDAY;
        Formula remembered = at_start(run, held);
        return either(run, remembered, temporal(run, node, b, b));
    }
    if (node.op == OP_ONCE || node.op == OP_SINCE) {
        b = either(run, b, at_start(run, node.count == 2 ? both(run, a, held) : held));
    } else {
        Formula failed = negation(run, node.count == 2 ? either(run, a, held) : held);
        b = both(run, b, negation(run, at_start(run, failed)));
    }
    return temporal(run, node, node.count == 2 ? a : b, b);
}

static Formula once(Progression *run, Rewritten *memo, Rewriting rewrite, Formula formula) {
    if (marks_add(&memo->known, formula)) {
        Formula result = rewrite(run, formula);
        VEC_EXTEND_TO(&memo->results, formula + 1);
        memo->results.items[formula] = result;
    }
    return memo->results.items[formula];
}

static Formula progress(Progression *run, Formula formula) {
    return once(run, &run->progressed, progress_anew, formula);
}

static Formula shift(Progression *run, Formula formula) {
    return formula_node(run->store, formula).has_past
               ? once(run, &run->shifted, shift_anew, formula)
               : formula;
}

Formula progression_step(Progression *progression, Formula formula, uint32_t step) {
    progression->step = step;
    marks_clear(&progression->progressed.known);
    marks_clear(&progression->shifted.known);
    return progress(progression, formula);
}

void progression_free(Progression *progression) {
    marks_free(&progression->progressed.known);
    marks_free(&progression->shifted.known);
    VEC_FREE(&progression->progressed.results);
    VEC_FREE(&progression->shifted.results);
    VEC_FREE(&progression->pending);
}
