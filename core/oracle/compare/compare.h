// What an edit changed in meaning: which traces one specification allows and the other does not.
#pragma once

#include "core/base/budget.h"
#include "core/model/spec.h"
#include "core/solver/answer.h"

typedef enum { SIDE_OLD, SIDE_NEW, SIDE_COUNT } Side;

static inline Side other_side(Side side) {
    return side == SIDE_OLD ? SIDE_NEW : SIDE_OLD;
}

// Why a question is open.
typedef struct {
    const char *reason; // NULL if it is not.
    uint32_t clause;    // That was only partly checked, or NO_INDEX,
    Side side;          // and whose it is.
} Doubt;

// Whether one side allows a trace that the other forbids.
typedef struct {
    Answer answer;
    Doubt doubt;           // With ANSWER_UNKNOWN.
    bool is_contradictory; // This side was found to allow no trace at all.

    // With ANSWER_SAT.
    Trace *trace;
    Spec *joint;                           // Has the trace's atoms and variables.
    IndexVec broken;                       // The other side's clauses that the trace breaks,
    Vec(const char *) broken_declarations; // and its declarations, in words.
    IndexVec concerned;                    // The atoms of those two, ascending.
    const char *part;                      // In which of a file's specifications; may be NULL.
    Arena arena;
} Surplus;

typedef struct {
    Surplus only[SIDE_COUNT];
    bool roles_differ; // Other names are inputs, or other clauses are assumptions.
} Difference;

// Both were read with `every_attribute` and without errors, and outlive the result.
Difference specs_compare(const Spec *const specs[SIDE_COUNT], const Budget *budget);
void difference_free(Difference *difference);

// What the new specification is, beside the old.
typedef enum {
    SHIFT_UNKNOWN,
    SHIFT_EQUIVALENT,
    SHIFT_STRONGER,
    SHIFT_WEAKER,
    SHIFT_INCOMPARABLE,
} Shift;

Shift difference_shift(const Difference *difference);
// "unknown", "equivalent" and so on.
const char *shift_name(Shift shift);
// Withdraws each claim that a side allows nothing more than the other.
void difference_doubt(Difference *difference, const char *reason);
