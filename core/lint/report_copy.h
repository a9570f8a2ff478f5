// Copies of findings, which outlive the report that they came from. None has any reasoning.
#pragma once

#include "core/lint/report.h"

// Has the verdict, the witness and the findings. The caller deletes it.
Report *report_copy(const Report *report);
// Appends a copy without fixes or trace. It is valid until the next one is added.
Finding *report_add_copy(Report *report, const Finding *finding);
