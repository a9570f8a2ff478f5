// What users can set, from `.ltlf-lint.json`, an editor or flags. Later sources override earlier
// ones, key by key.
#pragma once

#include <cjson/cJSON.h>

#include "core/formats/logs/options.h"
#include "core/lint/lint.h"

#define SETTINGS_FILE_NAME ".ltlf-lint.json"

// Recorded runs, and how to read them. Zero is none.
typedef struct {
    Vec(char *) paths;
    char *options[LOG_OPTION_COUNT]; // NULL where none is given.
} LogSetting;

typedef struct {
    ReadOptions read;     // "next", "dialect", "alphabet", "readAt"
    LintOptions lint;     // "rules", "maxConflicts"
    double timeout;       // "timeout": seconds per file; 0 is none.
    Vec(char *) excludes; // "exclude": patterns, relative to `folder`.
    char *folder;         // Of the settings that gave them; NULL lets them match anywhere.
    LogSetting log;       // "log"
} Settings;

Settings settings_default(void);
void settings_free(Settings *settings);

// Both return false and append the place and the cause to `error` for a bad key or value. cJSON
// parses safely on one thread only, so keep settings_load on one.
bool settings_apply_json(Settings *settings, const cJSON *object, Text *error);
// Applies the nearest settings file in the folder of `path` or above it, if there is one.
bool settings_load(Settings *settings, const char *path, Text *error);
// Applies the settings file `file`, whatever its name.
bool settings_load_file(Settings *settings, const char *file, Text *error);
// As settings_apply_json, but returns the member at fault, or NULL if there is none.
const cJSON *settings_apply_members(Settings *settings, const cJSON *object, Text *error);

// Whether a pattern matches the file or a folder that it is in. Patterns are as in .gitignore,
// without `!`. A path that ends in a slash is a folder.
bool settings_exclude(const Settings *settings, const char *path);

// Returns the member at fault, or NULL. The value replaces all that the setting had.
const cJSON *log_setting_apply(LogSetting *log, const cJSON *value, Text *error);
// Makes the paths that are still relative start from this absolute folder.
void log_setting_anchor(LogSetting *log, const char *folder);
// They point into the setting.
LogOptions log_setting_options(const LogSetting *log);
LogSetting log_setting_copy(const LogSetting *log);
void log_setting_free(LogSetting *log);
