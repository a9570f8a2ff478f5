#include "cli/commands/commands.h"
#include "cli/console.h"

int command_diff(const Arguments *arguments) {
    console_complain("`%s` is not built yet", COMMANDS[arguments->command].name);
    return STATUS_TROUBLE;
}
