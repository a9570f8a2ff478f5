#include "core/logic/evaluator.h"
#include "core/logic/normal_form.h"
#include "core/logic/tidy.h"
#include "tests/support/random_formula.h"
#include "tests/support/reference.h"
#include "tests/unit/harness.h"

TEST(evaluator_follows_the_definitions) {
    static const uint32_t LENGTHS[] = {1, 2, 3, 5, 63, 64, 65, 128, 131};
    Random random = {1};
    FormulaStore *store = store_with_atoms(3);
    for (uint32_t round = 0; round < 9000; round++) {
        uint32_t length = LENGTHS[round % COUNT_OF(LENGTHS)];
        Formula formula = random_formula(&random, store, length > 5 ? 2 : 4, true);
        Bounds anywhere = {random_below(&random, length), 0};
        anywhere.high = anywhere.low;
        formula = formula_make(store, OP_BOUNDED_EVENTUALLY, anywhere, &formula, 1);
        Trace *trace = random_trace(&random, length, 3);
        EXPECT_EQUAL(formula_holds(store, formula, trace),
                     reference_holds(store, formula, trace, NO_INDEX));
        trace_delete(trace);
    }
    formula_store_delete(store);
}

static void expect_same_on_short_traces(Evaluator *source, Formula formula, Evaluator *normal,
                                        Term term) {
    for (uint32_t length = 1; length <= 4; length++) {
        Trace *trace = trace_new(length, 2);
        for (uint64_t bits = 0; bits >> 2 * length == 0; bits++) {
            trace->bits[0] = bits >> length;
            trace->bits[1] = bits & ((1u << length) - 1);
            evaluator_load(source, trace);
            evaluator_load(normal, trace);
            EXPECT_EQUAL(evaluator_holds(normal, term), evaluator_holds(source, formula));
        }
        trace_delete(trace);
    }
}

TEST(normal_form_keeps_the_meaning_on_all_short_traces) {
    Random random = {2};
    FormulaStore *store = store_with_atoms(2);
    Normaliser normaliser;
    normaliser_init(&normaliser, store);
    Evaluator *source = evaluator_new(store), *normal = evaluator_new(normaliser.terms.store);
    for (uint32_t round = 0; round < 4000; round++) {
        Formula formula = random_formula(&random, store, 1 + round % 4, false);
        expect_same_on_short_traces(source, formula, normal, normalise(&normaliser, formula));
    }
    evaluator_delete(source);
    evaluator_delete(normal);
    normaliser_free(&normaliser);
    formula_store_delete(store);
}

TEST(nested_equivalences_stay_linear) {
    FormulaStore *store = store_with_atoms(26);
    Formula formula = formula_atom(store, 0);
    for (uint32_t i = 1; i < 500; i++)
        formula = formula_binary(store, OP_IFF, formula_atom(store, i % 26), formula);
    Normaliser normaliser;
    normaliser_init(&normaliser, store);
    normalise(&normaliser, formula);
    EXPECT(normaliser.terms.store->nodes.count < 10 * 500);
    normaliser_free(&normaliser);
    formula_store_delete(store);
}

TEST(a_step_can_be_removed_across_words) {
    Random random = {3};
    for (uint32_t length = 60; length <= 130; length++) {
        Trace *trace = random_trace(&random, length, 2);
        uint32_t place = random_below(&random, length);
        Trace *shorter = trace_without_step(trace, place);
        for (uint32_t step = 0; step + 1 < length; step++)
            EXPECT_EQUAL(trace_holds(shorter, step, 1),
                         trace_holds(trace, step + (step >= place), 1));
        trace_delete(trace);
        trace_delete(shorter);
    }
}

TEST(tidying_keeps_only_what_is_needed) {
    FormulaStore *store = store_with_atoms(2);
    FormulaVec formulas = {0};
    VEC_PUSH(&formulas, formula_unary(store, OP_NEXT, formula_atom(store, 1)));
    Trace *trace = trace_new(5, 2);
    trace->bits[0] = trace->bits[1] = 0x1F;
    trace = trace_tidy(trace, store, &(Alphabet){0}, &formulas);
    EXPECT_EQUAL(trace->length, 2);
    EXPECT_EQUAL(trace->bits[0], 0);
    EXPECT_EQUAL(trace->bits[1], 2);
    trace_delete(trace);
    VEC_FREE(&formulas);
    formula_store_delete(store);
}
