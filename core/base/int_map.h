// A map between 32-bit numbers, where a missing key reads as 0. Zero is the empty map.
#pragma once

#include <stdint.h>

typedef struct {
    uint32_t key, value; // A value of 0 marks a free slot.
} IntMapSlot;

typedef struct {
    IntMapSlot *slots;
    uint32_t count, capacity; // The capacity is a power of two.
} IntMap;

// The slot that has the key, or the free one where it belongs. The map must not be empty.
static inline IntMapSlot *int_map_slot(const IntMap *map, uint32_t key) {
    uint32_t mask = map->capacity - 1, at = (uint32_t)(key * 0x9E3779B97F4A7C15u >> 32) & mask;
    while (map->slots[at].value && map->slots[at].key != key)
        at = (at + 1) & mask;
    return &map->slots[at];
}

static inline uint32_t int_map_get(const IntMap *map, uint32_t key) {
    return map->capacity ? int_map_slot(map, key)->value : 0;
}

// The value is not 0.
void int_map_put(IntMap *map, uint32_t key, uint32_t value);
void int_map_free(IntMap *map);
