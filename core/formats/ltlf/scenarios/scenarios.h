// Reads the steps of `accept` and `reject`. That comes after the rest of the file has its names and
// types, so that a scenario cannot change how a constraint is read.
#pragma once

#include "core/formats/ltlf/unfold.h"

// A scenario on its way into the specification.
typedef struct {
    Reader *reader;
    Unfolder *unfolder;
} ScenarioReader;

// Adds the scenario, as that of the next statement. False after an error.
bool scenario_read(Reader *reader, Unfolder *unfolder, const Draft *draft);

// What follows the `=` of an entry, or the `*` of a step. Each is false after an error.
bool scenario_read_number(ScenarioReader *scenario, Expr *written, Number *number);
bool scenario_read_value(ScenarioReader *scenario, uint32_t variable, Expr *written, Number *value);

// As builder_error. While a declaration could not be read the fault may lie there, so none is kept.
__attribute__((format(printf, 3, 4))) SyntaxError *
scenario_misfit(ScenarioReader *scenario, Span span, const char *format, ...);
