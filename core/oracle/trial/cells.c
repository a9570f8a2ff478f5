#include "core/oracle/trial/cells.h"

#include "core/logic/atoms.h"
#include "core/oracle/trial/given.h"

// Thresholds are named after their meaning, so they come out as the same atoms.
static void copy_values(const Values *from, Spec *to) {
    to->values = (Values){.load_arithmetic = from->load_arithmetic,
                          .arithmetic = from->arithmetic,
                          .arithmetic_missing = from->arithmetic_missing};
    for (uint32_t i = 0; i < from->variables.count; i++) {
        Variable variable = from->variables.items[i];
        variable.quantities = (IndexVec){0};
        values_add_variable(&to->values, from->variable_keys.strings.items[i], variable);
    }
    VEC_FOR_EACH (quantity, &from->quantities)
        VEC_FOR_EACH (threshold, &quantity->thresholds) {
            Linear difference = quantity->sum;
            difference.constant = number_negate(threshold->bound);
            values_compare(&to->values, to->formulas, difference,
                           threshold->strict ? RELATION_GREATER : RELATION_AT_LEAST);
        }
}

static void note_misfit(Cells *cells, uint32_t step, const char *variable) {
    if (step < cells->misfit.step)
        cells->misfit = (Misfit){step, variable};
}

static bool activities_fit(const Alphabet *alphabet, const Trace *given, uint32_t step) {
    uint32_t count = 0;
    VEC_FOR_EACH (activity, &alphabet->activities)
        count += trace_holds(given, step, *activity);
    return count == 1 || (count == 0 && !alphabet->closed);
}

// The solver knows a value only by its thresholds, and a sum with an open part needs all of it.
static void pin_summands(Cells *cells, const Values *original, const Number *numbers) {
    VEC_FOR_EACH (quantity, &original->quantities) {
        Linear sum = quantity->sum;
        if (sum.count == 1 || number_is_valid(linear_value(sum, numbers)))
            continue;
        for (uint32_t i = 0; i < sum.count; i++) {
            uint32_t variable = sum.summands[i].variable;
            if (number_is_valid(numbers[variable]))
                values_compare_variable(&cells->spec.values, cells->spec.formulas, variable,
                                        RELATION_EQUAL, numbers[variable]);
        }
    }
}

static void set_thresholds(Cells *cells, uint32_t step, const Number *numbers) {
    VEC_FOR_EACH (quantity, &cells->spec.values.quantities) {
        Number value = linear_value(quantity->sum, numbers);
        if (!number_is_valid(value))
            continue;
        uint32_t cell = quantity_cell_of(quantity, value);
        for (uint32_t i = 0; i < quantity->thresholds.count; i++) {
            trace_set(cells->holds, step, quantity->thresholds.items[i].atom, i < cell);
            trace_set(cells->open, step, quantity->thresholds.items[i].atom, false);
        }
    }
}

static void set_atoms(Cells *cells, const Trace *given) {
    const FormulaStore *store = cells->spec.formulas;
    cells->holds = trace_new(given->length, atom_count(store));
    cells->open = trace_new(given->length, atom_count(store));
    for (Atom atom = 0; atom < atom_count(store); atom++) {
        bool is_hidden = atom_is_hidden(store, atom);
        for (uint32_t step = 0; step < given->length; step++)
            trace_set(is_hidden ? cells->open : cells->holds, step, atom,
                      is_hidden || trace_holds(given, step, atom));
    }
}

void cells_init(Cells *cells, const Spec *spec, const Trace *given) {
    *cells = (Cells){.spec = *spec, .misfit.step = NO_INDEX};
    cells->spec.formulas = formula_store_copy(spec->formulas);
    copy_values(&spec->values, &cells->spec);
    GivenValues values = given_values_start(spec, given);
    for (uint32_t step = 0; step < given->length; step++) {
        const char *misfit = given_values_read(&values, step);
        if (misfit || !activities_fit(&spec->alphabet, given, step))
            note_misfit(cells, step, misfit);
        pin_summands(cells, &spec->values, values.numbers);
    }
    values_finish(&cells->spec.values);
    set_atoms(cells, given);
    for (uint32_t step = 0; step < given->length; step++) {
        given_values_read(&values, step);
        set_thresholds(cells, step, values.numbers);
    }
    given_values_free(&values);
}

