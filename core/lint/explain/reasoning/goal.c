#include "core/lint/explain/reasoning/goal.h"

#include "core/model/english/describe.h"

static bool same_span(Span a, Span b) {
    return a.start == b.start && a.end == b.end;
}

// NULL if there are several, as when one `let` gives many clauses their place.
static const Clause *clause_of(const Spec *spec, const Finding *finding) {
    const Clause *found = NULL;
    VEC_FOR_EACH (clause, &spec->clauses)
        if (same_span(finding->rule == RULE_VACUOUS ? clause->trigger_span : clause->span,
                      finding->span)) {
            if (found)
                return NULL;
            found = clause;
        }
    return found;
}

static const Statement *allow_at(const Spec *spec, Span span) {
    VEC_FOR_EACH (statement, &spec->statements)
        if (statement->kind == STATEMENT_ALLOW && same_span(statement->expr->span, span))
            return statement;
    return NULL;
}

static Formula occurrence_of(const Spec *spec, Span span, FormulaStore *store) {
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_ACTIVITY && same_span(symbol->span, span)) {
            const char *name = atom_name(spec->formulas, symbol->atom);
            Formula activity = formula_atom(store, atom_intern(store, name, strlen(name)));
            return formula_unary(store, OP_EVENTUALLY, activity);
        }
    return NO_FORMULA;
}

static Formula opposite(FormulaStore *store, Formula formula) {
    Op op = formula_op(store, formula);
    if (op == OP_EVENTUALLY)
        return formula_unary(store, OP_ALWAYS, opposite(store, formula_operand(store, formula, 0)));
    if (op == OP_NOT)
        return formula_operand(store, formula, 0);
    return op == OP_TRUE ? FORMULA_FALSE : formula_unary(store, OP_NOT, formula);
}

Goal goal_of(const Finding *finding, Transplant *transplant) {
    const Spec *spec = transplant->from;
    FormulaStore *store = transplant->to->formulas;
    Goal goal = {0};
    if (finding->rule == RULE_UNSATISFIABLE)
        goal.formula = FORMULA_TRUE;
    else if (finding->rule == RULE_DEAD_ACTIVITY)
        goal.formula = occurrence_of(spec, finding->span, store);
    else if (finding->rule == RULE_ASSERTION)
        goal.statement = allow_at(spec, finding->span);
    else
        goal.clause = clause_of(spec, finding);
    if (goal.statement)
        goal.formula =
            spec_anchor(spec, store, transplant_formula(transplant, goal.statement->expr->formula));
    else if (goal.clause && finding->rule == RULE_VACUOUS)
        goal.formula = transplant_formula(transplant, goal.clause->trigger);
    else if (goal.clause)
        goal.formula =
            formula_unary(store, OP_NOT, transplant_formula(transplant, goal.clause->formula));
    goal.conclusion = goal.formula ? opposite(store, goal.formula) : NO_FORMULA;
    return goal;
}

void goal_describe(const Goal *goal, RuleId rule, const Spec *spec, Text *text) {
    if (goal->statement) {
        const Statement *allow = goal->statement;
        describe_span(spec, allow->name ? allow->name_span : allow->expr->span, text);
        text_append(text, " is impossible");
    } else if (goal->clause) {
        describe_clause(spec, (uint32_t)(goal->clause - spec->clauses.items), text);
        text_append(text, rule == RULE_REDUNDANT ? " holds anyway" : " never applies");
    }
}
