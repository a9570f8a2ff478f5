// One of the several specifications in a file.
#pragma once

#include "core/model/spec.h"

typedef struct {
    Spec spec;        // Shares everything with the whole but its clauses.
    IndexVec clauses; // By its own clause: the whole's.
} Part;

Part part_of(const Spec *whole, uint32_t index);
void part_free(Part *part);
