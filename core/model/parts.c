#include "core/model/parts.h"

Part part_of(const Spec *whole, uint32_t index) {
    Part part = {.spec = *whole};
    memset(&part.spec.clauses, 0, sizeof part.spec.clauses);
    part.spec.parts.count = 0;
    for (uint32_t i = 0; i < whole->clauses.count; i++) {
        if (whole->clauses.items[i].part == index) {
            VEC_PUSH(&part.spec.clauses, whole->clauses.items[i]);
            VEC_PUSH(&part.clauses, i);
        }
    }
    return part;
}

void part_free(Part *part) {
    VEC_FREE(&part->spec.clauses);
    VEC_FREE(&part->clauses);
}
