// Finds and reads the settings file, and places its errors.
#include "host/settings.h"

#include "host/file.h"
#include "host/file_system.h"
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

// Windows sends the user's credentials to any server that a path names, and the file may be a
// stranger's. Returns the member at fault, or NULL.
static const cJSON *refuse_other_shares(const Settings *settings, const cJSON *root,
                                        const char *folder, Text *cause) {
    const cJSON *log = cJSON_GetObjectItemCaseSensitive(root, "log");
    VEC_FOR_EACH (path, &settings->log.paths) {
        size_t length = path_root_length(*path);
        if (log && **path == '/' && length > 1 && !path_starts_alike(*path, folder, length)) {
            text_append(cause, "`log` may not name another network share; map it to a drive, or "
                               "name the log on the command line");
            return log;
        }
    }
    return NULL;
}

// On failure, sets `offset` to the place of the cause.
static bool apply_text(Settings *settings, const char *text, const char *folder, uint32_t *offset,
                       Text *cause) {
    const char *end = text;
    cJSON *root = cJSON_ParseWithOpts(text, &end, true);
    const cJSON *fault = NULL;
    if (!root) {
        *offset = end - text;
        text_append(cause, "not valid JSON (which allows no comments and no trailing commas)");
    } else if (!cJSON_IsObject(root)) {
        text_append(cause, "the settings must be an object such as {\"timeout\": 30}");
    } else if ((fault = settings_apply_members(settings, root, cause)) ||
               (fault = refuse_other_shares(settings, root, folder, cause))) {
        *offset = key_offset(text, root, fault);
    }
    cJSON_Delete(root);
    return cause->length == 0;
}

bool settings_load_file(Settings *settings, const char *file, Text *error) {
    Text cause = {0};
    uint32_t offset = 0;
    Source *source = file_read_source(file, &cause);
    char *folder = path_absolute(file);
    path_cut_name(folder);
    bool applied = source && apply_text(settings, source_text(source), folder, &offset, &cause);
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

// NULL if there is none. The caller frees it.
static char *find_file(const char *path) {
    char *folder = path_absolute(path), *file = NULL;
    // A path that ends in a slash is its own folder.
    if (*path_name(path))
        path_cut_name(folder);
    for (bool at_root = false; !file && !at_root; path_cut_name(folder)) {
        at_root = folder[path_root_length(folder)] == '\0';
        file = path_join(folder, SETTINGS_FILE_NAME);
        if (file_system_look_at_link(file).kind == NODE_UNKNOWN) {
            free(file);
            file = NULL;
        }
    }
    free(folder);
    return file;
}

bool settings_load(Settings *settings, const char *path, Text *error) {
    char *file = find_file(path);
    bool loaded = !file || settings_load_file(settings, file, error);
    free(file);
    return loaded;
}
