#include "core/lint/conclusion.h"

Conclusion report_conclusion(const Report *report) {
    switch (report->verdict) {
    case VERDICT_SAT:
        if (report_count(report, RULE_UNREALIZABLE))
            return CONCLUSION_FORCED;
        return report->partly_checked ? CONCLUSION_PARTLY_CHECKED : CONCLUSION_CONSISTENT;
    case VERDICT_UNSAT: return CONCLUSION_CONTRADICTORY;
    case VERDICT_INVALID: return CONCLUSION_INVALID;
    default: return CONCLUSION_UNDECIDED;
    }
}
