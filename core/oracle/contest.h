// A specification as a game between its inputs and the system.
#pragma once

#include "core/oracle/oracle.h"
#include "core/solver/games/board.h"

typedef struct {
    Marks inputs; // The declared atoms, and the exact comparisons of inputs alone.
    Trace *example;
    Board *board;
    Match match;
    IndexVec clauses; // By guarantee.
} Contest;

bool spec_has_inputs(const Spec *spec);

// `example` satisfies the specification, and is copied. The oracle outlives the contest.
Contest *contest_new(Oracle *oracle, const Trace *example);
void contest_delete(Contest *contest);

// These clauses under all the assumptions. The caller frees it.
Match contest_match(const Contest *contest, const Spec *spec, const IndexVec *clauses);
// The work that a game about a repair may take: some tens of milliseconds.
enum { STEPS_PER_REPAIR = 1000000 };

// The outcome of a match; unknown if that takes more.
Outcome contest_decide(Contest *contest, const Match *match, const Budget *budget);
// Whether the match and the goal have a trace over that alphabet; unknown if that is hard to tell.
Answer contest_admits(const Contest *contest, const Match *match, const Alphabet *alphabet,
                      Formula goal, const Budget *budget);
