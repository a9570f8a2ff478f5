// A place as the protocol gives it.
#pragma once

#include "core/base/utf8.h"
#include "lsp/transport/json.h"

typedef enum { COLUMNS_UTF16, COLUMNS_UTF8 } ColumnUnit;

typedef struct {
    uint32_t line, column; // From 0.
} Point;

static inline bool point_before(Point left, Point right) {
    return left.line != right.line ? left.line < right.line : left.column < right.column;
}

// A character's UTF-16 units all count at its first byte.
static inline uint32_t columns_of_byte(char byte, ColumnUnit unit) {
    if (unit == COLUMNS_UTF8)
        return 1;
    return utf8_continues(byte) ? 0 : (unsigned char)byte >= 0xF0 ? 2 : 1;
}

// Both are false for a value of another shape. The ends of a backward range are swapped.
bool point_read(const cJSON *position, Point *point);
bool range_read(const cJSON *range, Point *start, Point *end);
