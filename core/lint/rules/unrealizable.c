#include "core/lint/explain/forced.h"
#include "core/lint/fixes/input_repairs.h"
#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/solver/games/clashes.h"

// Of the time that is left. The later rules need some too.
static const double SEARCH_SHARE = 0.5, REPAIR_SHARE = 0.1;

typedef struct {
    Lint *lint;
    Contest *contest;
    const Budget *budget;
    uint32_t found, most;
} Search;

static void offer_repairs(Search *search, Finding *finding, const Defeat *defeat) {
    Lint *lint = search->lint;
    Budget share;
    budget_start_share(&share, lint->budget, REPAIR_SHARE);
    const char *assumption = NULL, *guard = NULL;
    if (finding->minimal && lint_visible(lint, finding->span)) {
        assumption = finding_offer_assumption(lint, finding, search->contest, defeat, &share);
        guard = finding_offer_guards(lint, finding, search->contest, &share);
    }
    if (assumption && guard)
        finding->help = lint_format(lint, "%s; else %s", assumption, guard);
    else if (assumption || guard)
        finding->help = assumption ? assumption : guard;
    else
        finding->help = lint_format(lint, "weaken %s, or add an assumption about the inputs",
                                    finding->core.count == 1 ? "it" : "one of them");
}

// Takes the core over.
static void report(Search *search, IndexVec core, bool minimal, const Defeat *defeat) {
    Lint *lint = search->lint;
    Finding *finding = lint_report(lint, lint->spec->clauses.items[VEC_LAST(&core)].span, "%s", "");
    lint_attach_core(lint, finding, (Ruling){.core = core, .minimal = minimal});
    finding_explain_defeat(lint, finding, search->contest, defeat);
    offer_repairs(search, finding, defeat);
    if (++search->found == search->most)
        lint_note_last_conflict(lint, finding);
}

static bool consider(void *context, const IndexVec *guarantees, bool minimal) {
    Search *search = context;
    Lint *lint = search->lint;
    IndexVec core = {0};
    VEC_ASSIGN(&core, guarantees);
    indices_select(&core, &search->contest->clauses);
    Match match = contest_match(search->contest, lint->spec, &core);
    Defeat defeat = defeat_find(search->contest->board, &match, search->budget);
    if (defeat.trace) {
        report(search, core, minimal, &defeat);
    } else {
        lint->cut_short[RULE_UNREALIZABLE] = true;
        lint->oracle->unverified |= defeat.refuted;
        VEC_FREE(&core);
    }
    defeat_free(&defeat);
    match_free(&match);
    return search->found < search->most && lint_proceed(lint, search->found, search->most);
}

static bool favours_system(const Lint *lint, Contest *contest, const Clause *clause) {
    if (clause->has_unknowns || !lint->oracle->theory)
        return clause->has_unknowns;
    IndexVec atoms = board_atoms_of(contest->board, &clause->formula, 1);
    bool favours = false;
    VEC_FOR_EACH (atom, &atoms)
        favours |= board_favours_system(contest->board, *atom);
    VEC_FREE(&atoms);
    return favours;
}

// Silence must not promise more than was checked.
static void report_leniency(Lint *lint, Contest *contest) {
    IndexVec clauses = {0};
    for (uint32_t i = 0; i < lint->spec->clauses.count; i++)
        if (favours_system(lint, contest, &lint->spec->clauses.items[i]))
            VEC_PUSH(&clauses, i);
    if (clauses.count) {
        Finding *finding = lint_report(lint, lint->spec->clauses.items[clauses.items[0]].span,
                                       "a conflict that the inputs can force may be missed in %s",
                                       lint_name_clauses(lint, &clauses, NO_INDEX, "and"));
        finding_mark_unchecked(finding);
        VEC_PUSH(&finding->notes, "the system is taken to decide each comparison that mixes inputs "
                                  "with outputs, or that has an unknown value");
    }
    VEC_FREE(&clauses);
}

// The inputs must not be blamed for a move that something unread forbids.
static bool knows_environment(const Spec *spec) {
    bool restricted = spec->values.variables.count > 0;
    VEC_FOR_EACH (clause, &spec->clauses) {
        if (clause->is_assumption && clause_is_partly_checked(clause))
            return false;
        restricted |= clause->is_assumption;
    }
    return !spec->assumption_unread && !(spec->declarations_incomplete && restricted);
}

static void check(Lint *lint) {
    Verdict verdict = lint->report->verdict;
    if ((verdict != VERDICT_SAT && verdict != VERDICT_INVALID) || !spec_has_inputs(lint->spec) ||
        !knows_environment(lint->spec) || !lint_proceed(lint, 0, 1))
        return;
    const Trace *example = lint->report->witness;
    example = example ? example : lint_decide(lint, ALL_CLAUSES, FORMULA_TRUE).witness;
    if (!example)
        return;
    Budget share;
    budget_start_share(&share, lint->budget, SEARCH_SHARE);

    Search search = {lint, contest_new(lint->oracle, example), &share, 0,
                     lint_most_conflicts(lint)};
    if (clashes_find(search.contest->board, &search.contest->match, consider, &search, &share) ==
        OUTCOME_UNKNOWN)
        lint->cut_short[RULE_UNREALIZABLE] = true;
    report_leniency(lint, search.contest);
    contest_delete(search.contest);
}

const Rule RULE_DEFINITION_UNREALIZABLE = {
    .name = "unrealizable",
    .severity = SEVERITY_ERROR,
    .stage = STAGE_CONFLICTS,
    .at_every_member = true,
    .summary = "The inputs can force a conflict.",
    .what =
        "Reports each set of clauses that the declared `inputs` can drive past repair, whatever "
        "the system does and within what is assumed. Every member is needed, and conflicts "
        "share no member. The trace is as short as the inputs can force. Silence means that no "
        "input forces a conflict, not that a system exists: `F grant` may be put off for ever.",
    .why = "The specification is satisfiable only while the environment is kind. The system does "
           "not choose its inputs, so none can be built that meets these clauses.",
    .bad = "inputs smoke, storm\n"
           "vent:  G(smoke -> window_open)\n"
           "seal:  G(storm -> !window_open)\n",
    .repaired = "inputs smoke, storm\n"
                "vent:  G(smoke -> window_open)\n"
                "seal:  G(storm & !smoke -> !window_open)\n",
    .check = check,
};
