// What some operators have in common.
#pragma once

#include "core/logic/formula.h"

// A Boolean operator, or one without operands.
static inline bool op_is_propositional(Op op) {
    return op <= OP_IFF;
}

// Of the operators that a node can have.
static inline bool op_is_past(Op op) {
    return op >= OP_YESTERDAY;
}

// Whether the formula holds less often as that operand holds more often. OP_IFF does neither.
static inline bool op_negates(Op op, uint32_t operand) {
    return op == OP_NOT || (op == OP_IMPLIES && operand == 0);
}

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
