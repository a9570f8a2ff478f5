// From chosen numbers to signals.
#include "core/solver/theory/choice.h"

static bool shows(const Choice *choice, const Variable *variable, uint32_t stretch, uint32_t step) {
    return (!variable->owner ||
            trace_holds(choice->trace, step,
                        formula_node(choice->theory->store, variable->owner).atom)) &&
           (!variable->presence || choice_row(choice, stretch)[variable->presence - 1].numerator);
}

// `namesakes` are the variables that have the signal's name.
static void record_step(const Choice *choice, Valuation *valuation, const IndexVec *namesakes,
                        uint32_t stretch, uint32_t step) {
    Signal *signal = &VEC_LAST(&valuation->signals);
    Text written = {0};
    VEC_FOR_EACH (index, namesakes) {
        const Variable *variable = &choice->values->variables.items[*index];
        Number value = choice_row(choice, stretch)[*index];
        if (written.length || !shows(choice, variable, stretch, step))
            continue;
        if (variable->domain.names)
            text_append(&written, variable->domain.names[value.numerator]);
        else
            number_write(value, &written);
        signal->is_idle &=
            !variable->owner && number_compare(value, interval_pick(variable->domain.range)) == 0;
    }
    signal_set(valuation, signal, step, written.bytes);
    text_free(&written);
}

static void record_signal(const Choice *choice, Valuation *valuation, const IndexVec *namesakes) {
    const Variable *first = &choice->values->variables.items[namesakes->items[0]];
    const char *name = arena_keep(&valuation->arena, first->name);
    VEC_PUSH(&valuation->signals,
             (Signal){.name = name, .is_input = first->is_input, .is_idle = true});
    for (uint32_t stretch = 0; stretch < choice_stretches(choice); stretch++) {
        uint32_t start = choice->starts.items[stretch];
        uint32_t end = first->owner ? choice->starts.items[stretch + 1] : start + 1;
        for (uint32_t step = start; step < end; step++)
            record_step(choice, valuation, namesakes, stretch, step);
    }
}

// Neither an unknown term nor a variable in a sum that was not checked has a value to rely on.
static bool is_shown(const Choice *choice, const Variable *variable) {
    VEC_FOR_EACH (index, &variable->quantities)
        if (!choice_is_checked(choice, &choice->values->quantities.items[*index]))
            return false;
    return variable->name && !variable->is_unknown && variable->quantities.count;
}

Valuation *choice_record(const Choice *choice) {
    StringTable names = {0};
    Vec(IndexVec) namesakes = {0};
    for (uint32_t i = 0; i < choice->values->variables.count; i++) {
        const Variable *variable = &choice->values->variables.items[i];
        if (!is_shown(choice, variable))
            continue;
        uint32_t number = string_table_add(&names, variable->name);
        VEC_EXTEND_TO(&namesakes, number + 1);
        VEC_PUSH(&namesakes.items[number], i);
    }
    Valuation *valuation = allocate_zeroed(1, sizeof *valuation);
    VEC_FOR_EACH (variables, &namesakes) {
        record_signal(choice, valuation, variables);
        VEC_FREE(variables);
    }
    VEC_FREE(&namesakes);
    string_table_free(&names);
    return valuation;
}
