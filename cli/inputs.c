#include "cli/inputs.h"

#include <errno.h>
#include <inttypes.h>
#include <utf8proc.h>

#include "core/model/text/ascii.h"
#include "host/file.h"
#include "host/path.h"
#include "host/search.h"

static const char *const SEARCHED_EXTENSIONS[] = {".ltlf", ".ltlfconj", ".mltl", ".decl"};

static bool is_new(StringTable *table, const char *string) {
    uint32_t before = table->strings.count;
    return string_table_add(table, string) == before;
}

static FolderSettings *load_settings(Inputs *inputs, const char *path) {
    const Arguments *arguments = inputs->arguments;
    FolderSettings *loaded = ARENA_NEW(&inputs->arena, FolderSettings);
    loaded->settings = settings_default();
    Text error = {0};
    if (arguments_have(arguments, OPTION_CONFIG))
        settings_load_file(&loaded->settings, arguments->options[OPTION_CONFIG].text, &error);
    else if (!arguments_have(arguments, OPTION_NO_CONFIG))
        settings_load(&loaded->settings, path, &error);
    if (error.length)
        loaded->problem = text_move_to(&error, &inputs->arena);
    arguments_override(arguments, &loaded->settings);
    return loaded;
}

const FolderSettings *inputs_settings_for(Inputs *inputs, const char *path) {
    uint32_t folder = string_table_intern(&inputs->folders, path, path_name(path) - path);
    if (folder == inputs->settings.count)
        VEC_PUSH(&inputs->settings, load_settings(inputs, path));
    return inputs->settings.items[folder];
}

// A file is not checked under settings that were only half understood.
static void add(Inputs *inputs, Input input, bool may_exclude) {
    const FolderSettings *found = inputs_settings_for(inputs, input.path);
    if (found->problem ? !is_new(&inputs->seen, found->problem)
                       : may_exclude && settings_exclude(&found->settings, input.path))
        return;
    input.path = arena_keep(&inputs->arena, input.path);
    input.settings = &found->settings;
    input.problem = found->problem ? found->problem : input.problem;
    VEC_PUSH(&inputs->list, input);
}

// Whether case counts depends on the disk, and after a symbolic link `..` leads elsewhere than it
// seems to. So paths that look alike are one only if they lead to the same file.
static bool is_new_file(Inputs *inputs, const char *path, FileNode node) {
    char *absolute = path_absolute(path);
    uint8_t *folded = NULL;
    if (node.kind == NODE_FILE)
        utf8proc_map((uint8_t *)absolute, 0, &folded, UTF8PROC_NULLTERM | UTF8PROC_CASEFOLD);
    Text key = {0};
    text_format(&key, "%" PRIu64 " %s", node.identity, folded ? (char *)folded : absolute);
    bool is_first = is_new(&inputs->seen, key.bytes);
    text_free(&key);
    free(folded);
    free(absolute);
    return is_first;
}

static void add_file(Inputs *inputs, const char *path, FileNode node, bool may_exclude) {
    if (is_new_file(inputs, path, node))
        add(inputs, (Input){.path = path}, may_exclude);
}

static void add_unreadable(Inputs *inputs, const char *path, int number) {
    Text problem = {0};
    text_format(&problem, "%s: ", path);
    file_describe_error(number, &problem);
    add(inputs, (Input){.path = path, .problem = text_move_to(&problem, &inputs->arena)}, true);
}

static bool has_searched_extension(const char *path) {
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(SEARCHED_EXTENSIONS); i++)
        if (caseless_equal(extension, SEARCHED_EXTENSIONS[i]))
            return true;
    return false;
}

static bool is_searched(const char *name) {
    return name[0] != '.' && strcmp(name, "node_modules") != 0;
}

static void search_folder(Inputs *inputs, Text *folder);

// Links to folders are not followed, so the search ends. A broken link is added, to be reported; a
// pipe or a device is not, as reading it might never end.
static void search_entry(Inputs *inputs, Text *path) {
    NodeKind kind = file_system_look_at_link(path->bytes).kind;
    if (kind == NODE_UNKNOWN) {
        add_unreadable(inputs, path->bytes, errno);
    } else if (kind == NODE_FOLDER) {
        const FolderSettings *outer = inputs_settings_for(inputs, path->bytes);
        text_append_char(path, '/');
        if (!settings_exclude(&outer->settings, path->bytes))
            search_folder(inputs, path);
    } else if (has_searched_extension(path->bytes)) {
        FileNode node = file_system_look(path->bytes);
        if (node.kind == NODE_UNKNOWN || node.kind == NODE_FILE)
            add_file(inputs, path->bytes, node, true);
    }
}

// The path ends in a slash, or is empty for the current folder.
static void search_folder(Inputs *inputs, Text *folder) {
    size_t length = folder->length;
    const char *name = length ? text_string(folder) : "./";
    Arena arena = {0};
    PathList names = {0};
    if (!search_folder_names(name, &arena, &names))
        add_unreadable(inputs, name, errno);
    VEC_FOR_EACH (entry, &names) {
        if (!is_searched(*entry))
            continue;
        text_append(folder, *entry);
        search_entry(inputs, folder);
        text_truncate(folder, length);
    }
    VEC_FREE(&names);
    arena_free(&arena);
}

static void add_folder(Inputs *inputs, const char *path) {
    Text folder = {0};
    if (strcmp(path, ".") != 0)
        text_format(&folder, "%s%s", path, *path_name(path) ? "/" : "");
    search_folder(inputs, &folder);
    text_free(&folder);
}

static void add_operand(Inputs *inputs, const char *path) {
    const Arguments *arguments = inputs->arguments;
    bool may_exclude = arguments_have(arguments, OPTION_FORCE_EXCLUDE);
    const char *name = arguments->options[OPTION_STDIN_FILENAME].text;
    if (strcmp(path, "-") == 0) {
        if (is_new(&inputs->seen, path))
            add(inputs, (Input){.path = name ? name : "<stdin>", .is_stdin = true}, false);
        return;
    }
    FileNode node = file_system_look(path);
    if (COMMANDS[arguments->command].many_operands && node.kind == NODE_FOLDER)
        add_folder(inputs, path);
    else
        add_file(inputs, path, node, may_exclude);
}

Inputs inputs_gather(const Arguments *arguments) {
    Inputs inputs = {.arguments = arguments};
    const char *formula = arguments->options[OPTION_FORMULA].text;
    if (formula)
        add(&inputs, (Input){.path = "<formula>", .formula = formula}, false);
    else if (arguments->operands.count)
        VEC_FOR_EACH (operand, &arguments->operands)
            add_operand(&inputs, *operand);
    else if (arguments_have(arguments, OPTION_STDIN_FILENAME) ||
             !COMMANDS[arguments->command].many_operands)
        add_operand(&inputs, "-");
    else
        add_operand(&inputs, ".");
    return inputs;
}

Inputs inputs_first(const Arguments *arguments) {
    Inputs inputs = {.arguments = arguments};
    const char *path = arguments->operands.items[0];
    if (strcmp(path, "-") == 0)
        add_operand(&inputs, path);
    else
        add_file(&inputs, path, file_system_look(path), false);
    return inputs;
}

void inputs_free(Inputs *inputs) {
    VEC_FOR_EACH (loaded, &inputs->settings)
        settings_free(&(*loaded)->settings);
    VEC_FREE(&inputs->settings);
    VEC_FREE(&inputs->list);
    string_table_free(&inputs->seen);
    string_table_free(&inputs->folders);
    arena_free(&inputs->arena);
}
