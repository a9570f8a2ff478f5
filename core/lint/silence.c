#include "core/lint/silence.h"

typedef Vec(Span) SpanVec;

struct Silence {
    SpanVec scopes[RULE_COUNT]; // By start. Each end is raised to the greatest one so far.
};

static int compare_starts(const void *left, const void *right) {
    uint32_t a = ((const Span *)left)->start, b = ((const Span *)right)->start;
    return (a > b) - (a < b);
}

Silence *silence_new(const Spec *spec) {
    Silence *silence = allocate_zeroed(1, sizeof *silence);
    VEC_FOR_EACH (ignore, &spec->ignores) {
        RuleId rule;
        if (rule_find(ignore->rule, &rule))
            VEC_PUSH(&silence->scopes[rule], ignore->scope);
    }
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        SpanVec *scopes = &silence->scopes[rule];
        if (scopes->count)
            qsort(scopes->items, scopes->count, sizeof *scopes->items, compare_starts);
        for (uint32_t i = 1; i < scopes->count; i++)
            if (scopes->items[i].end < scopes->items[i - 1].end)
                scopes->items[i].end = scopes->items[i - 1].end;
    }
    return silence;
}

void silence_delete(Silence *silence) {
    for (RuleId rule = 0; rule < RULE_COUNT; rule++)
        VEC_FREE(&silence->scopes[rule]);
    free(silence);
}

bool silence_covers(const Silence *silence, RuleId rule, uint32_t offset) {
    const SpanVec *scopes = &silence->scopes[rule];
    uint32_t low = 0, high = scopes->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (scopes->items[middle].start <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 && offset <= scopes->items[low - 1].end;
}
