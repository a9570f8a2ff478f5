#include "core/base/budget.h"

#include <stddef.h>

void budget_start(Budget *budget, double seconds) {
    budget->deadline = seconds > 0 ? monotonic_seconds() + seconds : 0;
    budget->parent = NULL;
    atomic_init(&budget->cancelled, false);
}

void budget_start_share(Budget *budget, const Budget *parent, double fraction) {
    budget_start(budget, 0);
    budget->parent = parent;
    if (parent && parent->deadline > 0) {
        double now = monotonic_seconds();
        budget->deadline = now + (parent->deadline - now) * fraction;
    }
}

void budget_cancel(Budget *budget) {
    atomic_store(&budget->cancelled, true);
}

bool budget_cancelled(const Budget *budget) {
    for (; budget; budget = budget->parent)
        if (atomic_load_explicit(&budget->cancelled, memory_order_relaxed))
            return true;
    return false;
}

bool budget_exhausted(const Budget *budget) {
    if (budget_cancelled(budget))
        return true;
    return budget && budget->deadline > 0 && monotonic_seconds() >= budget->deadline;
}
