// Values for people to read. A search sets the thresholds that nothing needs as it pleases, so each
// variable is first given values that fit them, and then calmed for as long as the formulas hold.
#include "core/logic/steps.h"
#include "core/solver/theory/choice.h"

enum { WORK_LIMIT = 400000 };

static void find_stretches(Choice *choice) {
    uint64_t *changes = allocate_zeroed(choice->trace->words, sizeof *changes);
    VEC_FOR_EACH (quantity, &choice->values->quantities)
        trace_mark_changes(choice->trace, quantity, changes);
    for (uint32_t step = 0; step < choice->trace->length; step++)
        if (steps_contain(changes, step))
            VEC_PUSH(&choice->starts, step);
    VEC_PUSH(&choice->starts, choice->trace->length);
    free(changes);
}

static bool fits(const Choice *choice, uint32_t stretch, const Quantity *quantity) {
    uint32_t cell = trace_cell(choice->trace, choice->starts.items[stretch], quantity);
    return interval_contains(theory_cell(choice->theory, quantity, cell),
                             linear_value(quantity->sum, choice_row(choice, stretch)));
}

static bool fit_stretch(Choice *choice, uint32_t stretch) {
    Number *row = choice_row(choice, stretch);
    uint32_t step = choice->starts.items[stretch];
    for (uint32_t i = 0; i < choice->values->variables.count; i++)
        row[i] =
            stretch ? choice_row(choice, stretch - 1)[i] : interval_pick(choice->theory->ranges[i]);
    VEC_FOR_EACH (quantity, &choice->values->quantities)
        if (quantity->sum.count == 1 && !fits(choice, stretch, quantity))
            row[quantity->sum.summands[0].variable] = interval_pick(
                theory_cell(choice->theory, quantity, trace_cell(choice->trace, step, quantity)));
    VEC_FOR_EACH (group, &choice->theory->groups) {
        bool all_fit = true;
        VEC_FOR_EACH (index, &group->quantities)
            all_fit &= fits(choice, stretch, &choice->values->quantities.items[*index]);
        if (!all_fit && !group_solve(choice->theory, group, choice->trace, step, row))
            return false;
    }
    VEC_FOR_EACH (quantity, &choice->values->quantities)
        if (choice_is_checked(choice, quantity) && !fits(choice, stretch, quantity))
            return false;
    return true;
}

// Also sets the thresholds to match. False if a sum gets too long.
static bool set_value(Choice *choice, uint32_t stretch, uint32_t variable, Number value) {
    choice_row(choice, stretch)[variable] = value;
    VEC_FOR_EACH (index, &choice->values->variables.items[variable].quantities) {
        const Quantity *quantity = &choice->values->quantities.items[*index];
        Number sum = linear_value(quantity->sum, choice_row(choice, stretch));
        if (!number_is_valid(sum))
            return false;
        uint32_t cell = quantity_cell_of(quantity, sum), end = choice->starts.items[stretch + 1];
        for (uint32_t i = 0; i < quantity->thresholds.count && choice_is_checked(choice, quantity);
             i++)
            for (uint32_t step = choice->starts.items[stretch]; step < end; step++)
                trace_set(choice->trace, step, quantity->thresholds.items[i].atom, i < cell);
    }
    return true;
}

static bool formulas_hold(Choice *choice) {
    evaluator_load(choice->evaluator, choice->trace);
    VEC_FOR_EACH (formula, choice->formulas)
        if (!evaluator_holds(choice->evaluator, *formula))
            return false;
    return true;
}

// Gives the variable that value from stretch `first` up to `end`, if the formulas allow it.
static bool try_value(Choice *choice, uint32_t variable, Number value, uint32_t first,
                      uint32_t end) {
    Vec(Number) before = {0};
    bool changes = false, allowed = evaluator_work(choice->evaluator) < WORK_LIMIT;
    for (uint32_t stretch = first; stretch < end && allowed; stretch++) {
        VEC_PUSH(&before, choice_row(choice, stretch)[variable]);
        if (number_compare(VEC_LAST(&before), value) != 0) {
            changes = true;
            allowed = set_value(choice, stretch, variable, value);
        }
    }
    allowed = allowed && (!changes || formulas_hold(choice));
    for (uint32_t i = 0; i < before.count && !allowed; i++)
        set_value(choice, first + i, variable, before.items[i]);
    VEC_FREE(&before);
    return allowed;
}

static void calm(Choice *choice, uint32_t variable) {
    uint32_t count = choice_stretches(choice);
    Number plain = interval_pick(choice->theory->ranges[variable]);
    if (try_value(choice, variable, plain, 0, count))
        return;
    for (uint32_t stretch = 0; stretch < count; stretch++)
        try_value(choice, variable, plain, stretch, stretch + 1);
    for (uint32_t stretch = 0; stretch < count; stretch++)
        if (try_value(choice, variable, choice_row(choice, stretch)[variable], 0, count))
            return;
    for (uint32_t stretch = 1; stretch < count; stretch++)
        try_value(choice, variable, choice_row(choice, stretch - 1)[variable], stretch,
                  stretch + 1);
}

void theory_choose_values(Theory *theory, Trace *trace, const FormulaVec *formulas) {
    Choice choice = {theory, theory->values, trace, formulas, evaluator_new(theory->store), {0},
                     NULL};
    find_stretches(&choice);
    choice.table = allocate_zeroed(choice_stretches(&choice),
                                   theory->values->variables.count * sizeof(Number));
    bool fitted = true;
    for (uint32_t stretch = 0; stretch < choice_stretches(&choice) && fitted; stretch++)
        fitted = fit_stretch(&choice, stretch);
    for (uint32_t i = 0; i < theory->values->variables.count && fitted && formulas; i++)
        calm(&choice, i);
    valuation_delete(trace->values);
    trace->values = fitted ? choice_record(&choice) : NULL;
    evaluator_delete(choice.evaluator);
    VEC_FREE(&choice.starts);
    free(choice.table);
}
