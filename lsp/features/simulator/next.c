// What may happen at one more step, so that the trace can still be completed.
#include "lsp/features/simulator/simulation.h"

enum { MOST_CELLS = 64, MOST_NAMES = 6, MOST_FORCED = 200 };

static const char *outlook(Answer can_hold, Answer can_fail) {
    if (can_hold != ANSWER_SAT)
        return can_hold == ANSWER_UNSAT ? "never" : "unknown";
    return can_fail == ANSWER_UNSAT ? "must" : "may";
}

static const char *atom_outlook(Trial *trial, Atom atom) {
    Answer can_hold = trial_next_atom(trial, atom, true);
    return outlook(can_hold,
                   can_hold == ANSWER_SAT ? trial_next_atom(trial, atom, false) : ANSWER_UNKNOWN);
}

// The variable's own thresholds, if it has few. A sum may restrict it further.
static const Quantity *sole_quantity(const Spec *spec, const char *name) {
    VEC_FOR_EACH (variable, &spec->values.variables) {
        if (!variable_is_named(variable, name) || variable->owner ||
            variable->quantities.count != 1)
            continue;
        const Quantity *quantity = &spec->values.quantities.items[variable->quantities.items[0]];
        return quantity->sum.count == 1 && quantity->thresholds.count < MOST_CELLS ? quantity
                                                                                   : NULL;
    }
    return NULL;
}

// Whole numbers read best with both ends included.
static End tightened(End end, bool is_whole, int inwards) {
    if (!is_whole || end.kind == END_NONE)
        return end;
    Number floor = number_floor(end.at);
    bool stays = inwards > 0 ? number_is_whole(end.at) && end.kind == END_INCLUDED
                             : !number_is_whole(end.at) || end.kind == END_INCLUDED;
    Number at = stays ? floor : number_add(floor, number_of(inwards));
    return number_is_valid(at) ? (End){END_INCLUDED, at} : end;
}

static void describe_names(Domain domain, End low, End high, Text *text) {
    int64_t first = low.at.numerator, last = high.at.numerator;
    for (int64_t value = first; value <= last && value < first + MOST_NAMES; value++)
        text_format(text, "%s%s", value > first ? ", " : "", domain.names[value]);
    text_append(text, last >= first + MOST_NAMES ? ", …" : "");
}

static void describe_stretch(Domain domain, Interval stretch, Text *text) {
    End low = tightened(stretch.low, stretch.whole, 1);
    End high = tightened(stretch.high, stretch.whole, -1);
    text_append(text, text->length ? ", " : "");
    if (domain.names) {
        describe_names(domain, low, high, text);
    } else if (low.kind == END_INCLUDED && high.kind == END_INCLUDED) {
        number_write(low.at, text);
        if (number_compare(low.at, high.at) != 0) {
            text_append(text, "..");
            number_write(high.at, text);
        }
    } else {
        if (low.kind) {
            text_append(text, low.kind == END_INCLUDED ? "≥ " : "> ");
            number_write(low.at, text);
        }
        if (high.kind) {
            text_format(text, "%s%s", low.kind ? " and " : "",
                        high.kind == END_INCLUDED ? "≤ " : "< ");
            number_write(high.at, text);
        }
    }
}

// Neighbouring cells that are possible make one stretch. False if the time ran out.
static bool describe_cells(Simulation *simulation, const Quantity *quantity, Text *text) {
    Domain domain =
        simulation->spec->values.variables.items[quantity->sum.summands[0].variable].domain;
    Interval stretch = {0};
    bool is_open = false, is_restricted = false;
    for (uint32_t cell = 0; cell <= quantity->thresholds.count; cell++) {
        Interval values = interval_meet(domain.range, quantity_cell(quantity, cell));
        if (interval_is_empty(values))
            continue;
        Answer answer = trial_next_cell(simulation->trial, quantity, cell);
        if (answer == ANSWER_UNKNOWN)
            return false;
        if (answer == ANSWER_UNSAT && is_open)
            describe_stretch(domain, stretch, text);
        stretch = (Interval){is_open ? stretch.low : values.low, values.high, values.whole};
        is_open = answer == ANSWER_SAT;
        is_restricted |= !is_open;
    }
    if (is_open && is_restricted)
        describe_stretch(domain, stretch, text);
    return true;
}

void simulation_add_next(Simulation *simulation, const Row *row, cJSON *entry) {
    const Quantity *quantity =
        row && row->signal ? sole_quantity(simulation->spec, row->name) : NULL;
    Text values = {0};
    const char *next = "unknown";
    if (simulation->together.standing == STANDING_BROKEN ||
        trial_goes_on(simulation->trial) == ANSWER_UNSAT)
        next = "never";
    else if (!row)
        next = outlook(trial_next_idle(simulation->trial), ANSWER_UNKNOWN);
    else if (!row->signal)
        next = atom_outlook(simulation->trial, row->atom);
    else if (quantity && describe_cells(simulation, quantity, &values))
        next = values.length ? "must" : "may";
    json_add_string(entry, "next", next);
    if (values.length && strcmp(next, "must") == 0)
        json_add_string(entry, "nextValues", values.bytes);
    text_free(&values);
}

void simulation_add_forced(Simulation *simulation, cJSON *run) {
    const Spec *spec = simulation->spec;
    Trace *trace = steps_to_trace(spec, simulation->steps);
    Trial *trial = trial_new(spec, trace, &simulation->budget);
    uint32_t count = trial_goes_on(trial) == ANSWER_SAT ? atom_count(spec->formulas) : 0;
    for (Atom atom = 0; atom < count && atom < MOST_FORCED; atom++)
        if (!atom_is_hidden(spec->formulas, atom) &&
            trial_next_atom(trial, atom, false) == ANSWER_UNSAT)
            json_append(cJSON_GetObjectItem(run, "atoms"),
                        cJSON_CreateString(atom_name(spec->formulas, atom)));
    trial_delete(trial);
    trace_delete(trace);
}
