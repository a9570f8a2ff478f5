#include "cli/commands/commands.h"
#include "cli/console.h"
#include "cli/pages/pages.h"
#include "host/choices.h"

static void explain(const char *word, Style style, Text *text, Text *error) {
    RuleId rule;
    if (rule_find(word, &rule))
        rule_page_write(rule_get(rule), style, text);
    else if (!language_page_write(word, style, text) &&
             (rule_nearest(word) || !template_suggest(word, error)))
        choices_find_rule(word, &rule, error);
}

int command_explain(const Arguments *arguments) {
    Style style = console_style(STREAM_OUTPUT, arguments->options[OPTION_COLOR].number);
    Text text = {0}, error = {0};
    if (arguments->operands.count == 0)
        rule_list_write(style, &text);
    else
        explain(arguments->operands.items[0], style, &text, &error);
    if (error.length)
        console_complain("%s", text_string(&error));
    int status = error.length ? STATUS_TROUBLE : STATUS_CLEAN;
    console_flush(STREAM_OUTPUT, &text);
    text_free(&error);
    return status;
}
