#include "core/solver/obligations.h"

void obligation_table_init(ObligationTable *table, const FormulaStore *store) {
    *table = (ObligationTable){0};
    normaliser_init(&table->normaliser, store);
}

void obligation_table_free(ObligationTable *table) {
    normaliser_free(&table->normaliser);
    int_map_free(&table->entries);
    VEC_FREE(&table->breakdowns);
    VEC_FREE(&table->obligations);
    VEC_FREE(&table->pending);
    marks_free(&table->visited);
}

static void split(ObligationTable *table, Term term, bool invariant) {
    Terms *terms = &table->normaliser.terms;
    if (term == FORMULA_TRUE || !marks_add(&table->visited, obligation_of(term, invariant)))
        return;
    FormulaNode node = formula_node(terms->store, term);
    if (node.op == OP_AND) {
        for (uint32_t i = 0; i < node.count; i++)
            split(table, formula_operand(terms->store, term, i), invariant);
    } else if (term_always_body(terms, term)) {
        split(table, term_always_body(terms, term), true);
    } else if (invariant && node.op == OP_UNTIL &&
               formula_operand(terms->store, term, 0) == FORMULA_TRUE) {
        split(table, term_release(terms, FORMULA_FALSE, term), true); // `G F f` simplifies.
    } else {
        VEC_PUSH(&table->obligations, obligation_of(term, invariant));
    }
}

static uint32_t count_terms(ObligationTable *table, Term root) {
    const FormulaStore *store = table->normaliser.terms.store;
    uint32_t count = 0;
    marks_clear(&table->visited);
    VEC_PUSH(&table->pending, root);
    while (table->pending.count) {
        Term term = VEC_POP(&table->pending);
        FormulaNode node = formula_node(store, term);
        if (marks_add(&table->visited, term)) {
            count++;
            VEC_APPEND(&table->pending, store->operands.items + node.first, node.count);
        }
    }
    return count;
}

Breakdown obligations_of(ObligationTable *table, Formula formula) {
    uint32_t entry = int_map_get(&table->entries, formula);
    if (entry)
        return table->breakdowns.items[entry - 1];
    Term term = normalise(&table->normaliser, formula);
    Breakdown breakdown = {.first = table->obligations.count, .size = count_terms(table, term)};
    breakdown.depth = formula_node(table->normaliser.terms.store, term).depth;
    marks_clear(&table->visited);
    split(table, term, false);
    breakdown.count = table->obligations.count - breakdown.first;
    VEC_PUSH(&table->breakdowns, breakdown);
    int_map_put(&table->entries, formula, table->breakdowns.count);
    return breakdown;
}
