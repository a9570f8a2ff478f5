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
        if (statement->kind == STATEMENT_ASSERT || statement->kind == STATEMENT_ALLOW)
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

bool spec_reads_the_same(const Spec *before, const IndexVec *deleted, const Spec *after) {
    return !after->refusal && !after->interrupted && after->errors.count == 0 &&
           same_alphabet(before, after) && same_formulas(before, deleted, after);
}
