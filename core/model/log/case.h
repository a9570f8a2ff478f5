// What every reader of logs delivers: one case at a time, with only the attributes that are wanted.
#pragma once

#include "core/base/string_table.h"
#include "core/model/log/moment.h"

// The standard keys of XES. A key of the whole case has the prefix.
#define KEY_NAME "concept:name"
#define KEY_TIME "time:timestamp"
#define KEY_LIFECYCLE "lifecycle:transition"
#define CASE_PREFIX "case:"

typedef struct {
    Moment time;       // NO_MOMENT if it has none, or if times are not wanted.
    uint64_t line;     // In the log, from 1.
    uint32_t activity; // In the survey's `activities`; NO_INDEX in a signal table.
    uint32_t cells;    // Where its own start in the case's `cells`.
} Event;

typedef struct {
    const char *id;
    const char *log; // Its name.
    const Event *events;
    uint32_t count;        // At least 1.
    bool is_table;         // The events are the rows of a signal table.
    uint64_t header_line;  // Of a CSV file; 0 if there is none.
    const uint32_t *slots; // By wanted key: which of an event's cells it has; NO_INDEX if none.
    const uint32_t *cells; // Offsets into `texts`, or 0 for no value.
    const char *texts;
} Case;

// Whether any event may have the attribute, or the table has the column.
static inline bool case_has_key(const Case *run, uint32_t key) {
    return run->slots[key] != NO_INDEX;
}

// NULL if the event lacks the attribute.
static inline const char *case_value(const Case *run, uint32_t step, uint32_t key) {
    uint32_t offset =
        case_has_key(run, key) ? run->cells[run->events[step].cells + run->slots[key]] : 0;
    return offset ? run->texts + offset : NULL;
}

// What a specification needs of a log.
typedef struct {
    StringTable keys;    // Of attributes and of columns.
    uint32_t event_keys; // So many of them, from the first, matter in an event log.
    StringTable signals; // Those of them that a signal table must have as columns.
    bool times;
} Wishes;

// What the logs have held so far, besides their cases. Zero is empty.
typedef struct {
    StringTable activities;  // As they are written.
    StringTable keys;        // The wanted ones that occur, and the first few hundred others.
    StringTable transitions; // The first few stages of the lifecycle.
    StringTable notes;       // What users should know of how the logs were read.
    uint64_t empty_cases, nameless_events, stray_events;
    bool has_events, has_tables;
} Survey;

void survey_free(Survey *survey);
// Each is kept once.
__attribute__((format(printf, 2, 3))) void survey_note(Survey *survey, const char *format, ...);

// Why a log cannot be replayed.
typedef struct {
    uint64_t line; // 0 if it is about the whole file.
    Text cause;
} LogFault;

// Keeps the first fault. Returns false.
__attribute__((format(printf, 3, 4))) bool log_fail(LogFault *fault, uint64_t line,
                                                    const char *format, ...);
// The text in backticks, shortened if it is long. It lives as long as the arena.
const char *log_quote(const char *text, Arena *arena);
