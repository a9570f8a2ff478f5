// Makes a core minimal. Cores that differ only in their atoms shrink alike, so only one is asked
// about.
#include "core/oracle/cores.h"
#include "core/oracle/whole.h"

// Joins the invariants around a core to the goal, so that the solver needs none of the others.
// False if sums are involved, whose invariants are not all known.
static bool localise_theory(Oracle *oracle, const IndexVec *core, Formula *goal) {
    if (!oracle->theory)
        return true;
    if (!oracle->near)
        return false;
    Constraints *constraints = &oracle->near->constraints;
    Selection around = {0};
    selection_add_invariants(&around, constraints, *goal);
    VEC_FOR_EACH (clause, core)
        selection_add_invariants(&around, constraints, constraints->formulas.items[*clause]);
    bool has_sums = false;
    for (Atom atom = 0; oracle->near->sums.theory && atom < around.atoms.stamps.count; atom++)
        has_sums |= marks_contain(&around.atoms, atom) && sums_concern(&oracle->near->sums, atom);
    if (!has_sums) {
        FormulaVec *conjuncts = &around.members;
        indices_select(conjuncts, &constraints->formulas);
        VEC_PUSH(conjuncts, *goal);
        *goal = formula_all(oracle->formulas, conjuncts->items, conjuncts->count);
    }
    selection_free(&around);
    return !has_sums;
}

// An outline looks at every clause, if only briefly, while the solver is quick on a few.
enum { SMALL_CORE = 4, CLAUSES_PER_MEMBER = 2000 };

typedef struct {
    Oracle *oracle;
    const IndexVec *clauses; // Of the core that is being shrunk.
    Query query;
} Shrinking;

static void set_premises(const Shrinking *shrinking, const IndexVec *members, bool in_force) {
    VEC_FOR_EACH (member, members)
        shrinking->oracle->no_premises[shrinking->clauses->items[*member]] = in_force;
}

static Solution ask_outline(void *context, const IndexVec *members) {
    enum { WORK_LIMIT = 500 };
    Shrinking *shrinking = context;
    Oracle *oracle = shrinking->oracle;
    Query query = {oracle->no_premises, shrinking->query.goal, WORK_LIMIT, shrinking->query.budget};
    set_premises(shrinking, members, true);
    Solution solution = outline_solve(oracle->routes.outline, query, &oracle->sketch);
    set_premises(shrinking, members, false);
    VEC_FOR_EACH (clause, &solution.core)
        *clause = indices_find(members, indices_find(shrinking->clauses, *clause));
    return solution;
}

// `goal` is the query's, with any invariants that the solver lacks.
static void minimise(Oracle *oracle, Solver *solver, Ruling *ruling, Query query, Formula goal) {
    IndexVec clauses = ruling->core;
    FormulaVec members = spec_clause_formulas(oracle->spec, &clauses);
    Question question = {members.items, members.count, goal, query.work_limit};
    Solution solution = {.answer = ANSWER_UNSAT};
    for (uint32_t i = 0; i < members.count; i++)
        VEC_PUSH(&solution.core, i);
    Shrinking shrinking = {oracle, &clauses, query};
    bool is_large = clauses.count > SMALL_CORE + oracle->spec->clauses.count / CLAUSES_PER_MEMBER;
    Shortcut shortcut = {is_large && routes_favour_outline(&oracle->routes) ? ask_outline : NULL,
                         &shrinking};
    solver_minimise_with(solver, question, shortcut, &solution, query.budget);
    indices_select(&solution.core, &clauses);
    ruling->core = solution.core;
    ruling->minimal = solution.minimal;
    ruling->postponed |= !solution.minimal && !solution.hopeless;
    VEC_FREE(&clauses);
    VEC_FREE(&members);
}

static void shrink(Oracle *oracle, Ruling *ruling, Query query) {
    Formula goal = query.goal;
    bool local = localise_theory(oracle, &ruling->core, &goal);
    minimise(oracle, oracle_solver(oracle, local ? SOLVER_NO_THEORY : SOLVER_FEW), ruling, query,
             goal);
    query.goal = goal;
    if (oracle->spec->alphabet.activities.count) {
        Solver *solver = oracle_solver(oracle, local ? SOLVER_NEITHER : SOLVER_NO_ALPHABET);
        ruling->needs_alphabet = whole_refute(oracle, solver, ruling, query) != ANSWER_UNSAT;
    }
}

// What shrinking made of a core, as a bit for each member that stayed. 0 is nothing known.
enum { MOST_SHAPED = 30, NEEDS_ALPHABET = 1 << MOST_SHAPED };
static const uint32_t SHRUNK = 1u << (MOST_SHAPED + 1);

// NULL unless all cores of this shape shrink alike. Under a closed alphabet they need not.
static uint32_t *outcome_for(Oracle *oracle, const IndexVec *core, Formula goal) {
    enum { MOST_WORDS = 400 };
    if (!oracle->near || oracle->spec->alphabet.closed || core->count > MOST_SHAPED)
        return NULL;
    Formula formulas[MOST_SHAPED + 1] = {goal};
    for (uint32_t i = 0; i < core->count; i++)
        formulas[i + 1] = oracle->spec->clauses.items[core->items[i]].formula;
    Shapes *shapes = &oracle->core_shapes;
    if (!shapes_spell(shapes, formulas, core->count + 1, MOST_WORDS) || shapes->has_hidden_atom)
        return NULL;
    uint32_t shape = shapes_number(shapes);
    VEC_EXTEND_TO(&oracle->shrunk, shape + 1);
    return &oracle->shrunk.items[shape];
}

static void shrink_as_before(Ruling *ruling, uint32_t outcome) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < ruling->core.count; i++)
        if (outcome >> i & 1)
            ruling->core.items[kept++] = ruling->core.items[i];
    ruling->core.count = kept;
    ruling->minimal = true;
    ruling->needs_alphabet = outcome & NEEDS_ALPHABET;
}

static uint32_t outcome_of(const Ruling *ruling, const IndexVec *before) {
    uint32_t outcome = SHRUNK | (ruling->needs_alphabet ? NEEDS_ALPHABET : 0);
    VEC_FOR_EACH (member, &ruling->core)
        outcome |= 1u << indices_find(before, *member);
    return outcome;
}

void cores_polish(Oracle *oracle, Ruling *ruling, Query query) {
    uint32_t *outcome = outcome_for(oracle, &ruling->core, query.goal);
    IndexVec before = {0};
    VEC_ASSIGN(&before, &ruling->core);
    if (outcome && *outcome)
        shrink_as_before(ruling, *outcome);
    else
        shrink(oracle, ruling, query);
    if (ruling->minimal && !ruling->postponed) {
        if (outcome)
            *outcome = outcome_of(ruling, &before);
        cores_remember(oracle, ruling, query.goal);
    }
    VEC_FREE(&before);
}
