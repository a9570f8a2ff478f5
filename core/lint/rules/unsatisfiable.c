#include "core/lint/explain/grounds.h"
#include "core/lint/fixes/weak_next.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/model/english/describe.h"

enum { MOST_DELETIONS_OFFERED = 20 };

void conflict_describe_member(const Spec *spec, const Finding *finding, uint32_t member,
                              Text *text) {
    if (finding->core.count < 2 || finding->rule != RULE_UNSATISFIABLE) {
        text_append(text, finding->message);
        return;
    }
    uint32_t clause = finding->core.items[member];
    describe_clause(spec, clause, text);
    text_append(text, " cannot hold together with ");
    describe_clauses(spec, &finding->core, clause, "and", text);
    if (finding->needs_alphabet)
        text_append(text, describe_alphabet(spec));
    text_append(text, finding->domains ? finding->domains : "");
}

static void report_conflict(Lint *lint, Ruling conflict) {
    Span span = lint->spec->clauses.items[VEC_LAST(&conflict.core)].span;
    const char *members = lint_name_clauses(lint, &conflict.core, NO_INDEX, "and");
    bool alone = conflict.core.count == 1;
    Finding *finding = lint_report(lint, span, "%s %s", members,
                                   alone ? "can never hold" : "cannot hold together");
    finding->label = alone ? "no trace satisfies this" : "no trace satisfies this as well";
    finding->help = alone              ? "correct it, or remove it"
                    : conflict.minimal ? "weaken or remove one of them; any one ends this conflict"
                                       : "weaken or remove some of them";
    lint_attach_core(lint, finding, conflict);
}

// Sets each conflict's members aside and looks again. `conflict` is the first one.
static void report_disjoint_conflicts(Lint *lint, Ruling conflict, bool *peaceful) {
    uint32_t most = lint_most_conflicts(lint);
    for (uint32_t found = 1; conflict.answer == ANSWER_UNSAT; found++) {
        VEC_FOR_EACH (clause, &conflict.core)
            peaceful[*clause] = false;
        report_conflict(lint, conflict);
        if (found == most) {
            lint_note_last_conflict(lint, &VEC_LAST(&lint->report->findings));
            return;
        }
        if (!lint_proceed(lint, found, most))
            return;
        conflict = lint_explain(lint, peaceful, FORMULA_TRUE);
    }
}

static void report_conflicts(Lint *lint, Ruling first) {
    bool *peaceful = allocate(lint->spec->clauses.count);
    memset(peaceful, true, lint->spec->clauses.count);
    uint32_t start = lint->report->findings.count;
    report_disjoint_conflicts(lint, first, peaceful);
    for (uint32_t i = start; i < lint->report->findings.count; i++) {
        Finding *finding = &lint->report->findings.items[i];
        if (!finding->minimal)
            continue;
        finding_explain_grounds(lint, finding, FORMULA_TRUE);
        conflict_offer_weak_next(lint, finding, peaceful);
        for (uint32_t member = 0; member < finding->core.count && member < MOST_DELETIONS_OFFERED;
             member++)
            lint_offer_deletion(lint, finding, finding->core.items[member], false);
    }
    free(peaceful);
}

// Runs even when the rule is off, since the verdict depends on it.
static void check(Lint *lint) {
    if (!lint_proceed(lint, 0, 1))
        return;
    bool enabled = lint_enabled(lint, RULE_UNSATISFIABLE);
    Ruling ruling = enabled ? oracle_explain(lint->oracle, ALL_CLAUSES, FORMULA_TRUE, lint->budget)
                            : oracle_decide(lint->oracle, ALL_CLAUSES, FORMULA_TRUE, lint->budget);
    Report *report = lint->report;
    if (ruling.answer == ANSWER_UNSAT) {
        report->verdict = VERDICT_UNSAT;
        if (enabled)
            report_conflicts(lint, ruling);
    } else if (ruling.answer == ANSWER_SAT && lint->spec->errors.count) {
        report->verdict = VERDICT_INVALID;
    } else if (ruling.answer == ANSWER_SAT) {
        report->verdict = VERDICT_SAT;
        report->witness = oracle_present(lint->oracle, ALL_CLAUSES, FORMULA_TRUE, ruling.witness);
    }
}

const Rule RULE_DEFINITION_UNSATISFIABLE = {
    .name = "unsatisfiable",
    .severity = SEVERITY_ERROR,
    .stage = STAGE_CONFLICTS,
    .at_every_member = true,
    .summary = "Some constraints cannot hold together.",
    .what = "Reports each set of clauses that no trace satisfies. Every member is needed: without "
            "any one of them, that conflict is gone. Conflicts share no member, and up to "
            "`--max-conflicts` of them are reported.",
    .why = "Nothing can meet a specification that has a conflict, and everything follows from it, "
           "so every proof about it succeeds for the wrong reason. The other rules about meaning "
           "wait until the conflicts are repaired.",
    .bad = "order:    F ordered\n"
           "fulfil:   G(ordered -> F shipped)\n"
           "embargo:  G !shipped\n",
    .repaired = "order:    F ordered\n"
                "fulfil:   G(ordered -> F shipped)\n"
                "embargo:  !shipped W cleared\n",
    .check = check,
};
