#include "core/lint/explain/forced.h"

#include "core/lint/explain/grounds.h"
#include "core/lint/explain/situation.h"
#include "core/lint/semantic.h"
#include "core/model/english/describe.h"

enum { MOST_RUNS_NAMED = 4, MOST_CONDITIONS_NAMED = 10, SHORTEST_RANGE = 3 };

static bool is_regular(const IndexVec *steps) {
    for (uint32_t i = 2; i < steps->count; i++)
        if (steps->items[i] - steps->items[i - 1] != steps->items[1] - steps->items[0])
            return false;
    return true;
}

// The positions at which the items of a list of steps start, and then their count.
static IndexVec list_items(const IndexVec *steps) {
    IndexVec starts = {0};
    for (uint32_t i = 0; i < steps->count;) {
        VEC_PUSH(&starts, i);
        uint32_t length = steps_run_length(steps, i);
        i += length < SHORTEST_RANGE ? 1 : length;
    }
    VEC_PUSH(&starts, steps->count);
    return starts;
}

// Steps count from 1, as in a drawn trace.
static void describe_steps(const IndexVec *steps, Text *text) {
    IndexVec starts = list_items(steps);
    uint32_t items = starts.count - 1, first = steps->items[0] + 1, last = VEC_LAST(steps) + 1;
    if (items <= MOST_RUNS_NAMED)
        text_append(text, steps->count == 1 ? " at step " : " at steps ");
    else if (is_regular(steps))
        text_format(text, " at steps %u, %u, … %u", first, steps->items[1] + 1, last);
    else
        text_format(text, " at %u of the steps %u to %u", steps->count, first, last);
    for (uint32_t i = 0; i < items && items <= MOST_RUNS_NAMED; i++) {
        text_separate(text, i, items, "and");
        text_format(text, "%u", steps->items[starts.items[i]] + 1);
        if (starts.items[i + 1] - starts.items[i] > 1)
            text_format(text, " to %u", steps->items[starts.items[i + 1] - 1] + 1);
    }
    VEC_FREE(&starts);
}

static bool same_steps(const Condition *left, const Condition *right) {
    return left->steps.count == right->steps.count &&
           memcmp(left->steps.items, right->steps.items, left->steps.count * sizeof(uint32_t)) == 0;
}

// Lists the atoms that are absent at the steps of `lead`, or the other conditions there.
static uint32_t list_conditions(const Situation *situation, const Condition *lead, bool absent,
                                Text *text) {
    uint32_t count = 0, named = 0;
    VEC_FOR_EACH (condition, situation)
        count += same_steps(condition, lead) && absent == (condition->absent != NULL);
    VEC_FOR_EACH (condition, situation) {
        if (same_steps(condition, lead) && absent == (condition->absent != NULL)) {
            text_separate(text, named++, count, "and");
            describe_name(absent ? condition->absent : condition->holds.text, text);
        }
    }
    return count;
}

static void describe_moment(const Situation *situation, const Condition *lead, Text *text) {
    Text absent = {0};
    uint32_t holding = list_conditions(situation, lead, false, text);
    uint32_t failing = list_conditions(situation, lead, true, &absent);
    if (holding)
        text_append(text, holding == 1 ? " holds" : failing ? " hold" : " hold together");
    if (failing)
        text_format(text, "%s%s %s not%s", holding ? " and " : "", text_string(&absent),
                    failing == 1 ? "does" : "do", holding ? "" : " hold");
    text_free(&absent);
}

static void describe_situation(const Situation *situation, uint32_t length, Text *text) {
    if (situation->count == 0) {
        text_format(text, "when the run goes on for %u steps", length);
        return;
    }
    if (situation->count > MOST_CONDITIONS_NAMED) {
        text_append(text, "when the inputs are those of the trace");
        return;
    }
    VEC_FOR_EACH (condition, situation) {
        const Condition *lead = situation->items;
        while (!same_steps(lead, condition))
            lead++;
        if (lead != condition)
            continue;
        text_append(text, lead == situation->items ? "when " : ", and ");
        describe_moment(situation, lead, text);
        if (length > 1)
            describe_steps(&lead->steps, text);
    }
}

