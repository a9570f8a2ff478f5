// One direction of a comparison: does one side allow a trace that the other forbids?
#pragma once

#include "core/oracle/compare/compare.h"

#define OUT_OF_TIME "time ran out; --timeout gives it more"

typedef struct Inquiry Inquiry;

// Both specifications must outlive it.
Inquiry *inquiry_new(const Spec *const specs[SIDE_COUNT], Side side);
// Whether more work might change the answer.
bool inquiry_is_open(const Inquiry *inquiry);
// Asks each open question once.
void inquiry_advance(Inquiry *inquiry, uint64_t work_limit, const Budget *budget);
// Whether the other side assumes something that this one does not.
bool inquiry_changes_assumptions(const Inquiry *inquiry);
// Deletes the inquiry.
Surplus inquiry_finish(Inquiry *inquiry);
