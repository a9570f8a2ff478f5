// A verdict as people are told it. A specification can be satisfiable and still be partly
// unchecked, or hold conflicts that its inputs can force, and no summary may call that one
// consistent.
#pragma once

#include "core/lint/report.h"

typedef enum {
    CONCLUSION_CONSISTENT,
    CONCLUSION_PARTLY_CHECKED,
    CONCLUSION_FORCED,
    CONCLUSION_CONTRADICTORY,
    CONCLUSION_INVALID,
    CONCLUSION_UNDECIDED,
    CONCLUSION_COUNT,
} Conclusion;

Conclusion report_conclusion(const Report *report);
