// Each demand of the other side that we do not make in the same words is a question: can a trace
// of ours break it?
#include "core/oracle/compare/inquiry.h"

#include "core/logic/atoms.h"
#include "core/oracle/compare/certainty.h"
#include "core/oracle/compare/ground.h"
#include "core/oracle/oracle.h"

struct Inquiry {
    Side side;
    Ground ground;
    Certainty certainty;
    Formula ours_surely;  // On a trace of the joint clauses, this makes all of ours certain.
    uint32_t our_inexact; // The first clause for which that takes anything, or NO_INDEX.
    IndexVec open;        // Demands.
    bool is_consistency_open;
    SolverStats stats;
    Oracle *oracle; // Made on first use, with every formula that is asked about.
    Surplus surplus;
};

static const Clause *their_clause(const Inquiry *inquiry, const Demand *demand) {
    static const Clause DECLARATION = {0};
    return demand->clause == NO_INDEX ? &DECLARATION
                                      : &inquiry->ground.theirs.from->clauses.items[demand->clause];
}

// With its conjuncts, as demands are split.
static void mark_clause(const Spec *joint, const Clause *clause, Marks *marks) {
    FormulaNode node = formula_node(joint->formulas, clause->formula);
    marks_add(marks, clause->formula);
    for (uint32_t i = 0; node.op == OP_AND && i < node.count; i++)
        marks_add(marks, formula_operand(joint->formulas, clause->formula, i));
}

static void list_open_demands(Inquiry *inquiry) {
    const Ground *ground = &inquiry->ground;
    Marks stated = {0};
    StringTable wordings = {0};
    Text words = {0};
    VEC_FOR_EACH (clause, &ground->joint->clauses)
        mark_clause(ground->joint, clause, &stated);
    VEC_FOR_EACH (clause, &ground->ours.from->clauses)
        if (clause->weakened) {
            conditioned_spell(ground->ours.from, clause, &words);
            string_table_intern(&wordings, words.bytes, words.length);
        }
    for (uint32_t i = 0; i < ground->demands.count; i++) {
        const Clause *clause = their_clause(inquiry, &ground->demands.items[i]);
        if (clause->weakened)
            conditioned_spell(ground->theirs.from, clause, &words);
        if (clause->weakened ? string_table_find(&wordings, words.bytes, words.length) == NO_INDEX
                             : !marks_contain(&stated, ground->demands.items[i].formula))
            VEC_PUSH(&inquiry->open, i);
    }
    marks_free(&stated);
    string_table_free(&wordings);
    text_free(&words);
}

static void make_ours_certain(Inquiry *inquiry) {
    Ground *ground = &inquiry->ground;
    FormulaVec all = {0};
    for (uint32_t i = 0; i < ground->ours.from->clauses.count; i++) {
        const Clause *clause = &ground->ours.from->clauses.items[i];
        Formula checked = ground->joint->clauses.items[i].formula;
        Formula sure = clause->weakened ? conditioned_surely_holds(&ground->ours, clause)
                                        : surely(&inquiry->certainty, checked, true);
        if (sure == checked && !clause->weakened)
            continue;
        inquiry->our_inexact = all.count ? inquiry->our_inexact : i;
        VEC_PUSH(&all, sure);
    }
    inquiry->ours_surely = formula_all(ground->joint->formulas, all.items, all.count);
    VEC_FREE(&all);
}

static void prepare_demand(Inquiry *inquiry, Demand *demand) {
    const Clause *clause = their_clause(inquiry, demand);
    FormulaStore *store = inquiry->ground.joint->formulas;
    Formula met = clause->weakened ? conditioned_surely_holds(&inquiry->ground.theirs, clause)
                                   : demand->formula;
    demand->maybe_broken = formula_unary(store, OP_NOT, met);
    demand->surely_broken =
        formula_unary(store, OP_NOT, surely(&inquiry->certainty, demand->formula, false));
}

Inquiry *inquiry_new(const Spec *const specs[SIDE_COUNT], Side side) {
    Inquiry *inquiry = allocate(sizeof *inquiry);
    *inquiry = (Inquiry){side, ground_of(specs[side], specs[other_side(side)]),
                         .our_inexact = NO_INDEX, .is_consistency_open = true};
    if (inquiry->ground.doubt) {
        const char *reason = arena_keep(&inquiry->surplus.arena, inquiry->ground.doubt);
        inquiry->surplus.doubt = (Doubt){reason, NO_INDEX, side};
        return inquiry;
    }
    inquiry->certainty = certainty_of(inquiry->ground.joint);
    list_open_demands(inquiry);
    make_ours_certain(inquiry);
    VEC_FOR_EACH (demand, &inquiry->ground.demands)
        prepare_demand(inquiry, demand);
    ground_hide_idle_variables(&inquiry->ground);
    return inquiry;
}

bool inquiry_is_open(const Inquiry *inquiry) {
    return inquiry->open.count > 0;
}

