// How a CSV file is laid out: its separator, its header, and what each column is for.
#pragma once

#include "core/base/span.h"
#include "core/formats/logs/intake.h"

typedef enum {
    COLUMN_CASE,
    COLUMN_ACTIVITY,
    COLUMN_TIME,
    COLUMN_LIFECYCLE,
    COLUMN_ROLES
} ColumnRole;

typedef struct {
    char separator;
    uint32_t start;          // Of the rows, in the text,
    uint64_t line;           // and on which line that is.
    uint64_t header_line;    // 0 if there is no header.
    Vec(const char *) names; // By column. They live in the intake's arena.

    // Columns; NO_INDEX where there is none.
    uint32_t roles[COLUMN_ROLES];
    IndexVec classifier; // Those that name an activity. Empty for a signal table.
    IndexVec signals;    // Those that the specification names.
    IndexVec kept;       // Those of wanted keys.
    IndexVec slots;      // By wanted key: its place in `kept`, or NO_INDEX.
} Layout;

void layout_free(Layout *layout);

// Both return false after a fault. The first fills in the first group, and the second the rest. The
// text starts with line 0.
bool layout_find_header(Layout *layout, Intake *intake, const char *text, uint32_t length);
bool layout_assign_columns(Layout *layout, Intake *intake);

// Whether a column of this name would be put to use.
bool column_is_known(const Intake *intake, const char *name);
