// Answers the questions of one proof, on an excerpt that has only its few formulas. It keeps the
// traces that it finds, since most candidates for a step fail on one of those.
#pragma once

#include "core/logic/evaluator.h"
#include "core/model/spec.h"
#include "core/solver/solver.h"

// A bit for each claim: the goal, the members of the core, and the facts that were derived.
typedef uint64_t ClaimSet;
enum { MOST_CLAIMS = 64, GOAL_CLAIM = 0 };

static inline ClaimSet claim_bit(uint32_t claim) {
    return (ClaimSet)1 << claim;
}

static inline uint32_t claims_count(ClaimSet claims) {
    return (uint32_t)__builtin_popcountll(claims);
}

// The set is not empty.
static inline uint32_t first_claim(ClaimSet claims) {
    return (uint32_t)__builtin_ctzll(claims);
}

// MOST_CLAIMS if there is none.
static inline uint32_t claim_from(ClaimSet claims, uint32_t first) {
    return first < MOST_CLAIMS && claims >> first ? first + first_claim(claims >> first)
                                                  : MOST_CLAIMS;
}

// The head of a `for` in which `claim` is each member of the set in turn, ascending.
#define EACH_CLAIM(claim, set)                                                                     \
    uint32_t claim = claim_from(set, 0);                                                           \
    (claim) < MOST_CLAIMS;                                                                         \
    (claim) = claim_from(set, (claim) + 1)

typedef struct {
    Trace *trace;
    ClaimSet satisfied;
} Sample;

typedef struct {
    Spec *excerpt;
    FormulaVec claims;
    Vec(Sample) samples;
    Theory *theory;
    Solver *solver;
    Evaluator *evaluator;
    SolverStats stats;
    const Budget *budget;
    uint64_t work, work_limit; // Besides the evaluator's.
} Prover;

// Takes the excerpt over.
Prover *prover_new(Spec *excerpt, uint64_t work_limit, const Budget *budget);
void prover_delete(Prover *prover); // Accepts NULL.

uint64_t prover_work(const Prover *prover);
bool prover_is_spent(const Prover *prover);

// Returns its number.
uint32_t prover_add_claim(Prover *prover, Formula formula);
// Whether the claims and the formula have a trace, which then is the last sample.
Answer prover_ask(Prover *prover, ClaimSet claims, Formula formula);
