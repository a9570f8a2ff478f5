// Binary decision diagrams with complement edges. The usual libraries keep their tables in global
// variables, which core must not have. A table serves one game, so nothing is ever collected.
#pragma once

#include "core/base/budget.h"
#include "core/base/vec.h"

typedef uint32_t Bdd; // Twice the node, plus one if negated.
typedef IndexVec BddVec;

enum { BDD_TRUE, BDD_FALSE };

// Who sets a variable. Quantifiers take a union of these.
typedef enum {
    ROLE_INPUT = 1,
    ROLE_OUTPUT = 2,
    ROLE_FOREIGN = 4, // An output that other guarantees govern.
    ROLE_GUESS = 8,
    ROLE_LATCH = 16,
} BddRole;

typedef struct Bdds Bdds;

// Each step of an operation is taken from the allowance.
Bdds *bdds_new(const Budget *budget, int64_t *allowance);
void bdds_delete(Bdds *bdds);
// Time, memory or the allowance ran out. Every result from then on is meaningless.
bool bdds_spent(const Bdds *bdds);
void bdds_give_up(Bdds *bdds);

// A new variable. Those of lower rank are nearer the root, and of equal ranks the older.
Bdd bdd_variable(Bdds *bdds, BddRole role, uint32_t rank_major, uint32_t rank_minor);

Bdd bdd_ite(Bdds *bdds, Bdd condition, Bdd then, Bdd otherwise);
Bdd bdd_exists(Bdds *bdds, unsigned roles, Bdd bdd);
// The conjunction, in balanced halves. Empties the vector and frees it.
Bdd bdd_all(Bdds *bdds, BddVec *parts);

static inline Bdd bdd_not(Bdd bdd) {
    return bdd ^ 1;
}

static inline Bdd bdd_and(Bdds *bdds, Bdd left, Bdd right) {
    return bdd_ite(bdds, left, right, BDD_FALSE);
}

static inline Bdd bdd_or(Bdds *bdds, Bdd left, Bdd right) {
    return bdd_ite(bdds, left, BDD_TRUE, right);
}

static inline Bdd bdd_implies(Bdds *bdds, Bdd left, Bdd right) {
    return bdd_ite(bdds, left, right, BDD_TRUE);
}

static inline Bdd bdd_forall(Bdds *bdds, unsigned roles, Bdd bdd) {
    return bdd_not(bdd_exists(bdds, roles, bdd_not(bdd)));
}

// What a latch will be at the next step. All are set before the first bdd_before.
void bdd_set_next(Bdds *bdds, Bdd latch, Bdd next);
// What must hold now for a set of states to be reached at the next step.
Bdd bdd_before(Bdds *bdds, Bdd states);

// Gives a variable a constant for bdd_restrict, or itself to take that back.
void bdd_assign(Bdds *bdds, Bdd variable, Bdd value);
Bdd bdd_restrict(Bdds *bdds, Bdd bdd);

typedef struct {
    Bdd variable, high, low;
} BddBranch;

// The top of a diagram that is no constant.
BddBranch bdd_branch(const Bdds *bdds, Bdd bdd);
