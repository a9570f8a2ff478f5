#include "cli/pages/pages.h"
#include "host/settings.h"
#include "host/version.h"

static const char CLOSING_SECTIONS[] =
    ".SH FILES\n"
    ".TP\n.B .ltlf\\-lint.json\n"
    "Settings, from the folder of each checked file or the nearest one above it. The keys are\n"
    ".BR rules \", \" timeout \", \" maxConflicts \", \" next \", \" dialect \", \" alphabet "
    "\", \" readAt \", \" exclude \" and \" log .\n"
    "A comment such as\n.B # ltlf\\-lint: next weak\nwins over them, and options win over both.\n"
    ".SH ENVIRONMENT\n"
    ".TP\n.B NO_COLOR\n"
    "Unless it is empty, turns colour off, except with\n.BR \"\\-\\-color always\" .\n"
    ".TP\n.B TERM\n"
    "If it is\n.BR dumb ,\noutput is as for a pipe.\n"
    ".TP\n.B XDG_CACHE_HOME\n"
    "The folder below which the server keeps the pages of the rules.\n"
    ".TP\n.B LTLF_LINT_DOT\n"
    "The program that lays out the diagrams of an HTML report, in place of\n.BR dot .\n"
    "If it is empty, none is run.\n"
    ".TP\n.B LTLF_LINT_Z3\n"
    "The file of the Z3 library, which is loaded when arithmetic first needs it.\n";

// Appends one line of roff that prints the words as they are.
static void write_line(const char *words, Text *text) {
    text_append(text, "\\&");
    for (; *words; words++) {
        switch (*words) {
        case '\\': text_append(text, "\\e"); break;
        case '-': text_append(text, "\\-"); break;
        case '`': text_append(text, "\\(ga"); break;
        default: text_append_char(text, *words);
        }
    }
    text_append_char(text, '\n');
}

static void write_entry(const char *term, const char *words, Text *text) {
    text_append(text, ".TP\n.B ");
    write_line(term, text);
    write_line(words, text);
}

static void write_command(CommandId id, Text *text) {
    text_format(text, ".SS %s\n", COMMANDS[id].name);
    write_line(COMMANDS[id].description, text);
    FOR_EACH_OPTION (option, id) {
        Text usage = {0}, help = {0};
        option_write_usage(option, &usage);
        option_write_help(option, &help);
        text_append_char(&help, '.');
        write_entry(text_string(&usage), text_string(&help), text);
        text_free(&usage);
        text_free(&help);
    }
}

void manual_write(Text *text) {
    text_append(text, ".TH LTLF\\-LINT 1 \"\" \"ltlf\\-lint " LTLF_LINT_VERSION
                      "\" \"User Commands\"\n.nh\n.ad l\n"
                      ".SH NAME\nltlf\\-lint \\- " PROGRAM_SUMMARY "\n.SH SYNOPSIS\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        text_format(text, ".B ltlf\\-lint %s\n[OPTION...]%s%s\n.br\n", COMMANDS[id].name,
                    COMMANDS[id].operand.kind == VALUE_NONE ? "" : " ",
                    COMMANDS[id].operand.placeholder);
    text_append(text, ".B ltlf\\-lint \\-\\-help | \\-\\-version\n"
                      ".SH DESCRIPTION\n"
                      "Lints specifications in linear temporal logic over finite traces (LTLf), "
                      "Declare process models and FRET projects.\n"
                      ".SH COMMANDS\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_command(id, text);
    text_append(text, ".SH RULES\n");
    for (RuleId id = 0; id < RULE_COUNT; id++)
        write_entry(rule_get(id)->name, rule_get(id)->summary, text);
    text_append(text, ".SH EXIT STATUS\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_entry(COMMANDS[id].name, COMMANDS[id].statuses, text);
    text_append(text, CLOSING_SECTIONS);
}
