#include "core/logic/evaluator.h"
#include "core/logic/kernel.h"
#include "core/logic/normal_form.h"
#include "core/logic/runs/replay.h"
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

// The first atom comes from a backdrop that is longer than the trace.
static void expect_same_as_runs(Kernel *kernel, Formula formula, Trace *trace, Random *random) {
    Trace *longer = random_trace(random, trace->length + 70, 1);
    for (uint32_t step = 0; step < trace->length; step++)
        trace_set(trace, step, 0, trace_holds(longer, step, 0));
    Sketch backdrop = {0}, sketch = {0};
    sketch_from_trace(&backdrop, longer, &(Sketch){0});
    sketch_from_trace(&sketch, trace, &backdrop);
    EXPECT(!sketch_row(&sketch, 0));

    bool holds = formula_holds(kernel->source, formula, trace);
    Claim claim = kernel_claim(kernel, formula);
    Replay source = {.store = kernel->source}, reduced = {.store = kernel->store};
    replay_load(&source, &sketch, &backdrop);
    replay_load(&reduced, &sketch, &backdrop);
    EXPECT_EQUAL(replay_holds(&source, formula), holds);
    EXPECT_EQUAL(replay_holds(&reduced, claim / 2) != claim_is_negated(claim), holds);

    Trace *again = sketch_to_trace(&sketch, &backdrop, trace->atoms);
    EXPECT(memcmp(again->bits, trace->bits, trace_size(trace) - sizeof *trace) == 0);
    trace_delete(again);
    trace_delete(longer);
    replay_free(&source);
    replay_free(&reduced);
    sketch_free(&sketch);
    sketch_free(&backdrop);
}

TEST(runs_and_the_kernel_agree_with_the_evaluator) {
    static const Op WIDE[] = {OP_BOUNDED_UNTIL, OP_BOUNDED_SINCE, OP_BOUNDED_RELEASE};
    Random random = {3};
    FormulaStore *store = store_with_atoms(3);
    Kernel kernel;
    kernel_init(&kernel, store);
    for (uint32_t round = 0; round < 4000; round++) {
        uint32_t length = 1 + random_below(&random, round % 2 ? 6 : 150);
        Formula operands[2];
        for (uint32_t i = 0; i < 2; i++)
            operands[i] = random_formula(&random, store, round % 4, true);
        Bounds wide = {random_below(&random, 2) * random_below(&random, length), 0};
        wide.high = wide.low + random_below(&random, length);
        Formula formula = formula_make(store, WIDE[round % COUNT_OF(WIDE)], wide, operands, 2);
        uint32_t anywhere = random_below(&random, length);
        formula =
            formula_make(store, OP_BOUNDED_EVENTUALLY, (Bounds){anywhere, anywhere}, &formula, 1);
        Trace *trace = random_trace(&random, length, 3);
        expect_same_as_runs(&kernel, formula, trace, &random);
        trace_delete(trace);
    }
    kernel_free(&kernel);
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
