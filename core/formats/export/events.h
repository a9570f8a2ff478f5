// The formulas of a Declare model in .ltlf, with its attributes as variables.
#pragma once

#include "core/model/spec.h"

typedef struct EventWriter EventWriter;

EventWriter *event_writer_new(const Spec *spec);
void event_writer_delete(EventWriter *writer); // Accepts NULL.

void event_write(EventWriter *writer, Formula formula, Text *text);
// Appends a `var` line for each variable that was written.
void event_writer_declare(EventWriter *writer, Text *text);
