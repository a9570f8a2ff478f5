// MiniSat behind a C interface. No exception gets out: a solver that runs out of memory answers
// unknown from then on.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/solver/answer.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct MiniSat MiniSat;
typedef uint32_t Literal; // Twice the variable, plus one if negated.

typedef enum {
    VARIABLE_FREE,    // Starts false, then keeps its last value.
    VARIABLE_EARLY,   // The same, and tried early.
    VARIABLE_IDLE,    // Always false first.
    VARIABLE_SHUNNED, // The same, and tried early.
    VARIABLE_IMPLIED, // Never guessed; false unless a clause or an assumption says otherwise. No
                      // clause may hold two of these unnegated.
} VariableKind;

typedef struct {
    uint64_t propagations, conflicts;
    uint32_t variables, learnt_clauses;
    size_t bytes; // An estimate.
    bool out_of_memory;
} MiniSatUsage;

MiniSat *minisat_new(void);
void minisat_delete(MiniSat *solver);

Literal minisat_add_variable(MiniSat *solver, VariableKind kind);
void minisat_add_clause(MiniSat *solver, const Literal *literals, uint32_t count);

// Unknown once about that many more propagations or conflicts have been made.
Answer minisat_solve(MiniSat *solver, const Literal *assumptions, uint32_t count,
                     uint64_t propagations, uint32_t conflicts);
// After ANSWER_SAT.
bool minisat_value(const MiniSat *solver, Literal literal);
// After ANSWER_UNSAT: the assumptions that the refutation used.
uint32_t minisat_failed_count(const MiniSat *solver);
Literal minisat_failed(const MiniSat *solver, uint32_t index);

MiniSatUsage minisat_usage(const MiniSat *solver);

#ifdef __cplusplus
}
#endif
