// Projects that NASA's FRET has exported as JSON.
#pragma once

#include "core/model/format.h"

extern const Format FRET_FORMAT;

// Whether a .json file is one, and not a MINERful model.
bool fret_recognises(const Source *source);
