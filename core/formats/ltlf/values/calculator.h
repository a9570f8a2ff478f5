// Works out terms and comparisons, once `let`s are unfolded.
#pragma once

#include "core/formats/ltlf/reader.h"
#include "core/logic/values/piecewise.h"

// A term by its number, from 1. Terms that are written alike have the same.
typedef uint32_t TermId;

typedef struct {
    Piecewise number;   // Unless it is one of the next two.
    uint32_t symbol;    // Of a variable or a value; else NO_INDEX.
    bool is_value;      // Of an enumeration.
    bool is_enumerated; // A variable that has such values.
    // The same for this term in any file, unlike its shape. NULL if it cannot be spelt briefly.
    const char *spelling;
} Operand;

typedef struct {
    Reader *reader;
    Algebra algebra;
    Span blamed; // Where errors are shown: outside any `let`.
    StringTable shapes;
    Vec(Operand) terms;    // By shape.
    Vec(IntMap) positions; // By enumeration: from a value's symbol to its position, plus one.
    IntMap enumerations;   // By variable: its index in `positions`, plus one.
} Calculator;

void calculator_free(Calculator *calculator);
// Gives the variables their domains. The constants have their numbers.
void calculator_declare(Calculator *calculator);

// Each returns 0 after an error.
TermId calculate_term(Calculator *calculator, const Expr *expr, const TermId *operands);
Formula calculate_comparison(Calculator *calculator, const Expr *expr, const TermId *operands);
// As the argument of a function.
TermId calculate_truth(Calculator *calculator, Formula formula);

static inline Operand calculator_operand(const Calculator *calculator, TermId term) {
    return calculator->terms.items[term - 1];
}

// False if it has a variable.
bool operand_is_constant(Operand operand, Number *number);
// Each reports what is wrong, and returns false.
bool calculator_require_number(Calculator *calculator, Operand operand, const Expr *expr);
bool calculator_report_limit(Calculator *calculator);
