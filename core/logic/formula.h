// LTLf formulas as users write them: every operator, nothing simplified. Equal formulas share one
// handle, and an operand's handle is smaller than its parent's.
#pragma once

#include "core/base/string_table.h"

typedef uint32_t Formula;
typedef uint32_t Atom; // Numbered from 0 in each store.
typedef IndexVec FormulaVec;

// Every store starts with these.
enum { NO_FORMULA, FORMULA_TRUE, FORMULA_FALSE, FORMULA_LAST };

typedef enum {
    OP_TRUE,
    OP_FALSE,
    OP_LAST,
    OP_ATOM,
    OP_NOT,
    OP_AND, // Two or more operands.
    OP_OR,  // Two or more operands.
    OP_IMPLIES,
    OP_IFF,
    OP_NEXT,               // X
    OP_WEAK_NEXT,          // N
    OP_EVENTUALLY,         // F
    OP_ALWAYS,             // G
    OP_UNTIL,              // U
    OP_RELEASE,            // R
    OP_WEAK_UNTIL,         // W
    OP_STRONG_RELEASE,     // M
    OP_BOUNDED_EVENTUALLY, // F[i,j], and X[i] as F[i,i]
    OP_BOUNDED_ALWAYS,     // G[i,j]
    OP_BOUNDED_UNTIL,      // U[i,j]
    OP_YESTERDAY,          // Y
    OP_WEAK_YESTERDAY,     // Z
    OP_ONCE,               // O
    OP_HISTORICALLY,       // H
    OP_SINCE,              // S
    OP_TRIGGERED,          // T
    OP_BOUNDED_SINCE,      // S[i,j]
    // No node has these: formula_make writes them with the operators above.
    OP_XOR,
    OP_BOUNDED_RELEASE,      // R[i,j]
    OP_BOUNDED_ONCE,         // O[i,j]
    OP_BOUNDED_HISTORICALLY, // H[i,j]
    OP_BOUNDED_TRIGGERED,    // T[i,j]
} Op;

typedef struct {
    uint32_t low, high; // Steps ahead or back, both included; low <= high.
} Bounds;

// As `high`. No node has it either.
#define NO_UPPER_BOUND UINT32_MAX

typedef struct {
    Op op;
    Atom atom;       // Of OP_ATOM.
    Bounds bounds;   // Of the bounded operators.
    uint32_t first;  // Where the operands start in the store's `operands`.
    uint32_t count;  // How many there are.
    uint32_t depth;  // 0 without operands.
    bool has_past;   // A past operator occurs in it.
    bool has_future; // A future one does, or `last`.
} FormulaNode;

typedef struct {
    Vec(FormulaNode) nodes; // By handle.
    FormulaVec operands;
    HashIndex index;
    StringTable atoms; // Names, by atom.
} FormulaStore;

FormulaStore *formula_store_new(void);
// Handles and atoms mean the same in the copy, which can then grow on its own.
FormulaStore *formula_store_copy(const FormulaStore *store);
void formula_store_delete(FormulaStore *store);

Atom atom_intern(FormulaStore *store, const char *name, size_t length);
const char *atom_name(const FormulaStore *store, Atom atom);
uint32_t atom_count(const FormulaStore *store);
// By atom of `from`: the atom of `to` with the same name, or NO_INDEX. The caller frees it.
IndexVec atoms_matched_by_name(const FormulaStore *from, const FormulaStore *to);

Formula formula_atom(FormulaStore *store, Atom atom);
// The atom if it `holds`, else its negation.
Formula formula_literal(FormulaStore *store, Atom atom, bool holds);
Formula formula_unary(FormulaStore *store, Op op, Formula operand);
Formula formula_binary(FormulaStore *store, Op op, Formula left, Formula right);
// Any operator but OP_ATOM. A conjunction or disjunction of one operand is that operand, and of
// none a constant. `operands` must not point into the store.
Formula formula_make(FormulaStore *store, Op op, Bounds bounds, const Formula *operands,
                     uint32_t count);

static inline Formula formula_all(FormulaStore *store, const Formula *operands, uint32_t count) {
    return formula_make(store, OP_AND, (Bounds){0}, operands, count);
}

static inline Formula formula_any(FormulaStore *store, const Formula *operands, uint32_t count) {
    return formula_make(store, OP_OR, (Bounds){0}, operands, count);
}

// That the trace goes on for this many steps, and the formula holds there.
static inline Formula formula_after(FormulaStore *store, uint32_t steps, Formula formula) {
    return formula_make(store, OP_BOUNDED_EVENTUALLY, (Bounds){steps, steps}, &formula, 1);
}

static inline FormulaNode formula_node(const FormulaStore *store, Formula formula) {
    return store->nodes.items[formula];
}

static inline Op formula_op(const FormulaStore *store, Formula formula) {
    return store->nodes.items[formula].op;
}

static inline Formula formula_operand(const FormulaStore *store, Formula formula, uint32_t index) {
    return store->operands.items[store->nodes.items[formula].first + index];
}

// F for F[i,j] and so on; any other operator as it is.
Op op_unbounded(Op op);
// The other way; any operator that takes no bounds as it is.
Op op_bounded(Op op);

// Atoms that the reader makes for its own ends, such as comparisons, have names that start with
// this, which is no UTF-8. They are in nothing that users see.
#define HIDDEN_ATOM_MARK "\xFF"

static inline bool atom_is_hidden(const FormulaStore *store, Atom atom) {
    return atom_name(store, atom)[0] == HIDDEN_ATOM_MARK[0];
}
