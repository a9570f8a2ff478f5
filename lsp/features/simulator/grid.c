// The trace as it is drawn: a column for each step or run of equal steps, and a row for each name.
#include "core/oracle/trial/given.h"
#include "lsp/features/simulator/simulation.h"

enum {
    SHORTEST_FOLDED_RUN = 5,
    MOST_COLUMNS = 250, // A browser takes seconds to lay out a larger table.
    MOST_ROWS = 200,
    MOST_CHOICES = 200,
};

// A step that is marked has a column to itself. So has the last, where the next is added.
static bool stands_alone(const Simulation *simulation, uint32_t step) {
    return marks_contain(&simulation->breaking, step) || step + 1 == simulation->trace->length ||
           step == simulation->shown.loop_start;
}

static uint32_t run_length(const Simulation *simulation, const Rows *rows, uint32_t step) {
    uint32_t count = 1;
    while (!stands_alone(simulation, step) && !stands_alone(simulation, step + count) &&
           rows_repeat(rows, simulation->trace, step + count))
        count++;
    return count;
}

void simulation_fold(Simulation *simulation) {
    Rows rows = trace_rows(simulation->spec, simulation->trace);
    bool folds = !cJSON_IsFalse(json_get(simulation->request->params, "fold"));
    for (uint32_t step = 0;
         step < simulation->trace->length && simulation->columns.count < MOST_COLUMNS;) {
        uint32_t count = folds ? run_length(simulation, &rows, step) : 1;
        VEC_PUSH(&simulation->columns, (Column){step, count < SHORTEST_FOLDED_RUN ? 1 : count});
        step += VEC_LAST(&simulation->columns).count;
    }
    VEC_FREE(&rows);
}

static void add_columns(const Simulation *simulation) {
    cJSON *columns = json_add(simulation->result, "columns", cJSON_CreateArray());
    VEC_FOR_EACH (column, &simulation->columns) {
        cJSON *entry = json_append(columns, cJSON_CreateObject());
        json_add_integer(entry, "step", column->step);
        json_add_integer(entry, "count", column->count);
        json_add(entry, "breaks",
                 cJSON_CreateBool(marks_contain(&simulation->breaking, column->step)));
    }
}

static bool has_value_at(const Simulation *simulation, const char *name, uint32_t step) {
    VEC_FOR_EACH (variable, &simulation->spec->values.variables)
        if (variable_is_named(variable, name) &&
            variable_applies(simulation->spec, variable, simulation->trace, step))
            return true;
    return false;
}

static cJSON *cell_at(const Simulation *simulation, const Row *row, uint32_t step) {
    if (!row->signal)
        return cJSON_CreateBool(trace_holds(simulation->trace, step, row->atom));
    if (!has_value_at(simulation, row->name, step))
        return cJSON_CreateNull();
    const char *value = signal_at(row->signal, step);
    return cJSON_CreateString(value ? value : "");
}

static void add_choice(cJSON *entry, const char *choice) {
    if (json_find_string(entry, "choices", choice) < 0)
        json_append(cJSON_GetObjectItem(entry, "choices"), cJSON_CreateString(choice));
}

// `domain` describes the values that must be typed, and `choices` lists the others.
static void add_values(const Spec *spec, const char *name, cJSON *entry) {
    json_add(entry, "choices", cJSON_CreateArray());
    Text typed = {0};
    VEC_FOR_EACH (variable, &spec->values.variables) {
        if (!variable_is_named(variable, name))
            continue;
        Domain domain = variable->domain;
        if (variable->presence)
            add_choice(entry, GIVEN_NO_VALUE);
        for (uint32_t i = 0; i < domain.name_count && i < MOST_CHOICES; i++)
            add_choice(entry, domain.names[i]);
        if ((!domain.names || domain.name_count > MOST_CHOICES) && !typed.length)
            domain_describe(domain, &typed);
    }
    if (typed.length)
        json_add_string(entry, "domain", typed.bytes);
    text_free(&typed);
}

static cJSON *row_entry(Simulation *simulation, const Row *row) {
    bool is_activity = indices_contain(&simulation->spec->alphabet.activities, row->atom);
    cJSON *entry = json_object_of("name", cJSON_CreateString(row->name));
    json_add_string(entry, "kind", row->signal ? "variable" : is_activity ? "activity" : "atom");
    json_add(entry, "input", cJSON_CreateBool(row->is_input));
    cJSON *cells = json_add(entry, "cells", cJSON_CreateArray());
    VEC_FOR_EACH (column, &simulation->columns)
        json_append(cells, cell_at(simulation, row, column->step));
    if (row->signal)
        add_values(simulation->spec, row->name, entry);
    simulation_add_next(simulation, row, entry);
    return entry;
}

static bool is_idle(const Simulation *simulation, const Row *row) {
    return !row->signal && !trace_mentions(simulation->trace, row->atom);
}

// Where there are too many, the atoms that never hold are left out first.
static void add_rows(Simulation *simulation, const Rows *rows) {
    cJSON *entries = json_add(simulation->result, "rows", cJSON_CreateArray());
    uint32_t busy = 0, drawn = 0;
    VEC_FOR_EACH (row, rows)
        busy += !is_idle(simulation, row);
    uint32_t spare = busy < MOST_ROWS ? MOST_ROWS - busy : 0;
    VEC_FOR_EACH (row, rows) {
        bool idles = is_idle(simulation, row);
        if (drawn == MOST_ROWS || (idles && !spare))
            continue;
        json_append(entries, row_entry(simulation, row));
        spare -= idles;
        drawn++;
    }
    json_add_integer(simulation->result, "hiddenRows", rows->count - drawn);
}

void simulation_add_grid(Simulation *simulation) {
    const Spec *spec = simulation->spec;
    Rows rows = trace_rows(spec, simulation->trace);
    bool is_sequence = rows_are_events(spec, &rows);
    json_add_string(simulation->result, "layout", is_sequence ? "sequence" : "grid");
    add_columns(simulation);
    add_rows(simulation, &rows);
    if (is_sequence && !spec->alphabet.closed)
        simulation_add_next(simulation, NULL,
                            json_add(simulation->result, "otherActivity", cJSON_CreateObject()));
    VEC_FREE(&rows);
}
