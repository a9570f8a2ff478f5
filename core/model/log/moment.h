// Dates and times as logs write them.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/base/text.h"

// Microseconds since 1970 in UTC.
typedef int64_t Moment;

#define NO_MOMENT INT64_MIN
#define MOMENT_SECOND INT64_C(1000000)

// Of the day, the month and the year in a date such as 9.3.10.
typedef enum { ORDER_DMY, ORDER_MDY, ORDER_YMD, ORDER_COUNT } DateOrder;

// NULL follows the last.
extern const char *const DATE_ORDER_NAMES[];

typedef struct {
    // By order; NO_MOMENT where it gives no date. All are alike if the text leaves no doubt.
    Moment readings[ORDER_COUNT];
    bool has_zone; // Without one it is taken as UTC.
} Dating;

// A date with or without a time of day, or a time of day alone. False if it is neither.
bool dating_parse(const char *text, Dating *dating);
// NO_MOMENT unless all the readings that there are agree.
Moment dating_sole_moment(const Dating *dating);
// As in `2010-03-09 08:05:00`, in UTC.
void moment_write(Moment moment, Text *text);
