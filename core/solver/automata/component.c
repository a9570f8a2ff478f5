#include "core/solver/automata/component.h"

#include "core/base/int_map.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/logic/atoms.h"

enum { MOST_ATOMS = 31, LONGEST_SHAPE = 2000, WORK_PER_AUTOMATON = 200 };

struct ComponentTable {
    const Problem *problem;
    bool all_exclusive;
    Components known;
    IntMap numbers; // By obligation: an index into `known`, plus one.
    Marks visited, listed;

    // Terms that differ only in their atoms share an automaton.
    StringTable shapes;
    Vec(Automaton *) automata; // By shape; NULL if too large.
    Text shape;
};

ComponentTable *component_table_new(const Problem *problem, bool all_exclusive) {
    ComponentTable *table = allocate_zeroed(1, sizeof *table);
    table->problem = problem;
    table->all_exclusive = all_exclusive;
    return table;
}

void component_table_delete(ComponentTable *table) {
    VEC_FOR_EACH (component, &table->known) {
        VEC_FREE(&(*component)->atoms);
        letters_free(&(*component)->letters);
        free(*component);
    }
    VEC_FREE(&table->known);
    int_map_free(&table->numbers);
    marks_free(&table->visited);
    marks_free(&table->listed);
    string_table_free(&table->shapes);
    VEC_FOR_EACH (automaton, &table->automata)
        automaton_delete(*automaton);
    VEC_FREE(&table->automata);
    text_free(&table->shape);
    free(table);
}

// NULL for unfolded bounds that go deeper than recursive passes may.
static Component *component_of(ComponentTable *table, Obligation obligation) {
    uint32_t number = int_map_get(&table->numbers, obligation);
    if (number)
        return table->known.items[number - 1];
    Terms *terms = table->problem->terms;
    if (formula_node(terms->store, obligation_term(obligation)).depth > LIMIT_NESTING)
        return NULL;
    Component *component = allocate_zeroed(1, sizeof *component);
    *component = (Component){.obligation = obligation, .term = obligation_term(obligation)};
    if (obligation_is_invariant(obligation))
        component->term = term_release(terms, FORMULA_FALSE, component->term);
    marks_clear(&table->visited);
    formula_collect_atoms(terms->store, component->term, &table->visited, &component->atoms);
    VEC_PUSH(&table->known, component);
    int_map_put(&table->numbers, obligation, table->known.count);
    return component;
}

static bool list(ComponentTable *table, Obligation obligation, Components *components) {
    if (!marks_add(&table->listed, obligation))
        return true;
    VEC_PUSH(components, component_of(table, obligation));
    return VEC_LAST(components) != NULL;
}

uint32_t components_of_question(ComponentTable *table, Components *components) {
    const Problem *problem = table->problem;
    bool shallow = true;
    components->count = 0;
    marks_clear(&table->listed);
    VEC_FOR_EACH (obligation, &problem->goal)
        shallow &= list(table, *obligation, components);
    VEC_FOR_EACH (obligation, &problem->initial)
        shallow &= list(table, *obligation, components);
    VEC_FOR_EACH (invariant, &problem->invariants)
        shallow &= list(table, *invariant, components);
    VEC_FOR_EACH (axiom, &problem->axioms)
        shallow &= list(table, obligation_of(*axiom, true), components);
    return shallow ? problem->goal.count : NO_INDEX;
}

bool component_table_is_exclusive(const ComponentTable *table, Atom atom) {
    const Problem *problem = table->problem;
    return table->all_exclusive ? atom < problem->visible_atoms
                                : marks_contain(&problem->activities, atom);
}

static void spell_shape(ComponentTable *table, Term term, const Letters *letters) {
    const FormulaStore *store = table->problem->terms->store;
    FormulaNode node = formula_node(store, term);
    if (node.op == OP_ATOM) {
        text_append_char(&table->shape, (char)('`' + letters_number(letters, node.atom)));
        return;
    }
    text_append_char(&table->shape, (char)('A' + node.op));
    for (uint32_t i = 0; i < node.count && table->shape.length <= LONGEST_SHAPE; i++)
        spell_shape(table, formula_operand(store, term, i), letters);
    text_append_char(&table->shape, ')');
}

static const Automaton *automaton_for(ComponentTable *table, const Component *component,
                                      Effort *effort) {
    text_truncate(&table->shape, 0);
    text_append_char(&table->shape, (char)('0' + component->letters.free.count));
    spell_shape(table, component->term, &component->letters);
    if (table->shape.length > LONGEST_SHAPE)
        return NULL;
    effort->work += table->shape.length / 4;
    uint32_t shape = string_table_intern(&table->shapes, table->shape.bytes, table->shape.length);
    if (shape == table->automata.count) {
        VEC_PUSH(&table->automata,
                 automaton_new(table->problem->terms, component->term, &component->letters));
        effort->work += WORK_PER_AUTOMATON;
    }
    return table->automata.items[shape];
}

bool component_build(ComponentTable *table, Component *component, Effort *effort) {
    if (component->automaton || component->too_large || component->atoms.count > MOST_ATOMS)
        return component->automaton != NULL;
    VEC_FOR_EACH (atom, &component->atoms)
        letters_add(&component->letters, *atom, component_table_is_exclusive(table, *atom));
    component->automaton = automaton_for(table, component, effort);
    component->too_large = !component->automaton;
    return !component->too_large;
}
