// In a comment: `ltlf-lint:`, what may follow it, and then rules or a setting's values.
#include "core/model/directives.h"
#include "core/model/text/characters.h"
#include "lsp/features/completion/completion.h"

#define OPENING "ltlf-lint:"

// Most comments are prose, so it takes a few letters.
static void offer_opening(Completion *completion, Span comment) {
    enum { FEWEST_LETTERS = 3 };
    Span typed = completion->replaced;
    size_t signs = strspn(completion->text + comment.start, "#/*- \t");
    if (comment.start + signs == typed.start && span_length(typed) >= FEWEST_LETTERS &&
        strncmp(completion->text + typed.start, OPENING, span_length(typed)) == 0)
        offer_word(completion, OPENING, KIND_KEYWORD, "sets how this file is read or checked");
}

static void offer_settings(Completion *completion) {
    static const char *const details[READ_SETTING_COUNT] = {
        [READ_SETTING_NEXT] = "what a bare X means",
        [READ_SETTING_DIALECT] = "which tool's conventions this file follows",
        [READ_SETTING_ALPHABET] = "whether a step may be an activity that is not named",
        [READ_SETTING_READ_AT] = "at which step each clause must hold",
    };
    bool is_decl = completion->spec->format == FORMAT_DECL;
    for (ReadSetting setting = 0; setting < READ_SETTING_COUNT; setting++)
        if (setting == READ_SETTING_ALPHABET || (setting == READ_SETTING_DIALECT) == is_decl)
            offer_word(completion, read_setting_name(setting), KIND_KEYWORD, details[setting]);
}

static void offer_values(Completion *completion, Span name) {
    for (ReadSetting setting = 0; setting < READ_SETTING_COUNT; setting++) {
        if (!span_spells(completion->text, name, read_setting_name(setting)))
            continue;
        for (const char *const *value = read_setting_values(setting); *value; value++)
            offer_word(completion, *value, KIND_VALUE, NULL);
    }
}

static void offer_rules(Completion *completion) {
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        offer_word(completion, rule_get(rule)->name, KIND_VALUE, rule_get(rule)->summary);
}

// Settings stand with commas between, each a name and a value.
static void continue_settings(Completion *completion, Directive directive, Span name) {
    while (span_length(name)) {
        if (!directive_take(&directive, "="))
            directive_take(&directive, ":");
        if (span_length(directive_take_word(&directive)) == 0) {
            offer_values(completion, name);
            return;
        }
        if (!directive_take(&directive, ","))
            return;
        name = directive_take_word(&directive);
    }
    offer_settings(completion);
}

void complete_comment(Completion *completion, Span comment) {
    completion->replaced = typed_since(completion, " \t,:=#/*");
    Directive directive;
    if (!directive_open(completion->spec, (Span){comment.start, completion->replaced.start},
                        &directive)) {
        offer_opening(completion, comment);
        return;
    }
    Span first = directive_take_word(&directive);
    if (span_spells(completion->text, first, "ignore") ||
        span_spells(completion->text, first, "ignore-file")) {
        offer_rules(completion);
        return;
    }
    if (span_length(first) == 0) {
        offer_word(completion, "ignore", KIND_KEYWORD, "silences rules on this line or the next");
        offer_word(completion, "ignore-file", KIND_KEYWORD, "silences rules in this file");
    }
    continue_settings(completion, directive, first);
}
