// Appends JSON to a text as it goes. A report can hold millions of values, for which a tree of
// cJSON nodes would cost more time and memory than the check, and its strings need not be UTF-8.
//
// `key` is the member's name, or NULL for an item of an array. Commas are added where needed.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "core/base/text.h"

void json_object(Text *text, const char *key);
void json_end_object(Text *text);
void json_array(Text *text, const char *key);
void json_end_array(Text *text);

// Ends the outermost object, and its line.
void json_end_document(Text *text);

void json_null(Text *text, const char *key);
// NULL is written as null, and a byte that is not UTF-8 as U+FFFD.
void json_string(Text *text, const char *key, const char *value);
void json_strings(Text *text, const char *key, const char *const *values, uint32_t count);
// The same, but nothing is written for none.
void json_strings_if_any(Text *text, const char *key, const char *const *values, uint32_t count);
void json_integer(Text *text, const char *key, uint64_t value);
void json_number(Text *text, const char *key, double value);
void json_boolean(Text *text, const char *key, bool value);
