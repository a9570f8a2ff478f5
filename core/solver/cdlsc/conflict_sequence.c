#include "core/solver/cdlsc/conflict_sequence.h"

void conflict_sequence_free(ConflictSequence *sequence) {
    VEC_FOR_EACH (frame, &sequence->frames)
        frame_free(frame);
    VEC_FREE(&sequence->frames);
    frame_free(&sequence->dead);
    VEC_FOR_EACH (escape, &sequence->escapes)
        VEC_FREE(escape);
    VEC_FREE(&sequence->escapes);
    marks_free(&sequence->possible);
    marks_free(&sequence->state);
}

void conflict_sequence_begin(ConflictSequence *sequence) {
    sequence->possible_known = false;
    VEC_FOR_EACH (escape, &sequence->escapes)
        escape->count = 0;
}

static Frame *frame_at(ConflictSequence *sequence, uint32_t level) {
    if (level == EVERY_LEVEL)
        return &sequence->dead;
    while (sequence->frames.count <= level)
        VEC_PUSH(&sequence->frames,
                 (Frame){.condition = transition_new_condition(sequence->system)});
    return &sequence->frames.items[level];
}

Literal conflict_sequence_avoid(ConflictSequence *sequence, uint32_t level) {
    return frame_at(sequence, level)->condition;
}

void conflict_sequence_add(ConflictSequence *sequence, uint32_t level, Obligations *cube) {
    indices_make_set(cube);
    Frame *frame = frame_at(sequence, level);
    frame_add(frame, cube);
    transition_block(sequence->system, level == EVERY_LEVEL ? LITERAL_TRUE : frame->condition,
                     cube);
    SolverStats *stats = sequence->system->sat.effort->stats;
    stats->cubes++;
    if (stats->frames < sequence->frames.count)
        stats->frames = sequence->frames.count;
}

const Cube *conflict_sequence_find(ConflictSequence *sequence, uint32_t level,
                                   const Obligations *state) {
    const Frame *frame = frame_at(sequence, level);
    if (!frame->cubes.count)
        return NULL;
    marks_clear(&sequence->state);
    marks_add_all(&sequence->state, &sequence->system->problem->invariants);
    marks_add_all(&sequence->state, state);
    return frame_find(frame, &sequence->state);
}

// Marks what states reachable from the initial one can contain.
static void find_possible_obligations(ConflictSequence *sequence) {
    const Problem *problem = sequence->system->problem;
    const Terms *terms = problem->terms;
    Marks *possible = &sequence->possible, *seen = &sequence->state;
    marks_clear(possible);
    marks_clear(seen);
    marks_add_all(possible, &problem->invariants);
    marks_add_all(possible, &problem->initial);
    FormulaVec pending = {0};
    VEC_ASSIGN(&pending, &sequence->system->temporal);
    VEC_FOR_EACH (obligation, &problem->initial)
        VEC_PUSH(&pending, obligation_term(*obligation));
    while (pending.count) {
        Term term = VEC_POP(&pending);
        if (!term_is_temporal(terms, term) || !marks_add(seen, term))
            continue;
        FormulaNode node = formula_node(terms->store, term);
        if (node.op == OP_NEXT)
            marks_add(possible, obligation_of(formula_operand(terms->store, term, 0), false));
        else if (node.op == OP_UNTIL || node.op == OP_RELEASE)
            marks_add(possible, obligation_of(term, false));
        VEC_APPEND(&pending, terms->store->operands.items + node.first, node.count);
    }
    VEC_FREE(&pending);
    sequence->possible_known = true;
}

bool conflict_sequence_concerns(ConflictSequence *sequence, const Cube *cube) {
    if (!sequence->possible_known)
        find_possible_obligations(sequence);
    return cube_within(cube, &sequence->possible);
}
