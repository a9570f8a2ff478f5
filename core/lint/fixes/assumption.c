#include "core/lint/explain/forced.h"
#include "core/lint/explain/situation.h"
#include "core/lint/fixes/input_repairs.h"
#include "core/lint/fixes/new_statement.h"
#include "core/lint/semantic.h"

enum { MOST_CONJUNCTS = 4, MOST_WAYS_OUT = 4 };

// For how long after a situation begins the rest of it is ruled out. Other values are steps.
enum { AS_IT_WAS = 0, FOR_EVER = NO_UPPER_BOUND };

typedef struct {
    Lint *lint;
    Contest *contest;
    const IndexVec *core;
    const Budget *budget;
} Search;

static Phrase joined(Lint *lint, Op op, Phrase left, Phrase right) {
    if (!left.formula)
        return right;
    return (Phrase){formula_binary(lint->formulas, op, left.formula, right.formula),
                    lint_format(lint, "%s %s %s", left.text, op == OP_AND ? "&" : "|", right.text)};
}

static Phrase prefixed(Lint *lint, Op op, Bounds bounds, const char *word, Phrase operand) {
    bool bare = !strchr(operand.text, ' ') || operand.text[0] == '!';
    return (Phrase){formula_make(lint->formulas, op, bounds, &operand.formula, 1),
                    lint_format(lint, bare ? "%s %s" : "%s(%s)", word, operand.text)};
}

// The conditions whose first step this is, all together.
static Condition beginning_at(Lint *lint, const Situation *situation, uint32_t step) {
    Condition all = {0};
    VEC_FOR_EACH (condition, situation) {
        if (condition->steps.items[0] != step)
            continue;
        bool alone = !all.holds.formula;
        all.holds = joined(lint, OP_AND, all.holds, condition->holds);
        all.fails = alone ? condition->fails
                          : (Phrase){lint_negate(lint, all.holds.formula),
                                     lint_format(lint, "!(%s)", all.holds.text)};
    }
    return all;
}

// The condition fails at some of these steps ahead, or with a `reach` at all steps within it.
static Phrase way_out(Lint *lint, Phrase fails, Bounds steps, uint32_t reach) {
    if (steps.low < steps.high)
        return prefixed(lint, OP_BOUNDED_EVENTUALLY, steps,
                        lint_format(lint, "F[%u,%u]", steps.low, steps.high), fails);
    if (reach == FOR_EVER) {
        Phrase always = prefixed(lint, OP_ALWAYS, (Bounds){0}, "G", fails);
        return (Phrase){formula_unary(lint->formulas, OP_WEAK_NEXT, always.formula),
                        lint_format(lint, "N %s", always.text)};
    }
    steps = reach > steps.high ? (Bounds){1, reach} : steps;
    if (steps.high == 1)
        return prefixed(lint, OP_WEAK_NEXT, (Bounds){0}, "N", fails);
    return prefixed(lint, OP_BOUNDED_ALWAYS, steps,
                    lint_format(lint, "G[%u,%u]", steps.low, steps.high), fails);
}

// The ways in which a situation that has begun can fail to go on; none if they are many.
static Phrase ways_out(Lint *lint, const Situation *situation, uint32_t start, uint32_t reach) {
    Phrase ways = {0};
    uint32_t count = 0;
    VEC_FOR_EACH (condition, situation) {
        for (uint32_t i = condition->steps.items[0] == start; i < condition->steps.count;) {
            uint32_t length = steps_run_length(&condition->steps, i);
            uint32_t low = condition->steps.items[i] - start;
            if (++count > MOST_WAYS_OUT)
                return (Phrase){0};
            ways = joined(lint, OP_OR, ways,
                          way_out(lint, condition->fails, (Bounds){low, low + length - 1}, reach));
            i += length;
        }
    }
    return ways;
}

// What must hold at the step at which the situation would begin. None if it has no conditions.
static Phrase denial(Lint *lint, const Defeat *defeat, uint32_t reach) {
    Situation situation = situation_of(lint, &defeat->causes);
    Phrase phrase = {0};
    if (situation.count) {
        uint32_t start = situation.items[0].steps.items[0];
        Condition begins = beginning_at(lint, &situation, start);
        Phrase ways = ways_out(lint, &situation, start, reach);
        phrase = begins.fails;
        if (ways.formula)
            phrase = (Phrase){
                formula_binary(lint->formulas, OP_IMPLIES, begins.holds.formula, ways.formula),
                lint_format(lint, "(%s -> %s)", begins.holds.text, ways.text)};
    }
    situation_free(&situation);
    return phrase;
}

static Phrase always(Lint *lint, Phrase phrase) {
    if (phrase.text[0] != '(')
        return prefixed(lint, OP_ALWAYS, (Bounds){0}, "G", phrase);
    return (Phrase){formula_unary(lint->formulas, OP_ALWAYS, phrase.formula),
                    lint_format(lint, "G%s", phrase.text)};
}

static Match assuming(const Search *search, Phrase assumption) {
    Lint *lint = search->lint;
    Match match = contest_match(search->contest, lint->spec, search->core);
    VEC_PUSH(&match.assumptions, spec_anchor(lint->spec, lint->formulas, assumption.formula));
    return match;
}

// Unknown also if the assumption leaves the specification no trace.
static Outcome outcome_of(const Search *search, const Match *match) {
    if (oracle_decide(search->lint->oracle, ALL_CLAUSES, VEC_LAST(&match->assumptions),
                      search->budget)
            .answer != ANSWER_SAT)
        return OUTCOME_UNKNOWN;
    return contest_decide(search->contest, match, search->budget);
}

