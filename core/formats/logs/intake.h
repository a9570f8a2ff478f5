// What XES and CSV have in common: which events count, what they are called, and when they were.
#pragma once

#include "core/base/limits.h"
#include "core/formats/logs/log_reader.h"

// Zero with a task is ready.
typedef struct {
    LogTask task;
    Vec(const char *) classifier; // The keys that name an activity; empty for the usual one.
    uint64_t cases, named_events, filtered_events;
    bool has_zoned, has_unzoned;
    double time_unit; // Of plain numbers, in microseconds; 0 before the first.
    Text name;
    Arena arena;
} Intake;

void intake_free(Intake *intake);
// False, with a fault, once the budget has ended.
bool intake_proceed(Intake *intake);

static inline const char *intake_option(const Intake *intake, LogOption option) {
    return intake->task.options->values[option];
}

static inline const char *intake_option_name(const Intake *intake, LogOption option) {
    return log_option_name(intake->task.options, option);
}

// Keys have blanks, commas or `+` between them, and quotes around them if they hold any.
void intake_set_classifier(Intake *intake, const char *keys);
void intake_see_key(Intake *intake, const char *key, bool is_wanted);
// Whether an event in this stage of its lifecycle counts. One that has none is complete.
bool intake_keeps(Intake *intake, const char *transition);
// Of an event with these values for the classifier's keys, of which any may be NULL.
uint32_t intake_activity(Intake *intake, const char *const *values, uint32_t count);

// The user's order, or else all of them, as bits.
unsigned intake_date_orders(const Intake *intake);
// Leaves the orders that make a date of the text. False, with a fault, if none does.
bool intake_date(Intake *intake, const char *text, uint64_t line, unsigned *orders, Dating *dating);
// False, with a fault, unless those orders agree.
bool intake_moment(Intake *intake, const char *text, uint64_t line, unsigned orders,
                   Moment *moment);

// A case without events is only counted.
bool intake_deliver(Intake *intake, Case *run);
// A log in which there was nothing to replay is at fault.
bool intake_finish(Intake *intake);
