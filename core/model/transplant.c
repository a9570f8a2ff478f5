#include "core/model/transplant.h"

Spec *spec_new_blank(const Spec *like) {
    Spec *spec = allocate(sizeof *spec);
    *spec = (Spec){.format = like->format,
                   .notation = like->notation,
                   .formulas = formula_store_new(),
                   .values.load_arithmetic = like->values.load_arithmetic,
                   .bare_next_weak = like->bare_next_weak};
    return spec;
}

void transplant_free(Transplant *transplant) {
    int_map_free(&transplant->formulas);
    int_map_free(&transplant->variables);
}

// Two versions of an enumeration are mostly in the same order, so the search goes on from `*start`.
static uint32_t find_name_from(Domain domain, const char *name, uint32_t *start) {
    for (uint32_t tried = 0; tried < domain.name_count; tried++) {
        uint32_t position = (*start + tried) % domain.name_count;
        if (strcmp(domain.names[position], name) == 0)
            return *start = position;
    }
    return NO_INDEX;
}

uint32_t domain_find_name(Domain domain, const char *name) {
    return find_name_from(domain, name, &(uint32_t){0});
}

static bool same_end(End a, End b) {
    return a.kind == b.kind && (!a.kind || number_compare(a.at, b.at) == 0);
}

bool domain_plainly_covers(Domain outer, Domain inner) {
    if (!outer.names || !inner.names)
        return outer.names == inner.names && outer.range.whole == inner.range.whole &&
               same_end(outer.range.low, inner.range.low) &&
               same_end(outer.range.high, inner.range.high);
    for (uint32_t i = 0, start = 0; i < inner.name_count; i++)
        if (find_name_from(outer, inner.names[i], &start) == NO_INDEX)
            return domain_find_name(outer, OTHER_VALUE) != NO_INDEX;
    return true;
}

static Domain domain_in(const Spec *spec, uint32_t variable) {
    return spec->values.variables.items[variable].domain;
}

static uint32_t counterpart(Transplant *transplant, uint32_t variable) {
    uint32_t known = int_map_get(&transplant->variables, variable);
    const char *key = transplant->from->values.variable_keys.strings.items[variable];
    return known ? known - 1
                 : transplant_variable(transplant, variable, key,
                                       domain_in(transplant->from, variable));
}

uint32_t transplant_variable(Transplant *transplant, uint32_t variable, const char *key,
                             Domain domain) {
    const Variable *old = &transplant->from->values.variables.items[variable];
    Variable copy = {old->name, domain, .is_unknown = old->is_unknown};
    if (old->owner)
        copy.owner = transplant_formula(transplant, old->owner);
    if (old->presence == variable + 1)
        copy.presence = transplant->to->values.variables.count + 1;
    else if (old->presence)
        copy.presence = counterpart(transplant, old->presence - 1) + 1;
    uint32_t index = values_add_variable(&transplant->to->values, key, copy);
    int_map_put(&transplant->variables, variable, index + 1);
    return index;
}

static Formula compare(Transplant *transplant, uint32_t variable, Relation relation,
                       uint32_t position) {
    Spec *to = transplant->to;
    return values_compare_variable(&to->values, to->formulas, variable, relation,
                                   number_of(position));
}

static bool is_named_from(Domain domain, uint32_t first, const char *name, uint32_t *start) {
    uint32_t position = find_name_from(domain, name, start);
    if (position == NO_INDEX)
        position = domain_find_name(domain, OTHER_VALUE);
    return position != NO_INDEX && position >= first;
}

Formula transplant_names(Transplant *transplant, uint32_t variable, uint32_t first) {
    uint32_t target = counterpart(transplant, variable);
    Domain ours = domain_in(transplant->from, variable), theirs = domain_in(transplant->to, target);
    FormulaStore *store = transplant->to->formulas;
    FormulaVec runs = {0};
    for (uint32_t low = 0, high = 0, start = 0; low < theirs.name_count; low = ++high) {
        while (high < theirs.name_count && is_named_from(ours, first, theirs.names[high], &start))
            high++;
        if (high == low)
            continue;
        Formula from = compare(transplant, target, RELATION_AT_LEAST, low);
        Formula below = compare(transplant, target, RELATION_LESS, high);
        VEC_PUSH(&runs, formula_binary(store, OP_AND, from, below));
    }
    Formula any = formula_any(store, runs.items, runs.count);
    VEC_FREE(&runs);
    return any;
}

static bool is_renumbered(Transplant *transplant, uint32_t variable) {
    Domain theirs = domain_in(transplant->to, counterpart(transplant, variable));
    Domain ours = domain_in(transplant->from, variable);
    if (ours.name_count != theirs.name_count)
        return true;
    for (uint32_t i = 0; ours.names != theirs.names && i < ours.name_count; i++)
        if (strcmp(ours.names[i], theirs.names[i]) != 0)
            return true;
    return false;
}

static Formula copy_threshold(Transplant *transplant, const Quantity *quantity, Atom atom) {
    const Threshold *threshold = quantity->thresholds.items;
    while (threshold->atom != atom)
        threshold++;
    uint32_t only = quantity->sum.summands[0].variable;
    if (quantity->sum.count == 1 && domain_in(transplant->from, only).names &&
        is_renumbered(transplant, only))
        return transplant_names(transplant, only,
                                (uint32_t)threshold->bound.numerator + threshold->strict);
    Arena scratch = {0};
    Linear difference = linear_constant(number_negate(threshold->bound));
    for (uint32_t i = 0; i < quantity->sum.count; i++) {
        Summand summand = quantity->sum.summands[i];
        transplant->is_inexact |= is_renumbered(transplant, summand.variable);
        Linear variable = linear_variable(counterpart(transplant, summand.variable), &scratch);
        difference = linear_add(difference, summand.factor, variable, &scratch);
    }
    Formula copy = values_compare(&transplant->to->values, transplant->to->formulas, difference,
                                  threshold->strict ? RELATION_GREATER : RELATION_AT_LEAST);
    arena_free(&scratch);
    transplant->is_inexact |= !copy;
    return copy ? copy : FORMULA_TRUE;
}

static Formula copy_atom(Transplant *transplant, Atom atom) {
    const Quantity *quantity = values_quantity_of(&transplant->from->values, atom);
    if (quantity)
        return copy_threshold(transplant, quantity, atom);
    const char *name = atom_name(transplant->from->formulas, atom);
    FormulaStore *store = transplant->to->formulas;
    return formula_atom(store, atom_intern(store, name, strlen(name)));
}

Formula transplant_formula(Transplant *transplant, Formula formula) {
    if (formula <= FORMULA_LAST)
        return formula;
    Formula copy = int_map_get(&transplant->formulas, formula);
    if (copy)
        return copy;
    const FormulaStore *store = transplant->from->formulas;
    FormulaNode node = formula_node(store, formula);
    FormulaVec operands = {0};
    for (uint32_t i = 0; i < node.count; i++) {
        Formula operand = transplant_formula(transplant, formula_operand(store, formula, i));
        VEC_PUSH(&operands, operand);
    }
    copy = node.op == OP_ATOM ? copy_atom(transplant, node.atom)
                              : formula_make(transplant->to->formulas, node.op, node.bounds,
                                             operands.items, operands.count);
    VEC_FREE(&operands);
    int_map_put(&transplant->formulas, formula, copy);
    return copy;
}
