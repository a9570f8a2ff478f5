// What the temporal operators have in common.
#pragma once

#include "core/logic/formula.h"

// It holds when the trace runs out, and is the dual of an operator that does not.
static inline bool op_is_weak(Op op) {
    return op == OP_WEAK_NEXT || op == OP_ALWAYS || op == OP_RELEASE || op == OP_WEAK_UNTIL ||
           op == OP_BOUNDED_ALWAYS || op == OP_WEAK_YESTERDAY || op == OP_HISTORICALLY ||
           op == OP_TRIGGERED;
}

static inline bool op_is_one_step(Op op) {
    return op == OP_NEXT || op == OP_WEAK_NEXT || op == OP_YESTERDAY || op == OP_WEAK_YESTERDAY;
}

static inline bool op_has_bounds(Op op) {
    return (op >= OP_BOUNDED_EVENTUALLY && op <= OP_BOUNDED_UNTIL) || op == OP_BOUNDED_SINCE;
}
