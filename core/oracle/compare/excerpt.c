#include "core/oracle/compare/excerpt.h"

#include "core/model/transplant.h"

// NULL unless the name starts with the part's.
static const char *unqualified(const char *name, const char *part) {
    size_t length = strlen(part);
    return strncmp(name, part, length) == 0 && name[length] == '.' ? name + length + 1 : NULL;
}

static void shorten_names(Transplant *transplant, const char *part) {
    const Spec *whole = transplant->from;
    FormulaStore *store = transplant->to->formulas;
    for (Formula formula = FORMULA_LAST + 1; formula < whole->formulas->nodes.count; formula++) {
        FormulaNode node = formula_node(whole->formulas, formula);
        const char *name =
            node.op == OP_ATOM ? unqualified(atom_name(whole->formulas, node.atom), part) : NULL;
        if (name)
            int_map_put(&transplant->formulas, formula,
                        formula_atom(store, atom_intern(store, name, strlen(name))));
    }
    for (uint32_t i = 0; i < whole->values.variables.count; i++) {
        const char *name = unqualified(whole->values.variable_keys.strings.items[i], part);
        if (!name)
            continue;
        uint32_t copy =
            transplant_variable(transplant, i, name, whole->values.variables.items[i].domain);
        transplant->to->values.variables.items[copy].name = name;
    }
}

Excerpt excerpt_of(const Spec *whole, const char *name) {
    Excerpt excerpt = {name, .spec = spec_new_blank(whole)};
    Transplant transplant = {.from = whole, .to = excerpt.spec};
    shorten_names(&transplant, name);
    for (uint32_t i = 0; i < whole->clauses.count; i++) {
        Clause clause = whole->clauses.items[i];
        if (strcmp(whole->parts.items[clause.part], name) != 0)
            continue;
        clause.formula = transplant_formula(&transplant, clause.formula);
        clause.trigger = NO_FORMULA;
        VEC_PUSH(&excerpt.spec->clauses, clause);
        VEC_PUSH(&excerpt.clauses, i);
    }
    values_finish(&excerpt.spec->values);
    transplant_free(&transplant);
    return excerpt;
}

void excerpt_free(Excerpt *excerpt) {
    spec_delete(excerpt->spec);
    VEC_FREE(&excerpt->clauses);
}
