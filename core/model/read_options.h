// The settings that change what a text means.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/logic/values/arithmetic.h"

typedef enum { NEXT_AUTO, NEXT_STRONG, NEXT_WEAK } NextReading;
typedef enum { DIALECT_AUTO, DIALECT_RUM, DIALECT_ALLOY } Dialect;
// The step at which a clause must hold. Unless it was chosen, it is the first.
typedef enum { READ_AT_UNSAID, READ_AT_FIRST, READ_AT_LAST } ReadAt;

typedef enum {
    READ_SETTING_NEXT,
    READ_SETTING_DIALECT,
    READ_SETTING_ALPHABET,
    READ_SETTING_READ_AT,
    READ_SETTING_COUNT,
} ReadSetting;

// Zero is the default.
typedef struct {
    NextReading next;
    Dialect dialect;
    bool closed_alphabet;
    ReadAt read_at;
    bool every_attribute; // A model's bound attributes are variables, even if nothing tests them.
    bool by_flag[READ_SETTING_COUNT]; // A comment in the file cannot change it.
    // Called on first need. If it is NULL or gives NULL, sums of variables are unknown values.
    const Arithmetic *(*load_arithmetic)(void);
} ReadOptions;

// The values of each setting; NULL follows the last.
extern const char *const NEXT_NAMES[], *const DIALECT_NAMES[], *const ALPHABET_NAMES[],
                                                                   *const READ_AT_NAMES[];

// As a flag and a comment spell it.
const char *read_setting_name(ReadSetting setting);
const char *const *read_setting_values(ReadSetting setting);
// `value` is an index into the setting's values.
void read_options_set(ReadOptions *options, ReadSetting setting, uint32_t value);
