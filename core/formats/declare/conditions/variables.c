#include "core/formats/declare/conditions/variables.h"

#include "core/base/limits.h"
#include "core/formats/declare/conditions/constants.h"
#include "core/formats/declare/conditions/estimate.h"
#include "core/model/transplant.h"

// An attribute that is not bound has a name, or else a number, or else is missing.
typedef struct Slot {
    const Stock *stock;
    bool is_bound;
    uint32_t name, number, is_number; // Variables, where the stock needs them.
    // The names' numbers in the stock, by their value in the variable. Each takes the next value
    // when it is first tested, so that n names need n thresholds. NULL for the stock's own order.
    uint32_t *order, placed;
    const char **names; // By value.
} Slot;

// The first names of an attribute that is not bound.
enum { MISSING, OTHER };

void variables_free(Variables *variables) {
    string_table_free(&variables->keys);
    VEC_FREE(&variables->slots);
}

// No value has a line's end, so these clash with none.
static void add_first_names(Stock *stock) {
    string_table_intern(&stock->names, "\n", 1);
    string_table_intern(&stock->names, "\r", 1);
}

static void add_name(Stock *stock, const char *name) {
    add_first_names(stock);
    string_table_add(&stock->names, name);
}

void variables_expect(const Test *test, Model *model) {
    Attribute *attribute = test->operands[0].attribute;
    attribute->free.has_numbers |= relation_is_order(test->relation);
    if (test->relation == RELATION_UNEQUAL)
        add_first_names(&attribute->free);
    for (uint32_t i = 1; i < test->count && !relation_is_order(test->relation); i++) {
        Constant constant = constant_of(&test->operands[i], &model->arena);
        if (constant.is_number)
            string_table_add(&attribute->numerals, constant.canonical);
        else
            add_name(&attribute->free, constant.canonical);
    }
}

// Numbers that are only ever tested for equality take fewer thresholds as names.
static void settle_numerals(Attribute *attribute) {
    VEC_FOR_EACH (numeral, &attribute->numerals.strings)
        if (!attribute->free.has_numbers)
            add_name(&attribute->free, *numeral);
    string_table_free(&attribute->numerals);
    attribute->numerals = (StringTable){0};
}

static Spec *spec_of(const Variables *variables) {
    return variables->attributes->model->builder->spec;
}

static uint32_t add_variable(Variables *variables, uint32_t activity, const char *role,
                             const char *subject, Variable variable) {
    Model *model = variables->attributes->model;
    Spec *spec = spec_of(variables);
    Text key = {0};
    text_format(&key, "%s\n%s\n%s", spec->symbols.items[activity].name, role, subject);
    variable.owner = builder_atom_formula(model->builder, activity);
    uint32_t index = values_add_variable(&spec->values, text_string(&key), variable);
    text_free(&key);
    return index;
}

static Formula is_above(const Variables *variables, uint32_t variable, uint32_t value) {
    Spec *spec = spec_of(variables);
    return values_compare_variable(&spec->values, spec->formulas, variable, RELATION_GREATER,
                                   number_of(value));
}

static uint32_t add_flag(Variables *variables, uint32_t activity, const char *role,
                         const char *subject) {
    Interval range = {{END_INCLUDED, number_of(0)}, {END_INCLUDED, number_of(1)}, true};
    return add_variable(variables, activity, role, subject, (Variable){.domain.range = range});
}

Formula variables_assume(Variables *variables, uint32_t activity, const char *text) {
    return is_above(variables, add_flag(variables, activity, "passes", text), 0);
}

// The stock's names as strings of the specification. They are made once.
static const char **shown_names(Spec *spec, Stock *stock, bool is_bound) {
    uint32_t count = stock->names.strings.count;
    if (stock->shown)
        return stock->shown;
    stock->shown = ARENA_ARRAY(&spec->arena, const char *, count);
    for (uint32_t i = 0; i < count; i++)
        stock->shown[i] = arena_keep(&spec->arena, stock->names.strings.items[i]);
    if (!is_bound) {
        stock->shown[MISSING] = "(none)";
        stock->shown[OTHER] = OTHER_VALUE;
    }
    return stock->shown;
}

static void add_name_variable(Variables *variables, Slot *slot, uint32_t activity,
                              Attribute *attribute) {
    Spec *spec = spec_of(variables);
    uint32_t count = slot->stock->names.strings.count;
    slot->names =
        shown_names(spec, slot->is_bound ? &attribute->declared : &attribute->free, slot->is_bound);
    if (count <= LIMIT_CONDITION_CASES) {
        slot->names = arena_copy(&spec->arena, slot->names, count * sizeof *slot->names);
        slot->order = ARENA_ARRAY(&variables->attributes->model->arena, uint32_t, count);
        for (uint32_t i = 0; i < count; i++)
            slot->order[i] = i;
        slot->placed = !slot->is_bound;
    }
    Variable variable = {attribute->name, .domain = domain_enumerating(slot->names, count)};
    variable.presence = slot->is_bound ? 0 : spec->values.variables.count + 1; // Itself.
    slot->name = add_variable(variables, activity, "name", attribute->name, variable);
}

