// The normal form's rewrites hold on finite traces only, so this encodes the formulas as written:
// for one shape of lasso, a gate per subformula and step that equals its truth value there.
#pragma once

#include "core/base/int_map.h"
#include "core/logic/formula.h"
#include "core/solver/sat/sat.h"

enum {
    LONGEST_PREFIX = 4,
    LONGEST_LOOP = 6,
    LONGEST_LASSO = LONGEST_PREFIX + LONGEST_LOOP,
};

typedef struct {
    Literal at[LONGEST_LASSO];
} Row;

typedef struct {
    const FormulaStore *store;
    Sat sat;
    uint32_t loop_start, length;
    IntMap row_numbers; // By formula: an index into `rows`, plus one.
    Vec(Row) rows;
    FormulaVec atoms;
} LassoCircuit;

Row row_constant(Literal value);
Row row_negation(Row row);
Row row_both(LassoCircuit *circuit, Row a, Row b);
Row row_either(LassoCircuit *circuit, Row a, Row b);
// Once the effort's turn is over the rows are wrong, and nothing may be solved.
Row row_of_formula(LassoCircuit *circuit, Formula formula);
