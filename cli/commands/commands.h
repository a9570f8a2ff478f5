// Each runs one command and returns its exit status.
#pragma once

#include "cli/arguments.h"

int command_check(const Arguments *arguments);
int command_sat(const Arguments *arguments);
int command_diff(const Arguments *arguments);
int command_replay(const Arguments *arguments);
int command_fmt(const Arguments *arguments);
int command_explain(const Arguments *arguments);
int command_export(const Arguments *arguments);
int command_server(const Arguments *arguments);
int command_generate(const Arguments *arguments);

// For `sat`, `diff` and `replay`.
static inline bool answers_in_json(const Arguments *arguments) {
    return arguments->options[OPTION_ANSWER_FORMAT].number == OUTPUT_JSON;
}
