// Numbers distinct strings from 0, in order of arrival. Zero is the empty table.
#pragma once

#include "core/base/arena.h"
#include "core/base/hash_index.h"
#include "core/base/vec.h"

typedef struct {
    Vec(const char *) strings; // By number. The pointers stay valid as the table grows.
    HashIndex index;
    Arena arena;
} StringTable;

// The bytes hold no NUL.
uint32_t string_table_intern(StringTable *table, const char *bytes, size_t length);
// NO_INDEX if absent.
uint32_t string_table_find(const StringTable *table, const char *bytes, size_t length);
void string_table_free(StringTable *table);

// The same for terminated strings.
static inline bool string_table_has(const StringTable *table, const char *string) {
    return string_table_find(table, string, strlen(string)) != NO_INDEX;
}

static inline uint32_t string_table_add(StringTable *table, const char *string) {
    return string_table_intern(table, string, strlen(string));
}
