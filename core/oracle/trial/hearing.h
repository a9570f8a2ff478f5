// What the parts of a trial share: questions about the first steps of the given trace. Progression
// disposes of as many of them as it can, and the others become part of the oracle's goal.
#pragma once

#include "core/oracle/oracle.h"
#include "core/oracle/trial/course.h"
#include "core/oracle/trial/trial.h"

// What the clauses together ask of the trace from one step on.
typedef struct {
    uint32_t step;
    Spec spec;      // Has the remainders as its clauses.
    Oracle *oracle; // NULL until first needed.
} Rest;

struct Trial {
    const Spec *spec;
    const Trace *given;
    const Budget *budget;
    uint64_t work_limit; // Of each question; 0 is none.
    Cells cells;
    SolverStats stats;
    Oracle *alone; // For one formula at a time. Its store has the remainders.
    Progression progression;
    Course *courses; // By clause; without remainders until first needed.
    Course together; // Only its atoms and its reach, once `is_followed`.
    bool is_followed;
    Rest rest;
    Answer goes_on;
    Marks possible_next; // Twice the atom, plus one if it holds, as some witness has it next.
};

typedef enum { SEQUEL_NONE, SEQUEL_SOME, SEQUEL_ANY } Sequel;

// Can the first `length` steps, with such a sequel, satisfy the subject?
typedef struct {
    const Course *subject; // NULL for the clauses together.
    uint32_t length;
    Sequel sequel;
    Formula next; // With SEQUEL_SOME, unless NO_FORMULA: holds at its first step.
} Hearing;

const Course *trial_course(Trial *trial, uint32_t clause);
Answer trial_hear(Trial *trial, Hearing hearing);
// For the clauses together. The witness starts at `rest.step`, and `*goal` is of `rest.oracle`.
Ruling trial_hear_together(Trial *trial, Hearing hearing, unsigned wanted, Formula *goal);
// The store in which `next` must be made, for a hearing of the whole trace.
FormulaStore *trial_store_for_next(Trial *trial);
void trial_drop_rest(Trial *trial);
