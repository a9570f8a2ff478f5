// Finds items of someone else's array by their hash. Zero is the empty index.
//
//     HashProbe probe = hash_index_probe(&index, hash);
//     for (uint32_t item; hash_index_next(&index, &probe, &item);)
//         if (matches(item))
//             return item;
//     hash_index_add(&index, hash, new_item);
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    uint32_t occupant; // The item plus one; 0 marks a free slot.
} HashSlot;

typedef struct {
    HashSlot *slots;
    uint32_t count, capacity; // The capacity is a power of two.
} HashIndex;

typedef struct {
    uint32_t hash, slot;
} HashProbe;

static inline uint32_t hash_combine(uint32_t hash, uint32_t value) {
    uint64_t product = (((uint64_t)hash << 32 | value) + 1) * 0x9E3779B97F4A7C15u;
    return (uint32_t)((product ^ product >> 29) * 0xBF58476D1CE4E5B9u >> 32);
}

uint32_t hash_bytes(const char *bytes, size_t length);
uint32_t hash_words(uint32_t hash, const uint32_t *words, size_t count);

static inline HashProbe hash_index_probe(const HashIndex *index, uint32_t hash) {
    return (HashProbe){hash, hash & (index->capacity - 1)};
}

// Yields the next item that has the probe's hash.
static inline bool hash_index_next(const HashIndex *index, HashProbe *probe, uint32_t *item) {
    while (index->capacity && index->slots[probe->slot].occupant) {
        HashSlot slot = index->slots[probe->slot];
        probe->slot = (probe->slot + 1) & (index->capacity - 1);
        if (slot.hash == probe->hash) {
            *item = slot.occupant - 1;
            return true;
        }
    }
    return false;
}

void hash_index_add(HashIndex *index, uint32_t hash, uint32_t item);
HashIndex hash_index_copy(const HashIndex *index);
void hash_index_free(HashIndex *index);
