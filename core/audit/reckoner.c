#include "core/audit/reckoner.h"

#include <math.h>

void reckoner_free(Reckoner *reckoner) {
    VEC_FREE(&reckoner->amounts);
    VEC_FREE(&reckoner->kept);
}

// 0 unless it is arithmetic.
static char sign_of(const Recipe *recipe) {
    return (char)(recipe->count == 2 && strchr("*/%^", *recipe->name) ? *recipe->name : 0);
}

static bool is_previous(const Recipe *recipe) {
    return recipe->count == 2 &&
           (strcmp(recipe->name, "preReal") == 0 || strcmp(recipe->name, "preInt") == 0);
}

bool recipe_is_known(const Recipe *recipe) {
    if (!recipe)
        return false;
    for (uint32_t i = 0; i < recipe->count; i++)
        if (recipe->operands[i].count == 0)
            return false;
    return sign_of(recipe) || is_previous(recipe) ||
           (recipe->count == 1 && amount_function(recipe->name));
}

static Amount sum_value(const Reckoner *reckoner, Linear sum) {
    Amount total = amount_of(sum.constant);
    for (uint32_t i = 0; i < sum.count; i++) {
        Number factor = sum.summands[i].factor;
        Amount part = reckoner->amounts.items[sum.summands[i].variable];
        if (factor.numerator != factor.denominator)
            part = amount_calculate(amount_of(factor), '*', part);
        total = i == 0 && total.near == 0 ? part : amount_calculate(total, '+', part);
    }
    return total;
}

uint32_t reckoner_cell(const Reckoner *reckoner, const Quantity *quantity) {
    Amount value = sum_value(reckoner, quantity->sum);
    if (!amount_exists(value))
        return NO_INDEX;
    if (number_is_valid(value.exact))
        return quantity_cell_of(quantity, value.exact);
    uint32_t cell = 0;
    VEC_FOR_EACH (threshold, &quantity->thresholds)
        cell += amount_compare(value, amount_of(threshold->bound)) >= threshold->strict;
    return cell;
}

// Whether it is certain to have that truth. A guard joins thresholds with `!`, `&` and `|`.
static bool guard_is(const Reckoner *reckoner, Formula guard, bool truth) {
    const FormulaStore *store = reckoner->spec->formulas;
    FormulaNode node = formula_node(store, guard);
    if (node.op == OP_NOT)
        return guard_is(reckoner, formula_operand(store, guard, 0), !truth);
    if (node.op == OP_ATOM) {
        const Quantity *quantity = values_quantity_of(&reckoner->spec->values, node.atom);
        uint32_t cell = reckoner_cell(reckoner, quantity), position = 0;
        while (quantity->thresholds.items[position].atom != node.atom)
            position++;
        return cell != NO_INDEX && (position < cell) == truth;
    }
    bool needs_all = (node.op == OP_AND || node.op == OP_TRUE) == truth;
    for (uint32_t i = 0; i < node.count; i++)
        if (guard_is(reckoner, formula_operand(store, guard, i), truth) != needs_all)
            return !needs_all;
    return needs_all;
}

static Amount term_value(const Reckoner *reckoner, Piecewise term) {
    for (uint32_t i = 0; i < term.count; i++)
        if (guard_is(reckoner, term.pieces[i].guard, true))
            return sum_value(reckoner, term.pieces[i].linear);
    return amount_none();
}

void reckoner_follow_recipe(Reckoner *reckoner, uint32_t variable, uint32_t step) {
    const Recipe *recipe = reckoner->spec->values.variables.items[variable].recipe;
    Amount first = term_value(reckoner, recipe->operands[0]);
    Amount *result = &reckoner->amounts.items[variable];
    if (recipe->count == 1) {
        *result = (Amount){.near = amount_function(recipe->name)(first.near)};
    } else if (is_previous(recipe)) {
        VEC_EXTEND_TO(&reckoner->kept, reckoner->amounts.count);
        *result = step == 0 ? first : reckoner->kept.items[variable];
        reckoner->kept.items[variable] = term_value(reckoner, recipe->operands[1]);
    } else {
        *result =
            amount_calculate(first, sign_of(recipe), term_value(reckoner, recipe->operands[1]));
    }
}

// `side` is 1 for a lower end, and -1 for an upper one.
static bool is_inside(Amount amount, End end, int side) {
    return !end.kind ||
           side * amount_compare(amount, amount_of(end.at)) >= (end.kind == END_EXCLUDED);
}

bool amount_is_within(Amount amount, Interval range) {
    if (number_is_valid(amount.exact))
        return interval_contains(range, amount.exact);
    return is_inside(amount, range.low, 1) && is_inside(amount, range.high, -1) &&
           (!range.whole || amount.near == floor(amount.near));
}
