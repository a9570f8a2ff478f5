// A Declare template in general, as hover and completion present it.
#pragma once

#include "core/model/template.h"

// How it is called in this file, as in `Response(A, B)`. With `as_snippet`, A and B are tab stops.
void template_write_call(const Spec *spec, const Template *called, bool as_snippet, Text *text);
// What that call means.
void template_write_meaning(const Spec *spec, const Template *called, uint32_t times, Text *text);
