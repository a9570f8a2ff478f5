#include "core/logic/normal_form.h"

#include "core/base/limits.h"
#include "core/logic/operators.h"

// A formula or its negation: twice the handle, plus one if negated.
typedef uint32_t Signed;

static Signed with_sign(Formula formula, bool negated) {
    return formula * 2 + negated;
}

void normaliser_init(Normaliser *normaliser, const FormulaStore *source) {
    *normaliser = (Normaliser){.source = source, .next_memory = atom_count(source)};
    terms_init(&normaliser->terms);
}

void normaliser_free(Normaliser *normaliser) {
    terms_free(&normaliser->terms);
    VEC_FREE(&normaliser->converted);
    VEC_FREE(&normaliser->definitions);
    VEC_FREE(&normaliser->leaves);
    marks_free(&normaliser->visited);
}

static Term convert(Normaliser *normaliser, Signed formula);

static Signed signed_operand(const FormulaStore *source, Signed parent, uint32_t index) {
    Op op = formula_op(source, parent / 2);
    bool flips = op_negates(op, index);
    return with_sign(formula_operand(source, parent / 2, index), (parent & 1) != flips);
}

// OP_AND or OP_OR if that is what the formula comes to under its sign; else its own operator.
static Op junction_of(const FormulaStore *source, Signed formula) {
    Op op = formula_op(source, formula / 2);
    if (op != OP_AND && op != OP_OR && op != OP_IMPLIES)
        return op;
    return (op == OP_AND) != (formula & 1) ? OP_AND : OP_OR;
}

// Looks through nested junctions of one kind, so that `((a & b) & c) & d` becomes a single term.
static void gather_leaves(Normaliser *normaliser, Signed formula, Op junction) {
    if (!marks_add(&normaliser->visited, formula))
        return;
    Op op = junction_of(normaliser->source, formula);
    if (op != junction && op != OP_NOT) {
        VEC_PUSH(&normaliser->leaves, formula);
        return;
    }
    for (uint32_t i = 0; i < formula_node(normaliser->source, formula / 2).count; i++)
        gather_leaves(normaliser, signed_operand(normaliser->source, formula, i), junction);
}

static Term convert_junction(Normaliser *normaliser, Signed formula) {
    Op junction = junction_of(normaliser->source, formula);
    uint32_t first_leaf = normaliser->leaves.count, from = normaliser->terms.pending.count;
    marks_clear(&normaliser->visited);
    gather_leaves(normaliser, formula, junction);
    for (uint32_t i = first_leaf; i < normaliser->leaves.count; i++) {
        Term operand = convert(normaliser, normaliser->leaves.items[i]);
        VEC_PUSH(&normaliser->terms.pending, operand);
    }
    normaliser->leaves.count = first_leaf;
    return term_junction(&normaliser->terms, junction, from);
}

static Term convert_iff(Normaliser *normaliser, Signed formula) {
    Terms *terms = &normaliser->terms;
    Signed left = with_sign(formula_operand(normaliser->source, formula / 2, 0), false);
    Signed right = signed_operand(normaliser->source, formula, 1);
    Term not_left = convert(normaliser, left ^ 1);
    Term forward = term_pair(terms, OP_OR, not_left, convert(normaliser, right));
    Term not_right = convert(normaliser, right ^ 1);
    Term backward = term_pair(terms, OP_OR, not_right, convert(normaliser, left));
    return term_pair(terms, OP_AND, forward, backward);
}

// `right | (left & neighbour)`, one step of U or S; or its dual, one step of R or T.
static Term expand(Terms *terms, bool dual, Term left, Term right, Term neighbour) {
    Term waiting = term_pair(terms, dual ? OP_OR : OP_AND, left, neighbour);
    return term_pair(terms, dual ? OP_AND : OP_OR, right, waiting);
}

static Term fixpoint(Terms *terms, bool dual, Term left, Term right) {
    return dual ? term_release(terms, left, right) : term_until(terms, left, right);
}

