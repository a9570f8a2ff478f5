#include "core/model/scenario.h"

#include "core/logic/values/valuation.h"
#include "core/model/text/spans.h"

const Scenario *spec_scenario(const Spec *spec, const Statement *statement) {
    return statement->kind == STATEMENT_SCENARIO
               ? &spec->scenarios.items[ITEMS_BEFORE(&spec->scenarios, span, statement->span.start)]
               : NULL;
}

const Scenario *spec_scenario_at(const Spec *spec, uint32_t offset) {
    uint32_t started = ITEMS_BEFORE(&spec->scenarios, span, offset + 1);
    const Scenario *last = started ? &spec->scenarios.items[started - 1] : NULL;
    return last && offset < last->span.end ? last : NULL;
}

const ScenarioStep *scenario_step_at(const Scenario *scenario, uint32_t step) {
    const ScenarioStep *written = scenario->steps;
    while (step >= written->first + written->times)
        written++;
    return written;
}

static IndexVec variables_set_by(const Spec *spec, const Scenario *scenario) {
    IndexVec variables = {0};
    for (uint32_t i = 0; i < scenario->step_count; i++)
        for (uint32_t j = 0; j < scenario->steps[i].entry_count; j++) {
            const Symbol *symbol = &spec->symbols.items[scenario->steps[i].entries[j].symbol];
            if (symbol->kind == SYMBOL_VARIABLE)
                VEC_PUSH(&variables, symbol->variable);
        }
    indices_make_set(&variables);
    return variables;
}

// Nothing if the step leaves the variable open.
static void write_value(const Spec *spec, const ScenarioStep *step, uint32_t variable, Text *text) {
    const char *const *names = spec->values.variables.items[variable].domain.names;
    for (const ScenarioEntry *entry = step->entries; entry < step->entries + step->entry_count;
         entry++) {
        const Symbol *symbol = &spec->symbols.items[entry->symbol];
        if (symbol->kind != SYMBOL_VARIABLE || symbol->variable != variable)
            continue;
        if (names)
            text_append(text, names[entry->value.numerator]);
        else
            number_write(entry->value, text);
    }
}

static Valuation *given_values(const Spec *spec, const Scenario *scenario,
                               const ScenarioStep *end) {
    IndexVec variables = variables_set_by(spec, scenario);
    Valuation *valuation = variables.count ? allocate_zeroed(1, sizeof *valuation) : NULL;
    Text value = {0};
    VEC_FOR_EACH (index, &variables) {
        const Variable *variable = &spec->values.variables.items[*index];
        Signal signal = {.name = arena_keep(&valuation->arena, variable->name),
                         .is_input = variable->is_input};
        for (const ScenarioStep *step = scenario->steps; step < end; step++) {
            text_truncate(&value, 0);
            write_value(spec, step, *index, &value);
            signal_set(valuation, &signal, step->first, value.length ? value.bytes : NULL);
        }
        VEC_PUSH(&valuation->signals, signal);
    }
    text_free(&value);
    VEC_FREE(&variables);
    return valuation;
}

static void set_atoms(const Spec *spec, const ScenarioStep *step, Trace *trace) {
    for (uint32_t i = 0; i < step->entry_count; i++) {
        const Symbol *symbol = &spec->symbols.items[step->entries[i].symbol];
        for (uint32_t at = step->first; symbol->kind != SYMBOL_VARIABLE &&
                                        at < step->first + step->times && at < trace->length;
             at++)
            trace_set(trace, at, symbol->atom, true);
    }
}

Trace *scenario_trace(const Spec *spec, const Scenario *scenario, uint32_t length) {
    Trace *trace = trace_new(length, atom_count(spec->formulas));
    const ScenarioStep *end = scenario_step_at(scenario, length - 1) + 1;
    for (const ScenarioStep *step = scenario->steps; step < end; step++)
        set_atoms(spec, step, trace);
    trace->values = given_values(spec, scenario, end);
    return trace;
}
