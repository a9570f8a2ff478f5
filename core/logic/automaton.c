#include "core/logic/automaton.h"

// Terms are not canonical, so progression need not end by itself.
enum { MOST_LETTERS = 32, MOST_STATES = 100, MOST_WORK = 20000, UNREACHED = UINT8_MAX };

typedef struct {
    Terms *terms;
    const Letters *letters;
    uint32_t letter;
    bool last; // The trace ends with this step.
    uint32_t work;
} Progression;

static Term truth(bool holds) {
    return holds ? FORMULA_TRUE : FORMULA_FALSE;
}

// What the term asks of the next step after this letter; a constant at the last step.
static Term progress(Progression *step, Term term) {
    Terms *terms = step->terms;
    FormulaNode node = formula_node(terms->store, term);
    if (++step->work > MOST_WORK)
        return FORMULA_FALSE;
    uint32_t from = terms->pending.count;
    for (uint32_t i = 0; i < node.count && node.op != OP_NEXT; i++) {
        Term operand = progress(step, formula_operand(terms->store, term, i));
        VEC_PUSH(&terms->pending, operand);
    }
    switch (node.op) {
    case OP_LAST: return truth(step->last);
    case OP_ATOM: return truth(letter_holds(step->letters, step->letter, node.atom));
    case OP_NOT: return truth(VEC_POP(&terms->pending) == FORMULA_FALSE);
    case OP_NEXT: return step->last ? FORMULA_FALSE : formula_operand(terms->store, term, 0);
    case OP_AND:
    case OP_OR: return term_junction(terms, node.op, from);
    case OP_UNTIL:
    case OP_RELEASE: {
        Term right = VEC_POP(&terms->pending), left = VEC_POP(&terms->pending);
        bool until = node.op == OP_UNTIL;
        if (step->last)
            return right;
        Term waiting = term_pair(terms, until ? OP_AND : OP_OR, left, term);
        return term_pair(terms, until ? OP_OR : OP_AND, right, waiting);
    }
    default: return term;
    }
}

// The states are `false` and the terms that progression reaches.
static bool explore(Automaton *automaton, Progression *step, Term start) {
    FormulaVec states = {0};
    VEC_PUSH(&states, FORMULA_FALSE);
    VEC_PUSH(&states, start);
    automaton->start = 1;
    bool fits = true;
    for (uint32_t state = 0; state < states.count && fits; state++) {
        for (step->letter = 0; step->letter < automaton->letter_count; step->letter++) {
            step->last = true;
            bool accepts = progress(step, states.items[state]) == FORMULA_TRUE;
            step->last = false;
            Term next = progress(step, states.items[state]);
            if (!indices_contain(&states, next))
                VEC_PUSH(&states, next);
            VEC_PUSH(&automaton->moves, (Move)(2 * indices_find(&states, next) + accepts));
        }
        fits = states.count <= MOST_STATES && step->work <= MOST_WORK;
    }
    VEC_FREE(&states);
    return fits;
}

static uint32_t state_count(const Automaton *automaton) {
    return automaton->moves.count / automaton->letter_count;
}

static Move renamed(Move move, const uint8_t *groups) {
    return (Move)(2 * groups[move / 2] + move % 2);
}

static bool alike(const Automaton *automaton, const uint8_t *groups, uint8_t a, uint8_t b) {
    for (uint32_t letter = 0; letter < automaton->letter_count; letter++)
        if (renamed(automaton_move(automaton, a, letter), groups) !=
            renamed(automaton_move(automaton, b, letter), groups))
            return false;
    return true;
}

// Moore's algorithm. State 0 stays first, and so absorbs every hopeless state.
static void minimise(Automaton *automaton) {
    uint8_t groups[MOST_STATES] = {0}, refined[MOST_STATES] = {0}, first_of[MOST_STATES] = {0};
    uint32_t count = 1;
    for (uint32_t before = 0; count != before; memcpy(groups, refined, sizeof groups)) {
        before = count;
        count = 0;
        for (uint32_t state = 0; state < state_count(automaton); state++) {
            uint32_t group = 0;
            while (group < count && !alike(automaton, groups, state, first_of[group]))
                group++;
            if (group == count)
                first_of[count++] = (uint8_t)state;
            refined[state] = (uint8_t)group;
        }
    }
    for (uint32_t group = 0; group < count; group++)
        for (uint32_t letter = 0; letter < automaton->letter_count; letter++)
            automaton->moves.items[group * automaton->letter_count + letter] =
                renamed(automaton_move(automaton, first_of[group], letter), groups);
    automaton->moves.count = count * automaton->letter_count;
    automaton->start = groups[automaton->start];
}

static void measure_distances(Automaton *automaton) {
    VEC_EXTEND_TO(&automaton->distances, state_count(automaton));
    uint8_t *distances = automaton->distances.items;
    memset(distances, UNREACHED, automaton->distances.count);
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t i = 0; i < automaton->moves.count; i++) {
            Move move = automaton->moves.items[i];
            uint32_t state = i / automaton->letter_count;
            uint32_t distance = move % 2 ? 1 : distances[move / 2] + 1u;
            if (distance < distances[state]) {
                distances[state] = (uint8_t)distance;
                changed = true;
            }
        }
    }
}

// The same sets, each joined with `atoms`.
static uint32_t sets_joined(uint32_t sets, uint32_t atoms) {
    uint32_t joined = 0;
    for (; sets; sets &= sets - 1)
        joined |= 1u << ((uint32_t)__builtin_ctz(sets) | atoms);
    return joined;
}

static void find_futures(Automaton *automaton, const Letters *letters) {
    VEC_EXTEND_TO(&automaton->futures, state_count(automaton));
    uint32_t *futures = automaton->futures.items;
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t i = automaton->moves.count; i-- > 0;) {
            Move move = automaton->moves.items[i];
            uint32_t atoms =
                letter_atoms(letters, i % automaton->letter_count) % (1u << TRACKED_ATOMS);
            uint32_t added = sets_joined(futures[move / 2] | move % 2, atoms);
            changed |= (added & ~futures[i / automaton->letter_count]) != 0;
            futures[i / automaton->letter_count] |= added;
        }
    }
}

Automaton *automaton_new(Terms *terms, Term term, const Letters *letters) {
    if (letters_count(letters) > MOST_LETTERS)
        return NULL;
    Automaton *automaton = allocate_zeroed(1, sizeof *automaton);
    automaton->letter_count = letters_count(letters);
    if (!explore(automaton, &(Progression){.terms = terms, .letters = letters}, term)) {
        automaton_delete(automaton);
        return NULL;
    }
    minimise(automaton);
    measure_distances(automaton);
    find_futures(automaton, letters);
    return automaton;
}

void automaton_delete(Automaton *automaton) {
    if (!automaton)
        return;
    VEC_FREE(&automaton->moves);
    VEC_FREE(&automaton->distances);
    VEC_FREE(&automaton->futures);
    free(automaton);
}
