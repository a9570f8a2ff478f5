// Handles differ between two readings of a document, so meanings are compared by digests.
#pragma once

#include "core/model/spec.h"

typedef struct {
    uint64_t *formulas; // By formula, of its structure. The caller frees them.
    // Of what a finding may rest on or quote without having it in its core: the settings, the
    // alphabet, the domains and constants, which names are inputs, and the assumptions.
    uint64_t background;
} Digests;

Digests digests_of(const Spec *spec);

// Each returns the digest with that added. The string may be NULL.
uint64_t digest_mix(uint64_t digest, uint64_t value);
uint64_t digest_bytes(uint64_t digest, const char *bytes, size_t length);
uint64_t digest_string(uint64_t digest, const char *string);
