#include "cli/options.h"

#include "host/settings.h"

enum {
    CHECK = 1 << COMMAND_CHECK,
    SAT = 1 << COMMAND_SAT,
    FMT = 1 << COMMAND_FMT,
    EXPLAIN = 1 << COMMAND_EXPLAIN,
    EXPORT = 1 << COMMAND_EXPORT,
    SERVER = 1 << COMMAND_SERVER,
    READERS = CHECK | SAT | FMT | EXPORT,
    EVERY_COMMAND = (1 << COMMAND_COUNT) - 1,
};

// Each list is in the order of its enumeration.
static const char *const REPORT_FORMATS[] = {"text", "json", "concise", "sarif", "github", NULL};
static const char *const ANSWER_FORMATS[] = {"text", "json", NULL};
static const char *const TARGETS[] = {"ltlf", "formula", NULL};
static const char *const ENGINES[] = {"auto", "cdlsc", "explicit", NULL};
static const char *const COLORS[] = {"auto", "always", "never", NULL};
static const char *const PAGES[] = {"man", "bash", "zsh", "fish", "rules", NULL};

// clang-format off
const Command COMMANDS[COMMAND_COUNT] = {
    [COMMAND_CHECK] = {"check", {VALUE_PATH, "[PATH...]", NULL}, true,
        "Find requirements that conflict or say nothing",
        "Lints each named file, and the .ltlf, .ltlfconj and .decl files under each named folder. "
        "The default is the current folder, and - is standard input. A named .json or .xml file is "
        "read as a Declare model, and a file with any other extension as .ltlf.",
        "0 no error or warning; 1 some; 2 bad usage, or a file could not be read or written"},
    [COMMAND_SAT] = {"sat", {VALUE_PATH, "[FILE]", NULL}, false,
        "Decide whether any trace satisfies a specification",
        "Prints sat and a trace that satisfies the specification, or unsat, or unknown if time ran "
        "out. Without a file or a formula, it reads standard input.",
        "0 sat; 1 unsat; 2 bad usage or bad input; 3 unknown"},
    [COMMAND_FMT] = {"fmt", {VALUE_PATH, "[PATH...]", NULL}, true,
        "Lay specifications out in the standard way",
        "Rewrites .ltlf, .ltlfconj and .decl files, found as by check, and keeps their comments and "
        "meaning. A file with syntax errors is left alone. Standard input goes to standard output.",
        "0 done; 1 with --check or --diff, a file would change; 2 bad usage, a syntax error, or a "
        "file could not be read or written"},
    [COMMAND_EXPLAIN] = {"explain", {VALUE_RULES, "[RULE]", NULL}, false,
        "Describe a rule, or list them all",
        "Says what the rule reports and why, with a bad example and its repair.",
        "0 done; 2 no such rule"},
    [COMMAND_EXPORT] = {"export", {VALUE_PATH, "[FILE]", NULL}, false,
        "Write a specification for other tools",
        "Writes any input to standard output, as a .ltlf specification or as one plain formula. "
        "Whatever had to be weakened, renamed or left out is listed on standard error.",
        "0 done; 2 bad usage or bad input"},
    [COMMAND_SERVER] = {"server", {VALUE_NONE, "", NULL}, false,
        "Run the language server",
        "Speaks the Language Server Protocol on standard input and output.",
        "0 after the client's shutdown request; 1 without one"},
    [COMMAND_GENERATE] = {"generate", {VALUE_CHOICE, "man|bash|zsh|fish|rules", PAGES}, false,
        "Print the manual page or shell completions",
        "Prints the manual page, the completion script for a shell, or the reference of the rules "
        "in Markdown.",
        "0 done; 2 bad usage"},
};

