#include "core/oracle/outline/outline.h"

#include "core/model/template.h"
#include "core/oracle/outline/choices.h"
#include "core/oracle/outline/cuts.h"
#include "core/oracle/outline/filling.h"
#include "core/oracle/outline/singles.h"

enum { DEEPEST = 4, MOST_OPEN_CUTS = 3, REVISIONS_PER_WORK = 3, LEAST_WORK = 20 };

struct Outline {
    Neighbourhood *near;
    Slate slate;
    Filling filling;
    IndexVec outspoken; // The constraints that infer something from nothing.
    IndexVec restless;  // Those that an empty first step moves.
    Cuts cuts;          // A stack.
    Singles singles;
    const Table *twice; // Of the goal that an atom occurs twice.
};

static void sort_constraint(Outline *outline, uint32_t constraint) {
    const Table *table = outline->slate.monitors.items[constraint].table;
    if (!table)
        return;
    const Layout step_between_gaps = {.gaps = 1 | 4, .count = 3};
    Fates fates[TABLE_ATOMS] = {0}, nothing[TABLE_ATOMS] = {0};
    if (!tables_revise(&outline->slate.tables, table, table->start, step_between_gaps, fates) ||
        memcmp(fates, nothing, sizeof fates) != 0)
        VEC_PUSH(&outline->outspoken, constraint);
    if (table->moves[table->start][0] != table->start)
        VEC_PUSH(&outline->restless, constraint);
}

static Formula at_most_once(FormulaStore *store, Atom atom) {
    Formula argument = formula_atom(store, atom);
    return template_formula(template_named("Absence"), 2, &argument, store);
}

Outline *outline_new(Neighbourhood *near, FormulaStore *store, const Alphabet *alphabet) {
    Outline *outline = allocate_zeroed(1, sizeof *outline);
    outline->near = near;
    Formula once = atom_count(store) ? at_most_once(store, 0) : FORMULA_TRUE;
    slate_init(&outline->slate, &near->constraints, &near->activities, once);
    outline->twice =
        tables_monitor(&outline->slate.tables, formula_unary(store, OP_NOT, once)).table;
    outline->filling = (Filling){.slate = &outline->slate, .needs_activity = alphabet->closed};
    for (uint32_t constraint = 0; constraint < outline->slate.constraint_count; constraint++)
        sort_constraint(outline, constraint);
    return outline;
}

void outline_delete(Outline *outline) {
    if (!outline)
        return;
    slate_free(&outline->slate);
    filling_free(&outline->filling);
    VEC_FREE(&outline->outspoken);
    VEC_FREE(&outline->restless);
    VEC_FREE(&outline->cuts);
    singles_free(&outline->singles);
    free(outline);
}

// False if no trace of the premises fits the cut.
static bool lay_out(Outline *outline, const Cut *cut) {
    Slate *slate = &outline->slate;
    slate_undo(slate, 0);
    slate->layout = cut->layout;
    slate->first = slate->occupied = 0;
    for (uint32_t i = 0; i < cut->atom_count; i++) {
        slate_set_fates(slate, cut->atoms[i], cut->fates[i], NO_INDEX);
        if (marks_contain(slate->activities, cut->atoms[i]))
            slate->occupied |= cut->fates[i] << NEVER;
    }
    if (!slate_revise(slate, slate_goal(slate)) || !slate_propagate(slate))
        return false;
    VEC_FOR_EACH (constraint, &outline->outspoken)
        if (slate_watches(slate, *constraint) && !slate_revise(slate, *constraint))
            return false;
    return slate_propagate(slate);
}

// One call of outline_solve.
typedef struct {
    Outline *outline;
    Query query;
    Sketch *sketch;
    IndexVec core;
    uint64_t work_before;
} Attempt;

static uint64_t work_done(const Outline *outline) {
    return outline->slate.tables.work / REVISIONS_PER_WORK + outline->near->backdrop.laid.work / 2;
}

static bool may_go_on(const Attempt *attempt) {
    uint64_t limit = attempt->query.work_limit;
    return (!limit || work_done(attempt->outline) - attempt->work_before < limit) &&
           !budget_exhausted(attempt->query.budget);
}

static Answer try_cut(Attempt *attempt, const Cut *cut) {
    Outline *outline = attempt->outline;
    outline->filling.knot = NO_INDEX;
    if (!lay_out(outline, cut)) {
        choices_blame(&outline->slate, &attempt->core);
        return ANSWER_UNSAT;
    }
    Answer answer = choices_settle(&outline->slate, &attempt->core);
    if (answer != ANSWER_SAT)
        return answer;
    if (!filling_find(&outline->filling, &outline->restless))
        return ANSWER_UNKNOWN;
    filling_draw(&outline->filling, &outline->near->backdrop.sketch, attempt->sketch);
    return neighbourhood_admits(outline->near, attempt->query, attempt->sketch) ? ANSWER_SAT
                                                                                : ANSWER_UNKNOWN;
}

static Answer refine(Attempt *attempt, const Cut *cut, Atom knot, uint32_t depth);

// Pops the cuts from `first` on, which together cover a case. Those that stay open are refined
// once all have had a first look.
static Answer try_cuts(Attempt *attempt, uint32_t first, uint32_t depth) {
    Cuts *cuts = &attempt->outline->cuts;
    IndexVec knots = {0};
    uint32_t blamed = attempt->core.count, end = cuts->count;
    Answer answer = ANSWER_UNSAT;
    for (uint32_t i = first; i < end && answer == ANSWER_UNSAT; i++) {
        Answer part = try_cut(attempt, &cuts->items[i]);
        if (part == ANSWER_UNKNOWN) {
            cuts->items[first + knots.count] = cuts->items[i];
            VEC_PUSH(&knots, attempt->outline->filling.knot);
        }
        if (part == ANSWER_SAT || knots.count > MOST_OPEN_CUTS)
            answer = part;
    }
    for (uint32_t i = 0; i < knots.count && answer == ANSWER_UNSAT; i++) {
        Cut open = cuts->items[first + i];
        answer = refine(attempt, &open, knots.items[i], depth);
    }
    cuts->count = first;
    attempt->core.count = answer == ANSWER_UNSAT ? attempt->core.count : blamed;
    VEC_FREE(&knots);
    return answer;
}

