#include "core/logic/runs/replay.h"

#include "core/logic/operators.h"

static const Bounds ONE_STEP = {1, 1}, ANY_DISTANCE = {0, UINT32_MAX};

void replay_free(Replay *replay) {
    VEC_FREE(&replay->memos);
    VEC_FREE(&replay->flips);
}

void replay_load(Replay *replay, const Sketch *sketch, const Sketch *backdrop) {
    replay->sketch = sketch;
    replay->backdrop = backdrop;
    replay->flips.count = 0;
    if (++replay->generation == 0) {
        replay->memos.count = 0;
        replay->generation = 1;
    }
}

static Runs compute(Replay *replay, Formula formula);

static Runs runs_of(Replay *replay, Formula formula) {
    Replayed *memo = &replay->memos.items[formula];
    if (memo->generation != replay->generation) {
        *memo = (Replayed){replay->generation, compute(replay, formula)};
        replay->work += 1 + memo->runs.count / 4;
    }
    return memo->runs;
}

static Runs operand(Replay *replay, const FormulaNode *node, uint32_t index) {
    return runs_of(replay, replay->store->operands.items[node->first + index]);
}

static Runs atom_runs(Replay *replay, Atom atom) {
    const Sketch *owner = replay->sketch;
    const SketchRow *row = sketch_row(owner, atom);
    if (!row)
        row = sketch_row(owner = replay->backdrop, atom);
    if (!row || row->runs.count == 0)
        return runs_constant(row && row->runs.initially);
    Runs runs = {replay->flips.count,
                 runs_flips_until(&owner->flips, row->runs, replay->sketch->length - 1),
                 row->runs.initially};
    VEC_APPEND(&replay->flips, owner->flips.items + row->runs.first, runs.count);
    return runs;
}

static Runs negated_if(bool negated, Runs runs) {
    return negated ? runs_not(runs) : runs;
}

// A disjunction is the negation of the conjunction of its negated operands.
static Runs junction(Replay *replay, const FormulaNode *node) {
    bool dual = node->op != OP_AND;
    Runs all = runs_constant(true);
    for (uint32_t i = 0; i < node->count && !runs_are(all, false); i++) {
        bool negated = dual && (node->op != OP_IMPLIES || i > 0);
        Runs next = negated_if(negated, operand(replay, node, i));
        all = runs_and(&replay->flips, all, next);
    }
    return negated_if(dual, all);
}

static Runs equivalence(IndexVec *pool, Runs left, Runs right) {
    Runs only_left = runs_and(pool, left, runs_not(right));
    Runs only_right = runs_and(pool, runs_not(left), right);
    return runs_and(pool, runs_not(only_left), runs_not(only_right));
}

// Each is U or S with some bounds, or the dual of that.
static Runs temporal(Replay *replay, const FormulaNode *node) {
    bool dual = op_is_weak(node->op);
    Runs goal = negated_if(dual, operand(replay, node, node->count - 1));
    Runs pass = node->count == 2 ? negated_if(dual, operand(replay, node, 0)) : runs_constant(true);
    if (node->op == OP_WEAK_UNTIL || node->op == OP_STRONG_RELEASE) { // b U (a & b)
        Runs both = runs_and(&replay->flips, pass, goal);
        pass = goal;
        goal = both;
    }
    if (runs_are(goal, false))
        return runs_constant(dual);
    Bounds bounds = op_is_one_step(node->op)  ? ONE_STEP
                    : op_has_bounds(node->op) ? node->bounds
                                              : ANY_DISTANCE;
    uint32_t length = replay->sketch->length;
    return negated_if(dual, op_is_past(node->op)
                                ? runs_since(&replay->flips, pass, goal, bounds, length)
                                : runs_until(&replay->flips, pass, goal, bounds, length));
}

static Runs compute(Replay *replay, Formula formula) {
    const FormulaNode *node = &replay->store->nodes.items[formula];
    switch (node->op) {
    case OP_TRUE:
    case OP_FALSE: return runs_constant(node->op == OP_TRUE);
    case OP_LAST: {
        Runs last = {.first = replay->flips.count};
        runs_put(&replay->flips, &last, replay->sketch->length - 1, true);
        return last;
    }
    case OP_ATOM: return atom_runs(replay, node->atom);
    case OP_NOT: return runs_not(operand(replay, node, 0));
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES: return junction(replay, node);
    case OP_IFF: {
        Runs left = operand(replay, node, 0);
        return equivalence(&replay->flips, left, operand(replay, node, 1));
    }
    default: return temporal(replay, node);
    }
}

Runs replay_runs(Replay *replay, Formula formula) {
    VEC_EXTEND_TO(&replay->memos, replay->store->nodes.count);
    return runs_of(replay, formula);
}