static Slot *slot_of(Variables *variables, uint32_t activity, Attribute *attribute) {
    Text key = {0};
    text_format(&key, "%u %u", activity, attribute->number);
    uint32_t index = string_table_intern(&variables->keys, key.bytes, key.length);
    text_free(&key);
    if (index < variables->slots.count)
        return &variables->slots.items[index];
    settle_numerals(attribute);
    Slot slot = {.is_bound = attribute_is_bound(variables->attributes, attribute, activity)};
    slot.stock = slot.is_bound ? &attribute->declared : &attribute->free;
    // A trace shows the first variable of a name that has a value.
    if (slot.stock->names.strings.count)
        add_name_variable(variables, &slot, activity, attribute);
    if (slot.stock->has_numbers) {
        Variable number = {attribute->name, .domain.range = slot.stock->range};
        if (!slot.is_bound) {
            slot.is_number = add_flag(variables, activity, "has", attribute->name);
            number.presence = slot.is_number + 1;
        }
        slot.number = add_variable(variables, activity, "number", attribute->name, number);
    }
    VEC_PUSH(&variables->slots, slot);
    return &VEC_LAST(&variables->slots);
}

void variables_add_bound(Variables *variables) {
    Attributes *attributes = variables->attributes;
    for (uint32_t i = 0; i < attributes->declared_count && model_proceed(attributes->model); i++) {
        Attribute *attribute =
            attributes_get(attributes, attributes->by_name.items[i]->name, (Span){0, 0});
        for (uint32_t activity = 0; activity < attributes->bindings.count; activity++)
            if (!attribute->obstacle && attribute_is_bound(attributes, attribute, activity))
                slot_of(variables, activity, attribute);
    }
}

// The value that the variable has for this name of the stock.
static uint32_t place(Slot *slot, uint32_t name) {
    if (!slot->order)
        return name;
    uint32_t value = 0;
    while (slot->order[value] != name)
        value++;
    if (value < slot->placed)
        return value;
    const char *shown = slot->names[value];
    slot->order[value] = slot->order[slot->placed];
    slot->names[value] = slot->names[slot->placed];
    slot->order[slot->placed] = name;
    slot->names[slot->placed] = shown;
    return slot->placed++;
}

// The last value has its upper threshold too, so that a finding can tell that it needs the domain.
static Formula has_any_name(const Variables *variables, Slot *slot, IndexVec *names) {
    FormulaStore *store = spec_of(variables)->formulas;
    VEC_FOR_EACH (name, names)
        *name = place(slot, *name);
    indices_make_set(names);
    FormulaVec runs = {0};
    for (uint32_t first = 0, last = 0; first < names->count; first = ++last) {
        while (last + 1 < names->count && names->items[last + 1] == names->items[last] + 1)
            last++;
        uint32_t low = names->items[first];
        Formula from = low ? is_above(variables, slot->name, low - 1) : FORMULA_TRUE;
        Formula up_to = folded_not(store, is_above(variables, slot->name, names->items[last]));
        VEC_PUSH(&runs, folded_and(store, from, up_to));
    }
    Formula any = folded(store, OP_OR, &runs);
    VEC_FREE(&runs);
    return any;
}

static Formula has_name(const Variables *variables, const Slot *slot) {
    if (!slot->stock->names.strings.count)
        return FORMULA_FALSE;
    return slot->is_bound ? FORMULA_TRUE : is_above(variables, slot->name, MISSING);
}

static Formula has_number(const Variables *variables, const Slot *slot) {
    FormulaStore *store = spec_of(variables)->formulas;
    if (slot->is_bound || !slot->stock->has_numbers)
        return slot->stock->has_numbers ? FORMULA_TRUE : FORMULA_FALSE;
    Formula has_no_name = folded_not(store, has_name(variables, slot));
    return folded_and(store, has_no_name, is_above(variables, slot->is_number, 0));
}

// Neighbouring whole numbers share a threshold.
static Formula compare_number(const Variables *variables, const Slot *slot, Relation relation,
                              Number number) {
    Spec *spec = spec_of(variables);
    Values *values = &spec->values;
    if (relation != RELATION_EQUAL || !slot->stock->range.whole || !number_is_whole(number))
        return values_compare_variable(values, spec->formulas, slot->number, relation, number);
    Formula from = values_compare_variable(values, spec->formulas, slot->number, RELATION_GREATER,
                                           number_subtract(number, number_of(1)));
    Formula up_to =
        values_compare_variable(values, spec->formulas, slot->number, RELATION_AT_MOST, number);
    return folded_and(spec->formulas, from, up_to);
}

static Formula has_any_value(const Variables *variables, Slot *slot, Matches *matches) {
    FormulaStore *store = spec_of(variables)->formulas;
    FormulaVec ways = {0};
    VEC_FOR_EACH (number, &matches->numbers)
        VEC_PUSH(&ways, compare_number(variables, slot, matches->relation, *number));
    Formula any = folded(store, OP_OR, &ways);
    VEC_FREE(&ways);
    if (any != FORMULA_FALSE)
        any = folded_and(store, has_number(variables, slot), any);
    return folded_or(store, any, has_any_name(variables, slot, &matches->names));
}

Formula variables_decide(Variables *variables, uint32_t activity, const Test *test,
                         const char **obstacle) {
    FormulaStore *store = spec_of(variables)->formulas;
    Slot *slot = slot_of(variables, activity, test->operands[0].attribute);
    Matches matches = matches_of(variables->attributes->model, test, slot->stock, slot->is_bound);
    *obstacle = matches.obstacle;
    Formula holds = matches.obstacle ? NO_FORMULA : has_any_value(variables, slot, &matches);
    matches_free(&matches);
    if (holds && test->relation == RELATION_UNEQUAL) {
        Formula is_there = has_name(variables, slot);
        is_there = folded_or(store, is_there, has_number(variables, slot));
        holds = folded_and(store, is_there, folded_not(store, holds));
    }
    return holds && test->negated ? folded_not(store, holds) : holds;
}
