// The names that a .ltlf file gives to the attributes of a Declare model, and to their values.
#pragma once

#include "core/model/spec.h"

typedef struct {
    const Spec *spec;
    const FormulaStore *store;
    const Variable *variables;
    IntMap ranks;            // By threshold: its place in its quantity, from 1.
    StringTable taken;       // Activities, variables and values share their names.
    const char **names;      // By variable.
    bool *written;           // By variable.
    StringTable values;      // As the model spells them,
    Vec(const char *) spelt; // and as the export does.
} EventWriter;

EventWriter *event_writer_new(const Spec *spec);
void event_writer_delete(EventWriter *writer); // Accepts NULL.

// Its name, and then the sign.
void event_write_variable(EventWriter *writer, uint32_t variable, const char *sign, Text *text);
void event_write_value(EventWriter *writer, const char *value, Text *text);
// Appends a `var` line for each variable that was written.
void event_writer_declare(EventWriter *writer, Text *text);
