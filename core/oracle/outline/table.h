// A small formula's automaton, as a table of what a single step or a whole gap can do to it.
#pragma once

#include "core/logic/normal_form.h"
#include "core/oracle/shapes.h"

enum { TABLE_ATOMS = 4, TABLE_SETS = 1 << TABLE_ATOMS, TABLE_STATES = 32, MOST_SLOTS = 15 };

// A state is a Move: it is odd if the trace may end here, and 0 if all is lost.
typedef uint32_t States; // A bit for each.

typedef struct {
    uint32_t number, atom_count, state_count;
    uint32_t letters; // A bit for each set of atoms that may share a step.
    uint8_t start;
    uint8_t moves[TABLE_STATES][TABLE_SETS]; // By the atoms that hold at a step.
    States reach[TABLE_STATES][TABLE_SETS];  // By the atoms that occur in any number of steps.
} Table;

// A bit for each set that has the atom.
static inline uint32_t sets_with(uint32_t atom) {
    static const uint32_t SETS[TABLE_ATOMS] = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};
    return SETS[atom];
}

// A trace cut into slots. A slot is one step, or a gap: any number of steps, or none.
typedef struct {
    uint16_t gaps; // A bit for each slot.
    uint8_t count;
} Layout;

// What is known of an atom. Bit i says that it occurs in slot i, and bit NEVER + i that it does
// not.
typedef uint32_t Fates;
enum { NEVER = 16 };

// A formula, ready to be run.
typedef struct {
    const Table *table; // NULL if it is too large, or looks back.
    Atom atoms[TABLE_ATOMS];
} Monitor;

typedef struct {
    uint64_t question; // The table, its state and the layout; 0 marks a free place.
    Fates before[TABLE_ATOMS], after[TABLE_ATOMS];
    bool possible;
} Revision;

typedef struct {
    Shapes shapes;
    Normaliser normaliser;
    Vec(Table *) by_shape;
    Revision *revisions; // The latest, by their hash.
    uint64_t work;
} Tables;

void tables_init(Tables *tables, const FormulaStore *store, const Marks *activities);
void tables_free(Tables *tables);

Monitor tables_monitor(Tables *tables, Formula formula);

// Adds the fates on which all traces agree that have this layout and these fates, and that are
// accepted from this state. False if there is no such trace.
bool tables_revise(Tables *tables, const Table *table, uint8_t state, Layout layout, Fates *fates);
