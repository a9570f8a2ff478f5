#include "core/oracle/outline/table.h"

#include "core/logic/automaton.h"

enum { REVISIONS = 1 << 13, LONGEST_SHAPE = 200, LONGEST_BOUND = 4 };

static const States ENDINGS = 0xAAAAAAAA; // The odd ones.

void tables_init(Tables *tables, const FormulaStore *store, const Marks *activities) {
    *tables = (Tables){.shapes = {.store = store, .activities = activities}};
    normaliser_init(&tables->normaliser, store);
    tables->revisions = allocate_zeroed(REVISIONS, sizeof(Revision));
}

void tables_free(Tables *tables) {
    shapes_free(&tables->shapes);
    normaliser_free(&tables->normaliser);
    VEC_FOR_EACH (table, &tables->by_shape)
        free(*table);
    VEC_FREE(&tables->by_shape);
    free(tables->revisions);
}

static uint32_t lowest(uint32_t bits) {
    return (uint32_t)__builtin_ctz(bits);
}

static void find_reach(Table *table, uint32_t origin) {
    States *reach = table->reach[origin];
    uint32_t sets = 1u << table->atom_count;
    reach[0] = 1u << origin;
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t set = 0; set < sets; set++)
            for (States left = reach[set]; left; left &= left - 1)
                for (uint32_t letter = 0; letter < sets; letter++) {
                    States next = (1u << table->moves[lowest(left)][letter]) & ~1u;
                    grew |= (next & ~reach[set | letter]) != 0;
                    reach[set | letter] |= next;
                }
    }
}

// `exclusive` has a bit for each atom that is an activity.
static Table *tabulate(const Automaton *automaton, uint32_t atom_count, uint32_t exclusive) {
    Table *table = allocate_zeroed(1, sizeof *table);
    *table = (Table){.atom_count = atom_count, .state_count = 2 * automaton->distances.count};
    for (uint32_t letter = 0; letter < automaton->letter_count; letter++)
        table->letters |= (uint32_t)(__builtin_popcount(letter & exclusive) < 2) << letter;
    for (uint32_t state = 1; state < table->state_count; state++)
        for (uint32_t letter = 0; letter < automaton->letter_count; letter++)
            if (table->letters >> letter & 1)
                table->moves[state][letter] =
                    automaton_move(automaton, (uint8_t)(state / 2), (uint8_t)letter);
    for (uint32_t state = 1; state < table->state_count; state++)
        find_reach(table, state);
    // Accepting the empty trace does no harm, and spares most formulas a move at the first step.
    uint8_t start = (uint8_t)(2 * automaton->start);
    table->start = start && table->moves[start][0] == start + 1 ? start + 1 : start;
    return table;
}

static Table *table_for(Tables *tables, Formula formula) {
    const Shapes *shapes = &tables->shapes;
    Letters letters = {0};
    uint32_t exclusive = 0;
    for (uint32_t i = 0; i < shapes->atoms.count; i++) {
        letters_add(&letters, shapes->atoms.items[i], false);
        exclusive |= (uint32_t)marks_contain(shapes->activities, shapes->atoms.items[i]) << i;
    }
    Term term = normalise(&tables->normaliser, formula);
    Automaton *automaton = tables->normaliser.overflowed
                               ? NULL
                               : automaton_new(&tables->normaliser.terms, term, &letters);
    Table *table = automaton && 2 * automaton->distances.count <= TABLE_STATES
                       ? tabulate(automaton, shapes->atoms.count, exclusive)
                       : NULL;
    automaton_delete(automaton);
    letters_free(&letters);
    return table;
}

Monitor tables_monitor(Tables *tables, Formula formula) {
    Shapes *shapes = &tables->shapes;
    if (formula_node(shapes->store, formula).has_past ||
        !shapes_spell(shapes, &formula, 1, LONGEST_SHAPE) || shapes->atoms.count > TABLE_ATOMS ||
        shapes->longest_bound > LONGEST_BOUND)
        return (Monitor){0};
    uint32_t shape = shapes_number(shapes);
    if (shape == tables->by_shape.count) {
        VEC_PUSH(&tables->by_shape, table_for(tables, formula));
        if (VEC_LAST(&tables->by_shape))
            VEC_LAST(&tables->by_shape)->number = shape + 1;
    }
    Monitor monitor = {.table = tables->by_shape.items[shape]};
    vec_copy(monitor.atoms, shapes->atoms.items, shapes->atoms.count * sizeof(Atom));
    return monitor;
}

static uint32_t sets_allowed(const Table *table, const Fates *fates, uint32_t slot) {
    uint32_t sets = (1u << (1u << table->atom_count)) - 1;
    for (uint32_t i = 0; i < table->atom_count; i++) {
        if (fates[i] >> slot & 1)
            sets &= sets_with(i);
        if (fates[i] >> (NEVER + slot) & 1)
            sets &= ~sets_with(i);
    }
    return sets;
}

static States after_slot(const Table *table, bool is_gap, uint32_t state, uint32_t set) {
    return is_gap ? table->reach[state][set] : (1u << table->moves[state][set]) & ~1u;
}

// Forwards for the states that can be reached, then backwards for those that lead to an end.
static bool revise(const Table *table, uint8_t state, Layout layout, Fates *fates) {
    States reached[MOST_SLOTS + 1] = {(1u << state) & ~1u};
    for (uint32_t slot = 0; slot < layout.count; slot++)
        for (uint32_t sets = sets_allowed(table, fates, slot); sets; sets &= sets - 1)
            for (States left = reached[slot]; left; left &= left - 1)
                reached[slot + 1] |=
                    after_slot(table, layout.gaps >> slot & 1, lowest(left), lowest(sets));
    States useful = reached[layout.count] & ENDINGS;
    for (uint32_t slot = layout.count; useful && slot-- > 0;) {
        uint32_t possible = 0;
        States before = 0;
        for (uint32_t sets = sets_allowed(table, fates, slot); sets; sets &= sets - 1)
            for (States left = reached[slot]; left; left &= left - 1)
                if (after_slot(table, layout.gaps >> slot & 1, lowest(left), lowest(sets)) &
                    useful) {
                    possible |= 1u << lowest(sets);
                    before |= 1u << lowest(left);
                }
        for (uint32_t i = 0; i < table->atom_count; i++)
            fates[i] |= (Fates) !(possible & ~sets_with(i)) << slot |
                        (Fates) !(possible & sets_with(i)) << (NEVER + slot);
        useful = before;
    }
    return useful != 0;
}

bool tables_revise(Tables *tables, const Table *table, uint8_t state, Layout layout, Fates *fates) {
    uint64_t question = (uint64_t)table->number << 32 | (uint32_t)layout.gaps << 16 |
                        (uint32_t)layout.count << 8 | state;
    uint64_t hash = question;
    for (uint32_t i = 0; i < table->atom_count; i++)
        hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15u + fates[i];
    Revision *known = &tables->revisions[(hash * 0x9E3779B97F4A7C15u >> 40) % REVISIONS];
    bool is_known = known->question == question;
    for (uint32_t i = 0; i < table->atom_count; i++)
        is_known &= known->before[i] == fates[i];
    if (!is_known) {
        known->question = question;
        memcpy(known->before, fates, sizeof known->before);
        memcpy(known->after, fates, sizeof known->after);
        known->possible = revise(table, state, layout, known->after);
        tables->work += layout.count;
    }
    tables->work++;
    for (uint32_t i = 0; i < table->atom_count; i++)
        fates[i] = known->after[i];
    return known->possible;
}
