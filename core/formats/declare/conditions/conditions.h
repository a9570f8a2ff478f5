// The data and time conditions of a model's constraints. All are parsed before any is decided,
// since what an attribute can be depends on everything that is asked about it.
#pragma once

#include "core/formats/declare/conditions/parser.h"
#include "core/formats/declare/conditions/subjects.h"
#include "core/model/template_call.h"

// A constraint that has conditions.
typedef struct {
    const Constraint *constraint;
    uint32_t clause;
    ConditionedCall *call;
    Subjects subjects;
    Test *tests[FIELD_TIME]; // NULL where a field is empty.
    bool is_timed;
} Conditioned;

// Zero, but for the model, is empty.
typedef struct {
    Model *model;
    ConditionParser *parser; // From its first use.
    Vec(Conditioned) pending;
} Conditions;

// Whether it looks like `1,5,h`, or like `ship,1,5,h/pack,0,2,h`.
bool field_is_time(const Field *field);

// Parses the constraint's fields, for the clause that is added next. NULL after an error; else the
// caller gives the call its `expr`.
ConditionedCall *conditions_read(Conditions *conditions, const Constraint *constraint);
// Gives the clauses their formulas, triggers and words, and frees the conditions.
void conditions_finish(Conditions *conditions);
