#include "core/formats/export/thresholds.h"

#include "core/model/written/comparison.h"

static void describe_sum(const Values *values, const FormulaStore *store, Linear sum, Text *text) {
    for (uint32_t i = 0; i < sum.count; i++) {
        const Variable *variable = &values->variables.items[sum.summands[i].variable];
        factor_write(sum.summands[i].factor, i == 0, text);
        if (variable->owner)
            text_format(text, "%s.", atom_name(store, formula_node(store, variable->owner).atom));
        text_append(text, variable->name ? variable->name : "flag");
    }
}

void threshold_describe(const Values *values, const FormulaStore *store, Atom atom,
                        const char *const signs[2], Text *text) {
    const Quantity *quantity = values_quantity_of(values, atom);
    const Threshold *threshold = quantity->thresholds.items;
    while (threshold->atom != atom)
        threshold++;
    describe_sum(values, store, quantity->sum, text);
    text_append(text, signs[threshold->strict]);
    Domain domain = values->variables.items[quantity->sum.summands[0].variable].domain;
    Number bound = threshold->bound;
    if (quantity->sum.count == 1 && number_is_whole(bound) && bound.numerator >= 0 &&
        bound.numerator < domain.name_count)
        text_append(text, domain.names[bound.numerator]);
    else
        number_write(bound, text);
}

// About two thresholds with none between them; NO_FORMULA stands for an end of the number line.
static void relate(FormulaStore *store, Formula lower, Formula upper, bool is_gap_empty,
                   FormulaVec *facts) {
    if (lower && upper)
        VEC_PUSH(facts, formula_binary(store, is_gap_empty ? OP_IFF : OP_IMPLIES, upper, lower));
    else if (is_gap_empty && (lower || upper))
        VEC_PUSH(facts, upper ? upper : formula_unary(store, OP_NOT, lower));
}

static void relate_quantity(const Values *values, const Quantity *quantity, FormulaStore *store,
                            const bool *atoms, FormulaVec *facts) {
    Interval range = {0}, gap = {0};
    if (quantity->sum.count == 1)
        range = values->variables.items[quantity->sum.summands[0].variable].domain.range;
    Formula lower = NO_FORMULA;
    for (uint32_t i = 0, count = quantity->thresholds.count; i <= count; i++) {
        if (i < count && !atoms[quantity->thresholds.items[i].atom])
            continue;
        Formula upper =
            i < count ? formula_atom(store, quantity->thresholds.items[i].atom) : NO_FORMULA;
        gap.high = quantity_cell(quantity, i).high;
        relate(store, lower, upper, interval_is_empty(interval_meet(gap, range)), facts);
        if (i < count)
            gap.low = quantity_cell(quantity, i + 1).low;
        lower = upper;
    }
}

void thresholds_relate(const Values *values, FormulaStore *store, const bool *atoms,
                       FormulaVec *facts) {
    VEC_FOR_EACH (quantity, &values->quantities)
        relate_quantity(values, quantity, store, atoms, facts);
}

void thresholds_remark(const Values *values, const bool *atoms, Text *remarks) {
    bool has_sums = false, has_unknowns = false;
    VEC_FOR_EACH (quantity, &values->quantities) {
        bool is_written = false;
        VEC_FOR_EACH (threshold, &quantity->thresholds)
            is_written |= atoms[threshold->atom];
        for (uint32_t i = 0; is_written && i < quantity->sum.count; i++) {
            has_sums |= i > 0;
            has_unknowns |= values->variables.items[quantity->sum.summands[i].variable].is_unknown;
        }
    }
    const char *format = "weakened, as %s: `unsat` is still certain, but `sat` is not\n";
    if (has_sums)
        text_format(remarks, format, "a sum of variables is not related to its parts");
    if (has_unknowns)
        text_format(remarks, format, "a term beyond linear arithmetic may have any value");
}
