#include "cli/commands/commands.h"
#include "cli/console.h"
#include "cli/pages/pages.h"
#include "host/process.h"
#include "host/version.h"

static int (*const RUNNERS[COMMAND_COUNT])(const Arguments *arguments) = {
    [COMMAND_CHECK] = command_check,     [COMMAND_SAT] = command_sat,
    [COMMAND_DIFF] = command_diff,       [COMMAND_FMT] = command_fmt,
    [COMMAND_EXPLAIN] = command_explain, [COMMAND_EXPORT] = command_export,
    [COMMAND_SERVER] = command_server,   [COMMAND_GENERATE] = command_generate,
    [COMMAND_REPLAY] = command_replay,
};

// Of the command, or of the program for NULL.
static void show_help(Stream stream, const CommandId *command) {
    Text text = {0};
    Style style = console_style(stream, COLOR_AUTO);
    if (command)
        command_help_write(*command, style, &text);
    else
        program_help_write(style, &text);
    console_flush(stream, &text);
}

static int run_command(const char *name, char **words) {
    Arguments arguments = {0};
    Text error = {0};
    int status = STATUS_TROUBLE;
    if (!command_find(name, &arguments.command, &error)) {
        console_complain("%s", text_string(&error));
        console_complain("`ltlf-lint --help` lists the commands");
    } else if (!arguments_parse(&arguments, words, &error)) {
        console_complain("%s", text_string(&error));
        console_complain("`ltlf-lint %s --help` shows the usage", name);
    } else if (arguments_have(&arguments, OPTION_HELP)) {
        show_help(STREAM_OUTPUT, &arguments.command);
        status = STATUS_CLEAN;
    } else {
        status = RUNNERS[arguments.command](&arguments);
    }
    arguments_free(&arguments);
    text_free(&error);
    return status;
}

static bool is_either(const char *word, const char *one, const char *other) {
    return strcmp(word, one) == 0 || strcmp(word, other) == 0;
}

static int run(char **words) {
    bool asks_help = strcmp(words[0], "help") == 0;
    if (asks_help && words[1])
        return run_command(words[1], (char *[]){"--help", NULL});
    if (asks_help || is_either(words[0], "--help", "-h")) {
        show_help(STREAM_OUTPUT, NULL);
        return STATUS_CLEAN;
    }
    if (is_either(words[0], "--version", "-V")) {
        Text text = {0};
        text_append(&text, "ltlf-lint " LTLF_LINT_VERSION "\n");
        console_flush(STREAM_OUTPUT, &text);
        return STATUS_CLEAN;
    }
    return run_command(words[0], words + 1);
}

int main(int count, char **words) {
    (void)count;
    words = process_arguments(words);
    console_open();
    if (words[0] && words[1])
        return console_close(run(words + 1));
    show_help(STREAM_ERROR, NULL);
    return STATUS_TROUBLE;
}
