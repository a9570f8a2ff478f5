#include "core/audit/variants.h"

enum { MOST_WORDS = 1 << 20, MOST_TRACE_WORDS = MOST_WORDS / 64 };

void variants_free(Variants *variants) {
    VEC_FREE(&variants->entries);
    hash_index_free(&variants->index);
}

static size_t words_of(const Trace *trace) {
    return (size_t)trace->atoms * trace->words;
}

static uint32_t hash_of(const Trace *trace) {
    return hash_combine(hash_bytes((const char *)trace->bits, words_of(trace) * sizeof(uint64_t)),
                        trace->length);
}

const uint64_t *variants_find(const Variants *variants, const Trace *trace) {
    if (words_of(trace) > MOST_TRACE_WORDS)
        return NULL;
    HashProbe probe = hash_index_probe(&variants->index, hash_of(trace));
    for (uint32_t start; hash_index_next(&variants->index, &probe, &start);) {
        const uint64_t *entry = variants->entries.items + start, *result = entry + 1;
        if (*entry == trace->length &&
            memcmp(result + variants->words, trace->bits, words_of(trace) * sizeof(uint64_t)) == 0)
            return result;
    }
    return NULL;
}

void variants_add(Variants *variants, const Trace *trace, const uint64_t *result) {
    if (words_of(trace) > MOST_TRACE_WORDS)
        return;
    if (variants->entries.count + 1 + variants->words + words_of(trace) > MOST_WORDS) {
        variants->entries.count = 0;
        hash_index_free(&variants->index);
    }
    hash_index_add(&variants->index, hash_of(trace), variants->entries.count);
    VEC_PUSH(&variants->entries, trace->length);
    VEC_APPEND(&variants->entries, result, variants->words);
    VEC_APPEND(&variants->entries, trace->bits, words_of(trace));
}
