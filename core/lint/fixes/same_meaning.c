#include "core/lint/fixes/same_meaning.h"

// By handle in `from`: the same formula in `into`. Operands come before their parents.
static Formula *translate_all(const FormulaStore *from, FormulaStore *into) {
    Formula *translated = allocate_zeroed(from->nodes.count, sizeof *translated);
    FormulaVec operands = {0};
    for (Formula formula = FORMULA_TRUE; formula < from->nodes.count; formula++) {
        FormulaNode node = formula_node(from, formula);
        operands.count = 0;
        for (uint32_t i = 0; i < node.count; i++)
            VEC_PUSH(&operands, translated[formula_operand(from, formula, i)]);
        if (formula <= FORMULA_LAST) {
            translated[formula] = formula;
        } else if (node.op == OP_ATOM) {
            const char *name = atom_name(from, node.atom);
            translated[formula] = formula_atom(into, atom_intern(into, name, strlen(name)));
        } else {
            translated[formula] =
                formula_make(into, node.op, node.bounds, operands.items, operands.count);
        }
    }
    VEC_FREE(&operands);
    return translated;
}

// The clauses that stay, then the assertions.
static FormulaVec formulas_of(const Spec *spec, const IndexVec *deleted) {
    FormulaVec formulas = {0};
    for (uint32_t clause = 0, next = 0; clause < spec->clauses.count; clause++) {
        if (next < deleted->count && deleted->items[next] == clause)
            next++;
        else
            VEC_PUSH(&formulas, spec->clauses.items[clause].formula);
    }
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement_is_claim(statement))
            VEC_PUSH(&formulas, statement->expr->formula);
    return formulas;
}

static bool same_formulas(const Spec *before, const IndexVec *deleted, const Spec *after) {
    FormulaStore *store = formula_store_copy(after->formulas);
    Formula *translated = translate_all(before->formulas, store);
    FormulaVec expected = formulas_of(before, deleted), found = formulas_of(after, &(IndexVec){0});
    bool same = expected.count == found.count;
    for (uint32_t i = 0; same && i < found.count; i++)
        same = translated[expected.items[i]] == found.items[i];
    VEC_FREE(&expected);
    VEC_FREE(&found);
    free(translated);
    formula_store_delete(store);
    return same;
}

// An open alphabet may lose an activity that the text no longer mentions.
static bool same_alphabet(const Spec *before, const Spec *after) {
    bool *is_activity = allocate_zeroed(atom_count(after->formulas) + 1, sizeof *is_activity);
    VEC_FOR_EACH (atom, &after->alphabet.activities)
        is_activity[*atom] = true;
    uint32_t kept = 0;
    bool same = before->alphabet.closed == after->alphabet.closed;
    VEC_FOR_EACH (activity, &before->alphabet.activities) {
        const char *name = atom_name(before->formulas, *activity);
        Atom atom = string_table_find(&after->formulas->atoms, name, strlen(name));
        kept += atom != NO_INDEX;
        same = same && (atom == NO_INDEX ? !before->alphabet.closed : is_activity[atom]);
    }
    free(is_activity);
    return same && kept == after->alphabet.activities.count;
}

static bool same_entry(const Spec *before, ScenarioEntry old, const Spec *after,
                       ScenarioEntry now) {
    const Symbol *was = &before->symbols.items[old.symbol], *is = &after->symbols.items[now.symbol];
    return was->kind == is->kind && strcmp(was->name, is->name) == 0 &&
           number_compare(old.value, now.value) == 0;
}

static bool same_scenario(const Spec *before, const Scenario *old, const Spec *after,
                          const Scenario *now) {
    bool same = old->accepts == now->accepts && old->step_count == now->step_count;
    for (uint32_t i = 0; same && i < old->step_count; i++) {
        ScenarioStep was = old->steps[i], is = now->steps[i];
        same = was.times == is.times && was.entry_count == is.entry_count;
        for (uint32_t j = 0; same && j < was.entry_count; j++)
            same = same_entry(before, was.entries[j], after, is.entries[j]);
    }
    return same;
}

static bool same_scenarios(const Spec *before, const Spec *after) {
    bool same = before->scenarios.count == after->scenarios.count;
    for (uint32_t i = 0; same && i < before->scenarios.count; i++)
        same =
            same_scenario(before, &before->scenarios.items[i], after, &after->scenarios.items[i]);
    return same;
}

bool spec_reads_the_same(const Spec *before, const IndexVec *deleted, const Spec *after) {
    return !after->refusal && !after->interrupted && after->errors.count == 0 &&
           same_alphabet(before, after) && same_scenarios(before, after) &&
           same_formulas(before, deleted, after);
}
