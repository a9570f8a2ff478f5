#include "core/lint/explain/rows.h"

#include "core/base/order.h"
#include "core/base/sort.h"

static int compare_rows(const void *left, const void *right) {
    const Row *a = left, *b = right;
    if (a->is_input != b->is_input)
        return b->is_input - a->is_input;
    if (a->place != b->place)
        return a->place < b->place ? -1 : 1;
    return ORDER_OF(a->atom, b->atom);
}

// An event's attributes have no symbols, and come last.
static void add_variables(const Spec *spec, const Valuation *values, Rows *rows) {
    StringTable names = {0};
    IndexVec places = {0};
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_VARIABLE &&
            string_table_add(&names, symbol->name) == places.count)
            VEC_PUSH(&places, symbol->span.start);
    VEC_FOR_EACH (signal, &values->signals) {
        uint32_t known = string_table_find(&names, signal->name, strlen(signal->name));
        uint32_t place = known < places.count ? places.items[known] : NO_INDEX;
        VEC_PUSH(rows, (Row){signal->name, signal, NO_INDEX, signal->is_input, place});
    }
    string_table_free(&names);
    VEC_FREE(&places);
}

static void add_atoms(const Spec *spec, Rows *rows) {
    const FormulaStore *store = spec->formulas;
    for (Atom atom = 0; atom < atom_count(store); atom++)
        VEC_PUSH(rows, (Row){atom_name(store, atom), NULL, atom, false, NO_INDEX});
    VEC_FOR_EACH (symbol, &spec->symbols)
        if ((symbol->kind == SYMBOL_ATOM || symbol->kind == SYMBOL_ACTIVITY) &&
            symbol->atom < rows->count) {
            rows->items[symbol->atom].is_input = symbol->is_input;
            rows->items[symbol->atom].place = symbol->span.start;
        }
    VEC_FILTER(row, rows, !atom_is_hidden(store, row->atom));
}

Rows trace_rows(const Spec *spec, const Trace *trace) {
    Rows rows = {0};
    add_atoms(spec, &rows);
    if (trace->values)
        add_variables(spec, trace->values, &rows);
    VEC_SORT(&rows, compare_rows);
    return rows;
}

static bool signal_repeats(const Signal *signal, uint32_t step) {
    const char *now = signal_at(signal, step), *before = signal_at(signal, step - 1);
    return now && before ? strcmp(now, before) == 0 : now == before;
}

bool rows_repeat(const Rows *rows, const Trace *trace, uint32_t step) {
    VEC_FOR_EACH (row, rows)
        if (row->signal
                ? !signal_repeats(row->signal, step)
                : trace_holds(trace, step, row->atom) != trace_holds(trace, step - 1, row->atom))
            return false;
    return true;
}

// A Declare model's variables belong to its events; any others have values at every step.
bool rows_are_events(const Spec *spec, const Rows *rows) {
    uint32_t activities = spec->alphabet.activities.count;
    return activities && (spec_is_declare(spec) || activities == rows->count);
}
