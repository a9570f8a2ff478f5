// A match as a deterministic machine. Its state is a set of latches, each of which remembers the
// past or holds an obligation for the future, so the system never has to guess what it will need.
#pragma once

#include "core/solver/games/board.h"
#include "core/solver/games/machine/bdd.h"

typedef enum { SIDE_ASSUMED, SIDE_GUARANTEED, SIDES } MatchSide;

typedef struct {
    Atom atom;
    Bdd variable;
    bool is_input;
} Port;

typedef struct {
    Bdd variable, next;
    bool initial;
    bool is_burden;  // The system is never better off with it set.
    bool is_waiting; // Its term is `X f`.
} Latch;

// A formula about this step and earlier ones.
typedef struct {
    Bdd holds;
    uint32_t place; // Of its last wire in the order.
} Present;

typedef struct {
    Board *board;
    Bdds *bdds;
    Vec(Port) ports; // The atoms in play.
    Vec(Latch) latches;
    Bdd legal;       // The steps that the alphabet and the theory admit.
    Bdd ends[SIDES]; // Of a state and a step: the side is satisfied if that step is the last.

    Bdd renews[SIDES]; // Of a state and a step: one of its latches starts to wait.
    bool has_long_waits, has_foreign;

    uint32_t deep_place; // Unless 0, where all long chains of latches go, side by side.
    Vec(Present) presents;
    IntMap present_of;  // By formula, plus one.
    IntMap previous_of; // Latches, by what they remember and how they start.
} Machine;

// The machine is of no use if its diagrams are spent. Unless `own` is NULL, wires with an output
// that are not in it are foreign.
void machine_init(Machine *machine, Board *board, const Match *match, const Marks *own,
                  const Budget *budget);
void machine_free(Machine *machine);

// Assigns every latch, for bdd_restrict. Those that are set are given by index.
void machine_enter(Machine *machine, const IndexVec *state);
// The caller frees it.
IndexVec machine_initial_state(const Machine *machine);

// For building the machine.

// Returns its index. It is `distance` steps from the end of its chain, if it is in one.
uint32_t machine_add_latch(Machine *machine, uint32_t place, uint32_t distance, bool initial);
// The formula has no future operator.
Present machine_present(Machine *machine, Formula formula);
// Adds the latches of a side, and sets its `ends`.
void machine_add_side(Machine *machine, MatchSide side, const FormulaVec *formulas);
