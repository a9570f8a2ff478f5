#include "core/lint/rules.h"

#include "core/base/suggest.h"
#include "core/lint/rules/definitions.h"

static const Rule *const RULES[RULE_COUNT] = {
    [RULE_SYNTAX] = &RULE_DEFINITION_SYNTAX,
    [RULE_UNSATISFIABLE] = &RULE_DEFINITION_UNSATISFIABLE,
    [RULE_UNREALIZABLE] = &RULE_DEFINITION_UNREALIZABLE,
    [RULE_TAUTOLOGY] = &RULE_DEFINITION_TAUTOLOGY,
    [RULE_DEAD_ACTIVITY] = &RULE_DEFINITION_DEAD_ACTIVITY,
    [RULE_VACUOUS] = &RULE_DEFINITION_VACUOUS,
    [RULE_ASSERTION] = &RULE_DEFINITION_ASSERTION,
    [RULE_SCENARIO] = &RULE_DEFINITION_SCENARIO,
    [RULE_REDUNDANT] = &RULE_DEFINITION_REDUNDANT,
    [RULE_INEFFECTIVE] = &RULE_DEFINITION_INEFFECTIVE,
    [RULE_UNDECLARED_INPUT] = &RULE_DEFINITION_UNDECLARED_INPUT,
    [RULE_UNDECLARED_NAME] = &RULE_DEFINITION_UNDECLARED_NAME,
    [RULE_DUPLICATE_NAME] = &RULE_DEFINITION_DUPLICATE_NAME,
    [RULE_UNUSED_NAME] = &RULE_DEFINITION_UNUSED_NAME,
    [RULE_AMBIGUOUS_CHAIN] = &RULE_DEFINITION_AMBIGUOUS_CHAIN,
    [RULE_WEAK_NEXT] = &RULE_DEFINITION_WEAK_NEXT,
    [RULE_PAST_AT_START] = &RULE_DEFINITION_PAST_AT_START,
    [RULE_LOOKALIKE_NAME] = &RULE_DEFINITION_LOOKALIKE_NAME,
    [RULE_DIALECT_GUESS] = &RULE_DEFINITION_DIALECT_GUESS,
    [RULE_UNCHECKED_CONDITION] = &RULE_DEFINITION_UNCHECKED_CONDITION,
    [RULE_UNDECIDED] = &RULE_DEFINITION_UNDECIDED,
};

static const char *const SEVERITY_NAMES[] = {"default", "off", "hint", "info", "warning", "error"};

const Rule *rule_get(RuleId id) {
    return RULES[id];
}

bool rule_find(const char *name, RuleId *id) {
    for (RuleId candidate = 0; candidate < RULE_COUNT; candidate++) {
        if (strcmp(RULES[candidate]->name, name) == 0) {
            *id = candidate;
            return true;
        }
    }
    return false;
}

const char *rule_nearest(const char *name) {
    Suggestion suggestion = {.word = name};
    for (RuleId id = 0; id < RULE_COUNT; id++)
        suggestion_consider(&suggestion, RULES[id]->name);
    return suggestion.best;
}

const char *severity_name(Severity severity) {
    return SEVERITY_NAMES[severity];
}
