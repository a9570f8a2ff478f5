// Terms: formulas in tail normal form, simplified as they are built.
//
// A term has only constants, literals, OP_AND, OP_OR, OP_NEXT, OP_UNTIL and OP_RELEASE. The paper's
// atom Tail is OP_LAST. Where the paper writes `!Tail & X f`, OP_NEXT is simply strong, so its
// guards on U and R are implied too, and the weak next is `Tail | X f`.
#pragma once

#include "core/logic/formula.h"

typedef Formula Term; // A handle into Terms.store.

typedef struct {
    FormulaStore *store;
    FormulaVec at_last; // By term; see term_at_last. NO_FORMULA until asked for.
    Vec(bool) temporal; // By term: it may leave something to the next step.
    FormulaVec pending; // A stack of operands for the junctions being built.
    FormulaVec merged;  // Scratch space of term_junction.
} Terms;

void terms_init(Terms *terms);
void terms_free(Terms *terms);

Term term_literal(Terms *terms, Atom atom, bool negated);
Term term_tail(Terms *terms, bool negated);
// `op` is OP_AND or OP_OR. Takes the operands from `pending[from]` on, and pops them.
Term term_junction(Terms *terms, Op op, uint32_t from);
Term term_pair(Terms *terms, Op op, Term left, Term right);
Term term_next(Terms *terms, Term operand, bool weak);
Term term_until(Terms *terms, Term left, Term right);
Term term_release(Terms *terms, Term left, Term right);

// What the term says of a step that is the last.
Term term_at_last(Terms *terms, Term term);
// The f of `G f`; else NO_FORMULA.
Term term_always_body(const Terms *terms, Term term);

static inline bool term_is_temporal(const Terms *terms, Term term) {
    return term < terms->temporal.count && terms->temporal.items[term];
}
