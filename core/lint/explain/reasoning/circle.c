#include "core/lint/explain/reasoning/circle.h"

#include "core/lint/explain/reasoning/topics.h"
#include "core/model/written/formula.h"

typedef struct {
    Formula atoms[2];   // The forbidden one, and the one that it waits for.
    uint32_t claims[2]; // Those that make each wait.
    bool is_backwards;
    uint32_t strict_links; // How many of the two cannot be met within one step.
} Circle;

// Whether the claim says that each `a` needs a `b` on that side of it; unless `is_strict`,
// one at the same step will do.
static bool makes_wait(Prover *prover, const Circle *circle, uint32_t link, bool is_strict) {
    FormulaStore *store = prover->excerpt->formulas;
    Formula some = formula_unary(store, circle->is_backwards ? OP_ONCE : OP_EVENTUALLY,
                                 circle->atoms[1 - link]);
    if (is_strict)
        some = formula_unary(store, circle->is_backwards ? OP_YESTERDAY : OP_NEXT, some);
    Formula always = formula_unary(store, OP_ALWAYS,
                                   formula_binary(store, OP_IMPLIES, circle->atoms[link], some));
    return prover_ask(prover, claim_bit(circle->claims[link]),
                      formula_unary(store, OP_NOT, always)) == ANSWER_UNSAT;
}

static bool allows(Prover *prover, uint32_t claim, Formula atom) {
    Formula happens = formula_unary(prover->excerpt->formulas, OP_EVENTUALLY, atom);
    return prover_ask(prover, claim_bit(claim), happens) == ANSWER_SAT;
}

// A claim that forbids an atom implies anything about it.
static bool is_closed(Prover *prover, Circle *circle) {
    for (uint32_t link = 0; link < 2; link++)
        if (!makes_wait(prover, circle, link, false) ||
            !allows(prover, circle->claims[link], circle->atoms[link]))
            return false;
    for (uint32_t link = 0; link < 2; link++)
        circle->strict_links += makes_wait(prover, circle, link, true);
    return circle->strict_links > 0;
}

static bool find_pair(Prover *prover, ClaimSet premises, Circle *circle) {
    uint32_t claims[2] = {first_claim(premises)};
    claims[1] = first_claim(premises & ~claim_bit(claims[0]));
    Topics shared =
        claims_topics(prover, claim_bit(claims[0])) & claims_topics(prover, claim_bit(claims[1]));
    Material material = material_gather(prover, premises, 0, shared, false);
    bool found = false;
    VEC_FOR_EACH (other, &material.conditions) {
        bool suits = !other->negated && other->formula != circle->atoms[0] &&
                     (other->is_atom || other->is_event);
        for (uint32_t way = 0; way < 4 && suits && !found; way++) {
            *circle = (Circle){{circle->atoms[0], other->formula},
                               {claims[way % 2], claims[1 - way % 2]},
                               .is_backwards = way / 2};
            found = is_closed(prover, circle);
        }
    }
    material_free(&material);
    return found;
}

// `G(a -> X a)` and its like. It forbids the atom by itself, so only its form can tell.
static bool waits_for_itself(const Prover *prover, ClaimSet premises, Circle *circle) {
    const FormulaStore *store = prover->excerpt->formulas;
    Formula at = prover->claims.items[first_claim(premises)], atom = circle->atoms[0];
    if (formula_op(store, at) != OP_ALWAYS ||
        formula_op(store, at = formula_operand(store, at, 0)) != OP_IMPLIES ||
        formula_operand(store, at, 0) != atom)
        return false;
    at = formula_operand(store, at, 1);
    circle->is_backwards = formula_node(store, at).has_past;
    bool is_strict = false;
    while (at != atom) {
        FormulaNode node = formula_node(store, at);
        Op op = op_unbounded(node.op);
        if (circle->is_backwards ? op != OP_YESTERDAY && op != OP_ONCE && op != OP_SINCE
                                 : op != OP_NEXT && op != OP_EVENTUALLY && op != OP_UNTIL)
            return false;
        is_strict |= op == OP_NEXT || op == OP_YESTERDAY || node.bounds.low > 0;
        at = formula_operand(store, at, node.count - 1);
    }
    return is_strict;
}

// NO_FORMULA unless the formula is `G !atom`, for an atom with a name or for an event.
static Formula forbidden_by(const Spec *spec, Formula formula) {
    const FormulaStore *store = spec->formulas;
    if (formula_op(store, formula) != OP_ALWAYS ||
        formula_op(store, formula = formula_operand(store, formula, 0)) != OP_NOT)
        return NO_FORMULA;
    formula = formula_operand(store, formula, 0);
    FormulaNode node = formula_node(store, formula);
    bool is_named = node.op == OP_ATOM && !atom_is_hidden(store, node.atom);
    return is_named || formula_is_event(spec, formula) ? formula : NO_FORMULA;
}

static void describe_pair(const Spec *spec, const Circle *circle, Text *text) {
    const char *side = circle->is_backwards ? "before" : "after";
    text_append(text, ", since it would need ");
    event_describe(spec, circle->atoms[1], text);
    if (circle->strict_links == 2)
        text_format(text, " %s it", side);
    text_append(text, ", which would need another ");
    event_describe(spec, circle->atoms[0], text);
    text_format(text, " %s %s, and so on for ever", side,
                circle->strict_links == 2 ? "that" : "the first");
}

bool circle_describe(Prover *prover, ClaimSet premises, Formula conclusion, Text *text) {
    const Spec *spec = prover->excerpt;
    Circle circle = {.atoms = {forbidden_by(spec, conclusion)}};
    uint32_t count = circle.atoms[0] ? claims_count(premises) : 0;
    if (count == 1 && waits_for_itself(prover, premises, &circle)) {
        text_append(text, circle.is_backwards
                              ? ", since even the first time would need an earlier one"
                              : ", since even the last time would need a later one");
        return true;
    }
    if (count != 2 || !find_pair(prover, premises, &circle))
        return false;
    describe_pair(spec, &circle, text);
    return true;
}
