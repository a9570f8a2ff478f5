// How long work may go on. Any thread may cancel a budget or ask about it.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

typedef struct Budget {
    double deadline;             // On the monotonic clock, in seconds; 0 is none.
    atomic_bool cancelled;       // Nobody wants the result any more.
    const struct Budget *parent; // Also ends this budget, unless NULL.
} Budget;

// Starts the clock. 0 seconds is no limit.
void budget_start(Budget *budget, double seconds);
// A budget that ends with its parent, or once `fraction` of the parent's time left is spent.
void budget_start_share(Budget *budget, const Budget *parent, double fraction);
void budget_cancel(Budget *budget);

// A NULL budget never ends.
bool budget_cancelled(const Budget *budget);
bool budget_exhausted(const Budget *budget); // Cancelled, or out of time.

// All that the core asks of the system. The host defines it.
double monotonic_seconds(void);
