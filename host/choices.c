#include "host/choices.h"

#include <string.h>

#include "core/base/suggest.h"

bool choices_find(const char *const *choices, const char *word, uint32_t *index) {
    for (*index = 0; choices[*index]; ++*index)
        if (strcmp(choices[*index], word) == 0)
            return true;
    return false;
}

void choices_list(const char *const *choices, Text *text) {
    size_t count = 0;
    while (choices[count])
        count++;
    for (size_t i = 0; i < count; i++) {
        text_separate(text, i, count, "or");
        text_format(text, "`%s`", choices[i]);
    }
}

bool choices_suggest(const char *const *choices, const char *word, Text *text) {
    Suggestion suggestion = {.word = word};
    const char *completion = NULL;
    for (; *choices; choices++) {
        suggestion_consider(&suggestion, *choices);
        if (!completion && strlen(word) >= 3 && strncmp(*choices, word, strlen(word)) == 0)
            completion = *choices;
    }
    const char *best = suggestion.best ? suggestion.best : completion;
    if (best)
        text_format(text, "; did you mean `%s`?", best);
    return best != NULL;
}

bool choices_find_rule(const char *name, RuleId *rule, Text *error) {
    if (rule_find(name, rule))
        return true;
    const char *names[RULE_COUNT + 1] = {0};
    for (RuleId id = 0; id < RULE_COUNT; id++)
        names[id] = rule_get(id)->name;
    text_format(error, "unknown rule `%s`", name);
    if (!choices_suggest(names, name, error))
        text_append(error, "; `ltlf-lint explain` lists the rules");
    return false;
}

void choices_reject_key(const char *const *keys, const char *key, Text *text) {
    text_format(text, "unknown key `%s`", key);
    if (!choices_suggest(keys, key, text)) {
        text_append(text, "; expected ");
        choices_list(keys, text);
    }
}