// Shows where the knot is, else what is at the edges of the gaps, else where the goal's atoms are.
static Answer refine(Attempt *attempt, const Cut *cut, Atom knot, uint32_t depth) {
    enum { KNOT_WAYS = 2, EDGE_WAY = KNOT_WAYS };
    Cuts *cuts = &attempt->outline->cuts;
    uint32_t goal_atoms = VEC_LAST(&attempt->outline->slate.monitors).table->atom_count;
    Answer answer = ANSWER_UNKNOWN;
    for (uint32_t way = 0; depth && way <= EDGE_WAY + 2 * goal_atoms; way++) {
        uint32_t first = cuts->count;
        if (way == EDGE_WAY)
            cuts_show_edges(cut, cuts);
        else if (way > EDGE_WAY)
            cuts_show_occurrence(cut, cut->atoms[(way - EDGE_WAY - 1) / 2], way % 2, cuts);
        else if (knot != NO_INDEX)
            cuts_show_occurrence(cut, knot, way == 0, cuts);
        if (cuts->count > first)
            answer = try_cuts(attempt, first, depth - 1);
        if (answer != ANSWER_UNKNOWN || !may_go_on(attempt))
            break;
    }
    return answer;
}

// The plain cuts first, and then thorough ones, refined ever more deeply.
static Answer search(Attempt *attempt, uint32_t first_round, uint32_t last_round) {
    Outline *outline = attempt->outline;
    Answer answer = ANSWER_UNKNOWN;
    for (uint32_t round = first_round; round <= last_round && answer == ANSWER_UNKNOWN; round++) {
        const Monitor *goal = &VEC_LAST(&outline->slate.monitors);
        if (!may_go_on(attempt) || !((round && cuts_find(goal, true, &outline->cuts)) ||
                                     cuts_find(goal, false, &outline->cuts)))
            break;
        answer = try_cuts(attempt, 0, round ? round - 1 : 0);
    }
    return answer;
}

// By inference alone, since it is tried on every atom.
static bool prove_single(Outline *outline, Atom atom) {
    Slate *slate = &outline->slate;
    slate_set_goal(slate, (Monitor){outline->twice, {atom}});
    IndexVec core = {0};
    bool is_refuted = cuts_find(&VEC_LAST(&slate->monitors), false, &outline->cuts);
    for (uint32_t i = 0; is_refuted && i < outline->cuts.count; i++) {
        is_refuted = !lay_out(outline, &outline->cuts.items[i]);
        if (is_refuted)
            choices_blame(slate, &core);
    }
    if (is_refuted)
        singles_learn(&outline->singles, slate, atom, &core);
    else
        singles_give_up(&outline->singles, slate, atom);
    VEC_FREE(&core);
    return is_refuted;
}

// Whether there is any.
static bool find_singles(Attempt *attempt) {
    Outline *outline = attempt->outline;
    Slate *slate = &outline->slate;
    Monitor goal = VEC_LAST(&slate->monitors);
    bool any = singles_recall(&outline->singles, slate);
    for (bool has_learnt = true; has_learnt; any |= has_learnt) {
        has_learnt = false;
        for (Atom atom = 0; atom < outline->singles.count && may_go_on(attempt); atom++)
            if (singles_worth_trying(&outline->singles, slate, atom))
                has_learnt |= prove_single(outline, atom);
    }
    slate_set_goal(slate, goal);
    return any;
}

// Singles lengthen cores, so they wait for a question that needs them.
static Answer search_with_singles(Attempt *attempt) {
    Answer answer = search(attempt, 0, 0);
    if (answer != ANSWER_UNKNOWN || !may_go_on(attempt))
        return answer;
    return search(attempt, find_singles(attempt) ? 0 : 1, DEEPEST + 1);
}

bool outline_suits(const Outline *outline) {
    uint32_t watched = 0;
    for (uint32_t constraint = 0; constraint < outline->slate.constraint_count; constraint++)
        watched += outline->slate.monitors.items[constraint].table != NULL;
    return 10 * (uint64_t)watched >= 9 * (uint64_t)outline->slate.constraint_count;
}

Solution outline_solve(Outline *outline, Query query, Sketch *sketch) {
    Slate *slate = &outline->slate;
    Monitor goal = tables_monitor(&slate->tables, query.goal);
    if (!goal.table)
        return (Solution){.hopeless = true, .work = LEAST_WORK};
    slate_pose(slate, query.premises, goal);
    Attempt attempt = {outline, query, sketch, .work_before = work_done(outline)};
    Solution solution = {.answer = search_with_singles(&attempt)};
    solution.hopeless = solution.answer == ANSWER_UNKNOWN && may_go_on(&attempt);
    solution.work = LEAST_WORK + work_done(outline) - attempt.work_before;
    slate_undo(slate, 0);
    if (solution.answer == ANSWER_UNSAT) {
        singles_unfold(&outline->singles, slate, &attempt.core);
        solution.core = constraints_clauses_among(slate->constraints, &attempt.core);
    }
    VEC_FREE(&attempt.core);
    return solution;
}
