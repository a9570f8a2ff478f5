// Telling the encoding of saved bytes, and converting between it and UTF-8.
#pragma once

#include "core/model/text/source.h"

typedef struct {
    Encoding encoding;
    uint32_t mark_length; // Of the byte-order mark; 0 if there is none.
} SavedAs;

// Appends the text as UTF-8, without the mark. False, with the cause in `error`, if it is no text.
bool encoding_decode(const char *bytes, size_t length, SavedAs *saved_as, Text *text, Text *error);
// -1 for a byte that is none.
int32_t windows_1252_character(uint8_t byte);
// False if the encoding cannot spell the text.
bool encoding_encode(SavedAs saved_as, const char *text, size_t length, Text *bytes);
