// "Did you mean": the nearest of the candidates offered, if any is near enough.
#pragma once

#include <stddef.h>

typedef struct {
    const char *word; // What the user wrote. Set this and leave the rest zero.
    const char *best; // NULL while no candidate is near.
    size_t distance;
} Suggestion;

// The first of equally near candidates wins. The candidate must outlive the suggestion.
void suggestion_consider(Suggestion *suggestion, const char *candidate);
