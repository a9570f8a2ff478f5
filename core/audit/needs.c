#include "core/audit/needs.h"

#include "core/audit/reckoner.h"
#include "core/logic/atoms.h"
#include "core/model/template_call.h"

static void add_formula(Needs *needs, const Spec *spec, Formula formula);

static void add_sum(Needs *needs, const Spec *spec, Linear sum) {
    for (uint32_t i = 0; i < sum.count; i++) {
        uint32_t variable = sum.summands[i].variable;
        if (!marks_add(&needs->seen_variables, variable))
            continue;
        VEC_PUSH(&needs->variables, variable);
        const Recipe *recipe = spec->values.variables.items[variable].recipe;
        for (uint32_t operand = 0; recipe_is_known(recipe) && operand < recipe->count; operand++) {
            Piecewise term = recipe->operands[operand];
            for (const Piece *piece = term.pieces; piece < term.pieces + term.count; piece++) {
                add_formula(needs, spec, piece->guard);
                add_sum(needs, spec, piece->linear);
            }
        }
    }
}

static void add_atom(Needs *needs, const Spec *spec, Atom atom) {
    const Quantity *quantity = values_quantity_of(&spec->values, atom);
    if (!quantity) {
        VEC_PUSH(&needs->atoms, atom);
        return;
    }
    uint32_t index = (uint32_t)(quantity - spec->values.quantities.items);
    if (marks_add(&needs->seen_quantities, index)) {
        VEC_PUSH(&needs->quantities, index);
        add_sum(needs, spec, quantity->sum);
    }
}

static void add_formula(Needs *needs, const Spec *spec, Formula formula) {
    IndexVec atoms = {0};
    formula_collect_atoms(spec->formulas, formula, &needs->seen_formulas, &atoms);
    VEC_FOR_EACH (atom, &atoms)
        add_atom(needs, spec, *atom);
    VEC_FREE(&atoms);
}

void needs_add_clause(Needs *needs, const Spec *spec, const Clause *clause) {
    if (clause_is_sifted(clause)) {
        const Expr *call = clause_template(clause);
        for (uint32_t i = 0; i < call->count; i++)
            add_formula(needs, spec, call->operands[i]->formula);
        return;
    }
    add_formula(needs, spec, clause->formula);
    if (clause->trigger)
        add_formula(needs, spec, clause->trigger);
}

void needs_free(Needs *needs) {
    VEC_FREE(&needs->atoms);
    VEC_FREE(&needs->variables);
    VEC_FREE(&needs->quantities);
    marks_free(&needs->seen_formulas);
    marks_free(&needs->seen_variables);
    marks_free(&needs->seen_quantities);
}
