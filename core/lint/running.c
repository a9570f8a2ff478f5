#include "core/lint/running.h"

#include "core/lint/silence.h"
#include "core/model/text/spans.h"

// A clause gets the first finding that applies, so a rule that is off still runs for a later one:
// turning a rule off must not move its findings to another.
bool lint_must_run(const Lint *lint, RuleId rule) {
    static const RuleId IN_PRECEDENCE[] = {RULE_TAUTOLOGY, RULE_VACUOUS, RULE_REDUNDANT,
                                           RULE_INEFFECTIVE};
    bool comes_later = false;
    for (size_t i = 0; i < COUNT_OF(IN_PRECEDENCE); i++) {
        if (comes_later && lint_enabled(lint, IN_PRECEDENCE[i]))
            return true;
        comes_later |= IN_PRECEDENCE[i] == rule;
    }
    return rule == RULE_UNSATISFIABLE || lint_enabled(lint, rule);
}

// A conflict is shown at each of its members, so a comment at any of them silences it.
static bool is_shown(const Lint *lint, const Finding *finding) {
    if (rule_get(finding->rule)->at_every_member)
        VEC_FOR_EACH (clause, &finding->core)
            if (!lint_visible(lint, lint->spec->clauses.items[*clause].span))
                return false;
    return lint_enabled(lint, finding->rule) &&
           !silence_covers(lint->silence, finding->rule, finding->span.start);
}

// A finding that its rule toned down is never raised by an option.
static Severity chosen_severity(const Lint *lint, const Finding *finding) {
    Severity chosen = lint->options->severities[finding->rule];
    bool toned_down = finding->severity < rule_get(finding->rule)->severity;
    if (chosen == SEVERITY_DEFAULT || (toned_down && chosen > finding->severity))
        return finding->severity;
    return chosen;
}

static void add_caveat(Lint *lint, Finding *finding, uint32_t clause) {
    const char *caveat = spec_doubts_start(lint->spec, clause)
                             ? "this rests on reading a formula about the past at the first step; "
                               "see `past-at-start`"
                             : lint->spec->clauses.items[clause].caveat;
    VEC_FOR_EACH (note, &finding->notes)
        if (caveat && strcmp(*note, caveat) == 0)
            return;
    if (caveat)
        VEC_PUSH(&finding->notes, lint_format(lint, "%s", caveat));
}

// Those of its core, and of the clause in which it stands.
static void add_caveats(Lint *lint, Finding *finding) {
    const Spec *spec = lint->spec;
    uint32_t started = ITEMS_BEFORE(&spec->clauses, span, finding->span.start + 1);
    if (started && span_encloses(spec->clauses.items[started - 1].span, finding->span) &&
        finding->rule != RULE_DEAD_ACTIVITY)
        add_caveat(lint, finding, started - 1);
    VEC_FOR_EACH (clause, &finding->core)
        add_caveat(lint, finding, *clause);
}

void lint_run_rule(Lint *lint, RuleId rule) {
    Report *report = lint->report;
    uint32_t first = report->findings.count, kept = first;
    lint->rule = rule;
    rule_get(rule)->check(lint);
    for (uint32_t i = first; i < report->findings.count; i++) {
        Finding *finding = &report->findings.items[i];
        finding->severity = chosen_severity(lint, finding);
        if (rule_get(rule)->stage != STAGE_SYNTAX && rule != RULE_UNDECIDED)
            add_caveats(lint, finding);
        if (is_shown(lint, finding))
            report->findings.items[kept++] = *finding;
        else
            finding_free(finding);
    }
    report->findings.count = kept;
}
