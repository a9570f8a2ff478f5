// The two versions that `diff` compares, which may be git's copies, or pipes.
#include "cli/inputs.h"

#include "host/path.h"
#include "host/process.h"

// git makes temporary copies of the two versions. With `difftool --extcmd` it names the real file.
static const char *path_in_git(const char *operand, const char *other) {
    if (!process_variable("GIT_DIFF_PATH_TOTAL"))
        return NULL;
    const char *base = process_variable("BASE");
    if (base && *base)
        return base;
    return !path_root_length(operand) ? operand
           : !path_root_length(other) ? other
                                      : path_name(operand);
}

// A pipe, a device and standard input have no name that says anything.
static bool is_nameless(const char *operand) {
    return strcmp(operand, "-") == 0 || path_is_device(operand) ||
           file_system_look(operand).kind == NODE_PIPE;
}

// `prefix` is what git puts before the path of this version.
static Input version_of(Inputs *inputs, const char *operand, const char *other,
                        const char *prefix) {
    Input input = {.path = operand, .stored = operand, .is_stdin = strcmp(operand, "-") == 0};
    const char *given = inputs->arguments->options[OPTION_STDIN_FILENAME].text;
    input.like = !is_nameless(operand) ? operand : given ? given : other;
    const char *real = path_in_git(input.like, is_nameless(other) ? input.like : other);
    if (input.is_stdin)
        input.path = given ? given : "<stdin>";
    else if (real)
        input.path = arena_format(&inputs->arena, "%s%s", prefix, real);
    const FolderSettings *found = inputs_settings_for(inputs, real ? real : input.like);
    input.settings = &found->settings;
    input.problem = found->problem;
    return input;
}

Inputs inputs_pair(const Arguments *arguments) {
    Inputs inputs = {.arguments = arguments};
    const char *old = arguments->operands.items[0], *new = arguments->operands.items[1];
    Input earlier = version_of(&inputs, old, new, "a/"),
          later = version_of(&inputs, new, old, "b/");
    later.earlier = arena_copy(&inputs.arena, &earlier, sizeof earlier);
    VEC_FOR_EACH (loaded, &inputs.settings)
        (*loaded)->settings.read.every_attribute = true;
    VEC_PUSH(&inputs.list, later);
    return inputs;
}
