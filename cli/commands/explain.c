#include "cli/commands/commands.h"
#include "cli/console.h"
#include "cli/pages/pages.h"
#include "host/choices.h"

int command_explain(const Arguments *arguments) {
    Style style = console_style(STREAM_OUTPUT, arguments->options[OPTION_COLOR].number);
    Text text = {0}, error = {0};
    RuleId rule;
    if (arguments->operands.count == 0)
        rule_list_write(style, &text);
    else if (choices_find_rule(arguments->operands.items[0], &rule, &error))
        rule_page_write(rule_get(rule), style, &text);
    else
        console_complain("%s", text_string(&error));
    int status = error.length ? STATUS_TROUBLE : STATUS_CLEAN;
    console_flush(STREAM_OUTPUT, &text);
    text_free(&error);
    return status;
}