static Phrase at_the_start(const Search *search, const Defeat *defeat) {
    Phrase assumption = denial(search->lint, defeat, AS_IT_WAS);
    if (!assumption.formula)
        return assumption;
    Match match = assuming(search, assumption);
    Outcome outcome = outcome_of(search, &match);
    match_free(&match);
    return outcome == OUTCOME_SAFE ? assumption : (Phrase){0};
}

// Rules out one situation after another, until the inputs have none left.
static Phrase at_all_steps(const Search *search, const Defeat *first, uint32_t reach) {
    int64_t allowance = board_ration(search->contest->board, STEPS_PER_REPAIR);
    Phrase assumption = {0}, next = denial(search->lint, first, reach);
    Outcome outcome = OUTCOME_LOST;
    for (uint32_t count = 1; outcome == OUTCOME_LOST && next.formula; count++) {
        assumption = joined(search->lint, OP_AND, assumption, always(search->lint, next));
        Match match = assuming(search, assumption);
        outcome = outcome_of(search, &match);
        Defeat defeat = {0};
        if (outcome == OUTCOME_LOST && count < MOST_CONJUNCTS)
            defeat = defeat_find(search->contest->board, &match, search->budget);
        next = denial(search->lint, &defeat, reach);
        defeat_free(&defeat);
        match_free(&match);
    }
    search->contest->board->allowance = allowance;
    return outcome == OUTCOME_SAFE ? assumption : (Phrase){0};
}

static uint32_t largest_bound(const FormulaStore *store, Formula formula, Marks *visited) {
    FormulaNode node = formula_node(store, formula);
    uint32_t largest = node.bounds.high;
    if (!marks_add(visited, formula))
        return 0;
    for (uint32_t i = 0; i < node.count; i++) {
        uint32_t bound = largest_bound(store, formula_operand(store, formula, i), visited);
        largest = bound > largest ? bound : largest;
    }
    return largest;
}

// The least demanding kinds come first.
static Phrase find_assumption(const Search *search, const Defeat *defeat) {
    Marks visited = {0};
    uint32_t largest = 0;
    VEC_FOR_EACH (clause, search->core) {
        Formula formula = search->lint->spec->clauses.items[*clause].formula;
        uint32_t bound = largest_bound(search->lint->formulas, formula, &visited);
        largest = bound > largest ? bound : largest;
    }
    marks_free(&visited);
    Phrase found = at_the_start(search, defeat);
    found = found.formula ? found : at_all_steps(search, defeat, AS_IT_WAS);
    found = found.formula || largest < 2 ? found : at_all_steps(search, defeat, largest);
    return found.formula ? found : at_all_steps(search, defeat, FOR_EVER);
}

static bool may_be_assumed(const Search *search, uint32_t member) {
    const Spec *spec = search->lint->spec;
    const Clause *clause = &spec->clauses.items[search->core->items[member]];
    Match match = contest_match(search->contest, spec, search->core);
    match.guarantees.items[member] = FORMULA_TRUE;
    VEC_PUSH(&match.assumptions, clause->formula);
    bool safe = !clause_is_partly_checked(clause) &&
                contest_decide(search->contest, &match, search->budget) == OUTCOME_SAFE;
    match_free(&match);
    return safe;
}

static const char *offer_to_assume_member(const Search *search, Finding *finding, uint32_t member) {
    Lint *lint = search->lint;
    const Clause *clause = &lint->spec->clauses.items[search->core->items[member]];
    const Statement *statement = &lint->spec->statements.items[clause->statement];
    const char *name = lint_name_clause(lint, search->core->items[member]);
    if (lint->spec->format != FORMAT_LTLF)
        return lint_format(lint, "if the environment keeps to %s, make it an assumption", name);
    if (statement->expr == clause->expr)
        lint_offer_edit(lint, finding, lint_format(lint, "Make %s an assumption", name),
                        (Edit){{statement->span.start, statement->span.start}, "assume "});
    return lint_format(lint, "if the environment keeps to %s, write it after `assume`", name);
}

const char *finding_offer_assumption(Lint *lint, Finding *finding, Contest *contest,
                                     const Defeat *defeat, const Budget *budget) {
    Search search = {lint, contest, &finding->core, budget};
    for (uint32_t member = 0; member < finding->core.count; member++) {
        bool is_about_time = finding->core.count == 1 && !defeat->reacts && !defeat->causes.count;
        if ((is_about_time ||
             clause_only_restricts_inputs(lint, contest, finding->core.items[member])) &&
            may_be_assumed(&search, member))
            return offer_to_assume_member(&search, finding, member);
    }
    Phrase assumption = find_assumption(&search, defeat);
    if (!assumption.formula)
        return NULL;
    if (lint->spec->format != FORMAT_LTLF)
        return lint_format(lint, "if that cannot happen, add the assumption `%s`", assumption.text);
    const char *statement = lint_format(lint, "assume %s", assumption.text);
    uint32_t last = lint->spec->clauses.items[VEC_LAST(&finding->core)].statement;
    lint_offer_edit(lint, finding, lint_format(lint, "Add `%s`", statement),
                    statement_insert_after(lint, last, statement));
    return lint_format(lint, "if that cannot happen, add `%s`", statement);
}
