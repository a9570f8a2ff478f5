#include "core/lint/explain/reasoning/aside.h"

#include "core/lint/explain/domains.h"
#include "core/lint/explain/reasoning/circle.h"
#include "core/lint/explain/reasoning/edge.h"
#include "core/solver/unrolling/lasso.h"

enum { WORK_PER_LASSO = 20000, LARGEST_LASSO_DEPTH = 8 };

// Over values, an endless trace would have to be held to the theory as well.
static bool rests_on_the_end(Prover *prover, const FormulaVec *formulas) {
    const Spec *spec = prover->excerpt;
    VEC_FOR_EACH (formula, formulas)
        if (formula_node(spec->formulas, *formula).depth > LARGEST_LASSO_DEPTH)
            return false;
    FormulaVec all = {0};
    VEC_ASSIGN(&all, formulas);
    if (prover->theory)
        VEC_APPEND(&all, theory_invariants(prover->theory)->items,
                   theory_invariants(prover->theory)->count);
    Lasso lasso = lasso_find(spec->formulas, &spec->alphabet, &all, prover->budget);
    bool found = lasso.trace && (!prover->theory || theory_check(prover->theory, lasso.trace,
                                                                 prover->budget) == ANSWER_SAT);
    prover->work += WORK_PER_LASSO;
    trace_delete(lasso.trace);
    VEC_FREE(&all);
    return found;
}

static bool mentions_the_end(const FormulaStore *store, Formula formula) {
    FormulaNode node = formula_node(store, formula);
    for (uint32_t i = 0; i < node.count && node.depth <= LARGEST_LASSO_DEPTH; i++)
        if (mentions_the_end(store, formula_operand(store, formula, i)))
            return true;
    return node.op == OP_LAST;
}

static bool has_trace(Prover *prover, const Alphabet *alphabet, Theory *theory,
                      const FormulaVec *formulas) {
    enum { WORK_LIMIT = 20000, WORK_PER_SOLVER = 3000 };
    Solver *solver = solver_new(prover->excerpt->formulas, alphabet, ENGINE_AUTO, &prover->stats);
    solver_use_theory(solver, theory);
    Question question = {formulas->items, formulas->count, NO_FORMULA, WORK_LIMIT};
    Solution solution = solver_ask(solver, question, prover->budget);
    bool found = solution.answer == ANSWER_SAT;
    prover->work += WORK_PER_SOLVER + solution.work;
    solution_free(&solution);
    solver_delete(solver);
    return found;
}

static bool is_about_one_step(const FormulaStore *store, Formula formula) {
    FormulaNode node = formula_node(store, formula);
    return formula > FORMULA_FALSE && (node.op == OP_LAST || !(node.has_future || node.has_past));
}

// Whether it says what happens at the first, the last or the next step, or at some given distance.
static bool pins_a_step(const FormulaStore *store, Formula formula, bool is_pinned) {
    FormulaNode node = formula_node(store, formula);
    if (is_about_one_step(store, formula) || node.depth > LARGEST_LASSO_DEPTH)
        return node.op == OP_LAST || (is_pinned && node.depth <= LARGEST_LASSO_DEPTH);
    if (node.op > OP_IFF)
        is_pinned = node.op == OP_NEXT || node.op == OP_WEAK_NEXT || node.op == OP_YESTERDAY ||
                    node.op == OP_WEAK_YESTERDAY || op_unbounded(node.op) != node.op;
    for (uint32_t i = 0; i < node.count; i++)
        if (pins_a_step(store, formula_operand(store, formula, i), is_pinned))
            return true;
    return false;
}

// Whether it ties activities together within a step, as `G(a -> b)` does.
static bool joins_within_a_step(const FormulaStore *store, Formula formula) {
    Op op = formula_op(store, formula);
    if (op != OP_ALWAYS && op != OP_EVENTUALLY)
        return false;
    Formula operand = formula_operand(store, formula, 0);
    return formula_node(store, operand).count > 1 && is_about_one_step(store, operand);
}

