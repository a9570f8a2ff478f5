// Each rule is defined, with its documentation, in the file of its name.
#pragma once

#include "core/lint/context.h"

extern const Rule RULE_DEFINITION_SYNTAX;
extern const Rule RULE_DEFINITION_UNSATISFIABLE;
extern const Rule RULE_DEFINITION_UNREALIZABLE;
extern const Rule RULE_DEFINITION_TAUTOLOGY;
extern const Rule RULE_DEFINITION_DEAD_ACTIVITY;
extern const Rule RULE_DEFINITION_VACUOUS;
extern const Rule RULE_DEFINITION_ASSERTION;
extern const Rule RULE_DEFINITION_SCENARIO;
extern const Rule RULE_DEFINITION_REDUNDANT;
extern const Rule RULE_DEFINITION_INEFFECTIVE;
extern const Rule RULE_DEFINITION_UNDECLARED_INPUT;
extern const Rule RULE_DEFINITION_UNDECLARED_NAME;
extern const Rule RULE_DEFINITION_DUPLICATE_NAME;
extern const Rule RULE_DEFINITION_UNUSED_NAME;
extern const Rule RULE_DEFINITION_AMBIGUOUS_CHAIN;
extern const Rule RULE_DEFINITION_WEAK_NEXT;
extern const Rule RULE_DEFINITION_PAST_AT_START;
extern const Rule RULE_DEFINITION_LOOKALIKE_NAME;
extern const Rule RULE_DEFINITION_DIALECT_GUESS;
extern const Rule RULE_DEFINITION_UNCHECKED_CONDITION;
extern const Rule RULE_DEFINITION_UNDECIDED;
