// The ways in which a single step can look, as far as a few atoms go. A letter is a number: its low
// bits say which of the free atoms hold, and the rest which activity does, 0 being none of them.
#pragma once

#include "core/logic/formula.h"

typedef struct {
    IndexVec activities, free;
} Letters;

void letters_free(Letters *letters);
// The atom is not there yet.
void letters_add(Letters *letters, Atom atom, bool is_activity);
// Saturates at UINT32_MAX.
uint32_t letters_count(const Letters *letters);
bool letter_holds(const Letters *letters, uint32_t letter, Atom atom);
// Atoms are numbered with the free ones first. NO_INDEX for one that is not there.
uint32_t letters_number(const Letters *letters, Atom atom);
Atom letters_atom(const Letters *letters, uint32_t number);

static inline uint32_t letters_atom_count(const Letters *letters) {
    return letters->free.count + letters->activities.count;
}

// The atoms that hold, as a bit for each number. There are at most 32 letters.
static inline uint32_t letter_atoms(const Letters *letters, uint32_t letter) {
    uint32_t activity = letter >> letters->free.count, free = letter % (1u << letters->free.count);
    return activity ? free | 1u << (letters->free.count + activity - 1) : free;
}

// The activity's atom, or NO_INDEX.
static inline Atom letter_activity(const Letters *letters, uint32_t letter) {
    uint32_t number = letter >> letters->free.count;
    return number ? letters->activities.items[number - 1] : NO_INDEX;
}
