#include "lsp/analysis/examples.h"

#include "core/model/parts.h"

ClauseExamples examples_of(const Spec *spec, const Clause *clause, const Budget *budget) {
    Part part = part_of(spec, clause->part);
    uint32_t index = 0;
    while (spec->clauses.items + part.clauses.items[index] != clause)
        index++;
    ClauseExamples examples = clause_examples(&part.spec, index, budget);
    part_free(&part);
    return examples;
}
