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
// For another tool's template that is known but not read, what to do; else NULL.
const char *template_unread_help(const char *name, size_t length);

// Each takes `arity` arguments.
Formula template_formula(const Template *called, uint32_t times, const Formula *arguments,
                         FormulaStore *store);
// `F activation`, or NO_FORMULA for a template that is never vacuous.
Formula template_trigger(const Template *called, const Formula *arguments, FormulaStore *store);
bool template_activated_by(const Template *called, uint32_t argument);
// "each Pack is eventually followed by Ship"
void template_sentence(const Template *called, uint32_t times, const char *const *arguments,
                       Text *text);

// Which data and time conditions a constraint has.
typedef struct {
    bool activation, correlation, time;
    bool mentions_target; // The correlation condition names the target event.
} Conditions;

static inline bool conditions_any(Conditions conditions) {
    return conditions.activation || conditions.correlation || conditions.time;
}

// The plain template, with the same count and arguments, that is certain to hold wherever the
// conditioned one does. NULL if there is none.
const Template *template_weaken(const Template *called, Conditions conditions);
// What template_weaken gives where it gives anything: Existence for Exactly, most others as they
// are.
const Template *template_kept(const Template *called);
