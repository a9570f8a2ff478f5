#include "core/model/spec.h"

void spec_delete(Spec *spec) {
    if (!spec)
        return;
    source_delete(spec->source);
    formula_store_delete(spec->formulas);
    values_free(&spec->values);
    VEC_FREE(&spec->alphabet.activities);
    VEC_FREE(&spec->statements);
    VEC_FREE(&spec->clauses);
    VEC_FREE(&spec->scenarios);
    VEC_FREE(&spec->symbols);
    VEC_FREE(&spec->occurrences);
    VEC_FREE(&spec->errors);
    VEC_FREE(&spec->slips);
    VEC_FREE(&spec->rewrite);
    VEC_FREE(&spec->guesses);
    VEC_FREE(&spec->ignores);
    VEC_FREE(&spec->comments);
    VEC_FREE(&spec->weak_nexts);
    VEC_FREE(&spec->strong_nexts);
    VEC_FREE(&spec->notes);
    VEC_FREE(&spec->parts);
    arena_free(&spec->arena);
    free(spec);
}

FormulaVec spec_clause_formulas(const Spec *spec, const IndexVec *clauses) {
    FormulaVec formulas = {0};
    VEC_FOR_EACH (clause, clauses)
        VEC_PUSH(&formulas, spec->clauses.items[*clause].formula);
    return formulas;
}

uint32_t spec_partly_checked_count(const Spec *spec) {
    uint32_t count = 0;
    VEC_FOR_EACH (clause, &spec->clauses)
        count += clause_is_partly_checked(clause);
    return count;
}

bool spec_doubts_start(const Spec *spec, uint32_t clause) {
    FormulaNode node = formula_node(spec->formulas, spec->clauses.items[clause].formula);
    return spec->format == FORMAT_LTLF && spec->options.read_at == READ_AT_UNSAID &&
           node.has_past && !node.has_future;
}

Formula spec_anchor(const Spec *spec, FormulaStore *store, Formula formula) {
    if (spec->options.read_at != READ_AT_LAST || spec->format != FORMAT_LTLF)
        return formula;
    return formula_unary(store, OP_EVENTUALLY,
                         formula_binary(store, OP_AND, FORMULA_LAST, formula));
}
