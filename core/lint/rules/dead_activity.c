#include "core/lint/rules/definitions.h"
#include "core/lint/semantic.h"
#include "core/model/template.h"

// Whether one clause says just that the activity never happens.
static bool forbidden_outright(Lint *lint, Formula activity, const IndexVec *clause_formulas) {
    FormulaStore *store = lint->formulas;

    Formula spellings[] = {
        template_formula(template_named("Absence"), 1, &activity, store),
        formula_unary(store, OP_ALWAYS, lint_negate(lint, activity)),
        lint_negate(lint, formula_unary(store, OP_EVENTUALLY, activity)),
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (indices_search(clause_formulas, spellings[i]))
            return true;
    return false;
}

static void report(Lint *lint, const Symbol *activity, Formula goal, Ruling ruling) {
    Finding *finding = lint_report(lint, activity->span, "%s can never happen, because of %s",
                                   lint_quote_name(lint, activity->name),
                                   lint_name_clauses(lint, &ruling.core, NO_INDEX, "and"));
    finding->label = "in no trace that satisfies the specification";
    finding->help = ruling.core.count == 1
                        ? "if it should be possible, weaken that constraint"
                        : "if it should be possible, weaken one of those constraints";
    lint_attach_core(lint, finding, ruling);
    lint_explain_grounds(lint, finding, goal);
    lint->reported_dead[activity->atom] = lint_visible(lint, activity->span);
}

static void check(Lint *lint) {
    const Spec *spec = lint->spec;
    IndexVec clause_formulas = {0};
    VEC_FOR_EACH (clause, &spec->clauses)
        VEC_PUSH(&clause_formulas, clause->formula);
    indices_make_set(&clause_formulas);
    for (uint32_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->kind != SYMBOL_ACTIVITY)
            continue;
        if (!lint_proceed(lint, i, spec->symbols.count))
            break;
        Formula activity = formula_atom(lint->formulas, symbol->atom);
        if (forbidden_outright(lint, activity, &clause_formulas))
            continue;
        Formula occurs = formula_unary(lint->formulas, OP_EVENTUALLY, activity);
        lint_take_up(lint, symbol->span, NO_INDEX);
        Ruling ruling = lint_explain(lint, ALL_CLAUSES, occurs);
        if (ruling.answer == ANSWER_UNSAT)
            report(lint, symbol, occurs, ruling);
    }
    VEC_FREE(&clause_formulas);
}

const Rule RULE_DEFINITION_DEAD_ACTIVITY = {
    .name = "dead-activity",
    .severity = SEVERITY_WARNING,
    .stage = STAGE_MEANING,
    .summary = "An activity can never happen.",
    .what = "Reports an activity that occurs in no trace of the specification, at its declaration "
            "or else its first use. An activity that one clause forbids outright, as `Absence(a)`, "
            "`G !a` or `!F a` do, is left alone.",
    .why = "The model looks as if it allowed the activity, but its constraints together rule it "
           "out. Every constraint that only this activity sets off is then idle too; those are "
           "reported as hints.",
    .bad = "activities approve, reject\n"
           "Existence(approve)\n"
           "NotCoExistence(approve, reject)\n",
    .repaired = "activities approve, reject\n"
                "Choice(approve, reject)\n"
                "NotCoExistence(approve, reject)\n",
    .check = check,
};
