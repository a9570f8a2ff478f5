// The formulas of a Declare model in .ltlf, with thresholds as comparisons again.
#pragma once

#include "core/formats/export/event_names.h"

void event_write(EventWriter *writer, Formula formula, Text *text);
