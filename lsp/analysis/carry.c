#include "lsp/analysis/carry.h"

#include "core/lint/report_copy.h"
#include "core/logic/evaluator.h"
#include "lsp/analysis/anchors.h"
#include "lsp/analysis/finding_marks.h"

typedef struct {
    const Spec *before, *after;
    Anchors anchors;
    const Silence *silence;
    Report *report;
} Carry;

static bool is_silenced(const Carry *carry, const Finding *finding) {
    for (uint32_t mark = 0; mark < finding_mark_count(finding); mark++)
        if (silence_covers(carry->silence, finding->rule,
                           finding_mark(carry->after, finding, mark).start))
            return true;
    return false;
}

static bool follow_core(const Carry *carry, IndexVec *core) {
    VEC_FOR_EACH (member, core) {
        Span span = carry->before->clauses.items[*member].span;
        const Anchor *anchor = anchors_follow(&carry->anchors, &span);
        if (!anchor || anchor->clause == NO_INDEX)
            return false;
        *member = anchor->clause;
    }
    indices_make_set(core);
    return true;
}

static Trace *renumber_atoms(const Carry *carry, const Trace *trace) {
    const FormulaStore *store = carry->after->formulas;
    IndexVec matches = atoms_matched_by_name(carry->before->formulas, store);
    Trace *renumbered = trace_renumber(trace, &matches, atom_count(store));
    VEC_FREE(&matches);
    return renumbered;
}

// A trace says nothing about a comparison that is newer than it is.
static bool has_new_comparison(const Carry *carry) {
    const FormulaStore *store = carry->after->formulas;
    IndexVec matches = atoms_matched_by_name(store, carry->before->formulas);
    bool found = false;
    for (Atom atom = 0; atom < matches.count; atom++)
        found |= matches.items[atom] == NO_INDEX && atom_is_hidden(store, atom);
    VEC_FREE(&matches);
    return found;
}

// A counterexample is proof for as long as the constraints admit it.
static bool still_admitted(const Carry *carry, const Trace *counterexample) {
    Trace *trace = renumber_atoms(carry, counterexample);
    Evaluator *evaluator = evaluator_new(carry->after->formulas);
    evaluator_load(evaluator, trace);
    bool admitted = alphabet_admits(&carry->after->alphabet, trace) && !has_new_comparison(carry);
    VEC_FOR_EACH (clause, &carry->after->clauses)
        admitted = admitted && !clause_is_partly_checked(clause) &&
                   evaluator_holds(evaluator, clause->formula);
    evaluator_delete(evaluator);
    trace_delete(trace);
    return admitted;
}

static bool proof_stands(const Carry *carry, const Finding *old, Finding *moved) {
    if (!anchors_follow(&carry->anchors, &moved->span) || !follow_core(carry, &moved->core))
        return false;
    if (old->has_core || old->rule == RULE_TAUTOLOGY)
        return true;
    // A statement that is half typed might rule the counterexample out.
    return old->rule == RULE_ASSERTION && old->trace && carry->after->errors.count == 0 &&
           still_admitted(carry, old->trace);
}

static void carry_finding(Carry *carry, const Finding *old) {
    Finding moved = *old;
    moved.core = (IndexVec){0};
    moved.related.count = 0;
    VEC_ASSIGN(&moved.core, &old->core);
    if (proof_stands(carry, old, &moved) && !is_silenced(carry, &moved)) {
        Finding *added = report_add_copy(carry->report, &moved);
        added->trace = old->trace ? renumber_atoms(carry, old->trace) : NULL;
    }
    VEC_FREE(&moved.core);
}

static bool is_still_to_come(const Finding *finding, Stage done) {
    Stage stage = rule_get(finding->rule)->stage;
    return stage > done && stage != STAGE_SUMMARY;
}

static bool has_any_to_come(const Report *report, Stage done) {
    VEC_FOR_EACH (finding, &report->findings)
        if (is_still_to_come(finding, done))
            return true;
    return false;
}

void findings_carry(const Findings *earlier, const Snapshot *snapshot, Stage done, Report *report) {
    if (report->verdict == VERDICT_UNSAT || !has_any_to_come(earlier->report, done))
        return;
    Carry carry = {.before = earlier->snapshot->spec, .after = snapshot->spec, .report = report};
    carry.anchors = anchors_match(carry.before, carry.after);
    carry.silence = snapshot->silence;
    const Severity *was = earlier->snapshot->settings.lint.severities;
    const Severity *is = snapshot->settings.lint.severities;
    VEC_FOR_EACH (finding, &earlier->report->findings)
        if (is_still_to_come(finding, done) && was[finding->rule] == is[finding->rule])
            carry_finding(&carry, finding);
    anchors_free(&carry.anchors);
}
