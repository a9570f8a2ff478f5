// Every limit on input, each well above real use. docs/limits.md says what happens past them.
#pragma once

enum {
    LIMIT_FILE_BYTES = 16 << 20,
    LIMIT_TOKENS = 4000000,           // Names, operators and parentheses of a .ltlf file.
    LIMIT_STATEMENTS = 500000,        // Of a .ltlf file.
    LIMIT_NESTING = 10000,            // Depth of a formula, also after `let` and templates unfold.
    LIMIT_COUNT = 1000,               // The n of Existence n and its kin.
    LIMIT_BOUND = 100000,             // The j of F[i,j] and its kin.
    LIMIT_SCENARIO_STEPS = 100000,    // Of one scenario, with its repeats.
    LIMIT_FORMULA_NODES = 2000000,    // Distinct subformulas of a file, after `let` unfolds.
    LIMIT_MODEL_NAMES = 1000000,      // Times that a Declare model names an activity.
    LIMIT_DIGITS = 18,                // Of a number, and also of its decimals.
    LIMIT_ENUMERATION = 100000,       // Values of one variable.
    LIMIT_TERM_VARIABLES = 1000,      // In one comparison.
    LIMIT_TERM_CASES = 1024,          // Into which `abs`, `min` and `max` split one comparison.
    LIMIT_CONDITION_BYTES = 64 << 10, // Of a Declare condition.
    LIMIT_CONDITION_NESTING = 100,
    LIMIT_CONDITION_CASES = 128,   // The most values that are gone through one by one.
    LIMIT_CSV_BYTES = 1 << 30,     // Of a log, which is held whole.
    LIMIT_CSV_CELLS = 1 << 30,     // That a specification reads of it.
    LIMIT_CASE_BYTES = 1 << 30,    // Of one case of a log, as it is kept and as it is evaluated.
    LIMIT_XES_DEPTH = 1000,        // Expat holds on to open elements,
    LIMIT_XES_TAG_BYTES = 4 << 20, // and to the whole of an unfinished tag.
    LIMIT_LSP_MESSAGE_BYTES = 64 << 20,
    LIMIT_SOLVER_BYTES = 256 << 20, // Shared among the searches of one solver.
    // Passes recurse to LIMIT_NESTING, so a thread that reads or checks needs this much stack.
    WORKER_STACK_BYTES = 32 << 20,
};
