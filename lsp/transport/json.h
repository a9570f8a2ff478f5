// cJSON, made safe for what a client may send. The readers accept NULL and values of any type.
#pragma once

#include <cjson/cJSON.h>
#include <stdbool.h>
#include <stdint.h>

// Replaces, in place, what cJSON would truncate, reject or pass on: NULs, lone surrogates and
// invalid UTF-8. Each stand-in is as wide as what it replaces, so the client's columns still hold.
// False if a \u escape is malformed.
bool json_sanitize(char *bytes, size_t length);
// Sanitises and parses exactly one value, or returns NULL. For one thread only.
cJSON *json_parse(char *bytes, size_t length);
// Deletes the value and returns its text, which is valid UTF-8 and the caller's to free.
char *json_print(cJSON *value);

// The member at a path such as "textDocument.uri", or NULL.
const cJSON *json_get(const cJSON *value, const char *path);
const char *json_get_string(const cJSON *value, const char *path);
bool json_get_flag(const cJSON *value, const char *path);
// False unless it is a whole number. One beyond 32 bits is clamped.
bool json_get_integer(const cJSON *value, const char *path, int32_t *number);
// Where a string stands in the array at the path, or -1.
int json_find_string(const cJSON *value, const char *path, const char *wanted);

// Each returns what it added. Keys are not copied, so they are literals.
cJSON *json_add(cJSON *object, const char *key, cJSON *value);
cJSON *json_add_string(cJSON *object, const char *key, const char *string);
cJSON *json_add_integer(cJSON *object, const char *key, int64_t number);
cJSON *json_append(cJSON *array, cJSON *value);
// An object with this one member.
cJSON *json_object_of(const char *key, cJSON *value);