static void describe_reaction(Lint *lint, Contest *contest, const Match *match, Text *text) {
    IndexVec atoms =
        board_atoms_of(contest->board, match->guarantees.items, match->guarantees.count);
    const Values *values = &lint->spec->values;
    StringTable names = {0};
    VEC_FOR_EACH (atom, &atoms) {
        const Quantity *quantity = values_quantity_of(values, *atom);
        uint32_t count = quantity ? quantity->sum.count : 1;
        for (uint32_t i = 0; i < count && board_is_input(contest->board, *atom); i++) {
            const char *name =
                quantity ? values->variables.items[quantity->sum.summands[i].variable].name
                         : atom_name(lint->formulas, *atom);
            string_table_intern(&names, name, strlen(name));
        }
    }
    uint32_t count = names.strings.count <= MOST_CONDITIONS_NAMED ? names.strings.count : 0;
    text_append(text, count ? "when " : "when the inputs");
    for (uint32_t i = 0; i < count; i++) {
        text_separate(text, i, count, "and");
        describe_name(names.strings.items[i], text);
    }
    text_format(text, " go%s against what the system has done", count == 1 ? "es" : "");
    string_table_free(&names);
    VEC_FREE(&atoms);
}

bool clause_only_restricts_inputs(const Lint *lint, Contest *contest, uint32_t clause) {
    const Formula *formula = &lint->spec->clauses.items[clause].formula;
    IndexVec atoms = board_atoms_of(contest->board, formula, 1);
    bool has_atoms = atoms.count > 0;
    VEC_FREE(&atoms);
    return has_atoms && !board_mentions_output(contest->board, formula, 1);
}

static bool ends_the_run(const Defeat *defeat) {
    VEC_FOR_EACH (cause, &defeat->causes)
        if (cause->step + 1 == defeat->trace->length)
            return false;
    return !defeat->reacts && defeat->trace->length > 1;
}

static void add_notes(Lint *lint, Finding *finding, Contest *contest, const Defeat *defeat) {
    VEC_FOR_EACH (clause, &finding->core)
        if (clause_only_restricts_inputs(lint, contest, *clause))
            VEC_PUSH(&finding->notes,
                     lint_format(lint,
                                 "%s only restricts inputs, and the system has no say in those",
                                 lint_name_clause(lint, *clause)));
    if (ends_the_run(defeat))
        VEC_PUSH(
            &finding->notes,
            lint_format(lint,
                        "the run would have to end before step %u, but the environment decides "
                        "how long it goes on",
                        defeat->trace->length));
    if (defeat->reacts)
        VEC_PUSH(&finding->notes, "the trace is one example: whatever else the system does, the "
                                  "inputs have an answer to it");
}

static void add_grounds(Lint *lint, Finding *finding, Contest *contest, const Match *match,
                        Formula plays) {
    finding->needs_alphabet =
        lint->spec->alphabet.activities.count &&
        contest_admits(contest, match, &(Alphabet){0}, plays, lint->budget) != ANSWER_UNSAT;
    if (finding->needs_alphabet)
        finding->message =
            lint_format(lint, "%s%s", finding->message, describe_alphabet(lint->spec));
    FormulaVec formulas = match_formulas(match);
    VEC_PUSH(&formulas, plays);
    finding_explain_domains(lint, finding, &formulas);
    VEC_FREE(&formulas);
}

void finding_explain_defeat(Lint *lint, Finding *finding, Contest *contest, const Defeat *defeat) {
    Match match = contest_match(contest, lint->spec, &finding->core);
    Situation situation = situation_of(lint, &defeat->causes);
    Text text = {0};
    if (defeat->reacts)
        describe_reaction(lint, contest, &match, &text);
    else
        describe_situation(&situation, defeat->trace->length, &text);
    uint32_t count = finding->core.count;
    text_format(&text, ", %s cannot %sbe met",
                lint_name_clauses(lint, &finding->core, NO_INDEX, "and"),
                count == 1   ? ""
                : count == 2 ? "both "
                             : "all ");
    finding->message = text_move_to(&text, &lint->report->arena);
    finding->label = count == 1 ? "no system can meet this" : "no system can meet this as well";
    finding->trace = trace_copy(defeat->trace);
    finding->trace_caption = defeat->reacts
                                 ? "one run that leaves no way out"
                                 : "inputs that leave no way out, whatever the system does";
    add_grounds(lint, finding, contest, &match, defeat->plays);
    add_notes(lint, finding, contest, defeat);
    situation_free(&situation);
    match_free(&match);
}
