#include "core/model/template_meaning.h"

// With these, the meanings read as they do in docs/declare.md.
#define A (call.a)
#define B (call.b)
#define NOT(p) formula_unary(call.store, OP_NOT, p)
#define X(p) formula_unary(call.store, OP_NEXT, p)
#define N(p) formula_unary(call.store, OP_WEAK_NEXT, p)
#define F(p) formula_unary(call.store, OP_EVENTUALLY, p)
#define G(p) formula_unary(call.store, OP_ALWAYS, p)
#define AND(p, q) formula_binary(call.store, OP_AND, p, q)
#define OR(p, q) formula_binary(call.store, OP_OR, p, q)
#define IMPLIES(p, q) formula_binary(call.store, OP_IMPLIES, p, q)
#define IFF(p, q) formula_binary(call.store, OP_IFF, p, q)
#define U(p, q) formula_binary(call.store, OP_UNTIL, p, q)
#define W(p, q) formula_binary(call.store, OP_WEAK_UNTIL, p, q)

// C leaves the order of arguments open, so no call below has two that build formulas: handles are
// then the same with every compiler.

Formula means_existence(Call call) {
    Formula formula = F(A);
    for (uint32_t i = 1; i < call.times; i++)
        formula = F(AND(A, X(formula)));
    return formula;
}

Formula means_absence(Call call) {
    Formula formula = G(NOT(A));
    for (uint32_t i = 1; i < call.times; i++)
        formula = G(IMPLIES(A, N(formula)));
    return formula;
}

Formula means_exactly(Call call) {
    Formula enough = means_existence(call);
    call.times++;
    return AND(enough, means_absence(call));
}

Formula means_init(Call call) {
    return A;
}

Formula means_end(Call call) {
    return F(AND(A, FORMULA_LAST));
}

static Formula occurrences(Call call, Op op) {
    Formula a_occurs = F(A);
    return formula_binary(call.store, op, a_occurs, F(B));
}

Formula means_choice(Call call) {
    return occurrences(call, OP_OR);
}

Formula means_exclusive_choice(Call call) {
    Formula choice = means_choice(call);
    return AND(choice, means_not_co_existence(call));
}

Formula means_responded_existence(Call call) {
    return occurrences(call, OP_IMPLIES);
}

Formula means_co_existence(Call call) {
    return occurrences(call, OP_IFF);
}

Formula means_response(Call call) {
    return G(IMPLIES(A, F(B)));
}

Formula means_alternate_response(Call call) {
    return G(IMPLIES(A, X(U(NOT(call.rivals ? call.rivals : A), B))));
}

Formula means_chain_response(Call call) {
    return G(IMPLIES(A, X(B)));
}

Formula means_precedence(Call call) {
    return W(NOT(B), A);
}

Formula means_alternate_precedence(Call call) {
    Formula precedence = means_precedence(call);
    return AND(precedence, G(IMPLIES(call.rivals ? call.rivals : B, N(precedence))));
}

Formula means_chain_precedence(Call call) {
    Formula not_first = NOT(B);
    return AND(not_first, G(IMPLIES(X(B), A)));
}

Formula means_succession(Call call) {
    Formula response = means_response(call);
    return AND(response, means_precedence(call));
}

Formula means_alternate_succession(Call call) {
    Formula response = means_alternate_response(call);
    return AND(response, means_alternate_precedence(call));
}

Formula means_chain_succession(Call call) {
    Formula not_first = NOT(B);
    return AND(not_first, G(IFF(A, X(B))));
}

Formula means_not_responded_existence(Call call) {
    Formula a_occurs = F(A);
    return IMPLIES(a_occurs, G(NOT(B)));
}

Formula means_not_co_existence(Call call) {
    return NOT(occurrences(call, OP_AND));
}

Formula means_not_succession(Call call) {
    return G(IMPLIES(A, N(G(NOT(B)))));
}

Formula means_not_chain_succession(Call call) {
    return G(IMPLIES(A, N(NOT(B))));
}
