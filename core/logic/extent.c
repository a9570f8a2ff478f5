#include "core/logic/extent.h"

#include "core/base/limits.h"

uint32_t extent_of(Extents *extents, Formula formula) {
    while (extents->sums.count <= formula) {
        FormulaNode node = formula_node(extents->store, extents->sums.count);
        uint64_t sum = node.bounds.high;
        for (uint32_t i = 0; i < node.count; i++)
            sum += extents->sums.items[extents->store->operands.items[node.first + i]];
        VEC_PUSH(&extents->sums, sum < LIMIT_FORMULA_NODES ? (uint32_t)sum : LIMIT_FORMULA_NODES);
    }
    return extents->sums.items[formula];
}

void extents_free(Extents *extents) {
    VEC_FREE(&extents->sums);
}
