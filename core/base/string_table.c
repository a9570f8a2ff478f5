#include "core/base/string_table.h"

uint32_t string_table_find(const StringTable *table, const char *bytes, size_t length) {
    HashProbe probe = hash_index_probe(&table->index, hash_bytes(bytes, length));
    for (uint32_t number; hash_index_next(&table->index, &probe, &number);) {
        const char *string = table->strings.items[number];
        if (strnlen(string, length + 1) == length && memcmp(string, bytes, length) == 0)
            return number;
    }
    return NO_INDEX;
}

uint32_t string_table_intern(StringTable *table, const char *bytes, size_t length) {
    uint32_t number = string_table_find(table, bytes, length);
    if (number != NO_INDEX)
        return number;
    hash_index_add(&table->index, hash_bytes(bytes, length), table->strings.count);
    VEC_PUSH(&table->strings, arena_string(&table->arena, bytes, length));
    return table->strings.count - 1;
}

void string_table_free(StringTable *table) {
    VEC_FREE(&table->strings);
    hash_index_free(&table->index);
    arena_free(&table->arena);
}
