#include "core/solver/conflict_sequence.h"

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

void conflict_sequence_add(ConflictSequence *sequence, uint32_t level, const Obligations *cube) {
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
