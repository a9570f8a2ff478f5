#include "tests/support/reference.h"

// An endless trace is looked at this many steps ahead, which is several rounds of any short loop.
enum { HORIZON = 40 };

typedef struct {
    const FormulaStore *store;
    const Trace *trace;
    uint32_t loop_start;
} World;

static bool at(const World *world, Formula formula, uint32_t step);

static uint32_t end_from(const World *world, uint32_t step) {
    return world->loop_start == NO_INDEX ? world->trace->length : step + HORIZON;
}

// `goal` equals `wanted` somewhere from `first` up to `end`, and `pass` does until then.
static bool reaches(const World *world, Formula pass, Formula goal, bool wanted, uint32_t first,
                    uint32_t end) {
    for (uint32_t step = first; step < end; step++) {
        if (at(world, goal, step) == wanted)
            return true;
        if (pass && at(world, pass, step) != wanted)
            return false;
    }
    return false;
}

static bool reached(const World *world, Formula pass, Formula goal, bool wanted, uint32_t oldest,
                    uint32_t now) {
    for (uint32_t step = now + 1; step-- > oldest;) {
        if (at(world, goal, step) == wanted)
            return true;
        if (pass && at(world, pass, step) != wanted)
            return false;
    }
    return false;
}

static bool temporal_at(const World *world, FormulaNode node, Formula a, Formula b, uint32_t step) {
    uint32_t end = end_from(world, step), low = step + node.bounds.low;
    uint32_t high = step + node.bounds.high + 1 < end ? step + node.bounds.high + 1 : end;
    switch (node.op) {
    case OP_NEXT: return step + 1 < end && at(world, a, step + 1);
    case OP_WEAK_NEXT: return step + 1 == end || at(world, a, step + 1);
    case OP_EVENTUALLY: return reaches(world, NO_FORMULA, a, true, step, end);
    case OP_ALWAYS: return !reaches(world, NO_FORMULA, a, false, step, end);
    case OP_UNTIL: return reaches(world, a, b, true, step, end);
    case OP_RELEASE: return !reaches(world, a, b, false, step, end);
    case OP_WEAK_UNTIL:
        return reaches(world, a, b, true, step, end) ||
               !reaches(world, NO_FORMULA, a, false, step, end);
    case OP_STRONG_RELEASE:
        return !reaches(world, a, b, false, step, end) &&
               reaches(world, NO_FORMULA, a, true, step, end);
    case OP_BOUNDED_EVENTUALLY: return reaches(world, NO_FORMULA, a, true, low, high);
    case OP_BOUNDED_ALWAYS: return !reaches(world, NO_FORMULA, a, false, low, high);
    case OP_BOUNDED_UNTIL: return reaches(world, a, b, true, low, high);
    case OP_YESTERDAY: return step > 0 && at(world, a, step - 1);
    case OP_WEAK_YESTERDAY: return step == 0 || at(world, a, step - 1);
    case OP_ONCE: return reached(world, NO_FORMULA, a, true, 0, step);
    case OP_HISTORICALLY: return !reached(world, NO_FORMULA, a, false, 0, step);
    case OP_BOUNDED_SINCE:
        return step >= node.bounds.low &&
               reached(world, a, b, true, step > node.bounds.high ? step - node.bounds.high : 0,
                       step - node.bounds.low);
    case OP_SINCE: return reached(world, a, b, true, 0, step);
    default: return !reached(world, a, b, false, 0, step);
    }
}

static bool atom_at(const World *world, Atom atom, uint32_t step) {
    while (step >= world->trace->length)
        step -= world->trace->length - world->loop_start;
    return trace_holds(world->trace, step, atom);
}

static bool at(const World *world, Formula formula, uint32_t step) {
    FormulaNode node = formula_node(world->store, formula);
    Formula a = node.count > 0 ? formula_operand(world->store, formula, 0) : NO_FORMULA;
    Formula b = node.count > 1 ? formula_operand(world->store, formula, 1) : NO_FORMULA;
    switch (node.op) {
    case OP_TRUE: return true;
    case OP_FALSE: return false;
    case OP_LAST: return step + 1 == end_from(world, step);
    case OP_ATOM: return atom_at(world, node.atom, step);
    case OP_NOT: return !at(world, a, step);
    case OP_IMPLIES: return !at(world, a, step) || at(world, b, step);
    case OP_IFF: return at(world, a, step) == at(world, b, step);
    case OP_AND:
    case OP_OR:
        for (uint32_t i = 0; i < node.count; i++)
            if (at(world, formula_operand(world->store, formula, i), step) == (node.op == OP_OR))
                return node.op == OP_OR;
        return node.op == OP_AND;
    default: return temporal_at(world, node, a, b, step);
    }
}

bool reference_holds(const FormulaStore *store, Formula formula, const Trace *trace,
                     uint32_t loop_start) {
    return at(&(World){store, trace, loop_start}, formula, 0);
}
