// A trial's answers, against trying every short continuation and every value.
#include "core/formats/formats.h"
#include "core/logic/values/valuation.h"
#include "core/oracle/trial/trial.h"
#include "host/z3.h"
#include "tests/support/random_formula.h"
#include "tests/support/reference.h"
#include "tests/unit/harness.h"

enum { ATOMS = 2, LONGEST_SEQUEL = 4 };

static Spec *read_text(const char *text, SpecFormat format) {
    ReadOptions options = {.load_arithmetic = z3_arithmetic};
    Spec *spec = spec_read(source_from_utf8(text, strlen(text)), format, options, NULL);
    EXPECT_EQUAL(spec->errors.count, 0);
    return spec;
}

static Trace *first_steps(const Trace *trace, uint32_t count, uint32_t length) {
    Trace *start = trace_new(length, trace->atoms);
    for (Atom atom = 0; atom < trace->atoms; atom++)
        for (uint32_t step = 0; step < count; step++)
            trace_set(start, step, atom, trace_holds(trace, step, atom));
    return start;
}

static bool satisfies(const Spec *spec, const Trace *trace) {
    VEC_FOR_EACH (clause, &spec->clauses)
        if (!reference_holds(spec->formulas, clause->formula, trace, NO_INDEX))
            return false;
    return alphabet_admits(&spec->alphabet, trace);
}

static bool has_short_sequel(const Spec *spec, const Trace *trace, uint32_t count) {
    bool found = false;
    for (uint32_t added = !count; added <= LONGEST_SEQUEL && !found; added++) {
        Trace *longer = first_steps(trace, count, count + added);
        for (uint32_t bits = 0; bits < 1u << ATOMS * added && !found; bits++) {
            for (uint32_t i = 0; i < ATOMS * added; i++)
                trace_set(longer, count + i / ATOMS, i % ATOMS, bits >> i & 1);
            found = satisfies(spec, longer);
        }
        trace_delete(longer);
    }
    return found;
}

// Hope must be shown by a completion, and its absence survive every short continuation.
static bool has_hope(const Spec *spec, const Trace *trace, uint32_t count) {
    Trace *start = first_steps(trace, count, count), *completed = NULL;
    Trial *trial = trial_new(spec, start, NULL);
    Answer answer = trial_complete(trial, &completed);
    EXPECT(answer != ANSWER_UNKNOWN);
    EXPECT(completed ? satisfies(spec, completed) : !has_short_sequel(spec, trace, count));
    for (uint32_t i = 0; completed && i < ATOMS * count; i++)
        EXPECT(trace_holds(completed, i / ATOMS, i % ATOMS) ==
               trace_holds(trace, i / ATOMS, i % ATOMS));
    trial_delete(trial);
    trace_delete(start);
    trace_delete(completed);
    return answer == ANSWER_SAT;
}

static void check_judgement(const Spec *spec, const Trace *trace, Judgement judgement) {
    Standing expected = trace->length && satisfies(spec, trace) ? STANDING_HOLDS
                        : has_hope(spec, trace, trace->length)  ? STANDING_WAITING
                                                                : STANDING_BROKEN;
    EXPECT_EQUAL(judgement.standing, expected);
    if (expected != STANDING_BROKEN || !trace->length)
        return;
    EXPECT(judgement.is_earliest && !has_hope(spec, trace, judgement.step + 1));
    EXPECT(judgement.step == 0 || has_hope(spec, trace, judgement.step));
}

static void check_next(const Spec *spec, const Trace *trace, Trial *trial) {
    Trace *longer = first_steps(trace, trace->length, trace->length + 1);
    bool possible[2] = {false, false};
    for (uint32_t bits = 0; bits < 1u << ATOMS; bits++) {
        for (Atom atom = 0; atom < ATOMS; atom++)
            trace_set(longer, trace->length, atom, bits >> atom & 1);
        possible[bits & 1] = possible[bits & 1] || has_hope(spec, longer, longer->length);
    }
    for (int holds = 0; holds < 2; holds++)
        EXPECT_EQUAL(trial_next_atom(trial, 0, holds), possible[holds] ? ANSWER_SAT : ANSWER_UNSAT);
    trace_delete(longer);
}

TEST(a_trial_agrees_with_trying_every_continuation) {
    Random random = {7};
    uint32_t seen[4] = {0};
    for (uint32_t round = 0; round < test_rounds(1200); round++) {
        bool has_activities = round % 4 == 0;
        Spec *spec = read_text(has_activities ? "activities a, b\na\nb\n" : "a\nb\n", FORMAT_LTLF);
        VEC_FOR_EACH (clause, &spec->clauses)
            clause->formula = random_formula(&random, spec->formulas, 2 + round % 3, true);
        Trace *full = random_trace(&random, 7, ATOMS),
              *trace = first_steps(full, round % 7, round % 7);
        for (uint32_t step = 0; has_activities && step < trace->length; step++)
            trace_set(trace, step, 1, trace_holds(trace, step, 1) && !trace_holds(trace, step, 0));
        Trial *trial = trial_new(spec, trace, NULL);
        Judgement together = trial_together(trial), first = trial_clause(trial, 0);
        check_judgement(spec, trace, together);
        check_next(spec, trace, trial);
        trial_delete(trial);
        spec->clauses.count = 1;
        check_judgement(spec, trace, first);
        seen[together.standing]++;
        trace_delete(full);
        trace_delete(trace);
        spec_delete(spec);
    }
    EXPECT_VARIETY(seen[STANDING_HOLDS] > 100 && seen[STANDING_WAITING] > 50 &&
                   seen[STANDING_BROKEN] > 100);
}

