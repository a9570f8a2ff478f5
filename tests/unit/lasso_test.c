#include "core/solver/unrolling/lasso.h"
#include "tests/support/random_formula.h"
#include "tests/support/reference.h"
#include "tests/unit/harness.h"

TEST(a_lasso_satisfies_its_formulas_for_ever) {
    Random random = {4};
    FormulaStore *store = store_with_atoms(3);
    Alphabet alphabet = {0};
    FormulaVec formulas = {0};
    uint32_t found = 0, looping = 0;
    for (uint32_t round = 0; round < 400; round++) {
        alphabet.activities.count = formulas.count = 0;
        for (Atom atom = 0; round % 2 && atom < 3; atom++)
            VEC_PUSH(&alphabet.activities, atom);
        alphabet.closed = round % 4 == 3;
        VEC_PUSH(&formulas, random_formula(&random, store, 2, true));
        VEC_PUSH(&formulas,
                 formula_unary(store, OP_ALWAYS, random_formula(&random, store, 2, true)));
        if (round % 3 == 0) {
            Formula atom = formula_atom(store, 0), opposite = formula_unary(store, OP_NOT, atom);
            Formula flips =
                formula_binary(store, OP_IFF, atom, formula_unary(store, OP_NEXT, opposite));
            VEC_PUSH(&formulas, formula_unary(store, OP_ALWAYS, flips));
        }
        Lasso lasso = lasso_find(store, &alphabet, &formulas, NULL);
        if (!lasso.trace)
            continue;
        found++;
        looping += lasso.trace->length - lasso.loop_start > 1;
        EXPECT(alphabet_admits(&alphabet, lasso.trace));
        VEC_FOR_EACH (formula, &formulas)
            EXPECT(reference_holds(store, *formula, lasso.trace, lasso.loop_start));
        trace_delete(lasso.trace);
    }
    EXPECT(found > 100 && looping > 0);
    VEC_FREE(&formulas);
    VEC_FREE(&alphabet.activities);
    formula_store_delete(store);
}