const Option OPTIONS[OPTION_COUNT] = {
    [OPTION_FORMULA] = {"--formula", SAT, "Decide this text instead of a file",
        .value = {VALUE_TEXT, "FORMULA", NULL}, .letter = 'f'},
    [OPTION_CORE] = {"--core", SAT, .help = "After unsat, show a minimal set of conflicting clauses"},
    [OPTION_REPORT_FORMAT] = {"--format", CHECK, "How to write the findings",
        .value = {VALUE_CHOICE, "FORMAT", REPORT_FORMATS}},
    [OPTION_ANSWER_FORMAT] = {"--format", SAT, "How to write the answer",
        .value = {VALUE_CHOICE, "FORMAT", ANSWER_FORMATS}},
    [OPTION_TO] = {"--to", EXPORT, "What to write", .value = {VALUE_CHOICE, "TARGET", TARGETS}},
    [OPTION_SELECT] = {"--select", CHECK, "Run only these rules, besides syntax and undecided",
        .value = {VALUE_RULES, "RULE,...", NULL}},
    [OPTION_IGNORE] = {"--ignore", CHECK, "Turn these rules off",
        .value = {VALUE_RULES, "RULE,...", NULL}},
    [OPTION_FIX] = {"--fix", CHECK, .help = "Apply the fixes that keep the meaning"},
    [OPTION_CHECK] = {"--check", FMT, .help = "Change no file, but list those that would change"},
    [OPTION_DIFF] = {"--diff", CHECK | FMT, .help = "Change no file, but print the changes as a diff"},
    [OPTION_TIMEOUT] = {"--timeout", CHECK | SAT, "Time for each file (default 10; 0 is no limit)",
        .value = {VALUE_SECONDS, "SECONDS", NULL}},
    [OPTION_MAX_CONFLICTS] = {"--max-conflicts", CHECK, "Most conflicts to report in a file (default 10)",
        .value = {VALUE_COUNT, "N", NULL}},
    [OPTION_NEXT] = {"--next", CHECK | SAT | EXPORT, "What a bare X means",
        .value = {VALUE_CHOICE, "READING", NEXT_NAMES}},
    [OPTION_DIALECT] = {"--dialect", READERS, "Which tool's conventions a .decl file follows",
        .value = {VALUE_CHOICE, "DIALECT", DIALECT_NAMES}},
    [OPTION_ALPHABET] = {"--alphabet", CHECK | SAT | EXPORT,
        "Whether a step may be an activity that is not named",
        .value = {VALUE_CHOICE, "KIND", ALPHABET_NAMES}},
    [OPTION_ENGINE] = {"--engine", CHECK | SAT, "How to search for traces",
        .value = {VALUE_CHOICE, "ENGINE", ENGINES}},
    [OPTION_VERIFY] = {"--verify", CHECK, .help = "Prove every finding's core again on a fresh solver"},
    [OPTION_STATS] = {"--stats", CHECK | SAT, .help = "Show how much work the solver did"},
    [OPTION_NO_GROUP] = {"--no-group", CHECK, .help = "Show every finding in full, however many are alike"},
    [OPTION_COLOR] = {"--color", READERS | EXPLAIN, "When to use colour",
        .value = {VALUE_CHOICE, "WHEN", COLORS}},
    [OPTION_STDIN_FILENAME] = {"--stdin-filename", READERS,
        "Treat standard input as this file, for its format and settings",
        .value = {VALUE_PATH, "PATH", NULL}},
    [OPTION_CONFIG] = {"--config", READERS, "Use these settings, not the nearest " SETTINGS_FILE_NAME,
        .value = {VALUE_PATH, "FILE", NULL}},
    [OPTION_NO_CONFIG] = {"--no-config", READERS, .help = "Read no settings file"},
    [OPTION_FORCE_EXCLUDE] = {"--force-exclude", CHECK | FMT, .help = "Skip excluded files even if they are named"},
    [OPTION_JOBS] = {"--jobs", CHECK | FMT, "Files to work on at once (default one per processor)",
        .value = {VALUE_COUNT, "N", NULL}, .letter = 'j'},
    [OPTION_STDIO] = {"--stdio", SERVER, .help = "Use standard input and output, as it does anyway"},
    [OPTION_HELP] = {"--help", EVERY_COMMAND, "Show the help of this command", .letter = 'h'},
};
// clang-format on

const Option *option_next(const Option *from, CommandId command) {
    for (; from < OPTIONS + OPTION_COUNT; from++)
        if (option_belongs(from, command))
            return from;
    return NULL;
}
