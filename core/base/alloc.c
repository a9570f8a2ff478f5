#include "core/base/alloc.h"

#include <stdio.h>
#include <string.h>

// The limits keep real use far from here, and the solver gives up long before. This is the one
// place where the core writes to a stream: there is nothing left to report with.
static void *checked(void *block) {
    if (!block) {
        fputs("ltlf-lint: out of memory\n", stderr);
        _Exit(2);
    }
    return block;
}

void *allocate(size_t size) {
    return checked(malloc(size ? size : 1));
}

void *allocate_zeroed(size_t count, size_t size) {
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *reallocate(void *block, size_t size) {
    return checked(realloc(block, size ? size : 1));
}

void *duplicate_bytes(const void *bytes, size_t size) {
    void *copy = allocate(size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *duplicate_string(const char *string) {
    return duplicate_bytes(string, strlen(string) + 1);
}
