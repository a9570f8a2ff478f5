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
    LIMIT_CONDITION_CASES = 128, // The most values that are gone through one by one.
    LIMIT_LSP_MESSAGE_BYTES = 64 << 20,
    LIMIT_SOLVER_BYTES = 256 << 20, // Shared among the searches of one solver.
    // Passes recurse to LIMIT_NESTING, so a thread that reads or checks needs this much stack.
    WORKER_STACK_BYTES = 32 << 20,
};
