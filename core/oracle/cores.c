#include "core/oracle/cores.h"

Ruling cores_recall(Oracle *oracle, Query query, bool wants_minimal) {
    Knowledge *knowledge = &oracle->knowledge;
    HashProbe probe = knowledge_probe_cores(knowledge, query.goal);
    for (uint32_t i; hash_index_next(&knowledge->cores_by_goal, &probe, &i);) {
        KnownCore *known = &knowledge->cores.items[i];
        if (!oracle->index)
            oracle->index = clause_index_new(oracle->spec);
        IndexVec core = {0};
        VEC_FOR_EACH (member, &known->members)
            VEC_PUSH(&core, clause_index_find(oracle->index, *member, query.premises));
        if (known->goal == query.goal && (known->minimal || !wants_minimal) &&
            !indices_contain(&core, NO_INDEX)) {
            known->age = 0;
            indices_make_set(&core);
            return (Ruling){ANSWER_UNSAT, .core = core, .minimal = known->minimal,
                            .needs_alphabet = known->needs_alphabet};
        }
        VEC_FREE(&core);
    }
    return (Ruling){0};
}

void cores_remember(Oracle *oracle, const Ruling *ruling, Formula goal) {
    enum { LARGEST_ROUGH_CORE = 64 };
    if (ruling->minimal || ruling->core.count <= LARGEST_ROUGH_CORE)
        knowledge_add_core(&oracle->knowledge,
                           (KnownCore){goal, spec_clause_formulas(oracle->spec, &ruling->core),
                                       ruling->needs_alphabet, .minimal = ruling->minimal});
}

KnownCore *cores_find(Oracle *oracle, Formula goal, const IndexVec *clauses) {
    Knowledge *knowledge = &oracle->knowledge;
    HashProbe probe = knowledge_probe_cores(knowledge, goal);
    for (uint32_t i; hash_index_next(&knowledge->cores_by_goal, &probe, &i);) {
        KnownCore *known = &knowledge->cores.items[i];
        bool is_it =
            known->goal == goal && known->minimal && known->members.count == clauses->count;
        for (uint32_t member = 0; is_it && member < clauses->count; member++)
            is_it = indices_contain(&known->members,
                                    oracle->spec->clauses.items[clauses->items[member]].formula);
        if (is_it)
            return known;
    }
    return NULL;
}
