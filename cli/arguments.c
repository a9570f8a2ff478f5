#include "cli/arguments.h"

#include <math.h>

#include "cli/guesses.h"
#include "host/choices.h"
#include "host/path.h"
#include "host/search.h"

static const OptionId EXCLUSIVE_PAIRS[][2] = {
    {OPTION_CONFIG, OPTION_NO_CONFIG},
    {OPTION_FORMULA, OPTION_STDIN_FILENAME},
    {OPTION_ALL_CORES, OPTION_EACH_LINE},
    {OPTION_CLASSIFIER, OPTION_ACTIVITY_COLUMN},
};

bool command_find(const char *name, CommandId *command, Text *error) {
    const char *names[COMMAND_COUNT + 1] = {0};
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        names[id] = COMMANDS[id].name;
    uint32_t index;
    if (choices_find(names, name, &index)) {
        *command = index;
        return true;
    }
    text_format(error, "unknown command `%s`", name);
    guess_command(name, names, error);
    return false;
}

static bool is_spelled(const Option *option, const char *name) {
    return strcmp(option->name, name) == 0 || (name[1] == option->letter && name[1] && !name[2]);
}

static const Option *find_option(CommandId command, const char *name, Text *error) {
    const char *names[OPTION_COUNT + 1] = {0};
    size_t count = 0;
    FOR_EACH_OPTION (option, command) {
        if (is_spelled(option, name))
            return option;
        names[count++] = option->name;
    }
    text_format(error, "`%s` has no option `%s`", COMMANDS[command].name, name);
    choices_suggest(names, name, error);
    return NULL;
}

static bool parse_rules(OptionValue *value, Text *error) {
    char *list = duplicate_string(value->text), *rest = NULL;
    char *name = strtok_r(list, ", ", &rest);
    if (!name)
        text_append(error, "expected the names of rules");
    for (RuleId rule; name && choices_find_rule(name, &rule, error);) {
        value->rules[rule] = true;
        name = strtok_r(NULL, ", ", &rest);
    }
    free(list);
    return error->length == 0;
}

static bool parse_choice(const char *const *choices, OptionValue *value, Text *error) {
    if (choices_find(choices, value->text, &value->number))
        return true;
    text_append(error, "expected ");
    choices_list(choices, error);
    text_format(error, ", not `%s`", value->text);
    choices_suggest(choices, value->text, error);
    return false;
}

static bool parse_seconds(OptionValue *value, Text *error) {
    char *end;
    value->seconds = strtod(value->text, &end);
    if (end != value->text && !*end && isfinite(value->seconds) && value->seconds >= 0)
        return true;
    text_format(error, "expected a number of seconds such as 2.5, not `%s`", value->text);
    return false;
}

static bool parse_count(OptionValue *value, Text *error) {
    char *end;
    long long count = strtoll(value->text, &end, 10);
    value->number = count < INT32_MAX ? count : INT32_MAX;
    if (!*end && count >= 1)
        return true;
    text_format(error, "expected a whole number from 1, not `%s`", value->text);
    return false;
}

static bool parse_value(Value expected, OptionValue *value, Text *error) {
    switch (expected.kind) {
    case VALUE_CHOICE: return parse_choice(expected.choices, value, error);
    case VALUE_RULES: return parse_rules(value, error);
    case VALUE_SECONDS: return parse_seconds(value, error);
    case VALUE_COUNT: return parse_count(value, error);
    default: return true;
    }
}

static const char *respell_path(const char *typed, Arena *arena) {
    char *path = path_from_user(typed);
    const char *kept = arena_keep(arena, path);
    free(path);
    return kept;
}

static void add_operand(Arguments *arguments, const char *word) {
    VEC_PUSH(&arguments->typed, word);
    if (COMMANDS[arguments->command].operand.kind == VALUE_PATH)
        search_argument(word, &arguments->arena, &arguments->operands);
    else
        VEC_PUSH(&arguments->operands, word);
}

static bool set_option(Arguments *arguments, const Option *option, const char *text, Text *error) {
    OptionValue *value = &arguments->options[option - OPTIONS];
    value->given = true;
    bool is_path = text && option->value.kind == VALUE_PATH;
    value->text = is_path ? respell_path(text, &arguments->arena) : text;
    Text cause = {0};
    if (option->value.kind == VALUE_NONE && text)
        text_format(error, "`%s` takes no value", option->name);
    else if (option->value.kind != VALUE_NONE && !text)
        text_format(error, "`%s` needs a value: %s", option->name, option->value.placeholder);
    else if (text && !parse_value(option->value, value, &cause))
        text_format(error, "%s: %s", option->name, text_string(&cause));
    text_free(&cause);
    return error->length == 0;
}

