#include "core/oracle/near/backdrop.h"

#include "core/logic/operators.h"

// What a formula is on the backdrop, at every step and for every length.
typedef enum { UNEXAMINED, NEVER, ALWAYS, VARYING } Steadiness;

void backdrop_init(Backdrop *backdrop, Constraints *constraints) {
    *backdrop = (Backdrop){.constraints = constraints, .sketch.length = 1};
    backdrop->bare.store = backdrop->laid.store = constraints->store;
}

void backdrop_free(Backdrop *backdrop) {
    sketch_free(&backdrop->sketch);
    VEC_FREE(&backdrop->restless);
    marks_free(&backdrop->is_restless);
    VEC_FREE(&backdrop->steadiness);
    int_map_free(&backdrop->lengths);
    VEC_FREE(&backdrop->broken);
    replay_free(&backdrop->bare);
    replay_free(&backdrop->laid);
    marks_free(&backdrop->touched);
}

void backdrop_replace(Backdrop *backdrop, Sketch sketch) {
    sketch_free(&backdrop->sketch);
    backdrop->sketch = sketch;
    backdrop->sorted = backdrop->restless.count = backdrop->steadiness.count = 0;
    marks_clear(&backdrop->is_restless);
}

void backdrop_absorb(Backdrop *backdrop, const Sketch *sketch, const Marks *activities,
                     IndexVec *changed) {
    const Sketch *old = &backdrop->sketch;
    Sketch merged = {.length = sketch->length};
    VEC_FOR_EACH (row, &sketch->rows) {
        if (!marks_contain(activities, row->atom)) {
            sketch_copy_row(&merged, sketch, row);
            VEC_PUSH(changed, row->atom);
        }
    }
    VEC_FOR_EACH (row, &old->rows) {
        SketchRow seen = *row;
        seen.runs.count = runs_flips_until(&old->flips, row->runs, sketch->length - 1);
        if (sketch_row(sketch, row->atom))
            continue;
        sketch_copy_row(&merged, old, &seen);
        if (seen.runs.count < row->runs.count)
            VEC_PUSH(changed, row->atom);
    }
    sketch_finish(&merged, &(Sketch){0});
    backdrop_replace(backdrop, merged);
}

static Steadiness steadiness_of(Backdrop *backdrop, Formula formula);

static Steadiness operand(Backdrop *backdrop, Formula formula, uint32_t index, bool negated) {
    Steadiness value =
        steadiness_of(backdrop, formula_operand(backdrop->constraints->store, formula, index));
    return negated && value != VARYING ? NEVER + ALWAYS - value : value;
}

static Steadiness examine_junction(Backdrop *backdrop, Formula formula, FormulaNode node) {
    Steadiness decisive = node.op == OP_AND ? NEVER : ALWAYS, result = NEVER + ALWAYS - decisive;
    for (uint32_t i = 0; i < node.count && result != decisive; i++) {
        Steadiness value = operand(backdrop, formula, i, node.op == OP_IMPLIES && i == 0);
        result = value == decisive || value == VARYING ? value : result;
    }
    return result;
}

// A weak operator holds if its last operand always does, and a strong one fails if that never does.
// Otherwise, an operator that starts at the present step is settled by that step.
static Steadiness examine_temporal(Backdrop *backdrop, Formula formula, FormulaNode node) {
    Steadiness at_the_edge = op_is_weak(node.op) ? ALWAYS : NEVER;
    Steadiness right = operand(backdrop, formula, node.count - 1, false);
    if (right == at_the_edge)
        return right;
    if (node.op == OP_WEAK_UNTIL || node.op == OP_STRONG_RELEASE) {
        Steadiness left = operand(backdrop, formula, 0, false);
        return left == at_the_edge || left == right ? left : VARYING;
    }
    return op_is_one_step(node.op) || node.bounds.low ? VARYING : right;
}

