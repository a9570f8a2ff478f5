#include <string.h>

#include "cli/pages/pages.h"

// The words that a value can be, with blanks between; none for a value of another kind.
static void write_words(Value value, Text *text) {
    if (value.kind == VALUE_RULES)
        for (RuleId rule = 0; rule < RULE_COUNT; rule++)
            text_format(text, "%s%s", rule ? " " : "", rule_get(rule)->name);
    for (size_t i = 0; value.choices && value.choices[i]; i++)
        text_format(text, "%s%s", i ? " " : "", value.choices[i]);
}

static bool has_words(Value value) {
    return value.kind == VALUE_RULES || value.kind == VALUE_CHOICE;
}

// For the inside of single quotes, in any of the shells.
static void write_quoted(const char *words, Text *text) {
    for (; *words; words++) {
        if (*words == '\'')
            text_append(text, "'\\''");
        else
            text_append_char(text, *words);
    }
}

static const char BASH_OPENING[] =
    "# bash completion for ltlf-lint\n"
    "_ltlf_lint() {\n"
    "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
    "    local words='' files='' prefix=''\n"
    "    if [[ $current == = ]]; then\n"
    "        current=''\n"
    "    elif [[ $previous == = ]]; then\n"
    "        previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    fi\n"
    "    case $COMP_CWORD:${COMP_WORDS[1]}:$previous:$current in\n";

static const char BASH_CLOSING[] =
    "    esac\n"
    "    if [[ $files ]]; then\n"
    "        compopt -o filenames 2>/dev/null\n"
    "        local IFS=$'\\n'\n"
    "        # shellcheck disable=SC2207 # The bash of macOS has no mapfile.\n"
    "        COMPREPLY=($(compgen -f -- \"$current\"))\n"
    "    else\n"
    "        [[ $current == *,* ]] && prefix=${current%,*},\n"
    "        # shellcheck disable=SC2207\n"
    "        COMPREPLY=($(compgen -P \"$prefix\" -W \"$words\" -- \"${current##*,}\"))\n"
    "    fi\n"
    "}\n"
    "complete -F _ltlf_lint ltlf-lint\n";

static void write_bash_action(Value value, Text *text) {
    text_append(text, value.kind == VALUE_PATH ? ") files='yes" : ") words='");
    write_words(value, text);
    text_append(text, "' ;;\n");
}

static void write_bash_command(CommandId id, Text *text) {
    const char *name = COMMANDS[id].name;
    FOR_EACH_OPTION (option, id) {
        if (option->value.kind == VALUE_NONE)
            continue;
        text_format(text, "    *:%s:%s:*", name, option->name);
        if (option->letter)
            text_format(text, " | *:%s:-%c:*", name, option->letter);
        write_bash_action(option->value, text);
    }
    text_format(text, "    *:%s:*:-*) words='", name);
    FOR_EACH_OPTION (option, id)
        text_format(text, "%s ", option->name);
    text_format(text, "' ;;\n    *:%s:*", name);
    write_bash_action(COMMANDS[id].operand, text);
}

void bash_completion_write(Text *text) {
    text_append(text, BASH_OPENING);
    text_append(text, "    1:*) words='");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        text_format(text, "%s ", COMMANDS[id].name);
    text_append(text, "--help --version' ;;\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_bash_command(id, text);
    text_append(text, BASH_CLOSING);
}

static void write_zsh_action(Value value, bool is_list, Text *text) {
    text_append(text, ":value:");
    if (has_words(value)) {
        text_append(text, is_list ? "_sequence compadd - " : "(");
        write_words(value, text);
        text_append(text, is_list ? "" : ")");
    } else {
        text_append(text, value.kind == VALUE_PATH ? "_files" : " ");
    }
}

static void write_zsh_option(const Option *option, Text *text) {
    bool has_value = option->value.kind != VALUE_NONE, is_list = option->value.kind == VALUE_RULES;
    text_append(text, " \\\n            ");
    if (option->letter)
        text_format(text, "{-%c%s,%s%s}'[", option->letter, has_value ? "+" : "", option->name,
                    has_value ? "=" : "");
    else
        text_format(text, "'%s%s%s[", is_list ? "*" : "", option->name, has_value ? "=" : "");
    write_quoted(option->help, text);
    text_append_char(text, ']');
    if (has_value)
        write_zsh_action(option->value, is_list, text);
    text_append_char(text, '\'');
}

static void write_zsh_command(CommandId id, Text *text) {
    const Command *command = &COMMANDS[id];
    text_format(text, "    %s)\n        _arguments -S", command->name);
    FOR_EACH_OPTION (option, id)
        write_zsh_option(option, text);
    if (command->operand.kind != VALUE_NONE) {
        text_format(text, " \\\n            '%s", command->many_operands ? "*" : "1");
        write_zsh_action(command->operand, false, text);
        text_append_char(text, '\'');
    }
    text_append(text, "\n        ;;\n");
}

void zsh_completion_write(Text *text) {
    text_append(text, "#compdef ltlf-lint\n\nif ((CURRENT == 2)); then\n    local -a choices=(\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        text_format(text, "        '%s:", COMMANDS[id].name);
        write_quoted(COMMANDS[id].summary, text);
        text_append(text, "'\n");
    }
    text_append(text, "        '--help:Show the help' '--version:Show the version'\n"
                      "    )\n    _describe command choices\nelse\n"
                      "    shift words\n    ((CURRENT--))\n    case $words[1] in\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_zsh_command(id, text);
    text_append(text, "    esac\nfi\n");
}

static void begin_fish_line(CommandId id, Value value, Text *text) {
    text_format(text, "complete -c ltlf-lint -n '__ltlf_lint_runs %s'", COMMANDS[id].name);
    if (value.kind == VALUE_PATH)
        text_append(text, " -F");
    if (has_words(value)) {
        text_append(text, " -a '");
        write_words(value, text);
        text_append_char(text, '\'');
    }
}

static void end_fish_line(const char *description, Text *text) {
    text_append(text, " -d '");
    write_quoted(description, text);
    text_append(text, "'\n");
}

static void write_fish_command(CommandId id, Text *text) {
    text_format(text, "\ncomplete -c ltlf-lint -n __fish_use_subcommand -a %s", COMMANDS[id].name);
    end_fish_line(COMMANDS[id].summary, text);
    begin_fish_line(id, COMMANDS[id].operand, text);
    text_append_char(text, '\n');
    FOR_EACH_OPTION (option, id) {
        begin_fish_line(id, option->value, text);
        text_format(text, " -l %s", option->name + strlen("--"));
        if (option->letter)
            text_format(text, " -s %c", option->letter);
        if (option->value.kind != VALUE_NONE)
            text_append(text, option->value.kind == VALUE_PATH ? " -r" : " -x");
        end_fish_line(option->help, text);
    }
}

void fish_completion_write(Text *text) {
    text_append(
        text, "# fish completion for ltlf-lint\n"
              "function __ltlf_lint_runs\n"
              "    set -l words (commandline -opc)\n"
              "    test \"$words[2]\" = $argv[1]\n"
              "end\n\n"
              "complete -c ltlf-lint -f\n"
              "complete -c ltlf-lint -n __fish_use_subcommand -l help -d 'Show the help'\n"
              "complete -c ltlf-lint -n __fish_use_subcommand -l version -d 'Show the version'\n");
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        write_fish_command(id, text);
}
