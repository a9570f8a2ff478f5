#pragma once

#include <stdbool.h>

// Whether the byte is part of a character that an earlier byte began.
static inline bool utf8_continues(char byte) {
    return (byte & 0xC0) == 0x80;
}
