// Wishes are formulas. Each is added to the goal if a trace can grant it with those before.
#include "core/oracle/trial/showcase.h"

#include "core/base/random.h"
#include "core/oracle/oracle.h"
#include "core/oracle/trial/cells.h"

enum {
    WORK_PER_WISH = 300000,
    MOST_SEARCHES = 80,
    MOST_TRIGGERS = 400,
    MOST_SPREAD = 30, // With more clauses, a step for each would make the trace too long to read.
    WHIMS = 4,
};

typedef struct {
    Cells cells; // Of the trace to differ from.
    Oracle *oracle;
    FormulaStore *store;
    const Budget *budget;
    Formula goal;
    Trace *best; // Satisfies the goal.
    uint32_t searches;
} Showcase;

static Answer search(Showcase *show, Formula goal, uint64_t work_limit) {
    Query query = {ALL_CLAUSES, goal, work_limit, show->budget};
    Ruling ruling = oracle_ask(show->oracle, query, WANT_WITNESS);
    if (ruling.answer == ANSWER_SAT) {
        trace_delete(show->best);
        show->best = trace_copy(ruling.witness);
        show->goal = goal;
    }
    return ruling.answer;
}

static bool grant(Showcase *show, const Formula *wishes, uint32_t count) {
    Formula wish = formula_all(show->store, wishes, count);
    Formula goal = formula_binary(show->store, OP_AND, show->goal, wish);
    if (formula_holds(show->store, wish, show->best)) {
        show->goal = goal;
        return true;
    }
    return show->searches++ < MOST_SEARCHES && search(show, goal, WORK_PER_WISH) == ANSWER_SAT;
}

// Few wishes clash, so they are tried in halves.
static void grant_most(Showcase *show, const Formula *wishes, uint32_t count) {
    if (count == 0 || grant(show, wishes, count) || count == 1)
        return;
    grant_most(show, wishes, count / 2);
    grant_most(show, wishes + count / 2, count - count / 2);
}

static FormulaVec list_triggers(const Spec *spec) {
    FormulaVec triggers = {0};
    VEC_FOR_EACH (clause, &spec->clauses)
        if (clause->trigger && triggers.count < MOST_TRIGGERS &&
            !indices_contain(&triggers, clause->trigger))
            VEC_PUSH(&triggers, clause->trigger);
    return triggers;
}

static IndexVec atoms_of(const Showcase *show, Formula formula) {
    return cells_atoms_of(&show->cells, show->store, &(FormulaVec){&formula, 1, 1});
}

// That the trigger happens at a step at which the atoms of `others` do not, but for its own.
static Formula apart_from(Showcase *show, Formula trigger, Formula others) {
    FormulaStore *store = show->store;
    IndexVec own = atoms_of(show, trigger), atoms = atoms_of(show, others);
    FormulaVec parts = {0};
    VEC_PUSH(&parts, formula_operand(store, trigger, 0));
    VEC_FOR_EACH (atom, &atoms)
        if (!indices_search(&own, *atom) && !atom_is_hidden(store, *atom))
            VEC_PUSH(&parts, formula_literal(store, *atom, false));
    Formula step = formula_all(store, parts.items, parts.count);
    VEC_FREE(&own);
    VEC_FREE(&atoms);
    VEC_FREE(&parts);
    return formula_unary(store, OP_EVENTUALLY, step);
}

// A single step at which everything holds sets off every rule, and teaches nothing. So each trigger
// wishes for a step without its response, and without the other triggers.
static void spread(Showcase *show, const FormulaVec *triggers) {
    Formula all = formula_all(show->store, triggers->items, triggers->count);
    VEC_FOR_EACH (clause, &show->cells.spec.clauses) {
        if (!clause->trigger || formula_op(show->store, clause->trigger) != OP_EVENTUALLY ||
            !formula_holds(show->store, clause->trigger, show->best))
            continue;
        Formula choices[] = {formula_binary(show->store, OP_AND, clause->formula, all),
                             clause->formula, all};
        for (uint32_t i = 0; i < COUNT_OF(choices); i++) {
            Formula wish = apart_from(show, clause->trigger, choices[i]);
            if (grant(show, &wish, 1))
                break;
        }
    }
}

// That one atom is followed by another, at once or later.
static Formula whim(Showcase *show, Random *random) {
    FormulaStore *store = show->store;
    Formula first = formula_atom(store, random_below(random, atom_count(store)));
    Formula then = formula_atom(store, random_below(random, atom_count(store)));
    if (random_below(random, 2))
        then = formula_unary(store, OP_EVENTUALLY, then);
    Formula pair = formula_binary(store, OP_AND, first, formula_unary(store, OP_NEXT, then));
    return formula_unary(store, OP_EVENTUALLY, pair);
}

static void wander(Showcase *show, FormulaVec *triggers, uint32_t seed) {
    Random random = {seed};
    for (uint32_t left = 1 + random_below(&random, WHIMS); left && atom_count(show->store);
         left--) {
        Formula wish = whim(show, &random);
        grant(show, &wish, 1);
    }
    VEC_FILTER(trigger, triggers, random_below(&random, 2));
}

static Formula any_other(Showcase *show, const Trace *unlike) {
    IndexVec atoms = {0};
    for (Atom atom = 0; atom < atom_count(show->store); atom++)
        VEC_PUSH(&atoms, atom);
    Formula same = cells_formula(&show->cells, show->store, &atoms, 0, unlike->length);
    Formula ends = formula_after(show->store, unlike->length - 1, FORMULA_LAST);
    VEC_FREE(&atoms);
    return formula_unary(show->store, OP_NOT, formula_binary(show->store, OP_AND, same, ends));
}

static void improve(Showcase *show, uint32_t seed) {
    FormulaVec triggers = list_triggers(&show->cells.spec);
    if (seed)
        wander(show, &triggers, seed);
    grant_most(show, triggers.items, triggers.count);
    if (show->cells.spec.clauses.count <= MOST_SPREAD)
        spread(show, &triggers);
    VEC_FREE(&triggers);
}

Example spec_showcase(const Spec *spec, ShowcaseWishes wishes, const Budget *budget) {
    SolverStats stats = {0};
    const Trace *unlike = wishes.unlike ? wishes.unlike : &(Trace){0};
    Showcase show = {.budget = budget};
    cells_init(&show.cells, spec, unlike);
    show.oracle = oracle_new(&show.cells.spec, ENGINE_AUTO, &stats);
    show.store = show.oracle->formulas;
    Example example = {search(&show, unlike->length ? any_other(&show, unlike) : FORMULA_TRUE, 0),
                       NULL};
    if (example.answer == ANSWER_SAT) {
        improve(&show, wishes.seed);
        example.trace = oracle_present(show.oracle, ALL_CLAUSES, show.goal, show.best);
    }
    trace_delete(show.best);
    oracle_delete(show.oracle);
    cells_free(&show.cells);
    return example;
}
