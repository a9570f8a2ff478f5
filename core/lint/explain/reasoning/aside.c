#include "core/lint/explain/reasoning/aside.h"

#include "core/lint/explain/reasoning/topics.h"
#include "core/model/written/formula.h"
#include "core/solver/unrolling/lasso.h"

enum { WORK_PER_LASSO = 20000, LARGEST_LASSO_DEPTH = 8 };

static bool implies(Prover *prover, ClaimSet premises, Formula conclusion) {
    Formula opposite = formula_unary(prover->excerpt->formulas, OP_NOT, conclusion);
    return prover_ask(prover, premises, opposite) == ANSWER_UNSAT;
}

// Whether the claim says that each `a` needs a `b` on that side of it, without forbidding `a`.
static bool needs(Prover *prover, uint32_t claim, Formula a, Formula b, bool is_earlier) {
    FormulaStore *store = prover->excerpt->formulas;
    Formula some = formula_unary(store, is_earlier ? OP_ONCE : OP_EVENTUALLY, b);
    Formula apart = formula_unary(store, is_earlier ? OP_YESTERDAY : OP_NEXT, some);
    Formula always = formula_unary(store, OP_ALWAYS, formula_binary(store, OP_IMPLIES, a, apart));
    return implies(prover, claim_bit(claim), always) &&
           prover_ask(prover, claim_bit(claim), formula_unary(store, OP_EVENTUALLY, a)) ==
               ANSWER_SAT;
}

// For two claims that forbid an activity by making it wait for another, which waits for it.
static bool describe_circle(Prover *prover, ClaimSet premises, Formula conclusion, Text *text) {
    const Spec *spec = prover->excerpt;
    FormulaStore *store = spec->formulas;
    if (claims_count(premises) != 2 || formula_op(store, conclusion) != OP_ALWAYS ||
        formula_op(store, formula_operand(store, conclusion, 0)) != OP_NOT)
        return false;
    Formula a = formula_operand(store, formula_operand(store, conclusion, 0), 0);
    if (formula_op(store, a) != OP_ATOM || !formula_is_event(spec, a))
        return false;
    uint32_t claims[2] = {claim_from(premises, 0)};
    claims[1] = claim_from(premises, claims[0] + 1);
    Material material = material_gather(prover, premises, 0, ~(Topics)0, false);
    bool found = false;
    VEC_FOR_EACH (b, &material.conditions)
        for (uint32_t way = 0; way < 4 && !found && !b->negated && b->formula != a; way++) {
            bool is_earlier = way / 2;
            found = formula_op(store, b->formula) == OP_ATOM && b->is_event &&
                    needs(prover, claims[way % 2], a, b->formula, is_earlier) &&
                    needs(prover, claims[1 - way % 2], b->formula, a, is_earlier);
            if (!found)
                continue;
            const char *side = is_earlier ? "before" : "after";
            text_append(text, ", since it would need ");
            event_describe(spec, b->formula, text);
            text_format(text, " %s it, which would need another ", side);
            event_describe(spec, a, text);
            text_format(text, " %s that, and so on for ever", side);
        }
    material_free(&material);
    return found;
}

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

static bool rests_on_the_alphabet(Prover *prover, const FormulaVec *formulas) {
    enum { WORK_LIMIT = 20000, WORK_PER_SOLVER = 3000 };
    static const Alphabet NO_ALPHABET = {0};
    if (prover->excerpt->alphabet.activities.count < 2)
        return false;
    Solver *solver =
        solver_new(prover->excerpt->formulas, &NO_ALPHABET, ENGINE_AUTO, &prover->stats);
    solver_use_theory(solver, prover->theory);
    Question question = {formulas->items, formulas->count, NO_FORMULA, WORK_LIMIT};
    Solution solution = solver_ask(solver, question, prover->budget);
    bool is_possible_without = solution.answer == ANSWER_SAT;
    prover->work += WORK_PER_SOLVER + solution.work;
    solution_free(&solution);
    solver_delete(solver);
    return is_possible_without;
}

void aside_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text) {
    FormulaStore *store = prover->excerpt->formulas;
    if (describe_circle(prover, premises, conclusion, text))
        return;
    FormulaVec formulas = {0};
    bool speaks_of_the_end = mentions_the_end(store, conclusion);
    for (EACH_CLAIM(claim, premises)) {
        VEC_PUSH(&formulas, prover->claims.items[claim]);
        speaks_of_the_end |= mentions_the_end(store, VEC_LAST(&formulas));
    }
    VEC_PUSH(&formulas, formula_unary(store, OP_NOT, conclusion));
    if (!speaks_of_the_end && rests_on_the_end(prover, &formulas))
        text_append(text, ", since the trace must end");
    else if (rests_on_the_alphabet(prover, &formulas))
        text_append(text, prover->excerpt->alphabet.closed
                              ? ", since each step is exactly one of the activities"
                              : ", since no two activities share a step");
    VEC_FREE(&formulas);
}
