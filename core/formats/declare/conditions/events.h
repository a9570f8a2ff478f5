// Which events pass a condition.
#pragma once

#include "core/formats/declare/conditions/estimate.h"
#include "core/formats/declare/conditions/subjects.h"
#include "core/formats/declare/conditions/variables.h"

// Something that a condition on the target asks about the activation: the value of an attribute,
// or else whether it passes a test.
typedef struct {
    Attribute *attribute;
    const Test *test;
    uint32_t count, chosen; // How many answers there are, and the one of the present case.
} Question;

typedef struct {
    Variables *variables;
    const Subjects *subjects;
    Vec(Question) questions; // Their answers make the case that is being looked at.
    const char *obstacle;    // The first reason why an estimate is not exact.
} Events;

void events_hinder(Events *events, const char *obstacle);

// The events of the argument's activities, as that party, that pass the test; it may be NULL.
Estimate events_passing(Events *events, const Expr *argument, Party party, const Test *test);

// Starts on the first case that the test of a target tells apart among the events of an activity.
// There are none if the test is about the target alone, or if they are more than `most`.
void events_split(Events *events, const Expr *activity, const Test *test, uint32_t most);
// The events of the activity that are of the present case.
Estimate events_of_case(Events *events, const Expr *activity);
// False after the last.
bool events_next_case(Events *events);
