#include "host/settings.h"

#include <math.h>

#include "host/choices.h"
#include "host/z3.h"

enum { DEFAULT_TIMEOUT_SECONDS = 10 };

// Each returns the member at fault, or NULL.
typedef const cJSON *ApplyKey(Settings *settings, const cJSON *value, Text *error);

static void clear_excludes(Settings *settings) {
    VEC_FOR_EACH (pattern, &settings->excludes)
        free(*pattern);
    VEC_FREE(&settings->excludes);
    free(settings->folder);
    settings->folder = NULL;
}

Settings settings_default(void) {
    return (Settings){.timeout = DEFAULT_TIMEOUT_SECONDS, .read.load_arithmetic = z3_arithmetic};
}

void settings_free(Settings *settings) {
    clear_excludes(settings);
    log_setting_free(&settings->log);
}

static const cJSON *reject(const cJSON *value, const char *expected, Text *error) {
    text_format(error, "`%s` must be %s", value->string, expected);
    return value;
}

// An editor that is configured in Lua cannot tell an empty object from an empty array.
static bool is_object(const cJSON *value) {
    return cJSON_IsObject(value) || (cJSON_IsArray(value) && !value->child);
}

static bool choose(const cJSON *value, const char *const *choices, uint32_t *index, Text *error) {
    const char *word = cJSON_GetStringValue(value);
    if (word && choices_find(choices, word, index))
        return true;
    reject(value, "", error);
    choices_list(choices, error);
    if (word)
        choices_suggest(choices, word, error);
    return false;
}

static const cJSON *apply_rules(Settings *settings, const cJSON *value, Text *error) {
    if (!is_object(value))
        return reject(value, "an object such as {\"redundant\": \"off\"}", error);
    const char *severities[SEVERITY_ERROR - SEVERITY_OFF + 2] = {0};
    for (Severity severity = SEVERITY_OFF; severity <= SEVERITY_ERROR; severity++)
        severities[severity - SEVERITY_OFF] = severity_name(severity);
    const cJSON *member;
    cJSON_ArrayForEach (member, value) {
        RuleId rule;
        uint32_t index;
        if (!choices_find_rule(member->string, &rule, error) ||
            !choose(member, severities, &index, error))
            return member;
        settings->lint.severities[rule] = SEVERITY_OFF + index;
    }
    return NULL;
}

static const cJSON *apply_timeout(Settings *settings, const cJSON *value, Text *error) {
    if (!cJSON_IsNumber(value) || !isfinite(value->valuedouble) || value->valuedouble < 0)
        return reject(value, "a number of seconds, or 0 for no limit", error);
    settings->timeout = value->valuedouble;
    return NULL;
}

static const cJSON *apply_max_conflicts(Settings *settings, const cJSON *value, Text *error) {
    if (!cJSON_IsNumber(value) || value->valueint < 1 ||
        value->valuedouble != floor(value->valuedouble))
        return reject(value, "a whole number from 1", error);
    settings->lint.max_conflicts = value->valueint;
    return NULL;
}

static const cJSON *apply_reading(Settings *settings, ReadSetting setting, const cJSON *value,
                                  Text *error) {
    uint32_t index;
    if (!choose(value, read_setting_values(setting), &index, error))
        return value;
    read_options_set(&settings->read, setting, index);
    return NULL;
}

static const cJSON *apply_exclude(Settings *settings, const cJSON *value, Text *error) {
    const char *expected = "a list of patterns such as [\"drafts/\", \"*.old.ltlf\"]";
    if (!cJSON_IsArray(value))
        return reject(value, expected, error);
    const cJSON *pattern;
    cJSON_ArrayForEach (pattern, value) {
        if (!cJSON_IsString(pattern))
            return reject(value, expected, error);
        if (pattern->valuestring[0] == '!')
            return reject(value, "free of patterns that start with `!`", error);
    }
    clear_excludes(settings);
    cJSON_ArrayForEach (pattern, value)
        VEC_PUSH(&settings->excludes, duplicate_string(pattern->valuestring));
    return NULL;
}

static const cJSON *apply_log(Settings *settings, const cJSON *value, Text *error) {
    return log_setting_apply(&settings->log, value, error);
}

static const cJSON *apply_schema(Settings *settings, const cJSON *value, Text *error) {
    (void)settings;
    return cJSON_IsString(value) ? NULL : reject(value, "a string", error);
}

static const struct {
    const char *name;
    ApplyKey *apply; // NULL for a setting of the readers.
    ReadSetting setting;
} KEYS[] = {
    {"rules", .apply = apply_rules},
    {"timeout", .apply = apply_timeout},
    {"maxConflicts", .apply = apply_max_conflicts},
    {"next", .setting = READ_SETTING_NEXT},
    {"dialect", .setting = READ_SETTING_DIALECT},
    {"alphabet", .setting = READ_SETTING_ALPHABET},
    {"readAt", .setting = READ_SETTING_READ_AT},
    {"exclude", .apply = apply_exclude},
    {"log", .apply = apply_log},
    {"$schema", .apply = apply_schema},
};

static const cJSON *apply_member(Settings *settings, const cJSON *member, Text *error) {
    const char *names[COUNT_OF(KEYS) + 1] = {0};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        names[i] = KEYS[i].name;
    uint32_t key;
    if (choices_find(names, member->string, &key))
        return KEYS[key].apply ? KEYS[key].apply(settings, member, error)
                               : apply_reading(settings, KEYS[key].setting, member, error);
    choices_reject_key(names, member->string, error);
    return member;
}

const cJSON *settings_apply_members(Settings *settings, const cJSON *object, Text *error) {
    const cJSON *member;
    cJSON_ArrayForEach (member, object) {
        const cJSON *fault = apply_member(settings, member, error);
        if (fault)
            return fault;
    }
    return NULL;
}

bool settings_apply_json(Settings *settings, const cJSON *object, Text *error) {
    if (is_object(object))
        return !settings_apply_members(settings, object, error);
    text_append(error, "the settings must be an object");
    return false;
}
