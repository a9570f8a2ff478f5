// A command's arguments, checked against the table of options.
#pragma once

#include "cli/options.h"
#include "host/file_system.h"
#include "host/settings.h"

// Zero for an option that was left out, which for a choice is its default.
typedef struct {
    bool given;
    const char *text;
    uint32_t number; // A count, or the index of a choice.
    double seconds;
    bool rules[RULE_COUNT];
} OptionValue;

typedef struct {
    CommandId command;
    OptionValue options[OPTION_COUNT];
    PathList operands; // With paths in our spelling, and wildcards expanded.
    PathList typed;    // The same, as they were given.
    Arena arena;
} Arguments;

// Both explain a failure in `error`. NULL ends `words`, which must outlive the arguments.
bool command_find(const char *name, CommandId *command, Text *error);
bool arguments_parse(Arguments *arguments, char **words, Text *error);
void arguments_free(Arguments *arguments);

static inline bool arguments_have(const Arguments *arguments, OptionId option) {
    return arguments->options[option].given;
}

// Flags win over a settings file, and over the settings in comments.
void arguments_override(const Arguments *arguments, Settings *settings);
