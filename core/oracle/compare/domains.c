// A variable has our domain, and theirs becomes a demand.
#include "core/model/english/describe.h"
#include "core/oracle/compare/ground.h"

static const Variable *variable_at(const Spec *spec, uint32_t variable) {
    return &spec->values.variables.items[variable];
}

static Formula compare(Ground *ground, uint32_t variable, Relation relation, Number number) {
    Formula formula = values_compare_variable(&ground->joint->values, ground->joint->formulas,
                                              variable, relation, number);
    if (!formula)
        ground_doubt_variable(ground, variable_at(ground->joint, variable),
                              "has a bound that is too large");
    return formula ? formula : FORMULA_TRUE;
}

static void exclude_fractions_near(Ground *ground, uint32_t joint, Number near, FormulaVec *all) {
    for (int64_t offset = -1; offset <= 0; offset++) {
        Number low = number_add(number_floor(near), number_of(offset));
        Formula up_to = compare(ground, joint, RELATION_AT_MOST, low);
        Formula from = compare(ground, joint, RELATION_AT_LEAST, number_add(low, number_of(1)));
        VEC_PUSH(all, formula_binary(ground->joint->formulas, OP_OR, up_to, from));
    }
}

// No formula says "whole". But if our clauses allow any fraction, they allow one that is next to a
// number with which they compare the variable.
static void exclude_fractions(Ground *ground, uint32_t own, uint32_t joint, FormulaVec *all) {
    const Values *values = &ground->ours.from->values;
    const Variable *variable = &values->variables.items[own];
    Interval range = variable->domain.range;
    exclude_fractions_near(ground, joint, range.low.kind ? range.low.at : number_of(0), all);
    exclude_fractions_near(ground, joint, range.high.kind ? range.high.at : number_of(0), all);
    VEC_FOR_EACH (index, &variable->quantities) {
        const Quantity *quantity = &values->quantities.items[*index];
        if (quantity->sum.count > 1)
            ground_doubt_variable(ground, variable,
                                  "is part of a sum, and a whole number in only one file");
        VEC_FOR_EACH (threshold, &quantity->thresholds)
            exclude_fractions_near(ground, joint, threshold->bound, all);
    }
}

static Formula is_within(Ground *ground, uint32_t own, uint32_t joint, Interval range) {
    FormulaVec all = {0};
    if (range.low.kind)
        VEC_PUSH(&all,
                 compare(ground, joint,
                         range.low.kind == END_INCLUDED ? RELATION_AT_LEAST : RELATION_GREATER,
                         range.low.at));
    if (range.high.kind)
        VEC_PUSH(&all, compare(ground, joint,
                               range.high.kind == END_INCLUDED ? RELATION_AT_MOST : RELATION_LESS,
                               range.high.at));
    if (range.whole && !variable_at(ground->joint, joint)->domain.range.whole)
        exclude_fractions(ground, own, joint, &all);
    Formula within = formula_all(ground->joint->formulas, all.items, all.count);
    VEC_FREE(&all);
    return within;
}

void ground_demand_domain(Ground *ground, uint32_t own, uint32_t their, uint32_t joint) {
    const Variable *theirs = variable_at(ground->theirs.from, their);
    FormulaStore *store = ground->joint->formulas;
    if (domain_plainly_covers(theirs->domain, variable_at(ground->joint, joint)->domain))
        return;
    Formula within = theirs->domain.names ? transplant_names(&ground->theirs, their, 0)
                                          : is_within(ground, own, joint, theirs->domain.range);
    if (theirs->owner)
        within = formula_binary(store, OP_IMPLIES,
                                transplant_formula(&ground->theirs, theirs->owner), within);
    Text words = {0};
    describe_name(theirs->name ? theirs->name : "an attribute", &words);
    text_append(&words, " is within ");
    domain_describe(theirs->domain, &words);
    VEC_PUSH(&ground->demands,
             (Demand){formula_unary(store, OP_ALWAYS, within), NO_INDEX,
                      text_move_to(&words, &ground->joint->arena), .is_domain = true});
}
