#include "core/logic/atoms.h"

void formula_collect_atoms(const FormulaStore *store, Formula formula, Marks *visited,
                           IndexVec *atoms) {
    if (!marks_add(visited, formula))
        return;
    FormulaNode node = formula_node(store, formula);
    if (node.op == OP_ATOM)
        VEC_PUSH(atoms, node.atom);
    for (uint32_t i = 0; i < node.count; i++)
        formula_collect_atoms(store, formula_operand(store, formula, i), visited, atoms);
}
