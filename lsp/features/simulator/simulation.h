// One answer of the simulator as it is being worked out. Its format is in docs/server.md.
#pragma once

#include "core/lint/explain/rows.h"
#include "core/model/parts.h"
#include "core/oracle/trial/trial.h"
#include "lsp/features/shown.h"
#include "lsp/features/simulator/steps.h"

// One step, or a run of equal ones.
typedef struct {
    uint32_t step, count;
} Column;

typedef struct {
    Request *request;
    Part part;
    const Spec *spec; // The part's.
    Budget budget;
    cJSON *steps;
    Shown shown; // Where the steps came from, if an action has just replaced them. It has the part.

    // Once the action is done.
    Trace *trace;
    Trial *trial;
    Judgement together;
    Vec(Judgement) clauses;
    Marks breaking; // The steps at which something breaks.
    Vec(Column) columns;
    cJSON *result;
} Simulation;

// actions.c: changes the steps, or makes the request fail.
void simulation_act(Simulation *simulation, const cJSON *action);
// edits.c: likewise, for the actions of one kind each.
typedef void Action(Simulation *simulation, const cJSON *action);
Action edit_set, edit_insert, edit_remove, edit_repeat;

// standings.c
void simulation_judge(Simulation *simulation);
void simulation_add_standings(Simulation *simulation);
// verdict.c
void simulation_describe_verdict(Simulation *simulation, Text *text);
// grid.c
void simulation_fold(Simulation *simulation);
void simulation_add_grid(Simulation *simulation);
// next.c: what the row may be at one more step, and what a run must have to follow the steps.
void simulation_add_next(Simulation *simulation, const Row *row, cJSON *entry);
void simulation_add_forced(Simulation *simulation, cJSON *run);
// simulate.c
void simulation_choose_part(Simulation *simulation, uint32_t part);
