// The commands and their options, in one table each, which feed the parser, --help, the manual page
// and the shell completions.
#pragma once

#include <stdbool.h>

typedef enum {
    COMMAND_CHECK,
    COMMAND_SAT,
    COMMAND_DIFF,
    COMMAND_REPLAY,
    COMMAND_FMT,
    COMMAND_EXPLAIN,
    COMMAND_EXPORT,
    COMMAND_SERVER,
    COMMAND_GENERATE,
    COMMAND_COUNT,
} CommandId;

typedef enum {
    OPTION_FORMULA,
    OPTION_EACH_LINE,
    OPTION_CORE,
    OPTION_ALL_CORES,
    OPTION_REPORT_FORMAT,
    OPTION_ANSWER_FORMAT,
    OPTION_TO,
    OPTION_CASE,
    OPTION_COMPONENT,
    OPTION_LIFECYCLE, // These seven are in the order of LogOption.
    OPTION_CLASSIFIER,
    OPTION_DATE_ORDER,
    OPTION_TIME_UNIT,
    OPTION_CASE_COLUMN,
    OPTION_ACTIVITY_COLUMN,
    OPTION_TIME_COLUMN,
    OPTION_SELECT,
    OPTION_IGNORE,
    OPTION_FIX,
    OPTION_CHECK,
    OPTION_DIFF,
    OPTION_TIMEOUT,
    OPTION_MAX_CONFLICTS,
    OPTION_NEXT,
    OPTION_DIALECT,
    OPTION_ALPHABET,
    OPTION_READ_AT,
    OPTION_ENGINE,
    OPTION_VERIFY,
    OPTION_STATS,
    OPTION_NO_GROUP,
    OPTION_COLOR,
    OPTION_STDIN_FILENAME,
    OPTION_CONFIG,
    OPTION_NO_CONFIG,
    OPTION_FORCE_EXCLUDE,
    OPTION_JOBS,
    OPTION_STDIO,
    OPTION_CLIENT_PROCESS,
    OPTION_HELP,
    OPTION_COUNT,
} OptionId;

// The choices of the options that have no enumeration elsewhere.
typedef enum {
    OUTPUT_TEXT,
    OUTPUT_JSON,
    OUTPUT_CONCISE,
    OUTPUT_SARIF,
    OUTPUT_GITHUB,
    OUTPUT_HTML
} OutputId;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;
typedef enum { PAGE_MAN, PAGE_BASH, PAGE_ZSH, PAGE_FISH, PAGE_RULES } PageId;

typedef enum {
    VALUE_NONE,
    VALUE_CHOICE,
    VALUE_RULES, // Names, with commas between.
    VALUE_PATH,
    VALUE_TEXT,
    VALUE_SECONDS,
    VALUE_COUNT, // From 1.
} ValueKind;

typedef struct {
    ValueKind kind;
    const char *placeholder;    // As help shows it.
    const char *const *choices; // Of VALUE_CHOICE; NULL ends them.
} Value;

typedef struct {
    const char *name; // With its dashes.
    const char *help;
    Value value;
    unsigned commands;   // A bit for each command that takes it.
    char letter;         // Of the short form; 0 if there is none.
    bool has_no_default; // Else a choice that is left out is the first.
} Option;

typedef struct {
    const char *name;
    Value operand;
    bool many_operands;
    const char *summary;
    const char *description;
    const char *statuses;
} Command;

extern const Command COMMANDS[COMMAND_COUNT];
extern const Option OPTIONS[OPTION_COUNT];

static inline bool option_belongs(const Option *option, CommandId command) {
    return option->commands >> command & 1;
}

// `option` points at each of the command's options in turn.
#define FOR_EACH_OPTION(option, command)                                                           \
    for (const Option *option = option_next(OPTIONS, command); option;                             \
         option = option_next(option + 1, command))

// The first option from `from` on that the command takes, or NULL.
const Option *option_next(const Option *from, CommandId command);
