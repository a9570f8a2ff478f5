// A SAT solver that keeps to a budget and accounts for its work.
#pragma once

#include "core/base/vec.h"
#include "core/solver/effort.h"
#include "core/solver/sat/minisat.h"

typedef IndexVec LiteralVec;

// Variable 0 is true in every solver. NO_LITERAL doubles as it, since no table needs to hold it.
enum { LITERAL_TRUE = 0, LITERAL_FALSE = 1, NO_LITERAL = 0 };

static inline Literal literal_not(Literal literal) {
    return literal ^ 1;
}

typedef struct {
    MiniSat *minisat; // NULL if there was no memory for it.
    Effort *effort;
    LiteralVec assumptions; // For the next sat_solve, which leaves them as they are.
} Sat;

void sat_init(Sat *sat, Effort *effort);
void sat_free(Sat *sat);

Literal sat_variable(Sat *sat, VariableKind kind);
void sat_add(Sat *sat, const Literal *literals, uint32_t count);
#define SAT_ADD(sat, ...)                                                                          \
    sat_add(sat, (const Literal[]){__VA_ARGS__}, COUNT_OF(((const Literal[]){__VA_ARGS__})))

// For a clause that may be long. None of its literals is an unnegated VARIABLE_IMPLIED.
void sat_add_long(Sat *sat, const Literal *literals, uint32_t count);
// At most one of the literals that are added to a ladder holds. A ladder starts as LITERAL_FALSE.
void sat_exclude(Sat *sat, Literal *ladder, Literal added);

// Unknown when the effort runs out; asking again carries on with what was learnt. An easy query is
// answered even after the end of the turn, so that a search can finish what it is in the middle of.
Answer sat_solve(Sat *sat);
// Sets the effort's `out_of_memory` if the solver has outgrown its limit, and returns that flag.
bool sat_overgrown(Sat *sat);

static inline bool sat_value(const Sat *sat, Literal literal) {
    return minisat_value(sat->minisat, literal);
}

// After ANSWER_UNSAT: the assumptions that the refutation used, sorted.
void sat_failed_assumptions(const Sat *sat, LiteralVec *failed);
// The same as positions in `assumptions`, ascending. Of equal ones, only the first.
void sat_failed_positions(const Sat *sat, IndexVec *positions);
