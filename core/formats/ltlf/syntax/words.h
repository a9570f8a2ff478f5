// Where the longer tokens end. Each function returns `start` if the text there is no such token.
#pragma once

#include "core/model/text/characters.h"

// A name or a number. Dots and invisible characters belong to it only between its letters.
uint32_t word_end(const char *text, uint32_t start, uint32_t end);
// `SYS-014`, before a colon.
uint32_t dashed_label_end(const char *text, uint32_t start, uint32_t end);

// Two ends with `..` between them, each with any minus. A range has no sign; bounds may have one.
typedef struct {
    Span sign;    // Such as `<=`; may be empty.
    Span ends[2]; // The second is empty if there is only one.
} Ends;

uint32_t range_end(const char *text, uint32_t start, uint32_t end, Ends *ends);
// With the brackets. `[!]` has its `!` as the sign, and no ends.
uint32_t bounds_end(const char *text, uint32_t start, uint32_t end, Ends *ends);
