// Streams log files through an audit.
#pragma once

#include "core/audit/audit.h"
#include "core/formats/logs/options.h"

typedef struct {
    const char *const *paths; // `-` is standard input.
    uint32_t count;
    LogOptions options;
    const Budget *budget;
    bool needs_plain_files; // Reading a pipe or a device could not be interrupted.
    // Unless NULL, called often. `size` is 0 if it is not known.
    void (*progress)(void *context, uint32_t log, uint64_t done, uint64_t size);
    void *context;
} Logs;

// On failure, appends the file, the line and the cause to `error`; the counts then mean nothing.
bool logs_replay(const Logs *logs, Audit *audit, Text *error);
