// What the fuzz targets share.
#pragma once

#include <stdio.h>

#include "core/model/spec.h"

// libFuzzer calls this with each input; each target defines it.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition)                                                                         \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : (fprintf(stderr, "%s:%d: not true: %s\n", __FILE__, __LINE__, #condition), abort()))

// Reads the bytes as a saved file, or as an editor's buffer if they cannot be decoded. The options
// follow from the size, so that an ordinary file is a valid input.
Spec *fuzz_read(const uint8_t *data, size_t size, SpecFormat format);
// Reads other text with the same format and options.
Spec *fuzz_read_again(const Spec *spec, const Text *text);

// In the text, and not inside a character.
void require_span(const Spec *spec, Span span);
// For people to read, on one line. May be NULL.
void require_one_line(const char *text);
// All that spec.h promises.
void require_well_formed(const Spec *spec);

// The whole target for one reader.
int fuzz_reader(const uint8_t *data, size_t size, SpecFormat format);
// The same for logs. The seeds and the dictionary decide which reader is reached.
int fuzz_log(const uint8_t *data, size_t size);
