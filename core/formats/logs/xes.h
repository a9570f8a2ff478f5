// XES, through Expat.
#pragma once

#include "core/formats/logs/intake.h"

typedef struct Xes Xes;

Xes *xes_new(Intake *intake);
void xes_delete(Xes *xes); // Accepts NULL.

// Both return false after a fault.
bool xes_feed(Xes *xes, const char *bytes, size_t length);
bool xes_finish(Xes *xes);
// That reading has reached.
uint64_t xes_line(const Xes *xes);
