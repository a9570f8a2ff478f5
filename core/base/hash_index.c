#include "core/base/hash_index.h"

#include <string.h>

#include "core/base/alloc.h"

uint32_t hash_bytes(const char *bytes, size_t length) {
    uint64_t hash = length, word;
    for (; length >= sizeof word; length -= sizeof word, bytes += sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = (hash ^ hash >> 32 ^ word) * 0x9E3779B97F4A7C15u;
    }
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3u;
    return hash_combine((uint32_t)(hash >> 32), (uint32_t)hash);
}

uint32_t hash_words(uint32_t hash, const uint32_t *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        hash = hash_combine(hash, words[i]);
    return hash;
}

static void place(HashIndex *index, HashSlot slot) {
    uint32_t mask = index->capacity - 1, at = slot.hash & mask;
    while (index->slots[at].occupant)
        at = (at + 1) & mask;
    index->slots[at] = slot;
}

static void grow(HashIndex *index) {
    HashIndex old = *index;
    index->capacity = old.capacity ? old.capacity * 2 : 64;
    index->slots = allocate_zeroed(index->capacity, sizeof *index->slots);
    for (uint32_t i = 0; i < old.capacity; i++)
        if (old.slots[i].occupant)
            place(index, old.slots[i]);
    free(old.slots);
}

void hash_index_add(HashIndex *index, uint32_t hash, uint32_t item) {
    if (index->count >= index->capacity / 2)
        grow(index);
    place(index, (HashSlot){hash, item + 1});
    index->count++;
}

HashIndex hash_index_copy(const HashIndex *index) {
    HashIndex copy = *index;
    copy.slots = duplicate_bytes(index->slots, index->capacity * sizeof *index->slots);
    return copy;
}

void hash_index_free(HashIndex *index) {
    free(index->slots);
    *index = (HashIndex){0};
}