static Term unfold_bounds(Normaliser *normaliser, bool dual, Term left, Term right, Bounds bounds) {
    Terms *terms = &normaliser->terms;
    normaliser->overflowed |= terms->store->nodes.count > LIMIT_FORMULA_NODES;
    Term term = right;
    for (uint32_t step = bounds.high; step > 0 && !normaliser->overflowed; step--) {
        term = term_next(terms, term, dual);
        if (step > bounds.low)
            term = expand(terms, dual, left, right, term);
    }
    return term;
}

// A memory atom stands for a term one step ago. In negation normal form the atom only has to imply
// that: it is false after any step where the term failed, and at the first step unless it is weak.
static Term define_memory(Terms *terms, Atom memory, Term remembered, bool weak) {
    Term fails = term_literal(terms, memory, true);
    Term each_step = term_pair(terms, OP_OR, remembered, term_next(terms, fails, true));
    Term definition = term_release(terms, FORMULA_FALSE, each_step);
    return weak ? definition : term_pair(terms, OP_AND, fails, definition);
}

// Y and Z become a memory atom, and S and T one step of their expansion over it.
static Term convert_past(Normaliser *normaliser, Signed formula, bool weak, Term left, Term right) {
    Terms *terms = &normaliser->terms;
    Op op = formula_op(normaliser->source, formula / 2);
    Atom memory = normaliser->next_memory++;
    Term holds = term_literal(terms, memory, false);
    bool one_step = op == OP_YESTERDAY || op == OP_WEAK_YESTERDAY;
    Term remembered = one_step ? right : expand(terms, weak, left, right, holds);
    VEC_EXTEND_TO(&normaliser->definitions, (formula | 1) + 1);
    normaliser->definitions.items[formula] = define_memory(terms, memory, remembered, weak);
    return one_step ? holds : remembered;
}

// As unfold_bounds, with a memory atom for each step back.
static Term unfold_past_bounds(Normaliser *normaliser, Signed formula, bool weak, Term left,
                               Term right, Bounds bounds) {
    Terms *terms = &normaliser->terms;
    normaliser->overflowed |= terms->store->nodes.count > LIMIT_FORMULA_NODES;
    uint32_t from = terms->pending.count;
    Term term = right;
    for (uint32_t step = bounds.high; step > 0 && !normaliser->overflowed; step--) {
        Atom memory = normaliser->next_memory++;
        Term definition = define_memory(terms, memory, term, weak);
        VEC_PUSH(&terms->pending, definition);
        term = term_literal(terms, memory, false);
        if (step > bounds.low)
            term = expand(terms, weak, left, right, term);
    }
    VEC_EXTEND_TO(&normaliser->definitions, (formula | 1) + 1);
    normaliser->definitions.items[formula] = term_junction(terms, OP_AND, from);
    return term;
}

// Something that the bounded operator implies. What must hold throughout a window holds in its
// first steps, and what must happen in it happens at some time.
static Term relax(Normaliser *normaliser, Signed formula, bool weak, Term left, Term right) {
    FormulaNode node = formula_node(normaliser->source, formula / 2);
    bool past = node.op == OP_BOUNDED_SINCE, starts_far = node.bounds.low > RELAXED_STEPS;
    if (weak) {
        Bounds first_steps = starts_far ? (Bounds){0} : (Bounds){node.bounds.low, RELAXED_STEPS};
        right = starts_far ? FORMULA_TRUE : right;
        return past ? unfold_past_bounds(normaliser, formula, weak, left, right, first_steps)
                    : unfold_bounds(normaliser, weak, left, right, first_steps);
    }
    left = node.bounds.low ? FORMULA_TRUE : left;
    if (past)
        return convert_past(normaliser, formula, weak, left, right);
    Term sometime = term_until(&normaliser->terms, left, right);
    return node.bounds.low ? term_next(&normaliser->terms, sometime, false) : sometime;
}

