#include "cli/pages/pages.h"

enum { COMMAND_COLUMNS = 10, USAGE_COLUMNS = 24, INDENT = 2 };

static void write_heading(Style style, const char *heading, Text *text) {
    text_append_char(text, '\n');
    style_write(style, INK_BOLD, heading, text);
}

static void write_entry(Style style, const char *term, int columns, const char *words, Text *text) {
    text_repeat(text, " ", INDENT);
    style_format(style, INK_CYAN, text, "%-*s", columns, term);
    style_paragraph(style, INDENT + columns, words, text);
}

void program_help_write(Style style, Text *text) {
    style_paragraph(style, 0, "ltlf-lint: " PROGRAM_SUMMARY, text);
    write_heading(style, "Usage:", text);
    text_append(text, " ltlf-lint COMMAND [OPTION...] [ARGUMENT...]\n"
                      "       ltlf-lint --help | --version\n");
    write_heading(style, "Commands:", text);
    text_append_char(text, '\n');
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_entry(style, COMMANDS[id].name, COMMAND_COLUMNS, COMMANDS[id].summary, text);
    write_heading(style, "Examples:", text);
    text_append(text, "\n  ltlf-lint check specs/\n"
                      "  ltlf-lint sat -f 'F request & G(request -> X grant)'\n"
                      "  ltlf-lint explain vacuous\n"
                      "  ltlf-lint check --help\n");
}

void option_write_usage(const Option *option, Text *text) {
    if (option->letter)
        text_format(text, "-%c, ", option->letter);
    text_append(text, option->name);
    if (option->value.kind != VALUE_NONE)
        text_format(text, " %s", option->value.placeholder);
}

void option_write_help(const Option *option, Text *text) {
    text_append(text, option->help);
    const char *const *choices = option->value.choices;
    if (!choices)
        return;
    text_format(text, ": %s%s", *choices, option->has_no_default ? "" : " (default)");
    while (*++choices)
        text_format(text, "%s%s", choices[1] ? ", " : " or ", *choices);
}

void command_help_write(CommandId id, Style style, Text *text) {
    const Command *command = &COMMANDS[id];
    style_paragraph(style, 0, command->description, text);
    write_heading(style, "Usage:", text);
    text_format(text, " ltlf-lint %s [OPTION...]%s%s\n", command->name,
                command->operand.kind == VALUE_NONE ? "" : " ", command->operand.placeholder);
    write_heading(style, "Options:", text);
    text_append_char(text, '\n');
    FOR_EACH_OPTION (option, id) {
        Text usage = {0}, help = {0};
        option_write_usage(option, &usage);
        option_write_help(option, &help);
        write_entry(style, text_string(&usage), USAGE_COLUMNS, text_string(&help), text);
        text_free(&usage);
        text_free(&help);
    }
    write_heading(style, "Exit status:", text);
    text_append_char(text, '\n');
    write_entry(style, "", 0, command->statuses, text);
}
