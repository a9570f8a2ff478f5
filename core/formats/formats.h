// The formats that can be read.
#pragma once

#include "core/model/format.h"

// By the extension; FORMAT_LTLF for an unknown one.
SpecFormat spec_format_of(const char *path);

// As format_read. What a .json file holds decides between MINERful and FRET.
Spec *spec_read(Source *source, SpecFormat format, ReadOptions options, const Budget *budget);
