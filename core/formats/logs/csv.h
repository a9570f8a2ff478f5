// CSV event logs, with a row for each event, and signal tables, with a row for each step.
#pragma once

#include "core/formats/logs/intake.h"

// Reads the whole file, whose bytes it may change. False after a fault.
bool csv_read(Intake *intake, Text *bytes);
