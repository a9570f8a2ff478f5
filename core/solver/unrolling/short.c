#include "core/solver/unrolling/short.h"

typedef enum {
    ROW_CLAIM,
    ROW_TO_THE_EDGE, // Of U or S: the same operator from this step on, without bounds.
} RowKind;

static Literal new_variable(ShortSearch *search, VariableKind kind) {
    search->variables++;
    return sat_variable(&search->sat, kind);
}

void short_init(ShortSearch *search, Kernel *kernel, const Marks *activities,
                const Sketch *backdrop, uint32_t horizon, Effort *effort) {
    *search = (ShortSearch){kernel, activities, backdrop, .horizon = horizon};
    sat_init(&search->sat, effort);
    VEC_PUSH(&search->literals, NO_INDEX); // No row starts at 0.
    for (uint32_t step = 0; step < horizon; step++) {
        Literal exists = step ? new_variable(search, VARIABLE_SHUNNED) ^ (step < backdrop->length)
                              : LITERAL_TRUE;
        if (step)
            SAT_ADD(&search->sat, literal_not(exists), VEC_LAST(&search->exists));
        VEC_PUSH(&search->exists, exists);
        VEC_PUSH(&search->some_activity, LITERAL_FALSE);
    }
}

void short_free(ShortSearch *search) {
    sat_free(&search->sat);
    VEC_FREE(&search->exists);
    VEC_FREE(&search->some_activity);
    int_map_free(&search->rows);
    VEC_FREE(&search->literals);
    VEC_FREE(&search->atoms);
    VEC_FREE(&search->clause);
}

static uint32_t row_of(ShortSearch *search, Claim claim, RowKind kind) {
    uint32_t row = int_map_get(&search->rows, 2 * claim + kind);
    if (row)
        return row;
    row = search->literals.count;
    int_map_put(&search->rows, 2 * claim + kind, row);
    for (uint32_t step = 0; step < search->horizon; step++)
        VEC_PUSH(&search->literals, NO_INDEX);
    return row;
}

static Literal atom_at(ShortSearch *search, Claim positive, uint32_t step) {
    uint32_t rows_before = search->literals.count, row = row_of(search, positive, ROW_CLAIM);
    if (row == rows_before)
        VEC_PUSH(&search->atoms, positive);
    if (search->literals.items[row + step] != NO_INDEX)
        return search->literals.items[row + step];
    Atom atom = claim_node(search->kernel, positive).atom;
    Literal holds =
        new_variable(search, VARIABLE_SHUNNED) ^ sketch_holds(search->backdrop, atom, step);
    if (marks_contain(search->activities, atom))
        sat_exclude(&search->sat, &search->some_activity.items[step], holds);
    return search->literals.items[row + step] = holds;
}

static Literal holds_at(ShortSearch *search, Claim claim, uint32_t step);

static void push(ShortSearch *search, Literal literal) {
    VEC_PUSH(&search->clause, literal);
}

// The steps that U or S looks at within the horizon.
typedef struct {
    int64_t direction, near, far;
    bool is_empty, reaches_the_edge;
} Window;

static Window window_of(const ShortSearch *search, FormulaNode node, uint32_t step) {
    int64_t direction = node.op == OP_BOUNDED_UNTIL ? 1 : -1;
    uint32_t room = direction > 0 ? search->horizon - 1 - step : step;
    bool to_the_edge = node.bounds.high >= room;
    return (Window){direction, step + direction * node.bounds.low,
                    step + direction * (to_the_edge ? room : node.bounds.high),
                    node.bounds.low > room, to_the_edge};
}

// Pushes literals whose disjunction implies the claim.
static void push_alternatives(ShortSearch *search, Claim claim, uint32_t step) {
    enum { LONGEST_COPIED = 8 };
    FormulaNode node = claim_node(search->kernel, claim);
    if (claim_is_negated(claim) && node.op == OP_AND && node.count <= LONGEST_COPIED)
        for (uint32_t i = 0; i < node.count; i++)
            push(search, holds_at(search, claim_operand(search->kernel, claim, i), step));
    else
        push(search, holds_at(search, claim, step));
}

// Adds "the guard implies the claim, or `other`".
static void add_either(ShortSearch *search, Literal guard, Claim claim, uint32_t step,
                       Literal other) {
    uint32_t from = search->clause.count;
    push(search, literal_not(guard));
    push(search, other);
    push_alternatives(search, claim, step);
    sat_add_long(&search->sat, search->clause.items + from, search->clause.count - from);
    search->clause.count = from;
}

