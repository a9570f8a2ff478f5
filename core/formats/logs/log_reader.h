// Reads a log that arrives in pieces of any size. Its first bytes say whether it is gzipped, and
// whether it is XES or CSV. An XES case is delivered as soon as it ends, and then forgotten; those
// of a CSV file may interleave, so they wait for its end.
#pragma once

#include "core/base/budget.h"
#include "core/formats/logs/options.h"
#include "core/model/log/case.h"

// All that it points to must outlive the reader.
typedef struct {
    const char *name; // Also the id of a case that is the whole file.
    const LogOptions *options;
    const Wishes *wishes;
    const Budget *budget;
    Survey *survey;
    LogFault *fault;
    // Returns false after setting the fault.
    bool (*deliver)(void *context, const Case *run, LogFault *fault);
    void *context;
} LogTask;

typedef struct LogReader LogReader;

LogReader *log_reader_new(LogTask task);
void log_reader_delete(LogReader *reader);

// Both return false once the task has a fault. What was delivered is then only part of the log.
bool log_reader_feed(LogReader *reader, const char *bytes, size_t length);
bool log_reader_finish(LogReader *reader);

// After the last log: adds notes on the events that were merged or skipped.
void log_survey_conclude(Survey *survey, const LogOptions *options);
