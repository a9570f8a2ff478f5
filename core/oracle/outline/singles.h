// Atoms that can occur at most once, each with the constraints that see to it. No one constraint
// says so, and without it a chain of alternations has to be cut link by link.
#pragma once

#include "core/oracle/outline/slate.h"

typedef struct {
    IndexVec grounds;   // Constraints; empty if it has never been proved.
    uint32_t failed_at; // How many were in force when the last proof failed.
} Single;

// By atom. Zero is ready.
typedef Vec(Single) Singles;

void singles_free(Singles *singles);

// Has the slate watch those whose grounds are in force. False if there is none.
bool singles_recall(Singles *singles, Slate *slate);
// Whether the atom is not known to be single, and has more premises to go on than it had before.
bool singles_worth_trying(const Singles *singles, const Slate *slate, Atom atom);
// `core` refutes that the atom occurs twice. The atoms beside it become worth trying again.
void singles_learn(Singles *singles, Slate *slate, Atom atom, IndexVec *core);
void singles_give_up(Singles *singles, const Slate *slate, Atom atom);
// Leaves only constraints in the core, with the grounds of each single in its place.
void singles_unfold(const Singles *singles, const Slate *slate, IndexVec *core);
