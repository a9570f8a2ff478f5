#include "cli/guesses.h"

#include "host/choices.h"
#include "host/file_system.h"

#define FORMULA_SIGNS " ()&|!<>[]"

// What other tools call our commands.
static const struct {
    const char *word, *meant;
} SYNONYMS[] = {
    {"lint", "check"},
    {"verify", "check"},
    {"validate", "check"},
    {"analyze", "check"},
    {"analyse", "check"},
    {"fix", "check --fix"},
    {"format", "fmt"},
    {"solve", "sat"},
    {"decide", "sat"},
    {"convert", "export"},
    {"lsp", "server"},
    {"rules", "explain"},
    {"rule", "explain"},
    {"man", "generate man"},
    {"version", "--version"},
    {"completion", "generate bash"},
    {"completions", "generate bash"},
};

bool names_a_file(const char *word) {
    NodeKind kind = file_system_look(word).kind;
    return kind != NODE_UNKNOWN && kind != NODE_FOLDER;
}

// A path may hold blanks too, but then it has a folder or an extension.
static bool looks_like_formula(const char *text) {
    const char *dot = strrchr(text, '.'), *slash = strchr(text, '/');
    bool has_extension = dot && dot[1] > '9' && !strpbrk(dot, FORMULA_SIGNS);
    return strpbrk(text, FORMULA_SIGNS) && !has_extension && (!slash || strchr(text, '\\'));
}

static void suggest_deciding(const char *formula, Text *text) {
    text_append(text, "; to decide a formula, write `ltlf-lint sat -f '");
    for (; *formula; formula++) {
        if (*formula == '\'')
            text_append(text, "'\\'");
        text_append_char(text, *formula);
    }
    text_append(text, "'`");
}

void guess_command(const char *word, const char *const *commands, Text *text) {
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (strcmp(word, SYNONYMS[i].word) == 0) {
            text_format(text, "; did you mean `ltlf-lint %s`?", SYNONYMS[i].meant);
            return;
        }
    if (*word == '-')
        text_append(text, "; options follow the command");
    else if (looks_like_formula(word) && !names_a_file(word))
        suggest_deciding(word, text);
    else if (strpbrk(word, "./\\"))
        text_format(text, "; did you mean `ltlf-lint check %s`?", word);
    else
        choices_suggest(commands, word, text);
}

void guess_formula(const Arguments *arguments, Text *text) {
    const char *given = arguments->options[OPTION_FORMULA].text;
    bool plausible = arguments->command == COMMAND_SAT ||
                     (arguments->command == COMMAND_CHECK && arguments->typed.count == 1);
    Text formula = {0};
    text_append(&formula, given ? given : "");
    for (uint32_t i = 0; plausible && i < arguments->typed.count; i++) {
        plausible = !names_a_file(arguments->typed.items[i]);
        text_format(&formula, "%s%s", formula.length ? " " : "", arguments->typed.items[i]);
    }
    if (plausible && looks_like_formula(text_string(&formula)))
        suggest_deciding(text_string(&formula), text);
    text_free(&formula);
}