// "Before" and "after" already tell a reader that the steps differ. It is only worth saying where
// the premises want the same step twice. The last formula is no premise.
static bool rests_on_the_alphabet(Prover *prover, const FormulaVec *formulas) {
    static const Alphabet NO_ALPHABET = {0};
    const Spec *spec = prover->excerpt;
    uint32_t demands = 0;
    for (uint32_t i = 0; i + 1 < formulas->count; i++)
        demands += joins_within_a_step(spec->formulas, formulas->items[i])
                       ? 2
                       : pins_a_step(spec->formulas, formulas->items[i], true);
    return (spec->alphabet.closed || demands > 1) &&
           has_trace(prover, &NO_ALPHABET, prover->theory, formulas);
}

static bool has_trace_undomained(Prover *prover, uint32_t variable, const FormulaVec *formulas) {
    const Spec *spec = prover->excerpt;
    Marks undomained = {0};
    marks_add(&undomained, variable);
    Theory *theory = theory_new(&spec->values, spec->formulas, &undomained);
    theory_borrow_arithmetic(theory, prover->theory);
    bool found = has_trace(prover, &spec->alphabet, theory, formulas);
    theory_delete(theory);
    marks_free(&undomained);
    return found;
}

// Two activities may each have an attribute of that name, with the one domain.
static bool has_namesake(const Values *values, const IndexVec *variables, uint32_t variable) {
    VEC_FOR_EACH (other, variables)
        if (strcmp(values->variables.items[*other].name, values->variables.items[variable].name) ==
            0)
            return true;
    return false;
}

static void describe_domains(Prover *prover, const FormulaVec *formulas, Text *text) {
    const Values *values = &prover->excerpt->values;
    IndexVec variables = variables_restricted_in(values, prover->excerpt->formulas, formulas);
    IndexVec needed = {0};
    VEC_FOR_EACH (variable, &variables)
        if (!prover_is_spent(prover) && !has_namesake(values, &needed, *variable) &&
            has_trace_undomained(prover, *variable, formulas))
            VEC_PUSH(&needed, *variable);
    text_append(text, needed.count ? ", since " : "");
    domains_describe(values, &needed, text);
    VEC_FREE(&variables);
    VEC_FREE(&needed);
}

void aside_describe(Asides *asides, ClaimSet premises, Formula conclusion, Text *text) {
    Prover *prover = asides->prover;
    FormulaStore *store = prover->excerpt->formulas;
    if (claims_count(premises) == 1 && prover->claims.items[first_claim(premises)] == conclusion)
        return;
    if (circle_describe(prover, premises, conclusion, text)) {
        asides->told_circle = true;
        return;
    }
    if (edge_describe(prover, premises, conclusion, text))
        return;
    FormulaVec formulas = {0};
    bool speaks_of_the_end = mentions_the_end(store, conclusion);
    for (EACH_CLAIM(claim, premises)) {
        VEC_PUSH(&formulas, prover->claims.items[claim]);
        speaks_of_the_end |= mentions_the_end(store, VEC_LAST(&formulas));
    }
    VEC_PUSH(&formulas, formula_unary(store, OP_NOT, conclusion));
    if (!speaks_of_the_end && rests_on_the_end(prover, &formulas)) {
        text_append(text, conclusion == FORMULA_FALSE
                              ? ", since the trace could then never end"
                              : ", since otherwise the trace could never end");
    } else if (asides->has_alphabet && rests_on_the_alphabet(prover, &formulas)) {
        text_append(text, prover->excerpt->alphabet.closed
                              ? ", since each step is exactly one of the activities"
                              : ", since no two activities share a step");
        asides->has_alphabet = false;
    } else if (prover->theory) {
        describe_domains(prover, &formulas, text);
    }
    VEC_FREE(&formulas);
}
