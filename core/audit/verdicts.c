#include "core/audit/verdicts.h"

#include "core/base/text.h"

void verdicts_free(Verdicts *verdicts) {
    evaluator_delete(verdicts->plain);
    evaluator_delete(verdicts->doubtful);
    if (verdicts->twinned)
        formula_store_delete(verdicts->twinned);
    VEC_FREE(&verdicts->bounds[false]);
    VEC_FREE(&verdicts->bounds[true]);
    trace_delete(verdicts->joint);
}

static void add_twins(Verdicts *verdicts) {
    verdicts->twinned = formula_store_copy(verdicts->store);
    verdicts->doubtful = evaluator_new(verdicts->twinned);
    Text name = {0};
    for (Atom atom = 0; atom < atom_count(verdicts->store); atom++) {
        text_truncate(&name, 0);
        text_format(&name, HIDDEN_ATOM_MARK "may %u", atom);
        atom_intern(verdicts->twinned, name.bytes, name.length);
    }
    text_free(&name);
    VEC_EXTEND_TO(&verdicts->bounds[false], verdicts->store->nodes.count);
    VEC_EXTEND_TO(&verdicts->bounds[true], verdicts->store->nodes.count);
}

void verdicts_load(Verdicts *verdicts, const Trace *holds, const Trace *open) {
    trace_delete(verdicts->joint);
    verdicts->joint = NULL;
    if (!open) {
        verdicts->plain = verdicts->plain ? verdicts->plain : evaluator_new(verdicts->store);
        evaluator_load(verdicts->plain, holds);
        return;
    }
    if (!verdicts->twinned)
        add_twins(verdicts);
    verdicts->joint = trace_new(holds->length, 2 * holds->atoms);
    size_t words = (size_t)holds->atoms * holds->words;
    for (size_t word = 0; word < words; word++) {
        verdicts->joint->bits[word] = holds->bits[word];
        verdicts->joint->bits[words + word] = holds->bits[word] | open->bits[word];
    }
    evaluator_load(verdicts->doubtful, verdicts->joint);
}

static Formula bound_of(Verdicts *verdicts, Formula formula, bool is_hopeful);

static Formula bound_implication(Verdicts *verdicts, Formula cause, Formula effect,
                                 bool is_hopeful) {
    Formula left = bound_of(verdicts, cause, !is_hopeful);
    return formula_binary(verdicts->twinned, OP_IMPLIES, left,
                          bound_of(verdicts, effect, is_hopeful));
}

// But for `!`, `->` and `<->`, an operator holds more often when its operands do.
static Formula make_bound(Verdicts *verdicts, Formula formula, bool is_hopeful) {
    const FormulaStore *store = verdicts->store;
    FormulaNode node = formula_node(store, formula);
    if (node.op == OP_ATOM && is_hopeful)
        return formula_atom(verdicts->twinned, atom_count(store) + node.atom);
    if (node.count == 0)
        return formula;
    if (node.op == OP_IMPLIES || node.op == OP_IFF) {
        Formula a = formula_operand(store, formula, 0), b = formula_operand(store, formula, 1);
        Formula forth = bound_implication(verdicts, a, b, is_hopeful);
        return node.op == OP_IMPLIES
                   ? forth
                   : formula_binary(verdicts->twinned, OP_AND, forth,
                                    bound_implication(verdicts, b, a, is_hopeful));
    }
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++)
        VEC_PUSH(&operands, bound_of(verdicts, formula_operand(store, formula, i),
                                     is_hopeful != (node.op == OP_NOT)));
    Formula bound =
        formula_make(verdicts->twinned, node.op, node.bounds, operands.items, node.count);
    VEC_FREE(&operands);
    return bound;
}

static Formula bound_of(Verdicts *verdicts, Formula formula, bool is_hopeful) {
    Formula *known = &verdicts->bounds[is_hopeful].items[formula];
    if (!*known)
        *known = make_bound(verdicts, formula, is_hopeful);
    return *known;
}

Truth verdicts_at(Verdicts *verdicts, Formula formula, uint32_t step) {
    if (!verdicts->joint)
        return evaluator_holds_at(verdicts->plain, formula, step) ? TRUTH_TRUE : TRUTH_FALSE;
    if (evaluator_holds_at(verdicts->doubtful, bound_of(verdicts, formula, false), step))
        return TRUTH_TRUE;
    return evaluator_holds_at(verdicts->doubtful, bound_of(verdicts, formula, true), step)
               ? TRUTH_OPEN
               : TRUTH_FALSE;
}
