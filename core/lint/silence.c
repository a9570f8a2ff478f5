#include "core/lint/silence.h"

#include "core/model/text/spans.h"

struct Silence {
    SpanVec scopes[RULE_COUNT]; // By start. Each end is raised to the greatest one so far.
};

Silence *silence_new(const Spec *spec) {
    Silence *silence = allocate_zeroed(1, sizeof *silence);
    VEC_FOR_EACH (ignore, &spec->ignores) {
        RuleId rule;
        if (rule_find(ignore->rule, &rule))
            VEC_PUSH(&silence->scopes[rule], ignore->scope);
    }
    for (RuleId rule = 0; rule < RULE_COUNT; rule++) {
        SpanVec *scopes = &silence->scopes[rule];
        VEC_SORT(scopes, spans_compare);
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
    uint32_t started = SPANS_BEFORE(scopes, offset + 1);
    return started > 0 && offset <= scopes->items[started - 1].end;
}
