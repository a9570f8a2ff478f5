#include "core/logic/letters.h"

void letters_free(Letters *letters) {
    VEC_FREE(&letters->activities);
    VEC_FREE(&letters->free);
}

void letters_add(Letters *letters, Atom atom, bool is_activity) {
    VEC_PUSH(is_activity ? &letters->activities : &letters->free, atom);
}

uint32_t letters_count(const Letters *letters) {
    if (letters->free.count >= 32)
        return UINT32_MAX;
    uint64_t count = ((uint64_t)letters->activities.count + 1) << letters->free.count;
    return count < UINT32_MAX ? (uint32_t)count : UINT32_MAX;
}

bool letter_holds(const Letters *letters, uint32_t letter, Atom atom) {
    uint32_t bit = indices_find(&letters->free, atom);
    return bit == NO_INDEX ? letter_activity(letters, letter) == atom : letter >> bit & 1;
}

uint32_t letters_number(const Letters *letters, Atom atom) {
    uint32_t activity = indices_find(&letters->activities, atom);
    return activity == NO_INDEX ? indices_find(&letters->free, atom)
                                : letters->free.count + activity;
}

Atom letters_atom(const Letters *letters, uint32_t number) {
    return number < letters->free.count ? letters->free.items[number]
                                        : letters->activities.items[number - letters->free.count];
}