// Reads `--name`, `--name=value`, `--name value`, `-nvalue` or `-n value`. Returns how many words
// that took, or 0 on failure.
static size_t parse_option(Arguments *arguments, char **words, Text *error) {
    const char *word = words[0];
    size_t length = word[1] == '-' ? strcspn(word, "=") : 2;
    const char *attached = word[length] ? word + length + (word[length] == '=') : NULL;
    Text name = {0};
    text_append_bytes(&name, word, length);
    const Option *option = find_option(arguments->command, text_string(&name), error);
    text_free(&name);
    if (!option)
        return 0;
    bool takes_next = option->value.kind != VALUE_NONE && !attached;
    if (!set_option(arguments, option, takes_next ? words[1] : attached, error))
        return 0;
    return takes_next ? 2 : 1;
}

static bool check_combinations(const Arguments *arguments, Text *error) {
    for (size_t i = 0; i < COUNT_OF(EXCLUSIVE_PAIRS); i++) {
        const OptionId *pair = EXCLUSIVE_PAIRS[i];
        if (arguments_have(arguments, pair[0]) && arguments_have(arguments, pair[1])) {
            text_format(error, "`%s` cannot be used with `%s`", OPTIONS[pair[0]].name,
                        OPTIONS[pair[1]].name);
            return false;
        }
    }
    const Command *command = &COMMANDS[arguments->command];
    uint32_t most =
        command->operand.kind != VALUE_NONE && !arguments_have(arguments, OPTION_FORMULA);
    if (!command->many_operands && arguments->operands.count > most) {
        text_format(error, "unexpected argument `%s`", arguments->operands.items[most]);
        guess_formula(arguments, error);
    } else if (arguments_have(arguments, OPTION_DIFF) &&
               arguments->options[OPTION_REPORT_FORMAT].number != OUTPUT_TEXT) {
        text_append(error, "`--diff` cannot be used with `--format`");
    }
    return error->length == 0;
}

// pre-commit and shell patterns pass a file such as `-draft.ltlf` as it is.
static size_t parse_option_or_file(Arguments *arguments, char **words, Text *error) {
    Arguments trial = *arguments;
    size_t taken = parse_option(&trial, words, error);
    if (taken) {
        *arguments = trial;
        return taken;
    }
    bool is_operator = arguments->command == COMMAND_EXPLAIN && strcmp(*words, "->") == 0;
    if (!is_operator && !names_a_file(*words))
        return 0;
    text_truncate(error, 0);
    add_operand(arguments, *words);
    return 1;
}

bool arguments_parse(Arguments *arguments, char **words, Text *error) {
    bool options_ended = false;
    for (size_t taken = 1; *words && taken; words += taken) {
        taken = 1;
        if (options_ended || (*words)[0] != '-' || (*words)[1] == '\0')
            add_operand(arguments, *words);
        else if (strcmp(*words, "--") == 0)
            options_ended = true;
        else
            taken = parse_option_or_file(arguments, words, error);
    }
    return error->length == 0 && check_combinations(arguments, error);
}

void arguments_free(Arguments *arguments) {
    VEC_FREE(&arguments->operands);
    VEC_FREE(&arguments->typed);
    arena_free(&arguments->arena);
}

// A selection keeps the rules that say that a file was not wholly checked.
static void override_rule(const OptionValue *options, RuleId rule, Severity *severity) {
    bool selected = options[OPTION_SELECT].rules[rule];
    bool left_out =
        options[OPTION_SELECT].given && !selected && rule != RULE_SYNTAX && rule != RULE_UNDECIDED;
    if (left_out || options[OPTION_IGNORE].rules[rule])
        *severity = SEVERITY_OFF;
    else if (selected && *severity == SEVERITY_OFF)
        *severity = SEVERITY_DEFAULT;
}

static void override_reading(const OptionValue *options, ReadOptions *read) {
    static const OptionId FLAGS[READ_SETTING_COUNT] = {
        [READ_SETTING_NEXT] = OPTION_NEXT,
        [READ_SETTING_DIALECT] = OPTION_DIALECT,
        [READ_SETTING_ALPHABET] = OPTION_ALPHABET,
        [READ_SETTING_READ_AT] = OPTION_READ_AT,
    };
    for (ReadSetting setting = 0; setting < READ_SETTING_COUNT; setting++) {
        read->by_flag[setting] = options[FLAGS[setting]].given;
        if (read->by_flag[setting])
            read_options_set(read, setting, options[FLAGS[setting]].number);
    }
}

void arguments_override(const Arguments *arguments, Settings *settings) {
    const OptionValue *options = arguments->options;
    if (options[OPTION_TIMEOUT].given)
        settings->timeout = options[OPTION_TIMEOUT].seconds;
    if (options[OPTION_MAX_CONFLICTS].given)
        settings->lint.max_conflicts = options[OPTION_MAX_CONFLICTS].number;
    override_reading(options, &settings->read);
    settings->lint.engine = options[OPTION_ENGINE].number;
    settings->lint.verify = options[OPTION_VERIFY].given;
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        override_rule(options, rule, &settings->lint.severities[rule]);
}