static Term convert_temporal(Normaliser *normaliser, Signed formula) {
    Terms *terms = &normaliser->terms;
    FormulaNode node = formula_node(normaliser->source, formula / 2);
    bool weak = op_is_weak(node.op) != (formula & 1);
    Term left = weak ? FORMULA_FALSE : FORMULA_TRUE; // F f is `true U f`, and G f is `false R f`.
    if (node.count == 2)
        left = convert(normaliser, signed_operand(normaliser->source, formula, 0));
    Term right = convert(normaliser, signed_operand(normaliser->source, formula, node.count - 1));
    if (normaliser->relaxes && node.bounds.high > RELAXED_STEPS)
        return relax(normaliser, formula, weak, left, right);
    switch (node.op) {
    case OP_NEXT:
    case OP_WEAK_NEXT: return term_next(terms, right, weak);
    case OP_EVENTUALLY:
    case OP_ALWAYS:
    case OP_UNTIL:
    case OP_RELEASE: return fixpoint(terms, weak, left, right);
    case OP_WEAK_UNTIL:     // b R (a | b)
    case OP_STRONG_RELEASE: // b U (a & b)
        return fixpoint(terms, weak, right, term_pair(terms, weak ? OP_OR : OP_AND, left, right));
    case OP_BOUNDED_EVENTUALLY:
    case OP_BOUNDED_ALWAYS:
    case OP_BOUNDED_UNTIL: return unfold_bounds(normaliser, weak, left, right, node.bounds);
    case OP_BOUNDED_SINCE:
        return unfold_past_bounds(normaliser, formula, weak, left, right, node.bounds);
    default: return convert_past(normaliser, formula, weak, left, right);
    }
}

static Term convert_anew(Normaliser *normaliser, Signed formula) {
    FormulaNode node = formula_node(normaliser->source, formula / 2);
    bool negated = formula & 1;
    switch (node.op) {
    case OP_TRUE:
    case OP_FALSE: return (node.op == OP_TRUE) != negated ? FORMULA_TRUE : FORMULA_FALSE;
    case OP_LAST: return term_tail(&normaliser->terms, negated);
    case OP_ATOM: return term_literal(&normaliser->terms, node.atom, negated);
    case OP_NOT: return convert(normaliser, signed_operand(normaliser->source, formula, 0));
    case OP_AND:
    case OP_OR:
    case OP_IMPLIES: return convert_junction(normaliser, formula);
    case OP_IFF: return convert_iff(normaliser, formula);
    default: return convert_temporal(normaliser, formula);
    }
}

static Term convert(Normaliser *normaliser, Signed formula) {
    if (!normaliser->converted.items[formula]) {
        Term term = convert_anew(normaliser, formula);
        normaliser->converted.items[formula] = term;
    }
    return normaliser->converted.items[formula];
}

static void gather_definitions(Normaliser *normaliser, Signed formula) {
    FormulaNode node = formula_node(normaliser->source, formula / 2);
    if (!node.has_past || !marks_add(&normaliser->visited, formula))
        return;
    if (op_is_past(node.op))
        VEC_PUSH(&normaliser->terms.pending, normaliser->definitions.items[formula]);
    for (uint32_t i = 0; i < node.count; i++) {
        Signed operand = signed_operand(normaliser->source, formula, i);
        gather_definitions(normaliser, operand);
        if (node.op == OP_IFF)
            gather_definitions(normaliser, operand ^ 1);
    }
}

Term normalise(Normaliser *normaliser, Formula formula) {
    VEC_EXTEND_TO(&normaliser->converted, 2 * normaliser->source->nodes.count);
    Term term = convert(normaliser, with_sign(formula, false));
    if (!formula_node(normaliser->source, formula).has_past)
        return term;
    uint32_t from = normaliser->terms.pending.count;
    VEC_PUSH(&normaliser->terms.pending, term);
    marks_clear(&normaliser->visited);
    gather_definitions(normaliser, with_sign(formula, false));
    return term_junction(&normaliser->terms, OP_AND, from);
}
