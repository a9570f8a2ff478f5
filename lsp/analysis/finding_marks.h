// The places at which an editor shows a finding.
#pragma once

#include "core/lint/report.h"

// Of the requirements among themselves, or one that inputs can force.
bool finding_is_conflict(const Finding *finding);
// A conflict is marked at each of its members, any other finding at its own span.
uint32_t finding_mark_count(const Finding *finding);
Span finding_mark(const Spec *spec, const Finding *finding, uint32_t mark);
// The first of its marks that touches the span, or NO_INDEX.
uint32_t finding_mark_at(const Spec *spec, const Finding *finding, Span span);