void cells_free(Cells *cells) {
    values_free(&cells->spec.values);
    formula_store_delete(cells->spec.formulas);
    trace_delete(cells->holds);
    trace_delete(cells->open);
}

static void add_own_thresholds(const Values *values, uint32_t variable, IndexVec *atoms) {
    VEC_FOR_EACH (index, &values->variables.items[variable].quantities) {
        const Quantity *quantity = &values->quantities.items[*index];
        for (uint32_t i = 0; quantity->sum.count == 1 && i < quantity->thresholds.count; i++)
            VEC_PUSH(atoms, quantity->thresholds.items[i].atom);
    }
}

IndexVec cells_atoms_of(const Cells *cells, const FormulaStore *store, const FormulaVec *formulas) {
    IndexVec atoms = {0};
    Marks visited = {0};
    VEC_FOR_EACH (formula, formulas)
        formula_collect_atoms(store, *formula, &visited, &atoms);
    marks_clear(&visited);
    for (uint32_t i = 0, mentioned = atoms.count; i < mentioned; i++) {
        const Quantity *quantity = values_quantity_of(&cells->spec.values, atoms.items[i]);
        for (uint32_t j = 0; quantity && quantity->sum.count > 1 && j < quantity->sum.count; j++)
            if (marks_add(&visited, quantity->sum.summands[j].variable))
                add_own_thresholds(&cells->spec.values, quantity->sum.summands[j].variable, &atoms);
    }
    marks_free(&visited);
    indices_make_set(&atoms);
    return atoms;
}

bool cells_any_open(const Cells *cells, const IndexVec *atoms, uint32_t from, uint32_t end) {
    VEC_FOR_EACH (atom, atoms)
        for (uint32_t step = from; step < end; step++)
            if (trace_holds(cells->open, step, *atom))
                return true;
    return false;
}

static bool cell_repeats(const Cells *cells, Atom atom, uint32_t step) {
    return trace_holds(cells->holds, step, atom) == trace_holds(cells->holds, step - 1, atom) &&
           trace_holds(cells->open, step, atom) == trace_holds(cells->open, step - 1, atom);
}

bool cells_repeat(const Cells *cells, const IndexVec *atoms, uint32_t step) {
    VEC_FOR_EACH (atom, atoms)
        if (!cell_repeats(cells, *atom, step))
            return false;
    return true;
}

Trace *cells_slice(const Cells *cells, const IndexVec *atoms, uint32_t from, uint32_t end) {
    Trace *slice = trace_new(end - from, atoms->count ? VEC_LAST(atoms) + 1 : 0);
    VEC_FOR_EACH (atom, atoms)
        for (uint32_t step = from; step < end; step++)
            trace_set(slice, step - from, *atom, trace_holds(cells->holds, step, *atom));
    return slice;
}

static Formula step_formula(const Cells *cells, FormulaStore *store, const IndexVec *atoms,
                            uint32_t step) {
    FormulaVec literals = {0};
    VEC_FOR_EACH (atom, atoms) {
        Formula holds = formula_atom(store, *atom);
        if (trace_holds(cells->holds, step, *atom))
            VEC_PUSH(&literals, holds);
        else if (!trace_holds(cells->open, step, *atom))
            VEC_PUSH(&literals, formula_unary(store, OP_NOT, holds));
    }
    Formula all = formula_all(store, literals.items, literals.count);
    VEC_FREE(&literals);
    return all;
}

// One window for each run of equal steps, so that a long pause costs no more than a short one.
Formula cells_formula(const Cells *cells, FormulaStore *store, const IndexVec *atoms, uint32_t from,
                      uint32_t end) {
    FormulaVec runs = {0};
    for (uint32_t first = from, last = from; first < end; first = ++last) {
        while (last + 1 < end && cells_repeat(cells, atoms, last + 1))
            last++;
        Formula step = step_formula(cells, store, atoms, first);
        Bounds window = {first - from, last - from};
        VEC_PUSH(&runs,
                 window.high ? formula_make(store, OP_BOUNDED_ALWAYS, window, &step, 1) : step);
    }
    Formula all = formula_all(store, runs.items, runs.count);
    VEC_FREE(&runs);
    return all;
}
