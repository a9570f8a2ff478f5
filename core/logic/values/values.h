// Variables, and the comparisons of them that a specification makes.
//
// Every comparison becomes a formula over thresholds: hidden atoms that say "this quantity is at
// least, or above, that number". A quantity is a variable or a sum of them, and an enumeration is
// the numbers from 0. So formulas and searches know only atoms; solver/theory relates them.
#pragma once

#include "core/base/int_map.h"
#include "core/logic/formula.h"
#include "core/logic/values/arithmetic.h"
#include "core/logic/values/domain.h"

typedef struct {
    const char *name; // As traces show it; NULL keeps it out of them.
    Domain domain;
    bool is_unknown; // Stands for a term that is not decided, so its values are only a guess.
    bool is_input;
    const struct Recipe *recipe; // Of an unknown value; may be NULL.
    // For the attributes of events. Variables that never show at the same step may share a name.
    Formula owner;     // Unless NO_FORMULA, an atom: it shows only where that holds,
    uint32_t presence; // and, unless this is 0, where the variable `presence - 1` is not 0.
    // Set by values_add_variable.
    const char *key;
    IndexVec quantities; // That it is part of.
} Variable;

typedef struct {
    Number bound;
    bool strict; // Above the bound, and not just at it.
    Atom atom;
} Threshold;

typedef struct {
    Linear sum;                // Its first factor is 1, and its constant 0.
    Vec(Threshold) thresholds; // Ascending, after values_finish.
} Quantity;

// Zero is empty.
typedef struct {
    Vec(Variable) variables;
    Vec(Quantity) quantities;
    StringTable variable_keys, quantity_keys;
    IntMap quantity_by_atom; // Plus one.
    const Arithmetic *(*load_arithmetic)(void);
    const Arithmetic *arithmetic; // NULL until a sum needs it, and if it cannot be had.
    bool arithmetic_missing;      // Then sums are only compared with numbers, each by itself.
    bool has_attributes;          // A Declare model declares some, whether or not it compares them.
    Arena arena;
} Values;

typedef enum {
    RELATION_EQUAL,
    RELATION_UNEQUAL,
    RELATION_LESS,
    RELATION_AT_MOST,
    RELATION_GREATER,
    RELATION_AT_LEAST,
} Relation;

// The key tells it from all others, in this and in every later version of the file. Returns the
// earlier variable if the key is known. Both strings are copied.
uint32_t values_add_variable(Values *values, const char *key, Variable variable);
// Whether `difference` is in that relation to 0. NO_FORMULA if a number gets too long.
Formula values_compare(Values *values, FormulaStore *store, Linear difference, Relation relation);
Formula values_compare_variable(Values *values, FormulaStore *store, uint32_t variable,
                                Relation relation, Number number);
void values_finish(Values *values);
void values_free(Values *values);

// NULL unless the atom is a threshold.
const Quantity *values_quantity_of(const Values *values, Atom atom);
// False if it holds an unknown value, or is a sum and there is no arithmetic.
bool quantity_is_exact(const Values *values, const Quantity *quantity);
// Where its first `cell` thresholds hold and the others do not, whatever the domains are.
Interval quantity_cell(const Quantity *quantity, uint32_t cell);
// How many of its thresholds hold for this value.
uint32_t quantity_cell_of(const Quantity *quantity, Number value);
