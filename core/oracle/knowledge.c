#include "core/oracle/knowledge.h"

void knowledge_free(Knowledge *knowledge) {
    witnesses_free(&knowledge->witnesses);
    VEC_FOR_EACH (core, &knowledge->cores)
        VEC_FREE(&core->members);
    VEC_FREE(&knowledge->cores);
    hash_index_free(&knowledge->cores_by_goal);
    marks_free(&knowledge->possible_before);
    marks_free(&knowledge->possible);
}

void knowledge_add_core(Knowledge *knowledge, KnownCore core) {
    hash_index_add(&knowledge->cores_by_goal, hash_combine(0, core.goal), knowledge->cores.count);
    VEC_PUSH(&knowledge->cores, core);
}
