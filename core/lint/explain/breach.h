// Why the constraints do not admit a scenario.
#pragma once

#include "core/model/scenario.h"
#include "core/oracle/trial/trial.h"

typedef struct {
    uint32_t clause;
    uint32_t step; // After which it alone is past mending, from 0; NO_INDEX if that is not known.
} BrokenClause;

typedef struct {
    Judgement together;
    Misfit misfit;
    Vec(BrokenClause) broken; // Each fails by itself, whatever the open values are. Ascending.
    IndexVec core;            // As few clauses as rule the scenario out. Empty with a misfit.
    IndexVec clash; // If no clause is past mending at that step, those that are so together.
} Breach;

// Whether the trial's judgement is certainly against the scenario. After a syntax error, the text
// that was left out may be its own next line, or declare what it takes for an atom.
static inline bool scenario_is_ruled_out(const Spec *spec, Judgement together) {
    return together.fails && !spec->declarations_incomplete &&
           (!spec->errors.count || together.standing == STANDING_BROKEN);
}

// `together` is the trial's, and it fails.
Breach breach_find(const Spec *spec, Trial *trial, Judgement together);
void breach_free(Breach *breach);

// The first step after which nothing could mend it, from 0. NO_INDEX if none is known.
static inline uint32_t breach_fatal_step(const Breach *breach) {
    return breach->together.standing == STANDING_BROKEN ? breach->together.step : NO_INDEX;
}

// Appends what the scenario does, as in "breaks `prepaid` at step 2".
void breach_describe(const Spec *spec, const Scenario *scenario, const Breach *breach, Text *text);
