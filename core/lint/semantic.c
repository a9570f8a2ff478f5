#include "core/lint/semantic.h"

#include "core/lint/explain/grounds.h"
#include "core/model/english/describe.h"
#include "core/oracle/cores.h"

enum { MOST_CLAUSES_NAMED = 6 };

static const double QUESTION_SHARE = 0.75;

void lint_leave_open(Lint *lint) {
    lint->cut_short[lint->rule] = true;
    bool is_listed =
        lint->open.count && VEC_LAST(&lint->open).span.start == lint->subject.span.start;
    if (!lint->work_limit || budget_exhausted(lint->budget))
        lint->open_elsewhere[lint->rule] = true;
    else if (!is_listed)
        VEC_PUSH(&lint->open, lint->subject);
}

// Each question that proves too hard lowers the limit, so that a pass stays short however many do.
static uint64_t work_limit_now(const Lint *lint) {
    enum { LEAST_WORK = 3000 };
    uint64_t rank = lint->open.count + 1;
    return lint->work_limit ? LEAST_WORK + lint->work_limit / (rank * rank) : 0;
}

static Ruling ask(Lint *lint, const bool *premises, Formula goal, unsigned wanted, bool alone) {
    Budget share;
    Query query = {premises, goal, work_limit_now(lint), lint->search_budget};
    if (!lint->work_limit) {
        budget_start_share(&share, lint->budget, QUESTION_SHARE);
        query.budget = &share;
    }
    Ruling ruling =
        alone ? oracle_ask_alone(lint->oracle, query) : oracle_ask(lint->oracle, query, wanted);
    lint->postponed |= ruling.postponed;
    if (ruling.answer == ANSWER_UNKNOWN)
        lint_leave_open(lint);
    return ruling;
}

Answer lint_probe(Lint *lint, const bool *premises, Formula goal) {
    return ask(lint, premises, goal, WANT_ANSWER, false).answer;
}

Ruling lint_decide(Lint *lint, const bool *premises, Formula goal) {
    return ask(lint, premises, goal, WANT_WITNESS, false);
}

Ruling lint_explain(Lint *lint, const bool *premises, Formula goal) {
    return ask(lint, premises, goal, WANT_CORE, false);
}

Ruling lint_explain_alone(Lint *lint, Formula goal) {
    return ask(lint, ALL_CLAUSES, goal, WANT_CORE, true);
}

void lint_take_up(Lint *lint, Span span, uint32_t clause) {
    lint->subject = (Subject){lint->rule, span, clause};
}

bool *lint_assumptions(const Lint *lint) {
    bool *premises = allocate(lint->spec->clauses.count);
    for (uint32_t i = 0; i < lint->spec->clauses.count; i++)
        premises[i] = lint->spec->clauses.items[i].is_assumption;
    return premises;
}

Formula lint_negate(Lint *lint, Formula formula) {
    return formula_unary(lint->formulas, OP_NOT, formula);
}

uint32_t lint_most_conflicts(const Lint *lint) {
    return lint->options->max_conflicts ? lint->options->max_conflicts : DEFAULT_MAX_CONFLICTS;
}

void lint_note_last_conflict(Lint *lint, Finding *finding) {
    uint32_t most = lint_most_conflicts(lint);
    VEC_PUSH(&finding->notes,
             lint_format(lint, "the search stops at %u conflict%s; there may be more", most,
                         most == 1 ? "" : "s"));
}

const char *lint_name_clause(Lint *lint, uint32_t clause) {
    Text text = {0};
    describe_clause(lint->spec, clause, &text);
    return text_move_to(&text, &lint->report->arena);
}

void describe_clauses(const Spec *spec, const IndexVec *clauses, uint32_t except,
                      const char *conjunction, Text *text) {
    uint32_t total = clauses->count - indices_search(clauses, except), done = 0;
    uint32_t named = total > MOST_CLAUSES_NAMED ? MOST_CLAUSES_NAMED - 1 : total;
    for (uint32_t i = 0; done < named; i++) {
        if (clauses->items[i] != except) {
            text_separate(text, done++, total, conjunction);
            describe_clause(spec, clauses->items[i], text);
        }
    }
    if (named < total)
        text_format(text, " %s %u others", conjunction, total - named);
}

const char *lint_name_clauses(Lint *lint, const IndexVec *clauses, uint32_t except,
                              const char *conjunction) {
    Text text = {0};
    describe_clauses(lint->spec, clauses, except, conjunction, &text);
    return text_move_to(&text, &lint->report->arena);
}

const char *describe_alphabet(const Spec *spec) {
    return spec->alphabet.closed ? ", since every step is exactly one of the named activities"
                                 : ", since only one activity happens at a time";
}

void lint_attach_core(Lint *lint, Finding *finding, Ruling ruling) {
    finding->has_core = true;
    finding->core = ruling.core;
    finding->minimal = ruling.minimal;
    finding->needs_alphabet = ruling.needs_alphabet;
    if (ruling.needs_alphabet)
        finding->message =
            lint_format(lint, "%s%s", finding->message, describe_alphabet(lint->spec));
}

void lint_explain_grounds(Lint *lint, Finding *finding, Formula goal) {

    uint32_t *count = &lint->grounds_explained[lint->rule];
    KnownCore *known =
        *count < MOST_GROUNDS_EXPLAINED ? cores_find(lint->oracle, goal, &finding->core) : NULL;
    if (known && known->is_plain) {
        ++*count;
        return;
    }
    Finding before = *finding;
    finding_explain_grounds(lint, finding, goal);
    if (known && !budget_exhausted(lint->budget))
        known->is_plain = finding->message == before.message && finding->trace == before.trace &&
                          finding->help == before.help &&
                          finding->notes.count == before.notes.count &&
                          finding->related.count == before.related.count;
}

void lint_offer_deletion(Lint *lint, Finding *finding, uint32_t clause, bool keeps_meaning) {
    EditVec edits = {0};
    if (!spec_delete_clauses(lint->spec, &clause, 1, &lint->report->arena, &edits)) {
        VEC_FREE(&edits);
        return;
    }
    const char *title = lint_format(lint, "Delete %s", lint_name_clause(lint, clause));
    Fix *fix = finding_add_fix(finding, title, keeps_meaning && !lint->start_in_doubt);
    fix->edits = edits;
    fix->deleted_clause = clause;
}
