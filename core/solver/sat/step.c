#include "core/solver/sat/step.h"

static Literal atom_variable(Step *step, Atom atom) {
    Literal variable = int_map_get(&step->atoms, atom);
    if (variable != NO_LITERAL)
        return variable;
    variable = sat_variable(step->sat, VARIABLE_FREE);
    int_map_put(&step->atoms, atom, variable);
    if (atom < step->problem->visible_atoms)
        VEC_PUSH(&step->visible, atom);
    if (marks_contain(&step->problem->activities, atom))
        sat_exclude(step->sat, &step->some_activity, variable);
    return variable;
}

// Adds the literals from `from` on as a clause, and leaves them on the stack.
static void add_clause(Step *step, uint32_t from) {
    sat_add_long(step->sat, step->clause.items + from, step->clause.count - from);
}

static void push(Step *step, Literal literal) {
    VEC_PUSH(&step->clause, literal);
}

void step_init(Step *step, const Problem *problem, Sat *sat, VariableKind next_kind) {
    *step = (Step){.problem = problem, .sat = sat, .some_activity = LITERAL_FALSE};
    step->next_kind = next_kind;
    step->tail = sat_variable(sat, VARIABLE_FREE);
    if (problem->alphabet->closed) {
        VEC_FOR_EACH (activity, &problem->alphabet->activities)
            push(step, atom_variable(step, *activity));
        add_clause(step, 0);
        step->clause.count = 0;
    }
}

void step_free(Step *step) {
    int_map_free(&step->atoms);
    int_map_free(&step->now);
    int_map_free(&step->next);
    VEC_FREE(&step->visible);
    VEC_FREE(&step->carried);
    VEC_FREE(&step->clause);
}

Literal step_next(Step *step, Term term) {
    Literal variable = int_map_get(&step->next, term);
    if (variable == NO_LITERAL) {
        variable = sat_variable(step->sat, step->next_kind);
        int_map_put(&step->next, term, variable);
        VEC_PUSH(&step->carried, term);
        SAT_ADD(step->sat, literal_not(variable), literal_not(step->tail));
    }
    return variable;
}

// Pushes literals whose disjunction implies the term.
static void push_alternatives(Step *step, Term term) {
    const FormulaStore *store = step->problem->terms->store;
    enum { LONGEST_COPIED = 8 };
    FormulaNode node = formula_node(store, term);
    if (node.op == OP_OR && node.count <= LONGEST_COPIED)
        for (uint32_t i = 0; i < node.count; i++)
            push(step, step_now(step, formula_operand(store, term, i)));
    else
        push(step, step_now(step, term));
}

// The stack holds negated guards from `from` on. Adds the clause "guards imply the term", or with
// `postponed`, "guards imply the term, or `X postponed`".
static void add_alternatives(Step *step, uint32_t from, Term term, Term postponed) {
    uint32_t guards_end = step->clause.count;
    push_alternatives(step, term);
    if (postponed)
        push(step, step_next(step, postponed));
    add_clause(step, from);
    step->clause.count = guards_end;
}

// Adds "the guards on the stack imply xnf(term)".
static void add_expansion(Step *step, uint32_t from, Term term) {
    const FormulaStore *store = step->problem->terms->store;
    FormulaNode node = formula_node(store, term);
    uint32_t guards_end = step->clause.count;
    switch (node.op) {
    case OP_AND:
        for (uint32_t i = 0; i < node.count; i++)
            add_alternatives(step, from, formula_operand(store, term, i), NO_FORMULA);
        break;
    case OP_OR:
        for (uint32_t i = 0; i < node.count; i++)
            push(step, step_now(step, formula_operand(store, term, i)));
        add_clause(step, from);
        break;
    case OP_UNTIL:
        add_alternatives(step, from, formula_operand(store, term, 1), term);
        push_alternatives(step, formula_operand(store, term, 0));
        add_alternatives(step, from, formula_operand(store, term, 1), NO_FORMULA);
        break;
    case OP_RELEASE:
        add_alternatives(step, from, formula_operand(store, term, 1), NO_FORMULA);
        push(step, step->tail);
        add_alternatives(step, from, formula_operand(store, term, 0), term);
        break;
    default: add_alternatives(step, from, term, NO_FORMULA);
    }
    step->clause.count = guards_end;
}

static Literal defined_literal(Step *step, Term term) {
    Literal literal = int_map_get(&step->now, term);
    if (literal == NO_LITERAL) {
        literal = sat_variable(step->sat, VARIABLE_FREE);
        int_map_put(&step->now, term, literal);
        push(step, literal_not(literal));
        add_expansion(step, step->clause.count - 1, term);
        step->clause.count--;
    }
    return literal;
}

Literal step_now(Step *step, Term term) {
    const FormulaStore *store = step->problem->terms->store;
    switch (formula_op(store, term)) {
    case OP_TRUE: return LITERAL_TRUE;
    case OP_FALSE: return LITERAL_FALSE;
    case OP_LAST: return step->tail;
    case OP_ATOM: return atom_variable(step, formula_node(store, term).atom);
    case OP_NOT: return literal_not(step_now(step, formula_operand(store, term, 0)));
    case OP_NEXT: return step_next(step, formula_operand(store, term, 0));
    default: return defined_literal(step, term);
    }
}

void step_require(Step *step, Literal guard, Literal other_guard, Term term) {
    push(step, literal_not(guard));
    push(step, literal_not(other_guard));
    add_expansion(step, 0, term);
    step->clause.count = 0;
}

static bool variable_holds(const Step *step, const IntMap *variables, uint32_t key) {
    Literal variable = int_map_get(variables, key);
    return variable != NO_LITERAL && sat_value(step->sat, variable);
}

bool step_atom_holds(const Step *step, Atom atom) {
    return variable_holds(step, &step->atoms, atom);
}

bool step_next_holds(const Step *step, Term term) {
    return variable_holds(step, &step->next, term);
}

void step_append_true_atoms(const Step *step, IndexVec *atoms) {
    VEC_FOR_EACH (atom, &step->visible)
        if (step_atom_holds(step, *atom))
            VEC_PUSH(atoms, *atom);
}
