#include "core/solver/sat/sat.h"

#include "core/base/int_map.h"
#include "core/base/limits.h"

enum {
    MOST_BYTES = LIMIT_SOLVER_BYTES / 4, // Four searches of one solver run on MiniSat.
    SLICE_PROPAGATIONS = 30000,          // A few milliseconds between looks at the budget.
    SLICE_CONFLICTS = 150,
    SLICE_PER_VARIABLE = 3, // Each slice starts from scratch, and must get beyond that.
    WORK_PER_CALL = 20,
    LEARNT_PER_WORK = 16,
    WORK_PER_CLAUSE = 3,
    WORK_PER_VARIABLE = 3,
};

void sat_init(Sat *sat, Effort *effort) {
    *sat = (Sat){.minisat = minisat_new(), .effort = effort};
    SAT_ADD(sat, sat_variable(sat, VARIABLE_IMPLIED));
}

void sat_free(Sat *sat) {
    minisat_delete(sat->minisat);
    VEC_FREE(&sat->assumptions);
}

Literal sat_variable(Sat *sat, VariableKind kind) {
    sat->effort->work += WORK_PER_VARIABLE;
    return sat->minisat ? minisat_add_variable(sat->minisat, kind) : LITERAL_TRUE;
}

void sat_add(Sat *sat, const Literal *literals, uint32_t count) {
    sat->effort->work += WORK_PER_CLAUSE;
    if (sat->minisat)
        minisat_add_clause(sat->minisat, literals, count);
}

// MiniSat takes quadratic time over a long clause, without a look at the clock, so that is added as
// a chain.
void sat_add_long(Sat *sat, const Literal *literals, uint32_t count) {
    enum { LINK_LENGTH = 128 };
    Literal link[LINK_LENGTH + 2];
    link[0] = LITERAL_FALSE;
    for (; count > LINK_LENGTH; count -= LINK_LENGTH, literals += LINK_LENGTH) {
        Literal rest = sat_variable(sat, VARIABLE_FREE);
        memcpy(link + 1, literals, LINK_LENGTH * sizeof *link);
        link[LINK_LENGTH + 1] = rest;
        sat_add(sat, link, COUNT_OF(link));
        link[0] = literal_not(rest);
    }
    vec_copy(link + 1, literals, count * sizeof *link);
    sat_add(sat, link, count + 1);
}

// In linear size: the ladder's top rung is true if any literal so far is.
void sat_exclude(Sat *sat, Literal *ladder, Literal added) {
    Literal earlier = *ladder;
    *ladder = added;
    if (earlier == LITERAL_FALSE)
        return;
    *ladder = sat_variable(sat, VARIABLE_IMPLIED);
    SAT_ADD(sat, literal_not(earlier), literal_not(added));
    SAT_ADD(sat, literal_not(earlier), *ladder);
    SAT_ADD(sat, literal_not(added), *ladder);
}

bool sat_overgrown(Sat *sat) {
    MiniSatUsage usage = {.out_of_memory = true};
    if (sat->minisat)
        usage = minisat_usage(sat->minisat);
    sat->effort->out_of_memory |= usage.out_of_memory || usage.bytes > MOST_BYTES;
    return sat->effort->out_of_memory;
}

// MiniSat's interrupt flag is a data race, so one thread owns the solver and runs it in slices.
Answer sat_solve(Sat *sat) {
    Effort *effort = sat->effort;
    Answer answer = ANSWER_UNKNOWN;
    while (answer == ANSWER_UNKNOWN && !sat_overgrown(sat) && !budget_exhausted(effort->budget)) {
        MiniSatUsage before = minisat_usage(sat->minisat);
        answer = minisat_solve(sat->minisat, sat->assumptions.items, sat->assumptions.count,
                               SLICE_PROPAGATIONS + (uint64_t)SLICE_PER_VARIABLE * before.variables,
                               SLICE_CONFLICTS);
        MiniSatUsage after = minisat_usage(sat->minisat);
        effort->work += WORK_PER_CALL + after.propagations - before.propagations;
        if (effort->is_rationed) // Learnt clauses make each propagation slower.
            effort->work +=
                (after.conflicts - before.conflicts) * after.learnt_clauses / LEARNT_PER_WORK;
        effort->stats->sat_calls++;
        effort->stats->sat_conflicts += after.conflicts - before.conflicts;
        if (effort->work >= effort->turn_ends)
            break;
    }
    return answer;
}

void sat_failed_assumptions(const Sat *sat, LiteralVec *failed) {
    failed->count = 0;
    for (uint32_t i = 0, count = minisat_failed_count(sat->minisat); i < count; i++)
        VEC_PUSH(failed, minisat_failed(sat->minisat, i));
    indices_make_set(failed);
}

void sat_failed_positions(const Sat *sat, IndexVec *positions) {
    IntMap unplaced = {0};
    enum { WANTED = 1, PLACED };
    for (uint32_t i = 0, count = minisat_failed_count(sat->minisat); i < count; i++)
        int_map_put(&unplaced, minisat_failed(sat->minisat, i), WANTED);
    positions->count = 0;
    for (uint32_t i = 0; i < sat->assumptions.count; i++) {
        if (int_map_get(&unplaced, sat->assumptions.items[i]) == WANTED) {
            int_map_put(&unplaced, sat->assumptions.items[i], PLACED);
            VEC_PUSH(positions, i);
        }
    }
    int_map_free(&unplaced);
}
