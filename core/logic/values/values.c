#include "core/logic/values/values.h"

#include "core/base/order.h"
#include "core/base/sort.h"

// A threshold's name says all that it means, so what is known of an atom in one version of a file
// is true of the atom with that name in the next.
uint32_t values_add_variable(Values *values, const char *key, Variable variable) {
    uint32_t index = string_table_add(&values->variable_keys, key);
    if (index < values->variables.count)
        return index;
    Text meaning = {0};
    text_format(&meaning, "%zu:%s:", strlen(key), key);
    domain_describe((Domain){.range = variable.domain.range}, &meaning);
    variable.key = text_move_to(&meaning, &values->arena);
    variable.name = arena_keep(&values->arena, variable.name);
    VEC_PUSH(&values->variables, variable);
    return index;
}

static uint32_t quantity_of_sum(Values *values, Linear sum) {
    Text key = {0};
    text_append(&key, HIDDEN_ATOM_MARK);
    for (uint32_t i = 0; i < sum.count; i++) {
        number_write(sum.summands[i].factor, &key);
        text_format(&key, "*%s ", values->variables.items[sum.summands[i].variable].key);
    }
    uint32_t index = string_table_intern(&values->quantity_keys, key.bytes, key.length);
    text_free(&key);
    if (index < values->quantities.count)
        return index;
    sum.summands = arena_copy(&values->arena, sum.summands, sum.count * sizeof *sum.summands);
    VEC_PUSH(&values->quantities, (Quantity){.sum = sum});
    for (uint32_t i = 0; i < sum.count; i++)
        VEC_PUSH(&values->variables.items[sum.summands[i].variable].quantities, index);
    if (sum.count > 1 && !values->arithmetic && !values->arithmetic_missing) {
        values->arithmetic = values->load_arithmetic ? values->load_arithmetic() : NULL;
        values->arithmetic_missing = !values->arithmetic;
    }
    return index;
}

static Formula threshold(Values *values, FormulaStore *store, uint32_t quantity, Number bound,
                         bool strict) {
    Text name = {0};
    text_format(&name, "%s%s ", values->quantity_keys.strings.items[quantity], strict ? ">" : ">=");
    number_write(bound, &name);
    Atom atom = atom_intern(store, name.bytes, name.length);
    text_free(&name);
    if (!int_map_get(&values->quantity_by_atom, atom)) {
        int_map_put(&values->quantity_by_atom, atom, quantity + 1);
        VEC_PUSH(&values->quantities.items[quantity].thresholds, (Threshold){bound, strict, atom});
    }
    return formula_atom(store, atom);
}

static Formula compare_quantity(Values *values, FormulaStore *store, uint32_t quantity,
                                Relation relation, Number bound) {
    bool strict = relation == RELATION_GREATER || relation == RELATION_AT_MOST;
    Formula holds = threshold(values, store, quantity, bound, strict);
    if (relation == RELATION_EQUAL || relation == RELATION_UNEQUAL) {
        Formula above = threshold(values, store, quantity, bound, true);
        holds = formula_binary(store, OP_AND, holds, formula_unary(store, OP_NOT, above));
    }
    bool negated =
        relation == RELATION_UNEQUAL || relation == RELATION_LESS || relation == RELATION_AT_MOST;
    return negated ? formula_unary(store, OP_NOT, holds) : holds;
}

Formula values_compare(Values *values, FormulaStore *store, Linear difference, Relation relation) {
    // By relation: whether it holds below, at and above 0; and the relation with its sides swapped.
    static const struct {
        bool holds[3];
        Relation swapped;
    } RELATIONS[] = {
        [RELATION_EQUAL] = {{false, true, false}, RELATION_EQUAL},
        [RELATION_UNEQUAL] = {{true, false, true}, RELATION_UNEQUAL},
        [RELATION_LESS] = {{true, false, false}, RELATION_GREATER},
        [RELATION_AT_MOST] = {{true, true, false}, RELATION_AT_LEAST},
        [RELATION_GREATER] = {{false, false, true}, RELATION_LESS},
        [RELATION_AT_LEAST] = {{false, true, true}, RELATION_AT_MOST},
    };
    if (!linear_is_valid(difference))
        return NO_FORMULA;
    if (difference.count == 0)
        return RELATIONS[relation].holds[1 + number_compare(difference.constant, number_of(0))]
                   ? FORMULA_TRUE
                   : FORMULA_FALSE;
    Arena scratch = {0};
    Number leading = difference.summands[0].factor;
    Linear sum = linear_add(linear_constant(number_of(0)), number_divide(number_of(1), leading),
                            difference, &scratch);
    Formula formula = NO_FORMULA;
    if (linear_is_valid(sum)) {
        uint32_t quantity =
            quantity_of_sum(values, (Linear){sum.summands, sum.count, number_of(0)});
        formula = compare_quantity(values, store, quantity,
                                   leading.numerator < 0 ? RELATIONS[relation].swapped : relation,
                                   number_negate(sum.constant));
    }
    arena_free(&scratch);
    return formula;
}

Formula values_compare_variable(Values *values, FormulaStore *store, uint32_t variable,
                                Relation relation, Number number) {
    Summand only = {variable, number_of(1)};
    return values_compare(values, store, (Linear){&only, 1, number_negate(number)}, relation);
}

static int compare_thresholds(const void *left, const void *right) {
    const Threshold *a = left, *b = right;
    int order = number_compare(a->bound, b->bound);
    return order ? order : a->strict - b->strict;
}

void values_finish(Values *values) {
    VEC_FOR_EACH (quantity, &values->quantities)
        VEC_SORT(&quantity->thresholds, compare_thresholds);
}

void values_free(Values *values) {
    VEC_FOR_EACH (variable, &values->variables)
        VEC_FREE(&variable->quantities);
    VEC_FOR_EACH (quantity, &values->quantities)
        VEC_FREE(&quantity->thresholds);
    VEC_FREE(&values->variables);
    VEC_FREE(&values->quantities);
    string_table_free(&values->variable_keys);
    string_table_free(&values->quantity_keys);
    int_map_free(&values->quantity_by_atom);
    arena_free(&values->arena);
}

const Quantity *values_quantity_of(const Values *values, Atom atom) {
    uint32_t number = int_map_get(&values->quantity_by_atom, atom);
    return number ? &values->quantities.items[number - 1] : NULL;
}

bool quantity_is_exact(const Values *values, const Quantity *quantity) {
    for (uint32_t i = 0; i < quantity->sum.count; i++)
        if (values->variables.items[quantity->sum.summands[i].variable].is_unknown)
            return false;
    return quantity->sum.count == 1 || values->arithmetic;
}

Interval quantity_cell(const Quantity *quantity, uint32_t cell) {
    Interval interval = {0};
    const Threshold *thresholds = quantity->thresholds.items;
    if (cell > 0)
        interval.low = (End){thresholds[cell - 1].strict ? END_EXCLUDED : END_INCLUDED,
                             thresholds[cell - 1].bound};
    if (cell < quantity->thresholds.count)
        interval.high =
            (End){thresholds[cell].strict ? END_INCLUDED : END_EXCLUDED, thresholds[cell].bound};
    return interval;
}

uint32_t quantity_cell_of(const Quantity *quantity, Number value) {
    const Threshold *thresholds = quantity->thresholds.items;
    return COUNT_WHILE(i, quantity->thresholds.count,
                       number_compare(value, thresholds[i].bound) >= thresholds[i].strict);
}
