#include "core/base/int_map.h"

#include "core/base/alloc.h"

static void grow(IntMap *map) {
    IntMap old = *map;
    map->capacity = old.capacity ? old.capacity * 2 : 32;
    map->slots = allocate_zeroed(map->capacity, sizeof *map->slots);
    for (uint32_t i = 0; i < old.capacity; i++)
        if (old.slots[i].value)
            *int_map_slot(map, old.slots[i].key) = old.slots[i];
    free(old.slots);
}

void int_map_put(IntMap *map, uint32_t key, uint32_t value) {
    if (map->count >= map->capacity / 2)
        grow(map);
    IntMapSlot *slot = int_map_slot(map, key);
    map->count += !slot->value;
    *slot = (IntMapSlot){key, value};
}

void int_map_free(IntMap *map) {
    free(map->slots);
    *map = (IntMap){0};
}
