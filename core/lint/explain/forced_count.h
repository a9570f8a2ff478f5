// A specification can be satisfiable and still hold conflicts that its inputs can force. No summary
// may call that one consistent.
#pragma once

#include "core/lint/report.h"

static inline uint32_t report_forced_conflicts(const Report *report) {
    uint32_t count = 0;
    VEC_FOR_EACH (finding, &report->findings)
        count += finding->rule == RULE_UNREALIZABLE;
    return count;
}
