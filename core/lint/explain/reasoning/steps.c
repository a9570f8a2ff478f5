#include "core/lint/explain/reasoning/steps.h"

#include "core/lint/explain/reasoning/aside.h"
#include "core/model/english/describe.h"
#include "core/model/written/formula.h"

typedef struct {
    const Telling *telling;
    Finding *finding;
    Asides asides;
    bool failed;
} Teller;

static uint32_t tell_inference(Teller *teller, uint32_t index);

// Tells the lemmas among the premises first, and of those the ones that only put a member in words
// last, so that each step stands near its use.
static ProofStep gather_premises(Teller *teller, ClaimSet premises) {
    const IndexVec *core = &teller->finding->core;
    const Inference *inferences = teller->telling->proof->inferences.items;
    ProofStep step = {0};
    for (EACH_CLAIM(claim, premises))
        if (claim <= core->count)
            VEC_PUSH(&step.from, core->items[claim - 1]);
    for (uint32_t glosses = 0; glosses < 2; glosses++)
        for (EACH_CLAIM(index, premises >> (core->count + 1)))
            if ((claims_count(inferences[index].premises) == 1) == glosses) {
                uint32_t used = tell_inference(teller, index);
                VEC_PUSH(&step.uses, used);
            }
    return step;
}

// "(1), `a` and `b`". A trace has steps too, so these are not called so.
static void describe_premises(const Teller *teller, const ProofStep *step, Text *text) {
    uint32_t uses = step->uses.count, count = uses + step->from.count;
    for (uint32_t i = 0; i < count; i++) {
        text_separate(text, i, count, "and");
        if (i < uses)
            text_format(text, "(%u)", step->uses.items[i] + 1);
        else
            describe_clause(teller->telling->transplant->from, step->from.items[i - uses], text);
    }
}

static uint32_t add_step(Teller *teller, ProofStep step, Formula formula, Text *words) {
    const Telling *telling = teller->telling;
    Text written = {0};
    teller->failed |= !formula_write(telling->transplant->to, formula, &written);
    step.formula = text_move_to(&written, telling->arena);
    step.text = text_move_to(words, telling->arena);
    VEC_PUSH(&teller->finding->reasoning, step);
    return teller->finding->reasoning.count - 1;
}

static uint32_t tell_inference(Teller *teller, uint32_t index) {
    const Inference *inference = &teller->telling->proof->inferences.items[index];
    ProofStep step = gather_premises(teller, inference->premises);
    Text words = {0};
    teller->failed |= !lemma_describe(teller->telling->transplant->to, &inference->lemma, &words);
    text_append(&words, ", by ");
    describe_premises(teller, &step, &words);
    aside_describe(&teller->asides, inference->premises, inference->lemma.formula, &words);
    return add_step(teller, step, inference->lemma.formula, &words);
}

static void describe_lemma(Teller *teller, const char *lead, const Lemma *lemma, Text *words) {
    if (!lemma->formula)
        return;
    text_append(words, lead);
    teller->failed |= !lemma_describe(teller->telling->transplant->to, lemma, words);
}

// An aside goes with the objection if that needs one, and else with the clash.
static void describe_objection(Teller *teller, Text *words) {
    const Proof *proof = teller->telling->proof;
    Text aside = {0};
    if (proof->objection.formula)
        aside_describe(&teller->asides, claim_bit(first_claim(proof->last_premises)),
                       proof->objection.formula, &aside);
    size_t length = words->length;
    if (!aside.length)
        aside_describe(&teller->asides, proof->last_premises, FORMULA_FALSE, words);
    describe_lemma(teller, words->length > length ? "; it says that " : ": ", &proof->objection,
                   words);
    text_append(words, text_string(&aside));
    text_free(&aside);
}

static void describe_contradiction(Teller *teller, const ProofStep *step, Text *words) {
    if (!step->uses.count || !step->from.count) {
        describe_premises(teller, step, words);
        text_append(words, step->uses.count + step->from.count == 2 ? " contradict each other"
                                                                    : " cannot all hold");
        aside_describe(&teller->asides, teller->telling->proof->last_premises, FORMULA_FALSE,
                       words);
        return;
    }
    text_append(words, "but ");
    describe_premises(teller, &(ProofStep){.from = step->from}, words);
    text_append(words, step->from.count == 1 ? " rules " : " together rule ");
    if (step->uses.count == 1) {
        text_append(words, "that out");
    } else {
        text_append(words, "out that both ");
        describe_premises(teller, &(ProofStep){.uses = step->uses}, words);
        text_append(words, " hold");
    }
    describe_objection(teller, words);
}

// What cannot happen is said as a fact. A clause or an `allow` is named, and then put in words.
static void describe_conclusion(Teller *teller, const ProofStep *step, Text *words) {
    const Telling *telling = teller->telling;
    const Spec *spec = telling->transplant->from;
    const Goal *goal = telling->goal;
    RuleId rule = teller->finding->rule;
    bool is_never = rule == RULE_VACUOUS || rule == RULE_DEAD_ACTIVITY;
    Lemma said = {0};
    if (is_never || !spec_is_declare(spec))
        said = lemma_spelling(telling->prover, GOAL_CLAIM,
                              rule == RULE_ASSERTION ? goal->formula : goal->conclusion);
    text_append(words, "so ");
    if (is_never && said.formula)
        describe_lemma(teller, "", &said, words);
    else
        goal_describe(goal, rule, spec, words);
    text_append(words, ", by ");
    describe_premises(teller, step, words);
    aside_describe(&teller->asides, telling->proof->last_premises, goal->conclusion, words);
    if (!is_never)
        describe_lemma(teller, rule == RULE_REDUNDANT ? "; it only says that " : "; it says that ",
                       &said, words);
}

// One step with nothing to add only repeats the message, and so does one that the next repeats.
static bool is_worth_telling(const Teller *teller) {
    const ProofStep *steps = teller->finding->reasoning.items;
    uint32_t count = teller->finding->reasoning.count;
    return count == 1 ? teller->asides.told_circle
                      : count > 2 || strcmp(steps[0].formula, steps[1].formula) != 0;
}

void steps_tell(const Telling *telling, Finding *finding) {
    Teller teller = {
        telling, finding, {telling->prover, .has_alphabet = finding->needs_alphabet}, false};
    ProofStep step = gather_premises(&teller, telling->proof->last_premises);
    Text words = {0};
    if (finding->rule == RULE_UNSATISFIABLE)
        describe_contradiction(&teller, &step, &words);
    else
        describe_conclusion(&teller, &step, &words);
    add_step(&teller, step, telling->goal->conclusion, &words);
    if (teller.failed || !is_worth_telling(&teller))
        finding_drop_reasoning(finding);
}
