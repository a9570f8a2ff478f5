#include "core/audit/culprits.h"

#include "core/base/marks.h"

// Follows the formula down from the first step, for as long as one operand is to blame. A rule that
// holds of many steps ends that: each step at which it fails is a culprit.
typedef struct {
    Verdicts *verdicts;
    uint32_t length;
    IndexVec *culprits;
    Marks followed; // Shared subformulas would else be followed exponentially often.
} Search;

static void follow(Search *search, Formula formula, uint32_t step, bool is_wanted);

static bool is_wrong(Search *search, Formula formula, uint32_t step, bool is_wanted) {
    return verdicts_at(search->verdicts, formula, step) == (is_wanted ? TRUTH_FALSE : TRUTH_TRUE);
}

static void blame(Search *search, uint64_t step) {
    VEC_PUSH(search->culprits, step < search->length ? (uint32_t)step : search->length);
}

// From `first` to `last`, both included.
static void blame_each(Search *search, Formula formula, uint64_t first, uint64_t last,
                       bool is_wanted) {
    for (uint64_t step = first; step <= last && step < search->length; step++)
        if (is_wrong(search, formula, (uint32_t)step, is_wanted))
            blame(search, step);
}

static void blame_first(Search *search, Formula formula, uint64_t first, uint64_t last) {
    while (first < last && first < search->length &&
           !is_wrong(search, formula, (uint32_t)first, true))
        first++;
    blame(search, first);
}

// `F(last & p)` is how a formula is read at the last step. NO_FORMULA for any other operand.
static Formula read_at_last(const FormulaStore *store, Formula operand) {
    FormulaNode node = formula_node(store, operand);
    for (uint32_t i = 0; node.op == OP_AND && node.count == 2 && i < 2; i++)
        if (formula_operand(store, operand, i) == FORMULA_LAST)
            return formula_operand(store, operand, 1 - i);
    return NO_FORMULA;
}

static void follow_future(Search *search, Formula formula, uint32_t step, bool is_wanted) {
    const FormulaStore *store = search->verdicts->store;
    FormulaNode node = formula_node(store, formula);
    Formula a = formula_operand(store, formula, 0),
            b = formula_operand(store, formula, node.count - 1);
    Op op = op_unbounded(node.op);
    uint64_t first = (uint64_t)step + (op == node.op ? 0 : node.bounds.low);
    uint64_t last = op == node.op ? search->length : (uint64_t)step + node.bounds.high;
    if (op == (is_wanted ? OP_ALWAYS : OP_EVENTUALLY))
        blame_each(search, a, first, last, is_wanted);
    else if (node.op == OP_EVENTUALLY && read_at_last(store, a))
        follow(search, read_at_last(store, a), search->length - 1, true);
    else if (op == OP_EVENTUALLY || op == OP_ALWAYS)
        blame(search, last);
    else if (is_wanted)
        blame_first(search, op == OP_UNTIL || op == OP_WEAK_UNTIL ? a : b, first, last);
    else
        blame(search, step);
}

static void follow(Search *search, Formula formula, uint32_t step, bool is_wanted) {
    const FormulaStore *store = search->verdicts->store;
    FormulaNode node = formula_node(store, formula);
    if (!is_wrong(search, formula, step, is_wanted) ||
        !marks_add(&search->followed, 2 * formula + is_wanted))
        return;
    Formula first = node.count ? formula_operand(store, formula, 0) : NO_FORMULA;
    if (node.op == OP_NOT) {
        follow(search, first, step, !is_wanted);
    } else if (node.op == OP_IMPLIES) {
        follow(search, formula_operand(store, formula, 1), step, is_wanted);
    } else if (node.op == OP_AND || node.op == OP_OR) {
        for (uint32_t i = 0; i < node.count; i++)
            follow(search, formula_operand(store, formula, i), step, is_wanted);
    } else if (node.op == OP_NEXT || node.op == OP_WEAK_NEXT) {
        if (step + 1 < search->length)
            follow(search, first, step + 1, is_wanted);
        else
            blame(search, search->length);
    } else if (node.op == (is_wanted ? OP_HISTORICALLY : OP_ONCE)) {
        blame_each(search, first, 0, step, is_wanted);
    } else if (node.op >= OP_EVENTUALLY && node.op <= OP_BOUNDED_UNTIL) {
        follow_future(search, formula, step, is_wanted);
    } else {
        blame(search, step);
    }
}

void culprits_find(Verdicts *verdicts, Formula formula, uint32_t length, IndexVec *culprits) {
    Search search = {verdicts, length, .culprits = culprits};
    uint32_t before = culprits->count;
    follow(&search, formula, 0, true);
    if (culprits->count == before)
        blame(&search, 0);
    marks_free(&search.followed);
}
