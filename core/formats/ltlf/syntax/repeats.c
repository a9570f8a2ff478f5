#include "core/formats/ltlf/syntax/repeats.h"

#include "core/model/vocabulary.h"

enum { SHORTEST_STATEMENT = 48, CLASSES_PER_KIND = 32, FOREIGN_CLASS = 0xFF };

typedef struct {
    uint32_t first, end; // The end is 0 while it is open.
    uint32_t hash;       // Of its classes.
} Pair;

typedef Vec(Pair) PairVec;

uint8_t token_class(Token token) {
    if (token.foreign)
        return FOREIGN_CLASS;
    if (token.kind != TOKEN_UNARY && token.kind != TOKEN_BINARY)
        return token.kind;
    return (uint8_t)(token.kind * CLASSES_PER_KIND + token.role);
}

static PairVec pair_parentheses(Tokens tokens, uint8_t *classes) {
    PairVec pairs = {0};
    IndexVec open = {0};
    uint32_t hash = 0; // Of the innermost open pair so far; each keeps that of the one around it.
    for (uint32_t i = 0; i < tokens.count; i++) {
        classes[i] = token_class(tokens.items[i]);
        if (tokens.items[i].kind == TOKEN_OPEN) {
            VEC_PUSH(&open, pairs.count);
            VEC_PUSH(&pairs, (Pair){i, 0, hash});
            hash = 0;
        } else if (tokens.items[i].kind == TOKEN_CLOSE && open.count) {
            Pair *pair = &pairs.items[VEC_POP(&open)];
            uint32_t outer = pair->hash;
            *pair = (Pair){pair->first, i + 1, hash_combine(hash, i - pair->first)};
            hash = outer * 31 + pair->hash;
        } else {
            hash = hash * 31 + classes[i];
        }
    }
    VEC_FREE(&open);
    return pairs;
}

// Not the arguments of a call, nor something that would become a call if it were a name.
static bool is_operand(Tokens tokens, Pair pair) {
    return pair.end && (pair.first == 0 || tokens.items[pair.first - 1].kind != TOKEN_NAME) &&
           (pair.end == tokens.count || tokens.items[pair.end].kind != TOKEN_OPEN);
}

static uint32_t find_original(const HashIndex *index, const GroupVec *groups, Pair pair,
                              const uint8_t *classes) {
    HashProbe probe = hash_index_probe(index, pair.hash);
    uint32_t length = pair.end - pair.first;
    for (uint32_t i; hash_index_next(index, &probe, &i);) {
        Group earlier = groups->items[i];
        if (earlier.end - earlier.first == length &&
            memcmp(classes + earlier.first, classes + pair.first, length) == 0)
            return i;
    }
    return NO_INDEX;
}

void repeats_find(Tokens tokens, GroupVec *groups) {
    groups->count = 0;
    if (tokens.count < SHORTEST_STATEMENT)
        return;
    uint8_t *classes = allocate(tokens.count);
    PairVec pairs = pair_parentheses(tokens, classes);
    HashIndex originals = {0};
    uint32_t repeat_end = 0;
    VEC_FOR_EACH (pair, &pairs) {
        if (pair->first < repeat_end || !is_operand(tokens, *pair))
            continue;
        uint32_t original = find_original(&originals, groups, *pair, classes);
        if (original == NO_INDEX)
            hash_index_add(&originals, pair->hash, groups->count);
        else
            repeat_end = pair->end;
        VEC_PUSH(groups, (Group){pair->first, pair->end, original});
    }
    hash_index_free(&originals);
    VEC_FREE(&pairs);
    free(classes);
}
