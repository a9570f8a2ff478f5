// The vocabulary of a proof: what a step may say, as a formula and as a sentence.
#pragma once

#include "core/model/spec.h"

// What a shape takes besides its conditions.
typedef enum { TAKES_NOTHING, TAKES_COUNT, TAKES_BOUNDS } Parameter;

typedef struct {
    const char *formula; // In prefix notation; see facts.c.
    uint32_t arity;
    Parameter parameter;
    uint32_t cost; // How hard it is to read.
    // $a and $b are the conditions as clauses, and $A and $B their opposites. $l is some later
    // step within the bounds and $L each; $e and $E are earlier ones, and $s and $S count from the
    // start. $n is the count, and $m one less.
    const char *sentence;
    // For activities, where $a and $b are nouns. By whether a is negated, plus 2 if b is; NULL
    // where the other sentence must do.
    const char *of_events[4];
    const char *of_atoms[2];     // Likewise, for an atom that is no activity.
    const char *of_negated_list; // Spares the reader "`a` is false or `b` is false".
    const char *of_negated;      // Where a is a negated condition; may be NULL.
} Shape;

// A formula about one step, or its opposite.
typedef struct {
    Formula formula;
    bool negated;
    bool is_event, is_atom, is_list;
    uint32_t cost;
} Condition;

typedef struct {
    const Shape *shape;
    Condition conditions[2];
    Bounds bounds; // A count is `low`.
} Fact;

// Ended by a shape without a formula.
extern const Shape SHAPES[];

Formula fact_formula(const Fact *fact, FormulaStore *store);
// As "whenever `a` holds, `a` is false". A fact with one condition says the same.
bool fact_is_roundabout(const Fact *fact);
uint32_t fact_cost(const Fact *fact);
// False if a condition has no words.
bool fact_describe(const Spec *spec, const Fact *fact, Text *text);
