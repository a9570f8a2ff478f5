// Tests the data and time conditions of Declare constraints on the events of a case.
#pragma once

#include "core/audit/transcript.h"
#include "core/audit/verdicts.h"
#include "core/model/log/filter.h"

// One attribute's values in the case, each parsed when it is first read.
typedef struct {
    Vec(Datum) data; // By step.
    Marks parsed;
    bool has_note;
} Cache;

// Zero with a transcript is ready.
typedef struct {
    Transcript *transcript;
    const FilterAttributes *attributes;
    LogFault *fault;
    Vec(Cache) caches; // By attribute.
    Truth is_in_order; // Open until it is asked.
} Sieve;

void sieve_free(Sieve *sieve);
// Call it when the transcript has a new case. A value that cannot be used then sets the fault.
void sieve_restart(Sieve *sieve, LogFault *fault);

// Of the events at these steps. An activation of NO_INDEX is any event, and only that can leave the
// answer open. A NULL filter passes everything.
Truth sieve_test(Sieve *sieve, const Filter *filter, uint32_t activation, uint32_t target);
// Of the time between two steps. An event without a time sets the fault.
bool sieve_is_within(Sieve *sieve, const TimeWindow *window, uint32_t from, uint32_t to);
// Whether all events have times, and none is earlier than the one before.
bool sieve_is_in_order(Sieve *sieve);
