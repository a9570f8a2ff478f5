#include "cli/options.h"

#include "core/model/log/moment.h"
#include "host/settings.h"

enum {
    CHECK = 1 << COMMAND_CHECK,
    SAT = 1 << COMMAND_SAT,
    DIFF = 1 << COMMAND_DIFF,
    REPLAY = 1 << COMMAND_REPLAY,
    FMT = 1 << COMMAND_FMT,
    EXPLAIN = 1 << COMMAND_EXPLAIN,
    EXPORT = 1 << COMMAND_EXPORT,
    SERVER = 1 << COMMAND_SERVER,
    READERS = CHECK | SAT | DIFF | REPLAY | FMT | EXPORT,
    INTERPRETERS = READERS & ~FMT,
    EVERY_COMMAND = (1 << COMMAND_COUNT) - 1,
};

// Each list is in the order of its enumeration.
static const char *const REPORT_FORMATS[] = {"text",   "json", "concise", "sarif",
                                             "github", "html", NULL};
static const char *const ANSWER_FORMATS[] = {"text", "json", NULL};
static const char *const TARGETS[] = {"ltlf", "formula", "decl", NULL};
static const char *const ENGINES[] = {"auto", "cdlsc", "explicit", NULL};
static const char *const COLORS[] = {"auto", "always", "never", NULL};
static const char *const PAGES[] = {"man", "bash", "zsh", "fish", "rules", NULL};

