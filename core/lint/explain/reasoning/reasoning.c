#include "core/lint/explain/reasoning/reasoning.h"

#include "core/base/order.h"
#include "core/lint/explain/reasoning/steps.h"
#include "core/model/written/formula.h"

enum {
    LARGEST_CORE = 30,      // Its lemmas must fit into a ClaimSet too.
    LARGEST_EXCERPT = 2000, // In subformulas.
    LEAST_OF_A_FLOOD = 21,  // Findings of one rule. People read only the first few.
    FIRST_OF_A_FLOOD = 5,
    WORK_PER_FINDING = 3000000,
    WORK_PER_REPORT = 6000000,
    WORK_PER_FINDING_IN_A_FLOOD = 300000,
};

typedef struct {
    const Spec *spec;
    Report *report;
    const Budget *budget;
    bool *is_activity; // By atom.
    uint64_t work_left;
    Prover *lender; // The first that needed arithmetic, which is slow to open.
} Pass;

// Activities outside the excerpt are like those that the file does not name.
static void copy_alphabet(const Pass *pass, Spec *excerpt) {
    const Spec *spec = pass->spec;
    IndexVec originals = atoms_matched_by_name(excerpt->formulas, spec->formulas);
    for (Atom atom = 0; atom < originals.count; atom++)
        if (originals.items[atom] != NO_INDEX && pass->is_activity[originals.items[atom]])
            VEC_PUSH(&excerpt->alphabet.activities, atom);
    excerpt->alphabet.closed = spec->alphabet.closed && excerpt->alphabet.activities.count ==
                                                            spec->alphabet.activities.count;
    VEC_FREE(&originals);
}

// The last step is confirmed like the others, so a wrong goal cannot get a proof.
static void prove(const Pass *pass, Telling telling, Finding *finding) {
    Prover *prover = telling.prover;
    Proof proof = proof_find(prover, !spec_is_declare(pass->spec));
    ClaimSet last = proof.last_premises;
    telling.proof = &proof;
    if (last && prover_ask(prover, last, telling.goal->formula) == ANSWER_UNSAT)
        steps_tell(&telling, finding);
    VEC_FREE(&proof.inferences);
}

static bool same_indices(const IndexVec *a, const IndexVec *b) {
    return a->count == b->count && memcmp(a->items, b->items, a->count * sizeof *a->items) == 0;
}

static void copy_reasoning(const Finding *from, Finding *to) {
    VEC_FOR_EACH (step, &from->reasoning) {
        ProofStep copy = {.formula = step->formula, .text = step->text};
        VEC_ASSIGN(&copy.from, &step->from);
        VEC_ASSIGN(&copy.uses, &step->uses);
        VEC_PUSH(&to->reasoning, copy);
    }
}

// A rule that a dead activity makes vacuous has that activity's proof.
static bool borrow_reasoning(const Pass *pass, const Spec *excerpt, const Goal *goal,
                             Finding *finding) {
    Text conclusion = {0};
    if (finding->rule == RULE_VACUOUS && formula_write(excerpt, goal->conclusion, &conclusion))
        VEC_FOR_EACH (dead, &pass->report->findings)
            if (dead->rule == RULE_DEAD_ACTIVITY && dead->reasoning.count &&
                !finding->reasoning.count && same_indices(&dead->core, &finding->core) &&
                strcmp(VEC_LAST(&dead->reasoning).formula, conclusion.bytes) == 0)
                copy_reasoning(dead, finding);
    text_free(&conclusion);
    return finding->reasoning.count;
}

// Returns the work that it took.
static uint64_t reason_about(Pass *pass, Finding *finding, uint64_t work_limit) {
    Transplant transplant = {.from = pass->spec, .to = spec_new_blank(pass->spec)};
    FormulaVec members = spec_clause_formulas(pass->spec, &finding->core);
    VEC_FOR_EACH (member, &members)
        *member = transplant_formula(&transplant, *member);
    Goal goal = goal_of(finding, &transplant);
    values_finish(&transplant.to->values);
    copy_alphabet(pass, transplant.to);
    Prover *prover = prover_new(transplant.to, work_limit, pass->budget);
    prover->work = transplant.to->formulas->nodes.count;
    if (transplant.to->values.arithmetic) {
        pass->lender = pass->lender ? pass->lender : prover;
        theory_borrow_arithmetic(prover->theory, pass->lender->theory);
    }
    if (goal.formula && !transplant.is_inexact && prover->work <= LARGEST_EXCERPT &&
        !borrow_reasoning(pass, prover->excerpt, &goal, finding)) {
        prover_add_claim(prover, goal.formula);
        VEC_FOR_EACH (member, &members)
            prover_add_claim(prover, *member);
        prove(pass, (Telling){&transplant, prover, &goal, NULL, &pass->report->arena}, finding);
    }
    uint64_t work = prover_work(prover);
    if (prover != pass->lender)
        prover_delete(prover);
    transplant_free(&transplant);
    VEC_FREE(&members);
    return work;
}

// The message about a Declare model quotes each constraint in words. Of two, that leaves only a
// circle to point out.
static uint32_t fewest_members(const Spec *spec, RuleId rule) {
    if (spec_is_declare(spec))
        return rule == RULE_DEAD_ACTIVITY || rule == RULE_VACUOUS ? 2 : 3;
    return rule == RULE_UNSATISFIABLE ? 2 : 1;
}

static bool deserves_reasoning(const Spec *spec, const Finding *finding) {
    return finding->has_core && finding->core.count >= fewest_members(spec, finding->rule) &&
           finding->core.count <= LARGEST_CORE;
}

// In the order of the text, since that is the one in which they are shown.
static void reason_about_rule(Pass *pass, RuleId rule) {
    Vec(Finding *) findings = {0};
    VEC_FOR_EACH (finding, &pass->report->findings)
        if (finding->rule == rule && deserves_reasoning(pass->spec, finding))
            VEC_PUSH(&findings, finding);
    bool is_flood =
        report_count(pass->report, rule) >= LEAST_OF_A_FLOOD && rule != RULE_UNSATISFIABLE;
    uint64_t most = is_flood ? WORK_PER_FINDING_IN_A_FLOOD : WORK_PER_FINDING;
    if (is_flood && findings.count > FIRST_OF_A_FLOOD)
        findings.count = FIRST_OF_A_FLOOD;
    for (uint32_t i = 0; i < findings.count && pass->work_left && !budget_exhausted(pass->budget);
         i++) {
        uint64_t work = reason_about(pass, findings.items[i], smaller(pass->work_left, most));
        pass->work_left -= smaller(work, pass->work_left);
    }
    VEC_FREE(&findings);
}

void report_add_reasoning(const Spec *spec, Report *report, const Budget *budget) {
    static const RuleId GRAVEST_FIRST[] = {RULE_UNSATISFIABLE, RULE_ASSERTION, RULE_DEAD_ACTIVITY,
                                           RULE_VACUOUS, RULE_REDUNDANT};
    Pass pass = {spec, report, budget, .work_left = WORK_PER_REPORT};
    pass.is_activity = allocate_zeroed(atom_count(spec->formulas) + 1, sizeof(bool));
    VEC_FOR_EACH (atom, &spec->alphabet.activities)
        pass.is_activity[*atom] = true;
    for (size_t i = 0; i < COUNT_OF(GRAVEST_FIRST); i++)
        reason_about_rule(&pass, GRAVEST_FIRST[i]);
    prover_delete(pass.lender);
    free(pass.is_activity);
}
