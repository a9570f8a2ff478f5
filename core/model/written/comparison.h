// Thresholds, written back as the comparisons that they stand for.
#pragma once

#include "core/model/spec.h"

typedef enum {
    AS_SIGNS, // .ltlf text: speed > 100
    AS_WORDS, // `speed` is above 100
} Wording;

// The quantity whose thresholds are all of the formula's atoms. NULL if it has others, or looks at
// another step.
const Quantity *formula_sole_quantity(const Spec *spec, Formula formula);

// Appends such a formula. False if a variable in it has no name that could be shown.
bool comparison_write(const Spec *spec, Formula formula, Wording wording, Text *text);

// Appends what stands before a variable in a sum, as the ` - 2 * ` of `x - 2 * y`. The first factor
// has no sign.
void factor_write(Number factor, bool is_first, Text *text);
// Appends a variable's name, unquoted. An attribute's is as `export` writes it, and `qualified`
// puts its activity before it. False if there is none.
bool variable_write_name(const Spec *spec, uint32_t index, bool qualified, Text *text);

// Appends a name as .ltlf text, whatever the specification's format is.
void name_write(const Spec *spec, const char *name, Text *text);
