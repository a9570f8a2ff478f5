// Which variables' domains a finding rests on. They are in no core, so its message names them.
#include "core/lint/explain/domains.h"

#include "core/lint/explain/grounds.h"
#include "core/lint/semantic.h"
#include "core/logic/atoms.h"
#include "core/model/english/describe.h"

enum { MOST_VARIABLES = 12, WORK_LIMIT = 200000 };

IndexVec variables_restricted_in(const Values *values, const FormulaStore *store,
                                 const FormulaVec *formulas) {
    IndexVec atoms = {0}, variables = {0};
    Marks visited = {0};
    VEC_FOR_EACH (formula, formulas)
        formula_collect_atoms(store, *formula, &visited, &atoms);
    VEC_FOR_EACH (atom, &atoms) {
        const Quantity *quantity = values_quantity_of(values, *atom);
        for (uint32_t i = 0; quantity && i < quantity->sum.count; i++) {
            const Variable *variable = &values->variables.items[quantity->sum.summands[i].variable];
            if (variable->name &&
                (variable->domain.range.whole || variable->domain.range.low.kind ||
                 variable->domain.range.high.kind))
                VEC_PUSH(&variables, quantity->sum.summands[i].variable);
        }
    }
    indices_make_set(&variables);
    VEC_FREE(&atoms);
    marks_free(&visited);
    return variables;
}

static Answer decide_undomained(Lint *lint, const FormulaVec *formulas, const IndexVec *variables) {
    Marks undomained = {0};
    marks_add_all(&undomained, variables);
    Theory *theory = theory_new(&lint->spec->values, lint->formulas, &undomained);
    theory_borrow_arithmetic(theory, lint->oracle->theory);
    Solver *solver =
        solver_new(lint->formulas, &lint->spec->alphabet, ENGINE_AUTO, &lint->report->stats);
    solver_use_theory(solver, theory);
    Question question = {
        .clauses = formulas->items, .count = formulas->count, .work_limit = WORK_LIMIT};
    Solution solution = solver_ask(solver, question, lint->budget);
    Answer answer = solution.answer;
    solution_free(&solution);
    solver_delete(solver);
    theory_delete(theory);
    marks_free(&undomained);
    return answer;
}

static void describe_variable(const Variable *variable, Text *text) {
    Interval range = variable->domain.range;
    describe_name(variable->name, text);
    if (!range.low.kind && !range.high.kind) {
        text_append(text, " is a whole number");
        return;
    }
    text_append(text, variable->domain.names ? " is one of "
                      : range.whole          ? " is a whole number in "
                                             : " is in ");
    domain_describe(variable->domain, text);
}

void domains_describe(const Values *values, const IndexVec *variables, Text *text) {
    for (uint32_t i = 0; i < variables->count; i++) {
        text_separate(text, i, variables->count, "and");
        describe_variable(&values->variables.items[variables->items[i]], text);
    }
}

// Frees one variable after another, and keeps those without whose domain there is a trace.
static IndexVec needed_variables(Lint *lint, const FormulaVec *formulas,
                                 const IndexVec *variables) {
    IndexVec freed = {0}, needed = {0};
    VEC_FOR_EACH (variable, variables) {
        VEC_PUSH(&freed, *variable);
        if (variables->count == 1 || decide_undomained(lint, formulas, &freed) != ANSWER_UNSAT)
            VEC_PUSH(&needed, VEC_POP(&freed));
    }
    VEC_FREE(&freed);
    return needed;
}

void finding_explain_domains(Lint *lint, Finding *finding, const FormulaVec *formulas) {
    if (!lint->oracle->theory)
        return;
    IndexVec variables = variables_restricted_in(&lint->spec->values, lint->formulas, formulas);
    if (variables.count && decide_undomained(lint, formulas, &variables) == ANSWER_SAT) {
        IndexVec needed = variables.count <= MOST_VARIABLES
                              ? needed_variables(lint, formulas, &variables)
                              : (IndexVec){0};
        Text text = {0};
        text_append(&text, finding->needs_alphabet ? ", and " : ", since ");
        text_append(&text, needed.count ? "" : "the variables stay in their domains");
        domains_describe(&lint->spec->values, &needed, &text);
        finding->domains = text_move_to(&text, &lint->report->arena);
        finding->message = lint_format(lint, "%s%s", finding->message, finding->domains);
        VEC_FREE(&needed);
    }
    VEC_FREE(&variables);
}
