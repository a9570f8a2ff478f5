#include "core/solver/theory/theory.h"

#include "core/solver/theory/group.h"

Formula theory_literal(Theory *theory, const Quantity *quantity, uint32_t threshold, bool holds) {
    return formula_literal(theory->store, quantity->thresholds.items[threshold].atom, holds);
}

void theory_require_any(Theory *theory, const Formula *literals, uint32_t count) {
    Formula any = formula_any(theory->store, literals, count);
    Formula invariant = formula_unary(theory->store, OP_ALWAYS, any);
    if (marks_add(&theory->listed, invariant))
        VEC_PUSH(&theory->invariants, invariant);
}

Interval theory_cell(const Theory *theory, const Quantity *quantity, uint32_t cell) {
    Interval interval = quantity_cell(quantity, cell);
    return quantity->sum.count > 1
               ? interval
               : interval_meet(interval, theory->ranges[quantity->sum.summands[0].variable]);
}

// The order encoding: a threshold implies the one below it, and no value falls in an empty cell.
static void order_thresholds(Theory *theory, const Quantity *quantity) {
    uint32_t count = quantity->thresholds.count;
    for (uint32_t cell = 0; cell <= count; cell++) {
        Formula literals[2];
        uint32_t ends = 0;
        if (cell > 0 && cell < count) {
            literals[0] = theory_literal(theory, quantity, cell - 1, true);
            literals[1] = theory_literal(theory, quantity, cell, false);
            theory_require_any(theory, literals, 2);
        }
        if (!interval_is_empty(theory_cell(theory, quantity, cell)))
            continue;
        if (cell > 0)
            literals[ends++] = theory_literal(theory, quantity, cell - 1, false);
        if (cell < count)
            literals[ends++] = theory_literal(theory, quantity, cell, true);
        theory_require_any(theory, literals, ends);
    }
}

Theory *theory_new(const Values *values, FormulaStore *store, const Marks *undomained) {
    if (values->quantities.count == 0)
        return NULL;
    Theory *theory = allocate_zeroed(1, sizeof *theory);
    *theory = (Theory){.values = values, .store = store, .lender = theory};
    theory->ranges = ARENA_ARRAY(&theory->arena, Interval, values->variables.count);
    theory->whole = ARENA_ARRAY(&theory->arena, bool, values->variables.count);
    for (uint32_t i = 0; i < values->variables.count; i++) {
        if (!undomained || !marks_contain(undomained, i))
            theory->ranges[i] = values->variables.items[i].domain.range;
        theory->whole[i] = theory->ranges[i].whole;
    }
    VEC_FOR_EACH (quantity, &values->quantities)
        order_thresholds(theory, quantity);
    if (values->arithmetic)
        groups_find(theory);
    return theory;
}

void theory_borrow_arithmetic(Theory *theory, Theory *lender) {
    theory->lender = lender;
}

void theory_delete(Theory *theory) {
    if (!theory)
        return;
    if (theory->workspace)
        theory->values->arithmetic->close(theory->workspace);
    VEC_FOR_EACH (group, &theory->groups) {
        VEC_FREE(&group->variables);
        VEC_FREE(&group->quantities);
        string_table_free(&group->possible);
    }
    VEC_FREE(&theory->groups);
    VEC_FREE(&theory->invariants);
    marks_free(&theory->listed);
    arena_free(&theory->arena);
    free(theory);
}

const FormulaVec *theory_invariants(const Theory *theory) {
    return &theory->invariants;
}

uint32_t trace_cell(const Trace *trace, uint32_t step, const Quantity *quantity) {
    uint32_t cell = 0;
    while (cell < quantity->thresholds.count &&
           trace_holds(trace, step, quantity->thresholds.items[cell].atom))
        cell++;
    return cell;
}

static uint64_t steps_in_word(const Trace *trace, uint32_t word) {
    return word + 1 < trace->words ? UINT64_MAX : UINT64_MAX >> (63 - (trace->length - 1) % 64);
}

void trace_mark_changes(const Trace *trace, const Quantity *quantity, uint64_t *steps) {
    VEC_FOR_EACH (threshold, &quantity->thresholds)
        for (uint32_t word = 0; word < trace->words; word++) {
            uint64_t now = trace_word(trace, threshold->atom, word);
            uint64_t before =
                now << 1 | (word ? trace_word(trace, threshold->atom, word - 1) >> 63 : ~now & 1);
            steps[word] |= (now ^ before) & steps_in_word(trace, word);
        }
}

static bool keeps_order(const Theory *theory, const Quantity *quantity, const Trace *trace) {
    uint32_t count = quantity->thresholds.count;
    for (uint32_t word = 0; word < trace->words; word++) {
        uint64_t below = steps_in_word(trace, word);
        for (uint32_t cell = 0; cell <= count; cell++) {
            uint64_t above =
                cell < count ? trace_word(trace, quantity->thresholds.items[cell].atom, word) : 0;
            if (above & ~below ||
                (below & ~above && interval_is_empty(theory_cell(theory, quantity, cell))))
                return false;
            below = above;
        }
    }
    return true;
}

Answer theory_check(Theory *theory, const Trace *trace, const Budget *budget) {
    VEC_FOR_EACH (quantity, &theory->values->quantities)
        if (!keeps_order(theory, quantity, trace))
            return ANSWER_UNSAT;
    // Every group has its say, since each round of learning costs the caller a search.
    Answer answer = ANSWER_SAT;
    VEC_FOR_EACH (group, &theory->groups) {
        Answer part = group_check(theory, group, trace, budget);
        if (part != ANSWER_SAT && answer != ANSWER_UNSAT)
            answer = part;
    }
    return answer;
}
