// Formulas in the fewest operators that keep bounds as numbers: constants, atoms, OP_NOT, OP_AND,
// OP_BOUNDED_UNTIL and OP_BOUNDED_SINCE.
#pragma once

#include "core/logic/alphabet.h"

// As the upper bound of an operator that has none.
#define ENDLESS (NO_UPPER_BOUND - 1)

// A formula of the kernel that is no negation, or its negation: twice the handle, plus one if so.
typedef uint32_t Claim;

enum { CLAIM_TRUE = 2 * FORMULA_TRUE, CLAIM_FALSE };

typedef struct {
    const FormulaStore *source; // May grow.
    FormulaStore *store;
    IndexVec claims;  // By formula of the source; 0 until converted.
    IndexVec pending; // A stack of operands.
} Kernel;

void kernel_init(Kernel *kernel, const FormulaStore *source);
void kernel_free(Kernel *kernel);

Claim kernel_claim(Kernel *kernel, Formula formula);
// That every step is one of the activities, if the alphabet is closed.
Claim kernel_closure(Kernel *kernel, const Alphabet *alphabet);

static inline bool claim_is_negated(Claim claim) {
    return claim & 1;
}

static inline FormulaNode claim_node(const Kernel *kernel, Claim claim) {
    return formula_node(kernel->store, claim / 2);
}

// With the claim's negation pushed into it. Under a negation, the operands of OP_AND are thus
// alternatives, and those of U are those of its dual R.
static inline Claim claim_operand(const Kernel *kernel, Claim claim, uint32_t index) {
    Formula operand = formula_operand(kernel->store, claim / 2, index);
    if (formula_op(kernel->store, operand) == OP_NOT)
        return (2 * formula_operand(kernel->store, operand, 0) + 1) ^ (claim & 1);
    return 2 * operand + (claim & 1);
}
