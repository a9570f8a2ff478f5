// The "log" setting: a path, a list of them, or an object with those as its "path".
#include "host/settings.h"

#include "host/choices.h"
#include "host/path.h"

void log_setting_free(LogSetting *log) {
    VEC_FOR_EACH (path, &log->paths)
        free(*path);
    VEC_FREE(&log->paths);
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        free(log->options[option]);
    *log = (LogSetting){0};
}

LogSetting log_setting_copy(const LogSetting *log) {
    LogSetting copy = {0};
    VEC_FOR_EACH (path, &log->paths)
        VEC_PUSH(&copy.paths, duplicate_string(*path));
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        copy.options[option] = log->options[option] ? duplicate_string(log->options[option]) : NULL;
    return copy;
}

// An editor's form has an empty string for no path.
static bool add_path(LogSetting *log, const cJSON *value) {
    const char *path = cJSON_GetStringValue(value);
    if (path && *path)
        VEC_PUSH(&log->paths, path_from_user(path));
    return path != NULL;
}

static bool add_paths(LogSetting *log, const cJSON *value, Text *error) {
    bool is_valid = cJSON_IsArray(value) || add_path(log, value);
    for (const cJSON *item = cJSON_IsArray(value) ? value->child : NULL; item; item = item->next)
        is_valid &= add_path(log, item);
    if (!is_valid)
        text_format(error, "`%s` must be a path such as \"logs/march.xes\", or a list of paths",
                    value->string);
    return is_valid;
}

static bool set_option(LogSetting *log, LogOption option, const cJSON *value, Text *error) {
    Text text = {0};
    const char *const *choices = log_option_choices(option);
    uint32_t choice;
    if (cJSON_IsString(value))
        text_append(&text, value->valuestring);
    else if (option >= LOG_CASE_COLUMN && cJSON_IsNumber(value) && value->valueint >= 1 &&
             value->valuedouble == value->valueint)
        text_format(&text, "%d", value->valueint);
    bool is_valid = text.length && (!choices || choices_find(choices, text.bytes, &choice));
    free(log->options[option]);
    log->options[option] = text_take(&text);
    if (is_valid)
        return true;
    text_format(error, "`%s` must be ", value->string);
    if (choices)
        choices_list(choices, error);
    else
        text_append(error, option >= LOG_CASE_COLUMN ? "a column's name, or its number from 1"
                                                     : "a string that is not empty");
    return false;
}

static bool apply_member(LogSetting *log, const cJSON *member, Text *error) {
    const char *keys[LOG_OPTION_COUNT + 2] = {"path"};
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        keys[option + 1] = log_option_key(option);
    uint32_t key;
    if (choices_find(keys, member->string, &key))
        return key ? set_option(log, key - 1, member, error) : add_paths(log, member, error);
    choices_reject_key(keys, member->string, error);
    return false;
}

const cJSON *log_setting_apply(LogSetting *log, const cJSON *value, Text *error) {
    log_setting_free(log);
    if (!cJSON_IsObject(value))
        return add_paths(log, value, error) ? NULL : value;
    const cJSON *member;
    cJSON_ArrayForEach (member, value)
        if (!apply_member(log, member, error))
            return member;
    return NULL;
}

void log_setting_anchor(LogSetting *log, const char *folder) {
    VEC_FOR_EACH (path, &log->paths) {
        if (path_root_length(*path))
            continue;
        char *anchored = path_join(folder, *path);
        free(*path);
        *path = anchored;
    }
}

LogOptions log_setting_options(const LogSetting *log) {
    LogOptions options = {.are_settings = true};
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        options.values[option] = log->options[option];
    return options;
}