// Outside its domain a variable means nothing to their clauses, so those are then left out.
static void list_broken(Inquiry *inquiry) {
    Surplus *surplus = &inquiry->surplus;
    Evaluator *evaluator = evaluator_new(inquiry->oracle->formulas);
    evaluator_load(evaluator, surplus->trace);
    bool is_out_of_domain = false;
    Marks visited = {0};
    VEC_FOR_EACH (demand, &inquiry->ground.demands) {
        if (!evaluator_holds(evaluator, demand->surely_broken))
            continue;
        is_out_of_domain |= demand->is_domain;
        if (demand->words)
            VEC_PUSH(&surplus->broken_declarations, demand->words);
        else if (!is_out_of_domain)
            VEC_PUSH(&surplus->broken, demand->clause);
        formula_collect_atoms(inquiry->oracle->formulas, demand->formula, &visited,
                              &surplus->concerned);
    }
    indices_make_set(&surplus->broken);
    indices_make_set(&surplus->concerned);
    marks_free(&visited);
    evaluator_delete(evaluator);
}

static void doubt_conditions(Inquiry *inquiry, const Demand *demand) {
    bool is_theirs = demand->maybe_broken != demand->surely_broken;
    if (!inquiry->surplus.doubt.reason)
        inquiry->surplus.doubt = (Doubt){"it depends on a requirement that is only partly checked",
                                         is_theirs ? demand->clause : inquiry->our_inexact,
                                         is_theirs ? other_side(inquiry->side) : inquiry->side};
}

// Returns whether to ask again with more work.
static bool inquire(Inquiry *inquiry, const Demand *demand, Query query) {
    Oracle *oracle = inquiry->oracle;
    Formula certain = demand->surely_broken;
    if (inquiry->ours_surely != FORMULA_TRUE)
        certain = formula_binary(oracle->formulas, OP_AND, certain, inquiry->ours_surely);
    query.goal = demand->maybe_broken;
    Ruling ruling = oracle_ask(oracle, query, certain == query.goal ? WANT_WITNESS : WANT_ANSWER);
    if (ruling.answer == ANSWER_SAT && certain != query.goal) {
        query.goal = certain;
        ruling = oracle_ask(oracle, query, WANT_WITNESS);
        if (ruling.answer == ANSWER_UNSAT)
            doubt_conditions(inquiry, demand);
    }
    if (ruling.answer == ANSWER_SAT) {
        inquiry->surplus.trace = oracle_present(oracle, ALL_CLAUSES, certain, ruling.witness);
        list_broken(inquiry);
    } else if (ruling.answer == ANSWER_UNKNOWN && !ruling.postponed &&
               !budget_exhausted(query.budget)) {
        inquiry->surplus.doubt =
            (Doubt){"the search reached its limit on memory", NO_INDEX, inquiry->side};
        return false;
    }
    return ruling.answer == ANSWER_UNKNOWN;
}

// A trace of the whole is also what lets the oracle answer the rest from their neighbourhoods.
static void check_consistency(Inquiry *inquiry, Query query) {
    Ruling ruling = oracle_ask(inquiry->oracle, query, WANT_ANSWER);
    inquiry->is_consistency_open = ruling.postponed;
    inquiry->surplus.is_contradictory = ruling.answer == ANSWER_UNSAT;
    if (inquiry->surplus.is_contradictory) {
        inquiry->open.count = 0;
        inquiry->surplus.doubt = (Doubt){0};
    }
}

void inquiry_advance(Inquiry *inquiry, uint64_t work_limit, const Budget *budget) {
    if (inquiry->ground.doubt || (inquiry->oracle && !inquiry_is_open(inquiry)))
        return;
    if (!inquiry->oracle)
        inquiry->oracle = oracle_new(inquiry->ground.joint, ENGINE_AUTO, &inquiry->stats);
    Query query = {ALL_CLAUSES, FORMULA_TRUE, work_limit, budget};
    if (inquiry->is_consistency_open)
        check_consistency(inquiry, query);
    uint32_t kept = 0;
    VEC_FOR_EACH (demand, &inquiry->open)
        if (!inquiry->surplus.trace &&
            (budget_exhausted(budget) ||
             inquire(inquiry, &inquiry->ground.demands.items[*demand], query)))
            inquiry->open.items[kept++] = *demand;
    inquiry->open.count = inquiry->surplus.trace ? 0 : kept;
}

bool inquiry_changes_assumptions(const Inquiry *inquiry) {
    const Ground *ground = &inquiry->ground;
    Marks assumed = {0};
    VEC_FOR_EACH (clause, &ground->joint->clauses)
        if (clause->is_assumption)
            mark_clause(ground->joint, clause, &assumed);
    bool found = false;
    VEC_FOR_EACH (demand, &ground->demands)
        found |= their_clause(inquiry, demand)->is_assumption &&
                 !marks_contain(&assumed, demand->formula);
    marks_free(&assumed);
    return found;
}

Surplus inquiry_finish(Inquiry *inquiry) {
    Surplus surplus = inquiry->surplus;
    if (inquiry->oracle)
        oracle_delete(inquiry->oracle);
    if (surplus.trace) {
        surplus.doubt = (Doubt){0};
        surplus.joint = inquiry->ground.joint;
        inquiry->ground.joint = NULL;
    } else if (inquiry_is_open(inquiry)) {
        surplus.doubt = (Doubt){OUT_OF_TIME, NO_INDEX, inquiry->side};
    }
    surplus.answer = surplus.trace          ? ANSWER_SAT
                     : surplus.doubt.reason ? ANSWER_UNKNOWN
                                            : ANSWER_UNSAT;
    certainty_free(&inquiry->certainty);
    ground_free(&inquiry->ground);
    VEC_FREE(&inquiry->open);
    free(inquiry);
    return surplus;
}
