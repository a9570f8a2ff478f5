// Two specifications over the same atoms and variables, for the question whether every trace of
// ours is one of theirs. Whatever only one of them names is as that one declares it.
#pragma once

#include "core/model/transplant.h"

// Something that their specification asks of a trace.
typedef struct {
    Formula formula;
    uint32_t clause;   // Theirs; NO_INDEX for a declaration,
    const char *words; // which says this.
    bool is_domain;
    // The inquiry sets these. They differ only where something is partly checked.
    Formula maybe_broken, surely_broken;
} Demand;

typedef struct {
    Spec *joint; // Its clauses, alphabet and domains allow just our traces.
    Transplant ours, theirs;
    Vec(Demand) demands; // Domains come first.
    const char *doubt;   // Unless NULL, why the two cannot be compared.
} Ground;

// Both must outlive it.
Ground ground_of(const Spec *ours, const Spec *theirs);
void ground_free(Ground *ground);
// Keeps unknown values out of traces, and the variables that neither side compares.
void ground_hide_idle_variables(Ground *ground);

// The steps of ground_of, each in a file of its own.
void ground_add_variables(Ground *ground);
void ground_add_alphabets(Ground *ground);
// Demands their variable's domain of the joint one, which has the domain of ours.
void ground_demand_domain(Ground *ground, uint32_t own, uint32_t their, uint32_t joint);
void ground_doubt_variable(Ground *ground, const Variable *variable, const char *cause);
