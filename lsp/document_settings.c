#include "lsp/document_settings.h"

#include "host/path.h"

static void note_error(Errors *errors, const char *what, Text *cause) {
    Text error = {0};
    text_format(&error, "ltlf-lint is not using %s: %s", what, text_string(cause));
    text_free(cause);
    VEC_PUSH(errors, text_take(&error));
}

// A faulty source is left out whole, so each is first tried on settings that are thrown away.
static void apply_client(Settings *settings, const cJSON *section, Errors *errors) {
    Settings trial = settings_default();
    Text cause = {0};
    if (section && !(settings_apply_json(&trial, section, &cause) &&
                     settings_apply_json(settings, section, &cause)))
        note_error(errors, "the editor's settings", &cause);
    settings_free(&trial);
}

static Settings client_settings(const Configuration *configuration, const char *folder,
                                Errors *errors) {
    Settings settings = settings_default();
    apply_client(&settings, configuration->initial, errors);
    apply_client(&settings, configuration->current, errors);
    settings.folder = folder ? path_absolute(folder) : NULL;
    if (folder)
        log_setting_anchor(&settings.log, settings.folder);
    return settings;
}

// Outside any workspace, a path from the editor starts at the document.
static void anchor_beside(LogSetting *log, const char *path) {
    char *folder = path_absolute(path ? path : "untitled");
    path_cut_name(folder);
    log_setting_anchor(log, folder);
    free(folder);
}

DocumentSettings document_settings_resolve(const Configuration *configuration,
                                           const Document *document, LogSetting *log,
                                           Errors *errors) {
    const char *folder = workspace_folder_of(&configuration->workspace, document->path);
    Settings settings = client_settings(configuration, folder, errors);
    const char *path = document->path ? document->path : folder;
    Text cause = {0};
    if (path && !settings_load(&settings, path, &cause)) {
        note_error(errors, "the settings file", &cause);
        settings_free(&settings);
        settings = client_settings(configuration, folder, errors);
    }
    DocumentSettings resolved = {settings.read, settings.lint, settings.timeout,
                                 document->path && settings_exclude(&settings, document->path)};
    *log = settings.log;
    settings.log = (LogSetting){0};
    anchor_beside(log, document->path);
    settings_free(&settings);
    return resolved;
}

static bool same_reading(ReadOptions left, ReadOptions right) {
    return left.next == right.next && left.dialect == right.dialect &&
           left.closed_alphabet == right.closed_alphabet && left.read_at == right.read_at &&
           left.load_arithmetic == right.load_arithmetic;
}

bool document_settings_equal(const DocumentSettings *left, const DocumentSettings *right) {
    return same_reading(left->read, right->read) && left->timeout == right->timeout &&
           left->excluded == right->excluded &&
           left->lint.max_conflicts == right->lint.max_conflicts &&
           memcmp(left->lint.severities, right->lint.severities, sizeof left->lint.severities) == 0;
}
