// The records of a CSV text, as in RFC 4180 with any separator and any line ends.
#pragma once

#include "core/base/vec.h"
#include "core/model/log/case.h"

typedef struct {
    char *text; // Terminated. Each field is unquoted, trimmed and terminated where it stands.
    uint32_t at, length;
    char separator;
    uint64_t next_line;

    // Of the latest record.
    uint64_t line;
    IndexVec fields; // Offsets into the text.
    uint32_t filled; // How many are not empty.
} Records;

Records records_start(char *text, uint32_t length, char separator, uint64_t line);
// Reads the next record that has anything in it. False at the end, and after a fault.
bool records_next(Records *records, LogFault *fault);

static inline char *records_field(const Records *records, uint32_t index) {
    return records->text + records->fields.items[index];
}
