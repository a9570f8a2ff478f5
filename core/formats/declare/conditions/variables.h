// Attributes as variables. Each activity has its own for an attribute, which then depend on no
// other activity's, and a test of one is a formula over as few thresholds as it can be.
#pragma once

#include "core/formats/declare/conditions/attributes.h"
#include "core/formats/declare/conditions/test.h"

typedef struct {
    Attributes *attributes;
    StringTable keys;
    Vec(struct Slot) slots; // By key: an activity's variables for one attribute.
} Variables;

void variables_free(Variables *variables);

// Tells a test of constants to its attribute. Every test is told before any is decided.
void variables_expect(const Test *test, Model *model);

// Whether an event of the activity passes a test whose other operands are constants. NO_FORMULA,
// with the cause in `obstacle`, if that is not decided.
Formula variables_decide(Variables *variables, uint32_t activity, const Test *test,
                         const char **obstacle);
// Gives each activity a variable for every attribute that it has with a known domain.
void variables_add_bound(Variables *variables);
// A proposition about an event of the activity, of which nothing is known but its text.
Formula variables_assume(Variables *variables, uint32_t activity, const char *text);
