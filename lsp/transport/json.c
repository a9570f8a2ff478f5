#include "lsp/transport/json.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

#include "core/base/alloc.h"

enum { SUBSTITUTE = 0x1A, ESCAPE_BYTES = 6 };

static void replace_invalid_utf8(char *bytes, size_t length, char stand_in) {
    for (size_t at = 0; at < length;) {
        utf8proc_ssize_t width = 1;
        utf8proc_int32_t code_point;
        if (bytes[at] & 0x80)
            width = utf8proc_iterate((const utf8proc_uint8_t *)bytes + at,
                                     (utf8proc_ssize_t)(length - at), &code_point);
        if (width < 1 || bytes[at] == '\0')
            bytes[at++] = stand_in;
        else
            at += (size_t)width;
    }
}

// The UTF-16 unit of the \u escape at `at`, or -1 if there is none.
static long escaped_unit(const char *at, const char *end) {
    char digits[5] = {0};
    if (end - at < ESCAPE_BYTES || at[0] != '\\' || at[1] != 'u')
        return -1;
    memcpy(digits, at + 2, 4);
    return strspn(digits, "0123456789abcdefABCDEF") == 4 ? strtol(digits, NULL, 16) : -1;
}

static bool is_surrogate(long unit, long first) {
    return unit >= first && unit < first + 0x400;
}

static void overwrite_escape(char *at, const char *escape) {
    for (int index = 0; index < ESCAPE_BYTES; index++)
        at[index] = escape[index];
}

bool json_sanitize(char *bytes, size_t length) {
    replace_invalid_utf8(bytes, length, SUBSTITUTE);
    char *end = bytes + length;
    for (char *at = bytes; at < end && (at = memchr(at, '\\', (size_t)(end - at)));) {
        if (end - at < 2)
            return false;
        if (at[1] != 'u') {
            at += 2;
            continue;
        }
        long unit = escaped_unit(at, end);
        if (unit < 0)
            return false;
        if (unit == 0)
            overwrite_escape(at, "\\u001a");
        else if (is_surrogate(unit, 0xD800) &&
                 is_surrogate(escaped_unit(at + ESCAPE_BYTES, end), 0xDC00))
            at += ESCAPE_BYTES;
        else if (is_surrogate(unit, 0xD800) || is_surrogate(unit, 0xDC00))
            overwrite_escape(at, "\\ufffd");
        at += ESCAPE_BYTES;
    }
    return true;
}

cJSON *json_parse(char *bytes, size_t length) {
    if (length == 0 || !json_sanitize(bytes, length))
        return NULL;
    // Some releases of cJSON read a byte past a truncated text, so they get a terminated one.
    char *text = allocate(length + 1);
    memcpy(text, bytes, length);
    text[length] = '\0';
    cJSON *value = cJSON_ParseWithLengthOpts(text, length + 1, NULL, true);
    free(text);
    return value;
}

char *json_print(cJSON *value) {
    char *text = cJSON_PrintUnformatted(value);
    cJSON_Delete(value);
    if (!text)
        return duplicate_string("null");
    replace_invalid_utf8(text, strlen(text), '?');
    return text;
}

static const cJSON *member_named(const cJSON *object, const char *key, size_t length) {
    if (!object || !cJSON_IsObject(object))
        return NULL;
    for (const cJSON *member = object->child; member; member = member->next)
        if (strncmp(member->string, key, length) == 0 && member->string[length] == '\0')
            return member;
    return NULL;
}

const cJSON *json_get(const cJSON *value, const char *path) {
    for (;;) {
        size_t length = strcspn(path, ".");
        value = member_named(value, path, length);
        if (!value || path[length] == '\0')
            return value;
        path += length + 1;
    }
}

const char *json_get_string(const cJSON *value, const char *path) {
    return cJSON_GetStringValue(json_get(value, path));
}

bool json_get_flag(const cJSON *value, const char *path) {
    return cJSON_IsTrue(json_get(value, path));
}

bool json_get_integer(const cJSON *value, const char *path, int32_t *number) {
    const cJSON *member = json_get(value, path);
    if (!member || !cJSON_IsNumber(member))
        return false;
    *number = member->valueint;
    return *number == member->valuedouble || *number == INT32_MAX || *number == INT32_MIN;
}

int json_find_string(const cJSON *value, const char *path, const char *wanted) {
    const cJSON *array = json_get(value, path), *item;
    if (!cJSON_IsArray(array))
        return -1;
    int index = 0;
    cJSON_ArrayForEach (item, array) {
        if (cJSON_IsString(item) && strcmp(item->valuestring, wanted) == 0)
            return index;
        index++;
    }
    return -1;
}

cJSON *json_add(cJSON *object, const char *key, cJSON *value) {
    cJSON_AddItemToObjectCS(object, key, value);
    return value;
}

cJSON *json_add_string(cJSON *object, const char *key, const char *string) {
    return json_add(object, key, cJSON_CreateString(string));
}

// cJSON prints a number as a double and reads it back, which is slow and loses a 16th digit.
cJSON *json_add_integer(cJSON *object, const char *key, int64_t number) {
    char digits[24];
    (void)snprintf(digits, sizeof digits, "%" PRId64, number);
    return json_add(object, key, cJSON_CreateRaw(digits));
}

cJSON *json_append(cJSON *array, cJSON *value) {
    cJSON_AddItemToArray(array, value);
    return value;
}

cJSON *json_object_of(const char *key, cJSON *value) {
    cJSON *object = cJSON_CreateObject();
    json_add(object, key, value);
    return object;
}
