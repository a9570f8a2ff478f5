// Projects that NASA's FRET has exported as JSON.
#pragma once

#include "core/model/format.h"

extern const Format FRET_FORMAT;

// Whether a .json file is one, and not a MINERful model.
bool fret_recognises(const Source *source);

// Definitions of variables are not read, unless they are constants. Returns a variable that the two
// projects define differently, or NULL. The caller frees it.
char *fret_redefined_variable(const Spec *a, const Spec *b);