// One step of `goal | (pass & rest)`, or of its dual.
static Literal unfold_once(ShortSearch *search, Claim claim, uint32_t step, Literal rest) {
    Claim pass = claim_operand(search->kernel, claim, 0);
    Claim goal = claim_operand(search->kernel, claim, 1);
    Literal exists = search->exists.items[step], holds = new_variable(search, VARIABLE_IDLE);
    if (claim_is_negated(claim)) {
        add_either(search, holds, goal, step, literal_not(exists));
        if (rest != LITERAL_TRUE)
            add_either(search, holds, pass, step, rest);
    } else {
        SAT_ADD(&search->sat, literal_not(holds), exists);
        add_either(search, holds, goal, step, rest);
        if (rest != LITERAL_FALSE && pass != CLAIM_TRUE)
            add_either(search, holds, goal, step, holds_at(search, pass, step));
    }
    return holds;
}

// From the far end of the window to the near one. Windows that reach the edge share their steps.
static Literal unfold(ShortSearch *search, Claim claim, Window window) {
    Literal rest = claim_is_negated(claim) ? LITERAL_TRUE : LITERAL_FALSE;
    if (window.is_empty)
        return rest;
    uint32_t row = window.reaches_the_edge ? row_of(search, claim, ROW_TO_THE_EDGE) : 0;
    if (row && search->literals.items[row + window.near] != NO_INDEX)
        return search->literals.items[row + window.near];
    for (int64_t step = window.far; step != window.near - window.direction;
         step -= window.direction) {
        bool known = row && search->literals.items[row + step] != NO_INDEX;
        rest = known ? search->literals.items[row + step]
                     : unfold_once(search, claim, (uint32_t)step, rest);
        if (row)
            search->literals.items[row + step] = rest;
    }
    return rest;
}

static Literal junction(ShortSearch *search, Claim claim, uint32_t step) {
    Literal holds = new_variable(search, VARIABLE_IDLE);
    uint32_t from = search->clause.count, count = claim_node(search->kernel, claim).count;
    push(search, literal_not(holds));
    for (uint32_t i = 0; i < count; i++) {
        Claim operand = claim_operand(search->kernel, claim, i);
        if (claim_is_negated(claim))
            push(search, holds_at(search, operand, step));
        else
            add_either(search, holds, operand, step, LITERAL_FALSE);
    }
    if (claim_is_negated(claim))
        sat_add_long(&search->sat, search->clause.items + from, search->clause.count - from);
    search->clause.count = from;
    return holds;
}

// A literal that implies the claim at that step, if the step exists.
static Literal holds_at(ShortSearch *search, Claim claim, uint32_t step) {
    FormulaNode node = claim_node(search->kernel, claim);
    if (node.op == OP_TRUE)
        return LITERAL_TRUE ^ claim_is_negated(claim);
    if (node.op == OP_ATOM)
        return atom_at(search, claim & ~1u, step) ^ claim_is_negated(claim);
    uint32_t place = row_of(search, claim, ROW_CLAIM) + step;
    if (search->literals.items[place] == NO_INDEX) {
        Literal holds = node.op == OP_AND ? junction(search, claim, step)
                                          : unfold(search, claim, window_of(search, node, step));
        search->literals.items[place] = holds;
    }
    return search->literals.items[place];
}

static void require(ShortSearch *search, Literal selector, Claim claim, uint32_t step) {
    FormulaNode node = claim_node(search->kernel, claim);
    Literal is_absent = literal_not(search->exists.items[step]);
    if (node.op != OP_AND || claim_is_negated(claim))
        add_either(search, selector, claim, step, is_absent);
    else
        for (uint32_t i = 0; i < node.count; i++)
            add_either(search, selector, claim_operand(search->kernel, claim, i), step, is_absent);
}

// Most claims are `G f`, which needs no variable for each step.
Literal short_select(ShortSearch *search, Claim claim) {
    FormulaNode node = claim_node(search->kernel, claim);
    if (node.op != OP_BOUNDED_UNTIL || !claim_is_negated(claim) ||
        claim_operand(search->kernel, claim, 0) != CLAIM_FALSE)
        return holds_at(search, claim, 0);
    Literal selector = new_variable(search, VARIABLE_IMPLIED);
    Window window = window_of(search, node, 0);
    for (int64_t step = window.near; step <= window.far; step++)
        require(search, selector, claim_operand(search->kernel, claim, 1), (uint32_t)step);
    return selector;
}

void short_draw(const ShortSearch *search, Sketch *sketch) {
    uint32_t length = 1;
    while (length < search->horizon && sat_value(&search->sat, search->exists.items[length]))
        length++;
    sketch_clear(sketch, length);
    VEC_FOR_EACH (claim, &search->atoms) {
        Atom atom = claim_node(search->kernel, *claim).atom;
        const Literal *row = search->literals.items + int_map_get(&search->rows, 2 * *claim);
        sketch_add_row(sketch, atom, false);
        for (uint32_t step = 0; step < length; step++)
            sketch_put(sketch, step,
                       row[step] == NO_INDEX ? sketch_holds(search->backdrop, atom, step)
                                             : sat_value(&search->sat, row[step]));
    }
    sketch_finish(sketch, search->backdrop);
}
