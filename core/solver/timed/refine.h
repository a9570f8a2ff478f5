// Chooses the points at which a broken range is required next. Any choice is sound, but only a
// point that moves with the cause of the breach rules out more than this one candidate.
#pragma once

#include "core/logic/runs/replay.h"
#include "core/solver/timed/candidate.h"

// The replay is of the kernel's formulas, and has the candidate's sketch. False if the range holds.
bool refine_range(Circuit *circuit, const Candidate *candidate, Replay *replay, GateId range);

// In a long chain of deadlines each candidate breaks just the next link. Requires the ranges that
// the pins in the gates from `first` on would set off, and those that these would, each once.
void refine_ahead(Circuit *circuit, const Candidate *candidate, GateId first);
