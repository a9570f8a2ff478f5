#include "core/model/read_options.h"

#include <stddef.h>

const char *const NEXT_NAMES[] = {"auto", "strong", "weak", NULL};
const char *const DIALECT_NAMES[] = {"auto", "rum", "alloy", NULL};
const char *const ALPHABET_NAMES[] = {"open", "closed", NULL};
const char *const READ_AT_NAMES[] = {"first", "last", NULL};

static const struct {
    const char *name;
    const char *const *values;
} SETTINGS[READ_SETTING_COUNT] = {
    [READ_SETTING_NEXT] = {"next", NEXT_NAMES},
    [READ_SETTING_DIALECT] = {"dialect", DIALECT_NAMES},
    [READ_SETTING_ALPHABET] = {"alphabet", ALPHABET_NAMES},
    [READ_SETTING_READ_AT] = {"read-at", READ_AT_NAMES},
};

const char *read_setting_name(ReadSetting setting) {
    return SETTINGS[setting].name;
}

const char *const *read_setting_values(ReadSetting setting) {
    return SETTINGS[setting].values;
}

void read_options_set(ReadOptions *options, ReadSetting setting, uint32_t value) {
    switch (setting) {
    case READ_SETTING_NEXT: options->next = value; break;
    case READ_SETTING_DIALECT: options->dialect = value; break;
    case READ_SETTING_ALPHABET: options->closed_alphabet = value; break;
    default: options->read_at = READ_AT_FIRST + value;
    }
}
