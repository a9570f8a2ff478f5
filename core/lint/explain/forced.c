#include "core/lint/explain/forced.h"

#include "core/lint/explain/grounds.h"
#include "core/lint/explain/situation.h"
#include "core/lint/semantic.h"
#include "core/logic/values/valuation.h"
#include "core/model/english/describe.h"

enum { MOST_INPUTS_NAMED = 6 };

// The names of the atoms and the variables in the formulas.
static StringTable names_in(Lint *lint, Contest *contest, const FormulaVec *formulas,
                            bool inputs_only) {
    IndexVec atoms = board_atoms_of(contest->board, formulas->items, formulas->count);
    const Values *values = &lint->spec->values;
    StringTable names = {0};
    VEC_FOR_EACH (atom, &atoms) {
        if (inputs_only && !board_is_input(contest->board, *atom))
            continue;
        const Quantity *quantity = values_quantity_of(values, *atom);
        for (uint32_t i = 0; i < (quantity ? quantity->sum.count : 1); i++) {
            const char *name =
                quantity ? values->variables.items[quantity->sum.summands[i].variable].name
                         : atom_name(lint->formulas, *atom);
            if (name)
                string_table_add(&names, name);
        }
    }
    VEC_FREE(&atoms);
    return names;
}

static void keep_relevant_values(Lint *lint, Contest *contest, const Match *match,
                                 Valuation *values) {
    FormulaVec formulas = match_formulas(match);
    StringTable names = names_in(lint, contest, &formulas, false);
    uint32_t kept = 0;
    VEC_FOR_EACH (signal, &values->signals) {
        if (string_table_has(&names, signal->name))
            values->signals.items[kept++] = *signal;
        else
            VEC_FREE(&signal->changes);
    }
    values->signals.count = kept;
    string_table_free(&names);
    VEC_FREE(&formulas);
}

static void describe_reaction(Lint *lint, Contest *contest, const Match *match, Text *text) {
    StringTable names = names_in(lint, contest, &match->guarantees, true);
    uint32_t count = names.strings.count <= MOST_INPUTS_NAMED ? names.strings.count : 0;
    text_append(text, count ? "when " : "when the inputs");
    for (uint32_t i = 0; i < count; i++) {
        text_separate(text, i, count, "and");
        describe_name(names.strings.items[i], text);
    }
    text_format(text, " go%s against what the system has done", count == 1 ? "es" : "");
    string_table_free(&names);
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

// A defeat of one step could come at any step, unless a member speaks of the first alone.
static bool is_only_at_the_start(const Lint *lint, const Match *match, const Defeat *defeat) {
    VEC_FOR_EACH (guarantee, &match->guarantees)
        if (!formula_node(lint->formulas, *guarantee).has_future)
            return defeat->trace->length == 1 && defeat->causes.count && !defeat->reacts;
    return false;
}

void finding_explain_defeat(Lint *lint, Finding *finding, Contest *contest, const Defeat *defeat) {
    Match match = contest_match(contest, lint->spec, &finding->core);
    Situation situation = situation_of(lint, &defeat->causes);
    Text text = {0};
    if (defeat->reacts)
        describe_reaction(lint, contest, &match, &text);
    else
        situation_describe(&situation, defeat->trace->length, &text);
    text_append(&text, is_only_at_the_start(lint, &match, defeat) ? " at the first step" : "");
    uint32_t count = finding->core.count;
    text_format(&text, ", %s cannot %sbe met",
                lint_name_clauses(lint, &finding->core, NO_INDEX, "and"),
                count == 1   ? ""
                : count == 2 ? "both "
                             : "all ");
    finding->message = text_move_to(&text, &lint->report->arena);
    finding->label = count == 1 ? "no system can meet this" : "no system can meet this as well";
    finding->trace = trace_copy(defeat->trace);
    if (finding->trace->values)
        keep_relevant_values(lint, contest, &match, finding->trace->values);
    finding->trace_caption = defeat->reacts
                                 ? "one run that leaves no way out"
                                 : "inputs that leave no way out, whatever the system does";
    add_grounds(lint, finding, contest, &match, defeat->plays);
    add_notes(lint, finding, contest, defeat);
    situation_free(&situation);
    match_free(&match);
}
