// Finds and reads the settings file, and places its errors.
#include "host/settings.h"

#include <sys/stat.h>

#include "host/file.h"
#include "host/path.h"

// Counts the keys that stand before `wanted` in the text; true once it is reached.
static bool count_keys_before(const cJSON *parent, const cJSON *wanted, uint32_t *count) {
    const cJSON *child;
    cJSON_ArrayForEach (child, parent) {
        if (child == wanted)
            return true;
        *count += child->string != NULL;
        if (count_keys_before(child, wanted, count))
            return true;
    }
    return false;
}

// cJSON keeps no positions, but in valid JSON each colon outside a string ends one key.
static uint32_t key_offset(const char *text, const cJSON *root, const cJSON *member) {
    uint32_t keys = 0, latest_string = 0;
    count_keys_before(root, member, &keys);
    for (uint32_t at = 0; text[at]; at++) {
        if (text[at] == ':' && keys-- == 0)
            break;
        if (text[at] != '"')
            continue;
        for (latest_string = at++; text[at] != '"'; at++)
            at += text[at] == '\\';
    }
    return latest_string;
}

// On failure, sets `offset` to the place of the cause.
static bool apply_text(Settings *settings, const char *text, uint32_t *offset, Text *cause) {
    const char *end = text;
    cJSON *root = cJSON_ParseWithOpts(text, &end, true);
    const cJSON *fault = NULL;
    if (!root) {
        *offset = end - text;
        text_append(cause, "not valid JSON (which allows no comments and no trailing commas)");
    } else if (!cJSON_IsObject(root)) {
        text_append(cause, "the settings must be an object such as {\"timeout\": 30}");
    } else if ((fault = settings_apply_members(settings, root, cause))) {
        *offset = key_offset(text, root, fault);
    }
    cJSON_Delete(root);
    return cause->length == 0;
}

bool settings_load_file(Settings *settings, const char *file, Text *error) {
    Text cause = {0};
    uint32_t offset = 0;
    Source *source = file_read_source(file, &cause);
    bool applied = source && apply_text(settings, source_text(source), &offset, &cause);
    char *folder = path_absolute(file);
    path_cut_name(folder);
    log_setting_anchor(&settings->log, folder);
    // Patterns from an editor keep their workspace's folder, unless this file has replaced them.
    if (settings->folder)
        free(folder);
    else
        settings->folder = folder;
    if (!source) {
        text_format(error, "%s: %s", file, text_string(&cause));
    } else {
        Position place = source_position(source, offset);
        if (!applied)
            text_format(error, "%s:%u:%u: %s", file, place.line, place.column, text_string(&cause));
        source_delete(source);
    }
    text_free(&cause);
    return applied;
}

static bool find_file(const char *path, Text *file) {
    char *folder = path_absolute(path);
    bool found = false;
    // A path that ends in a slash is its own folder.
    if (*path && path[strlen(path) - 1] != '/')
        path_cut_name(folder);
    for (bool at_root = false; !found && !at_root; path_cut_name(folder)) {
        at_root = folder[1] == '\0';
        text_truncate(file, 0);
        text_format(file, "%s/" SETTINGS_FILE_NAME, at_root ? "" : folder);
        struct stat status;
        found = lstat(text_string(file), &status) == 0;
    }
    free(folder);
    return found;
}

bool settings_load(Settings *settings, const char *path, Text *error) {
    Text file = {0};
    bool loaded =
        !find_file(path, &file) || settings_load_file(settings, text_string(&file), error);
    text_free(&file);
    return loaded;
}
