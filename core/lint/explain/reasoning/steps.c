#include "core/lint/explain/reasoning/steps.h"

#include "core/lint/explain/reasoning/aside.h"
#include "core/model/english/describe.h"
#include "core/model/written/formula.h"

typedef struct {
    const Telling *telling;
    Finding *finding;
    bool failed;
} Teller;

static uint32_t tell_inference(Teller *teller, uint32_t index);

// Tells the lemmas among the premises first, so that each step stands near its use.
static ProofStep gather_premises(Teller *teller, ClaimSet premises) {
    const IndexVec *core = &teller->finding->core;
    ProofStep step = {0};
    for (EACH_CLAIM(claim, premises)) {
        if (claim <= core->count) {
            VEC_PUSH(&step.from, core->items[claim - 1]);
        } else {
            uint32_t used = tell_inference(teller, claim - 1 - core->count);
            VEC_PUSH(&step.uses, used);
        }
    }
    return step;
}

// "step 1, `a` and `b`"
static void describe_premises(const Teller *teller, const ProofStep *step, Text *text) {
    uint32_t uses = step->uses.count, count = uses + step->from.count;
    for (uint32_t i = 0; i < count; i++) {
        text_separate(text, i, count, "and");
        if (i < uses)
            text_format(text, "%s%u",
                        i          ? ""
                        : uses > 1 ? "steps "
                                   : "step ",
                        step->uses.items[i] + 1);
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
    aside_describe(teller->telling->prover, inference->premises, inference->lemma.formula, &words);
    return add_step(teller, step, inference->lemma.formula, &words);
}

static void describe_contradiction(Teller *teller, const ProofStep *step, Text *words) {
    const Telling *telling = teller->telling;
    uint32_t count = step->uses.count + step->from.count;
    if (step->uses.count == 1) {
        text_append(words, "but ");
        describe_premises(teller, &(ProofStep){.from = step->from}, words);
        text_append(words, count == 2 ? " rules that out" : " together rule that out");
    } else {
        describe_premises(teller, step, words);
        text_append(words, count == 2 ? " contradict each other" : " cannot all hold");
    }
    if (step->uses.count == 1 && telling->proof->objection.formula) {
        text_append(words, ": ");
        teller->failed |=
            !lemma_describe(telling->transplant->to, &telling->proof->objection, words);
    }
}

void steps_tell(const Telling *telling, Finding *finding) {
    Teller teller = {telling, finding, false};
    ProofStep step = gather_premises(&teller, telling->proof->last_premises);
    Text words = {0};
    if (finding->rule == RULE_UNSATISFIABLE) {
        describe_contradiction(&teller, &step, &words);
    } else {
        text_append(&words, "so ");
        goal_describe(telling->goal, finding->rule, telling->transplant, &words);
        text_append(&words, ", by ");
        describe_premises(&teller, &step, &words);
    }
    if (finding->reasoning.count && !telling->proof->objection.formula)
        aside_describe(telling->prover, telling->proof->last_premises, telling->goal->conclusion,
                       &words);
    add_step(&teller, step, telling->goal->conclusion, &words);
    // A single step would only repeat the message.
    if (teller.failed || finding->reasoning.count < 2)
        finding_drop_reasoning(finding);
}
