// What the timed search has stated so far, as gates. A gate's literal implies what it says.
#pragma once

#include "core/logic/kernel.h"
#include "core/logic/runs/sketch.h"
#include "core/solver/sat/sat.h"

// A step, as a variable plus a number. No variable is negative.
typedef struct {
    uint32_t variable;
    int64_t offset;
} Point;

enum { FIRST_STEP, LAST_STEP }; // The variables that always exist.

static inline Point point_plus(Point point, int64_t steps) {
    return (Point){point.variable, point.offset + steps};
}

typedef uint32_t GateId;
enum { GATE_TRUE, GATE_FALSE };

typedef enum {
    GATE_ALL,   // Of its operands.
    GATE_ANY,   // Of its operands.
    GATE_ORDER, // `from` is not after `to`.
    GATE_PIN,   // The claim, an atom or its negation, holds at `from`.
    GATE_RANGE, // The claim holds at each step from `from` to `to` that exists.
} GateKind;

typedef struct {
    GateKind kind;
    Literal literal;
    Claim claim;
    uint32_t first, count; // In the circuit's `operands`.
    // Lists, ending in GATE_TRUE: from a range through its instances, which are the gates that
    // require it at their point `from`; and through the orders between two variables.
    GateId next;
    Point from, to;
} Gate;

// Holds on every trace: the two pins imply the conclusion.
typedef struct {
    GateId pins[2], conclusion;
    bool is_change; // It names a step between them.
} Lemma;

typedef struct {
    uint32_t words[3];
    int64_t number;
} GateKey;

typedef struct {
    GateKey key;
    GateId gate;
} KnownGate;

typedef struct {
    Kernel *kernel;
    const Sketch *backdrop;
    Sat sat;
    Vec(Gate) gates;
    IndexVec operands;
    Vec(Lemma) lemmas;
    Vec(int64_t) times; // By variable: its value in the latest candidate.
    Vec(KnownGate) known;
    HashIndex index;
    IndexVec pending; // A stack of operands for the gates being built.
    LiteralVec clause;
} Circuit;

void circuit_init(Circuit *circuit, Kernel *kernel, Effort *effort);
void circuit_free(Circuit *circuit);

static inline int64_t circuit_time(const Circuit *circuit, Point point) {
    return circuit->times.items[point.variable] + point.offset;
}

// A new variable, which is first thought to be at `guess`.
Point circuit_new_point(Circuit *circuit, Point guess);

// What was made under this key, or NO_INDEX.
GateId circuit_find(const Circuit *circuit, GateKey key);
void circuit_remember(Circuit *circuit, GateKey key, GateId gate);

// GATE_ALL or GATE_ANY of `pending[from]` and those after it, which are popped.
GateId circuit_junction(Circuit *circuit, GateKind kind, uint32_t from);
GateId circuit_order(Circuit *circuit, Point early, Point late);
GateId circuit_pin(Circuit *circuit, Claim literal, Point point);
GateId circuit_range(Circuit *circuit, Claim claim, Point from, Point to);
// The range implies one of `pending[from]` and those after it, which are popped.
void circuit_add_instance(Circuit *circuit, GateId range, Point point, uint32_t from);
void circuit_add_lemma(Circuit *circuit, Lemma lemma);
// Adds the clause that they do not all hold.
void circuit_forbid(Circuit *circuit, const IndexVec *gates);

static inline void circuit_push(Circuit *circuit, GateId gate) {
    VEC_PUSH(&circuit->pending, gate);
}
