#include "core/logic/values/valuation.h"

#include "core/base/order.h"

Valuation *valuation_copy(const Valuation *valuation) {
    if (!valuation)
        return NULL;
    Valuation *copy = allocate_zeroed(1, sizeof *copy);
    VEC_FOR_EACH (signal, &valuation->signals) {
        Signal twin = {
            arena_keep(&copy->arena, signal->name), {0}, signal->is_input, signal->is_idle};
        VEC_FOR_EACH (change, &signal->changes)
            signal_set(copy, &twin, change->step, change->value);
        VEC_PUSH(&copy->signals, twin);
    }
    return copy;
}

Valuation *valuation_prefix(const Valuation *valuation, uint32_t length) {
    Valuation *start = valuation_copy(valuation);
    if (start)
        VEC_FOR_EACH (signal, &start->signals)
            while (VEC_LAST(&signal->changes).step >= length)
                signal->changes.count--;
    return start;
}

void valuation_delete(Valuation *valuation) {
    if (!valuation)
        return;
    VEC_FOR_EACH (signal, &valuation->signals)
        VEC_FREE(&signal->changes);
    VEC_FREE(&valuation->signals);
    arena_free(&valuation->arena);
    free(valuation);
}

void signal_set(Valuation *valuation, Signal *signal, uint32_t step, const char *value) {
    if (signal->changes.count) {
        const char *before = VEC_LAST(&signal->changes).value;
        if (before && value ? strcmp(before, value) == 0 : before == value)
            return;
    }
    VEC_PUSH(&signal->changes, (Change){step, arena_keep(&valuation->arena, value)});
}

const char *signal_at(const Signal *signal, uint32_t step) {
    const Change *changes = signal->changes.items;
    return changes[COUNT_WHILE(i, signal->changes.count, changes[i].step <= step) - 1].value;
}