static Steadiness examine(Backdrop *backdrop, Formula formula) {
    FormulaNode node = formula_node(backdrop->constraints->store, formula);
    switch (node.op) {
    case OP_TRUE: return ALWAYS;
    case OP_FALSE: return NEVER;
    case OP_LAST: return VARYING;
    case OP_ATOM: {
        const SketchRow *row = sketch_row(&backdrop->sketch, node.atom);
        return row && row->runs.count ? VARYING : row && row->runs.initially ? ALWAYS : NEVER;
    }
    case OP_NOT: return operand(backdrop, formula, 0, true);
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES: return examine_junction(backdrop, formula, node);
    case OP_IFF: {
        Steadiness left = operand(backdrop, formula, 0, false);
        return left == VARYING ? VARYING : operand(backdrop, formula, 1, left == NEVER);
    }
    default: return examine_temporal(backdrop, formula, node);
    }
}

static Steadiness steadiness_of(Backdrop *backdrop, Formula formula) {
    if (backdrop->steadiness.items[formula] == UNEXAMINED)
        backdrop->steadiness.items[formula] = examine(backdrop, formula);
    return backdrop->steadiness.items[formula];
}

static void sort_constraints(Backdrop *backdrop) {
    const FormulaVec *formulas = &backdrop->constraints->formulas;
    if (backdrop->sorted == formulas->count)
        return;
    int_map_free(&backdrop->lengths);
    backdrop->broken.count = 0;
    VEC_EXTEND_TO(&backdrop->steadiness, backdrop->constraints->store->nodes.count);
    for (; backdrop->sorted < formulas->count; backdrop->sorted++) {
        if (steadiness_of(backdrop, formulas->items[backdrop->sorted]) != ALWAYS) {
            VEC_PUSH(&backdrop->restless, backdrop->sorted);
            marks_add(&backdrop->is_restless, backdrop->sorted);
        }
    }
}

bool backdrop_may_break(Backdrop *backdrop, uint32_t constraint) {
    sort_constraints(backdrop);
    return marks_contain(&backdrop->is_restless, constraint);
}

// The constraints that the backdrop alone fails at this length, up to a NO_INDEX.
static const uint32_t *broken_at(Backdrop *backdrop, uint32_t length) {
    sort_constraints(backdrop);
    if (!int_map_get(&backdrop->lengths, length)) {
        int_map_put(&backdrop->lengths, length, backdrop->broken.count + 1);
        Sketch nothing = {.length = length};
        replay_load(&backdrop->bare, &nothing, &backdrop->sketch);
        VEC_FOR_EACH (constraint, &backdrop->restless)
            if (!replay_holds(&backdrop->bare, backdrop->constraints->formulas.items[*constraint]))
                VEC_PUSH(&backdrop->broken, *constraint);
        VEC_PUSH(&backdrop->broken, NO_INDEX);
    }
    return backdrop->broken.items + int_map_get(&backdrop->lengths, length) - 1;
}

void backdrop_list_broken(Backdrop *backdrop, const bool *premises, IndexVec *broken) {
    const Constraints *constraints = backdrop->constraints;
    const Sketch *sketch = backdrop->laid.sketch;
    broken->count = 0;
    marks_clear(&backdrop->touched);
    VEC_FOR_EACH (row, &sketch->rows)
        VEC_FOR_EACH (constraint, &constraints->mentions.items[row->atom])
            if (constraint_in_force(constraints, premises, *constraint) &&
                marks_add(&backdrop->touched, *constraint) &&
                !replay_holds(&backdrop->laid, constraints->formulas.items[*constraint]))
                VEC_PUSH(broken, *constraint);
    for (const uint32_t *next = broken_at(backdrop, sketch->length); *next != NO_INDEX; next++)
        if (constraint_in_force(constraints, premises, *next) &&
            marks_add(&backdrop->touched, *next))
            VEC_PUSH(broken, *next);
}
