#include "cli/commands/commands.h"
#include "cli/console.h"
#include "cli/pages/pages.h"
#include "host/choices.h"

static void (*const WRITERS[])(Text *text) = {
    [PAGE_MAN] = manual_write,           [PAGE_BASH] = bash_completion_write,
    [PAGE_ZSH] = zsh_completion_write,   [PAGE_FISH] = fish_completion_write,
    [PAGE_RULES] = rule_reference_write,
};

int command_generate(const Arguments *arguments) {
    const char *const *pages = COMMANDS[COMMAND_GENERATE].operand.choices;
    Text text = {0};
    uint32_t page;
    if (arguments->operands.count && choices_find(pages, arguments->operands.items[0], &page)) {
        WRITERS[page](&text);
        console_flush(STREAM_OUTPUT, &text);
        return STATUS_CLEAN;
    }
    choices_list(pages, &text);
    console_complain("say what to generate: %s", text_string(&text));
    text_free(&text);
    return STATUS_TROUBLE;
}
