// A stretch of the number line, and the value in it that a person would pick.
#pragma once

#include "core/logic/values/number.h"

typedef enum { END_NONE, END_INCLUDED, END_EXCLUDED } EndKind;

typedef struct {
    EndKind kind;
    Number at;
} End;

// Zero is the whole line.
typedef struct {
    End low, high;
    bool whole; // Only its whole numbers count.
} Interval;

bool interval_contains(Interval interval, Number number);
bool interval_is_empty(Interval interval);
Interval interval_meet(Interval a, Interval b);
// Round, and near zero. The interval is not empty. Invalid if no number in it fits.
Number interval_pick(Interval interval);
