// The choices that a log leaves to its user.
#pragma once

#include <stdbool.h>

typedef enum {
    LOG_LIFECYCLE,   // Only events in this stage count.
    LOG_CLASSIFIER,  // One that the log declares, or the keys that make an activity's name.
    LOG_DATE_ORDER,  // One of DATE_ORDER_NAMES.
    LOG_TIME_UNIT,   // Of times that are plain numbers: one of TIME_UNIT_NAMES.
    LOG_CASE_COLUMN, // Each by its name, or by its number from 1.
    LOG_ACTIVITY_COLUMN,
    LOG_TIME_COLUMN,
    LOG_OPTION_COUNT,
} LogOption;

// Zero is the default.
typedef struct {
    const char *values[LOG_OPTION_COUNT]; // NULL where none is given.
    bool are_settings;                    // Messages then speak of keys, not of flags.
} LogOptions;

// NULL follows the last.
extern const char *const TIME_UNIT_NAMES[];

// The values that it can have, as above; NULL if it takes any.
const char *const *log_option_choices(LogOption option);
// As a key of the `log` setting.
const char *log_option_key(LogOption option);
// As a message should call it.
const char *log_option_name(const LogOptions *options, LogOption option);
