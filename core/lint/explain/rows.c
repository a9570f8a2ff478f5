#include "core/lint/explain/rows.h"

static void add_rows(const Spec *spec, const Trace *trace, const bool *is_input, bool inputs,
                     Rows *rows) {
    for (Atom atom = 0; atom < atom_count(spec->formulas); atom++)
        if (is_input[atom] == inputs && !atom_is_hidden(spec->formulas, atom))
            VEC_PUSH(rows, (Row){atom_name(spec->formulas, atom), NULL, atom, inputs});
    if (!trace->values)
        return;
    VEC_FOR_EACH (signal, &trace->values->signals)
        if (signal->is_input == inputs)
            VEC_PUSH(rows, (Row){signal->name, signal, NO_INDEX, inputs});
}

Rows trace_rows(const Spec *spec, const Trace *trace) {
    bool *is_input = allocate_zeroed(atom_count(spec->formulas) + 1, sizeof *is_input);
    VEC_FOR_EACH (symbol, &spec->symbols)
        if (symbol->kind == SYMBOL_ATOM && symbol->is_input)
            is_input[symbol->atom] = true;
    Rows rows = {0};
    add_rows(spec, trace, is_input, true, &rows);
    add_rows(spec, trace, is_input, false, &rows);
    free(is_input);
    return rows;
}