// clang-format off
const Command COMMANDS[COMMAND_COUNT] = {
    [COMMAND_CHECK] = {"check", {VALUE_PATH, "[PATH...]", NULL}, true,
        "Find requirements that conflict or say nothing",
        "Lints each named file, and the .ltlf, .ltlfconj, .mltl and .decl files under each named "
        "folder. The default is the current folder, and - is standard input. A named .json or .xml "
        "file is read as a Declare model or a FRET project, and a file with any other extension as "
        ".ltlf.",
        "0 no error or warning; 1 some; 2 bad usage, or a file could not be read or written"},
    [COMMAND_SAT] = {"sat", {VALUE_PATH, "[FILE]", NULL}, false,
        "Decide whether any trace satisfies a specification",
        "Prints sat and a trace that satisfies the specification, or unsat, or unknown if time ran "
        "out. Without a file or a formula, it reads standard input.",
        "0 sat; 1 unsat; 2 bad usage or bad input; 3 unknown"},
    [COMMAND_DIFF] = {"diff", {VALUE_PATH, "OLD NEW", NULL}, true,
        "Say what an edit changed in meaning",
        "Says whether NEW is equivalent to OLD, stronger, weaker or incomparable, and shows a "
        "trace that only one of them allows. The two may be in any formats.",
        "0 equivalent; 1 stronger, weaker or incomparable; 2 bad usage or bad input; 3 unknown"},
    [COMMAND_REPLAY] = {"replay", {VALUE_PATH, "SPEC [LOG...]", NULL}, true,
        "Hold recorded runs to a specification",
        "Counts the cases that violate each constraint, and those that set it off. A log is XES, a "
        "CSV event log or a CSV table of signals, and may be gzipped; - is standard input. Without "
        "one, the log setting is used.",
        "0 all cases conform; 1 some do not; 2 bad usage or bad input; 3 none is known to violate "
        "anything, but some are undecided"},
    [COMMAND_FMT] = {"fmt", {VALUE_PATH, "[PATH...]", NULL}, true,
        "Lay specifications out in the standard way",
        "Rewrites .ltlf, .ltlfconj, .mltl and .decl files, found as by check, and keeps their "
        "comments and meaning. A file with syntax errors is left alone. Standard input goes to "
        "standard output.",
        "0 done; 1 with --check or --diff, a file would change; 2 bad usage, a syntax error, or a "
        "file could not be read or written"},
    [COMMAND_EXPLAIN] = {"explain", {VALUE_RULES, "[RULE|OPERATOR|TEMPLATE]", NULL}, false,
        "Describe a rule, an operator or a template, or list the rules",
        "Says what the rule reports and why, with a bad example and its repair. For an operator "
        "such as U or a template such as Response, says what it means, with example traces.",
        "0 done; 2 no such rule, operator or template"},
    [COMMAND_EXPORT] = {"export", {VALUE_PATH, "[FILE]", NULL}, false,
        "Write a specification for other tools",
        "Writes any input to standard output, as a .ltlf specification or as one plain formula, "
        "or a Declare model as a .decl file. Whatever had to be weakened, renamed or left out is "
        "listed on standard error.",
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
    [OPTION_FORMULA] = {"--formula", "Decide this text instead of a file",
        {VALUE_TEXT, "FORMULA", NULL}, .commands = SAT, .letter = 'f'},
    [OPTION_EACH_LINE] = {"--each-line", "Decide each line as a formula by itself",
        {VALUE_NONE, NULL, NULL}, .commands = SAT},
    [OPTION_CORE] = {"--core", "After unsat, show a minimal set of conflicting clauses",
        {VALUE_NONE, NULL, NULL}, .commands = SAT},
    [OPTION_ALL_CORES] = {"--all-cores", "After unsat, list every such set as it is found",
        {VALUE_NONE, NULL, NULL}, .commands = SAT},
    [OPTION_REPORT_FORMAT] = {"--format", "How to write the findings",
        {VALUE_CHOICE, "FORMAT", REPORT_FORMATS}, .commands = CHECK},
    [OPTION_ANSWER_FORMAT] = {"--format", "How to write the answer",
        {VALUE_CHOICE, "FORMAT", ANSWER_FORMATS}, .commands = SAT | DIFF | REPLAY},
    [OPTION_TO] = {"--to", "What to write",
        {VALUE_CHOICE, "TARGET", TARGETS}, .commands = EXPORT},
    [OPTION_CASE] = {"--case", "Draw this case, with the violating steps marked",
        {VALUE_TEXT, "ID", NULL}, .commands = REPLAY},
    [OPTION_COMPONENT] = {"--component", "Use only this component of a FRET project",
        {VALUE_TEXT, "NAME", NULL}, .commands = REPLAY},
    [OPTION_LIFECYCLE] = {"--lifecycle", "Count only the events in this stage, such as complete",
        {VALUE_TEXT, "STAGE", NULL}, .commands = REPLAY},
    [OPTION_CLASSIFIER] = {"--classifier",
        "Name activities by this classifier of the log, or by these attributes",
        {VALUE_TEXT, "KEYS", NULL}, .commands = REPLAY},
    [OPTION_DATE_ORDER] = {"--date-order", "How to read a date such as 9.3.10",
        {VALUE_CHOICE, "ORDER", DATE_ORDER_NAMES}, .commands = REPLAY, .has_no_default = true},
    [OPTION_TIME_UNIT] = {"--time-unit", "The unit of times that are plain numbers",
        {VALUE_CHOICE, "UNIT", TIME_UNIT_NAMES}, .commands = REPLAY, .has_no_default = true},
    [OPTION_CASE_COLUMN] = {"--case-column", "The CSV column of cases, by name or number",
        {VALUE_TEXT, "NAME", NULL}, .commands = REPLAY},
    [OPTION_ACTIVITY_COLUMN] = {"--activity-column", "The CSV column of activities",
        {VALUE_TEXT, "NAME", NULL}, .commands = REPLAY},
    [OPTION_TIME_COLUMN] = {"--time-column", "The CSV column of times",
        {VALUE_TEXT, "NAME", NULL}, .commands = REPLAY},
    [OPTION_SELECT] = {"--select", "Run only these rules, besides syntax and undecided",
        {VALUE_RULES, "RULE,...", NULL}, .commands = CHECK},
    [OPTION_IGNORE] = {"--ignore", "Turn these rules off",
        {VALUE_RULES, "RULE,...", NULL}, .commands = CHECK},
    [OPTION_FIX] = {"--fix", "Apply the fixes that keep the meaning",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK},
    [OPTION_CHECK] = {"--check", "Change no file, but list those that would change",
        {VALUE_NONE, NULL, NULL}, .commands = FMT},
    [OPTION_DIFF] = {"--diff", "Change no file, but print the changes as a diff",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK | FMT},
    [OPTION_TIMEOUT] = {"--timeout", "Time for a file or a diff (default 10; 0 is no limit)",
        {VALUE_SECONDS, "SECONDS", NULL}, .commands = CHECK | SAT | DIFF},
    [OPTION_MAX_CONFLICTS] = {"--max-conflicts", "Most conflicts to report in a file (default 10)",
        {VALUE_COUNT, "N", NULL}, .commands = CHECK},
    [OPTION_NEXT] = {"--next", "What a bare X means",
        {VALUE_CHOICE, "READING", NEXT_NAMES}, .commands = INTERPRETERS},
    [OPTION_DIALECT] = {"--dialect", "Which tool's conventions a .decl file follows",
        {VALUE_CHOICE, "DIALECT", DIALECT_NAMES}, .commands = READERS},
    [OPTION_ALPHABET] = {"--alphabet", "Whether a step may be an activity that is not named",
        {VALUE_CHOICE, "KIND", ALPHABET_NAMES}, .commands = INTERPRETERS},
    [OPTION_READ_AT] = {"--read-at", "At which step of a trace each clause must hold",
        {VALUE_CHOICE, "STEP", READ_AT_NAMES}, .commands = INTERPRETERS},
    [OPTION_ENGINE] = {"--engine", "How to search for traces",
        {VALUE_CHOICE, "ENGINE", ENGINES}, .commands = CHECK | SAT},
    [OPTION_VERIFY] = {"--verify", "Prove every finding's core again on a fresh solver",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK},
    [OPTION_STATS] = {"--stats", "Show how much work the solver did",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK | SAT},
    [OPTION_NO_GROUP] = {"--no-group", "Show every finding in full, however many are alike",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK},
    [OPTION_COLOR] = {"--color", "When to use colour",
        {VALUE_CHOICE, "WHEN", COLORS}, .commands = READERS | EXPLAIN},
    [OPTION_STDIN_FILENAME] = {"--stdin-filename",
        "Treat standard input as this file, for its format and settings",
        {VALUE_PATH, "PATH", NULL}, .commands = READERS},
    [OPTION_CONFIG] = {"--config", "Use these settings rather than the nearest ones",
        {VALUE_PATH, "FILE", NULL}, .commands = READERS},
    [OPTION_NO_CONFIG] = {"--no-config", "Read no settings file",
        {VALUE_NONE, NULL, NULL}, .commands = READERS},
    [OPTION_FORCE_EXCLUDE] = {"--force-exclude", "Skip excluded files even if they are named",
        {VALUE_NONE, NULL, NULL}, .commands = CHECK | FMT},
    [OPTION_JOBS] = {"--jobs", "Files to work on at once (default one per processor)",
        {VALUE_COUNT, "N", NULL}, .commands = CHECK | FMT, .letter = 'j'},
    [OPTION_STDIO] = {"--stdio", "Use standard input and output, as it does anyway",
        {VALUE_NONE, NULL, NULL}, .commands = SERVER},
    [OPTION_CLIENT_PROCESS] = {"--clientProcessId", "End when the process with this id does",
        {VALUE_COUNT, "N", NULL}, .commands = SERVER},
    [OPTION_HELP] = {"--help", "Show the help of this command",
        {VALUE_NONE, NULL, NULL}, .commands = EVERY_COMMAND, .letter = 'h'},
};
// clang-format on

const Option *option_next(const Option *from, CommandId command) {
    for (; from < OPTIONS + OPTION_COUNT; from++)
        if (option_belongs(from, command))
            return from;
    return NULL;
}
