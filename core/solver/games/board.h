// What all the games about one specification share: who sets each atom, and what a step may be.
//
// At each step the environment sets the inputs, and then the system sets the other atoms. A prefix
// is doomed for some formulas if no trace that starts with it satisfies them. The system loses if
// the inputs can force a prefix that is doomed for the assumptions and guarantees together, but
// not for the assumptions alone.
#pragma once

#include "core/logic/alphabet.h"
#include "core/solver/theory/theory.h"

typedef struct {
    FormulaStore *store; // Gains formulas.
    const Alphabet *alphabet;
    const Values *values;
    Theory *theory;       // NULL if nothing is compared.
    const Marks *inputs;  // Atoms, thresholds among them.
    const Trace *example; // A trace of the specification; the plainer the better.
    SolverStats *stats;
} Setting;

// Atoms that cannot be set apart from each other: all the activities, or the thresholds of
// quantities that arithmetic relates. Any other atom is a wire by itself.
typedef struct {
    IndexVec atoms;      // A quantity's thresholds are together, ascending.
    IndexVec quantities; // Into the values.
    FormulaVec laws;     // Without temporal operators; they hold at every step.
    bool has_output, has_activities;
    enum { LAWS_PARTIAL, LAWS_COMPLETE, LAWS_TOO_MANY } state;
} Wire;

typedef struct {
    Setting setting;
    Vec(Wire) wires;
    IndexVec wire_of;  // By atom.
    Marks attainable;  // Sums that an output of their own can give any value, whatever the rest is.
    Marks mild;        // Conjunctions of assumptions that are known to be; see game.h.
    int64_t allowance; // Steps of work left to all games. Unlike time, it ends alike in every run.
    Marks visited;     // Scratch space.
} Board;

// The formulas that one game is played over.
typedef struct {
    FormulaVec assumptions, guarantees;
} Match;

typedef enum { OUTCOME_UNKNOWN, OUTCOME_SAFE, OUTCOME_LOST } Outcome;

// What the setting points to must outlive the board.
Board *board_new(Setting setting);
void board_delete(Board *board);

static inline bool board_is_input(const Board *board, Atom atom) {
    return marks_contain(board->setting.inputs, atom);
}

// For work that can be done without. Returns the allowance, for the caller to put back afterwards.
static inline int64_t board_ration(Board *board, int64_t steps) {
    int64_t before = board->allowance;
    board->allowance = steps < before ? steps : before;
    return before;
}

// Each once, in the order of their first mention. The caller frees them.
IndexVec board_atoms_of(Board *board, const Formula *formulas, uint32_t count);
IndexVec board_wires_of(Board *board, const Formula *formulas, uint32_t count);
bool board_mentions_output(Board *board, const Formula *formulas, uint32_t count);

// Whether the atom is a comparison with an input in it that the system is left to choose more
// freely than it really could.
bool board_favours_system(const Board *board, Atom atom);

// Adds laws until every step that keeps them has values. False if that takes too long.
bool wire_complete_laws(Board *board, Wire *wire, const Budget *budget);

// The guarantees, and then the assumptions. The caller frees them.
FormulaVec match_formulas(const Match *match);
Match match_copy(const Match *match);
void match_free(Match *match);
