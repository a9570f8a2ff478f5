// The Declare templates, from one table.
#pragma once

#include "core/model/spec.h"

struct Template {
    const char *name;       // As a .decl file spells it: "Chain Response".
    const char *identifier; // As a .ltlf file does: "ChainResponse".
    uint32_t arity;         // 1 or 2.
    bool counted;           // Takes a count, as in Existence2.
};

uint32_t template_count(void);
const Template *template_at(uint32_t index);
// Accepts any spelling, and sets `times` to the trailing count (1 if none). NULL if unknown.
// `AtMost2` is Absence with a count of 3. The caller refuses 0, and more than LIMIT_COUNT.
const Template *template_find(const char *name, size_t length, uint32_t *times);
// By one of our own names, which must exist.
const Template *template_named(const char *name);
// For another tool's template that is known but not read, what to do; else NULL.
const char *template_unread_help(const char *name, size_t length);

// Each takes `arity` arguments.
Formula template_formula(const Template *called, uint32_t times, const Formula *arguments,
                         FormulaStore *store);
// `F activation`, or NO_FORMULA for a template that is never vacuous.
Formula template_trigger(const Template *called, const Formula *arguments, FormulaStore *store);
bool template_activated_by(const Template *called, uint32_t argument);
// Appends "once", "twice" or "3 times".
void describe_times(uint32_t times, Text *text);
// "each Pack is eventually followed by Ship"
void template_sentence(const Template *called, uint32_t times, const char *const *arguments,
                       Text *text);

// Whether tools agree on what conditions mean for it: the plain template, over the events that pass
// them.
bool template_is_filtered(const Template *called);
// The argument that its first condition tests. The second tests the other.
uint32_t template_activation(const Template *called);

// What a template asks of single events, for conditions that relate two of them.
typedef enum {
    DEMAND_AT_LEAST,
    DEMAND_FEWER,
    DEMAND_EXACTLY,
    DEMAND_FIRST,
    DEMAND_LAST,
    DEMAND_EITHER,
    DEMAND_ONE_OF,
    // Each activation needs a target. The first argument looks ahead for it, and the second back.
    DEMAND_ANYWHERE,
    DEMAND_BEYOND,  // Or at the activation itself.
    DEMAND_IN_TURN, // No further than the neighbouring activation.
    DEMAND_ADJACENT,
    // Or it must have none.
    DEMAND_NONE_ANYWHERE,
    DEMAND_NONE_BEYOND,
    DEMAND_NONE_ADJACENT,
} Demand;

Demand template_demand(const Template *called);

// A set of events that is not known exactly: some that are surely in it, and all that may be.
typedef struct {
    Formula certain, possible;
} Estimate;

typedef struct {
    const Template *called; // NULL unless the formula is just this template of these arguments.
    Formula arguments[2];
    Formula formula;
} Application;

// The most that follows from a filtered template of such sets. Where the arguments are about some
// of its activations only, `rivals` are all of them: each ends the wait of an Alternate template.
Application template_loosen(const Template *called, uint32_t times, const Estimate *arguments,
                            Formula rivals, FormulaStore *store);
// For any other template, the plain one that is certain to hold whatever its conditions mean. NULL
// if there is none. Without data conditions it has only a time window.
const Template *template_weaken(const Template *called, bool has_data);
