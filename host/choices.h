// Words that must be one of a list, in flags and in settings. NULL ends a list.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/base/text.h"
#include "core/lint/rules.h"

bool choices_find(const char *const *choices, const char *word, uint32_t *index);
// Appends "`a`, `b` or `c`".
void choices_list(const char *const *choices, Text *text);
// Appends "; did you mean `a`?" if a choice is near the word, and says whether it did.
bool choices_suggest(const char *const *choices, const char *word, Text *text);
// Appends that the key of a setting is none of these, and what was expected.
void choices_reject_key(const char *const *keys, const char *key, Text *text);
// As rule_find, but explains a failure in `error`.
bool choices_find_rule(const char *name, RuleId *rule, Text *error);