static void give(Trace *trace, const char *name, const char *const *values) {
    if (!trace->values)
        trace->values = allocate_zeroed(1, sizeof *trace->values);
    Signal signal = {.name = name};
    for (uint32_t step = 0; step < trace->length; step++)
        signal_set(trace->values, &signal, step, values[step]);
    VEC_PUSH(&trace->values->signals, signal);
}

static Judgement judge_values(const Spec *spec, const char *const *cells, uint32_t length) {
    Trace *trace = trace_new(length, 0);
    give(trace, "x", cells);
    give(trace, "y", cells + length);
    Trial *trial = trial_new(spec, trace, NULL);
    Judgement judgement = trial_together(trial);
    trial_delete(trial);
    trace_delete(trace);
    return judgement;
}

// How far a trace gets: holding is best, then waiting, then breaking late.
static uint32_t merit(Judgement judgement) {
    EXPECT(judgement.standing != STANDING_UNKNOWN);
    return judgement.standing == STANDING_BROKEN ? judgement.step : 100 - judgement.standing;
}

static const char *const DIGITS[] = {"0", "1", "2", NULL, NULL};

static uint32_t best_merit(const Spec *spec, const char **cells) {
    for (uint32_t i = 0; i < 4; i++) {
        if (cells[i])
            continue;
        uint32_t best = 0;
        for (uint32_t digit = 0; digit < 3; digit++) {
            cells[i] = DIGITS[digit];
            uint32_t own = best_merit(spec, cells);
            best = own > best ? own : best;
        }
        cells[i] = NULL;
        return best;
    }
    return merit(judge_values(spec, cells, 2));
}

TEST(an_open_variable_is_as_good_as_its_best_value) {
    static const char *const RULES[] = {
        "G(x > 0 -> X y = 2)", "G(x + y = 3)",        "F(x = 2 & Y y < 1)",  "G(x < y | last)",
        "x = 1 U[1,2] y > x",  "G(y = 1 -> O x > 1)", "G(x = 0 -> N x = 1)", "G(x != y)",
    };
    Random random = {3};
    for (uint32_t round = 0; round < test_rounds(40); round++) {
        Text text = {0};
        text_format(&text, "var x: 0..2\nvar y: 0..2\n%s\n%s\n", RULES[round % COUNT_OF(RULES)],
                    RULES[random_below(&random, COUNT_OF(RULES))]);
        Spec *spec = read_text(text.bytes, FORMAT_LTLF);
        const char *cells[4];
        for (uint32_t i = 0; i < 4; i++)
            cells[i] = DIGITS[random_below(&random, COUNT_OF(DIGITS))];
        EXPECT_EQUAL(merit(judge_values(spec, cells, 2)), best_merit(spec, cells));
        spec_delete(spec);
        text_free(&text);
    }
}

TEST(a_value_outside_its_domain_breaks_the_trace_there) {
    Spec *spec = read_text("var x: 0..2\nvar y: {on, off}\nG(x > 0 -> y = on)\n", FORMAT_LTLF);
    EXPECT_EQUAL(judge_values(spec, (const char *[]){"1", "0", "on", "off"}, 2).standing,
                 STANDING_HOLDS);
    EXPECT_EQUAL(judge_values(spec, (const char *[]){"1", "1", "on", "off"}, 2).step, 1);
    EXPECT_EQUAL(judge_values(spec, (const char *[]){"1", "3", "on", "on"}, 2).step, 1);
    EXPECT_EQUAL(judge_values(spec, (const char *[]){"1", "1", "dim", "on"}, 2).step, 0);
    spec_delete(spec);
}

TEST(a_long_pause_misses_its_deadline_at_the_right_step) {
    Spec *spec = read_text("G(a -> F[0,5000] b)\nG(b -> O[0,6000] a)\n", FORMAT_LTLF);
    Trace *trace = trace_new(20000, ATOMS);
    trace_set(trace, 10, 0, true);
    trace_set(trace, 7000, 1, true);
    Trial *trial = trial_new(spec, trace, NULL);
    EXPECT_EQUAL(trial_clause(trial, 0).step, 5010);
    EXPECT_EQUAL(trial_clause(trial, 1).step, 7000);
    Judgement together = trial_together(trial);
    IndexVec blamed = trial_blame(trial, together);
    EXPECT(together.step == 5010 && blamed.count == 1 && blamed.items[0] == 0);
    VEC_FREE(&blamed);
    trial_delete(trial);
    trace_delete(trace);
    spec_delete(spec);
}

TEST(a_trial_claims_nothing_for_a_condition_that_is_not_checked) {
    Spec *spec = read_text("activity a\nactivity b\nResponse[a, b] | | |1,5,s\n", FORMAT_DECL);
    Trace *trace = trace_new(2, ATOMS);
    trace_set(trace, 0, 0, true);
    trace_set(trace, 1, 1, true);
    Trial *trial = trial_new(spec, trace, NULL);
    Judgement judgement = trial_clause(trial, 0);
    EXPECT(judgement.standing == STANDING_UNKNOWN && judgement.as_checked == STANDING_HOLDS);
    EXPECT_EQUAL(trial_accepts(trial), ANSWER_UNKNOWN);
    trial_delete(trial);
    trace_delete(trace);
    spec_delete(spec);
}
