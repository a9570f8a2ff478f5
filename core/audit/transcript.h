// A recorded case as a trace of the specification's atoms, the thresholds included.
#pragma once

#include "core/audit/bindings.h"
#include "core/audit/reckoner.h"

// Zero with bindings and a survey is ready.
typedef struct {
    const Bindings *bindings;
    Survey *survey;
    IndexVec activity_atoms; // By activity of the survey; NO_INDEX if the specification lacks it.
    Marks declared;          // The atoms of the alphabet.
    Reckoner reckoner;

    // Of the latest case.
    const Case *run;
    Trace *holds;
    Trace *open;          // The cells that the case does not settle; NULL if there are none.
    IndexVec gaps;        // By key: the first step without a value, plus one. Only with `open`.
    uint32_t misfit_step; // The first that the declarations rule out, or NO_INDEX,
    Text misfit;          // and why, as in "`speed` is 300, which is outside 0..250".
    Arena scratch;
} Transcript;

// False after a fault.
bool transcript_read(Transcript *transcript, const Case *run, LogFault *fault);
void transcript_free(Transcript *transcript);
// Makes `activity_atoms` cover all that the survey has seen.
void transcript_match_activities(Transcript *transcript);
