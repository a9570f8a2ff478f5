#include "core/oracle/trial/given.h"

static const Number OPEN = {0, 0};

GivenValues given_values_start(const Spec *spec, const Trace *trace) {
    uint32_t count = spec->values.variables.count;
    GivenValues values = {spec, trace, .numbers = allocate_zeroed(count + 1, sizeof(Number))};
    if (!trace->values)
        return values;
    VEC_FOR_EACH (signal, &trace->values->signals) {
        IndexVec namesakes = {0};
        for (uint32_t i = 0; i < count; i++) {
            const char *name = spec->values.variables.items[i].name;
            if (name && strcmp(name, signal->name) == 0)
                VEC_PUSH(&namesakes, i);
        }
        VEC_PUSH(&values.namesakes, namesakes);
    }
    return values;
}

void given_values_free(GivenValues *values) {
    VEC_FOR_EACH (namesakes, &values->namesakes)
        VEC_FREE(namesakes);
    VEC_FREE(&values->namesakes);
    free(values->numbers);
}

bool variable_applies(const Spec *spec, const Variable *variable, const Trace *trace,
                      uint32_t step) {
    return !variable->owner ||
           trace_holds(trace, step, formula_node(spec->formulas, variable->owner).atom);
}

// Also as in `1/3`.
static Number number_in(const char *text) {
    const char *slash = strchr(text, '/');
    Number above, below = number_of(1);
    bool is_number = number_parse(text, slash ? (size_t)(slash - text) : strlen(text), &above) &&
                     (!slash || number_parse(slash + 1, strlen(slash + 1), &below));
    return is_number ? number_divide(above, below) : OPEN;
}

static Number value_in(Domain domain, const char *text) {
    for (uint32_t i = 0; i < domain.name_count; i++)
        if (strcmp(domain.names[i], text) == 0)
            return number_of(i);
    Number number = domain.names ? OPEN : number_in(text);
    return number_is_valid(number) && interval_contains(domain.range, number) ? number : OPEN;
}

// The first of the namesakes that can have the value takes it, and the others are absent.
static bool assign(GivenValues *values, const IndexVec *namesakes, uint32_t step,
                   const char *text) {
    const Variable *variables = values->spec->values.variables.items;
    bool applies = false, is_taken = false, lacks = strcmp(text, GIVEN_NO_VALUE) == 0;
    VEC_FOR_EACH (index, namesakes) {
        const Variable *variable = &variables[*index];
        if (!variable_applies(values->spec, variable, values->trace, step))
            continue;
        Number number = is_taken ? OPEN : value_in(variable->domain, text);
        if (variable->presence)
            values->numbers[variable->presence - 1] = number_of(number_is_valid(number));
        if (number_is_valid(number))
            values->numbers[*index] = number;
        applies = true;
        is_taken |= number_is_valid(number) || (lacks && variable->presence);
    }
    VEC_FOR_EACH (index, namesakes)
        if (!is_taken && variables[*index].presence)
            values->numbers[variables[*index].presence - 1] = OPEN;
    return is_taken || !applies;
}

const char *given_values_read(GivenValues *values, uint32_t step) {
    const char *misfit = NULL;
    memset(values->numbers, 0, values->spec->values.variables.count * sizeof(Number));
    for (uint32_t i = 0; i < values->namesakes.count; i++) {
        const Signal *signal = &values->trace->values->signals.items[i];
        const char *text = signal->changes.count ? signal_at(signal, step) : NULL;
        if (text && !assign(values, &values->namesakes.items[i], step, text) && !misfit)
            misfit = signal->name;
    }
    return misfit;
}
