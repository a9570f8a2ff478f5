// Any specification in a form that other tools read.
#pragma once

#include "core/model/spec.h"

typedef enum { EXPORT_LTLF, EXPORT_FORMULA, EXPORT_DECL } ExportTarget;

// Appends the export to `result`, and to `remarks` a line for each thing that had to be weakened,
// renamed or left out. False, with the cause in `remarks`, if it cannot be written.
bool spec_export(const Spec *spec, ExportTarget target, Text *result, Text *remarks);
