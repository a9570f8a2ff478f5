#include "core/audit/transcript.h"

#include <limits.h>

#include "core/base/limits.h"
#include "core/model/log/datum.h"
#include "core/model/text/characters.h"

static const Spec *spec_of(const Transcript *transcript) {
    return transcript->bindings->spec;
}

static void forget_case(Transcript *transcript) {
    trace_delete(transcript->holds);
    trace_delete(transcript->open);
    transcript->holds = transcript->open = NULL;
    transcript->gaps.count = 0;
    transcript->misfit_step = NO_INDEX;
    text_truncate(&transcript->misfit, 0);
    arena_free(&transcript->scratch);
}

void transcript_free(Transcript *transcript) {
    forget_case(transcript);
    VEC_FREE(&transcript->activity_atoms);
    marks_free(&transcript->declared);
    reckoner_free(&transcript->reckoner);
    VEC_FREE(&transcript->gaps);
    text_free(&transcript->misfit);
}

// Blanks around a name count only if the specification has them too.
static Atom atom_of_activity(const Spec *spec, const char *written) {
    Text name = {0};
    name_normalise(written, strlen(written), &name);
    const char *text = text_string(&name);
    Span bare = trim_blanks(text, (Span){0, (uint32_t)name.length});
    Atom atom = string_table_find(&spec->formulas->atoms, text, name.length);
    if (atom == NO_INDEX)
        atom = string_table_find(&spec->formulas->atoms, text + bare.start, span_length(bare));
    text_free(&name);
    return atom;
}

void transcript_match_activities(Transcript *transcript) {
    const StringTable *activities = &transcript->survey->activities;
    for (uint32_t next; (next = transcript->activity_atoms.count) < activities->strings.count;)
        VEC_PUSH(&transcript->activity_atoms,
                 atom_of_activity(spec_of(transcript), activities->strings.items[next]));
}

// Where to say why, or NULL if an earlier step is a misfit already.
static Text *misfit_at(Transcript *transcript, uint32_t step) {
    if (step >= transcript->misfit_step)
        return NULL;
    transcript->misfit_step = step;
    text_truncate(&transcript->misfit, 0);
    return &transcript->misfit;
}

static const char *quote(Transcript *transcript, const char *text) {
    return log_quote(text, &transcript->scratch);
}

static void leave_open(Transcript *transcript, uint32_t step, Atom atom) {
    if (!transcript->open)
        transcript->open = trace_new(transcript->holds->length, transcript->holds->atoms);
    trace_set(transcript->open, step, atom, true);
}

static void note_gap(Transcript *transcript, uint32_t step, uint32_t key) {
    VEC_EXTEND_TO(&transcript->gaps, key + 1);
    if (!transcript->gaps.items[key])
        transcript->gaps.items[key] = step + 1;
}

static bool fail_for_value(Transcript *transcript, const Binding *binding, uint32_t step,
                           const char *expected, LogFault *fault) {
    return log_fail(fault, transcript->run->events[step].line, "expected %s for %s, found %s",
                    expected, quote(transcript, binding_key(transcript->bindings, binding)),
                    quote(transcript, case_value(transcript->run, step, binding->key)));
}

static void read_activities(Transcript *transcript) {
    const Case *run = transcript->run;
    const Alphabet *alphabet = &spec_of(transcript)->alphabet;
    transcript_match_activities(transcript);
    if (alphabet->closed && transcript->declared.stamps.count == 0)
        marks_add_all(&transcript->declared, &alphabet->activities);
    for (uint32_t step = 0; step < run->count; step++) {
        uint32_t activity = run->events[step].activity;
        Atom atom = transcript->activity_atoms.items[activity];
        if (atom != NO_INDEX)
            trace_set(transcript->holds, step, atom, true);
        Text *why = alphabet->closed && !marks_contain(&transcript->declared, atom)
                        ? misfit_at(transcript, step)
                        : NULL;
        if (why)
            text_format(why, "%s is not in the closed alphabet",
                        quote(transcript, transcript->survey->activities.strings.items[activity]));
    }
}

// Only the word counts: an activity `CRP` may well have a namesake that is measured as 1.
static void read_flags(Transcript *transcript) {
    const Case *run = transcript->run;
    VEC_FOR_EACH (binding, &transcript->bindings->atoms) {
        if (binding->is_activity || !case_has_key(run, binding->key))
            continue;
        for (uint32_t step = 0; step < run->count; step++)
            if (datum_says_true(case_value(run, step, binding->key)))
                trace_set(transcript->holds, step, binding->index, true);
    }
}

static void check_activities(Transcript *transcript, uint32_t step, const IndexVec *happening,
                             bool is_complete) {
    const Spec *spec = spec_of(transcript);
    bool lacks_one = happening->count == 0 && is_complete && spec->alphabet.closed;
    Text *why = happening->count > 1 || lacks_one ? misfit_at(transcript, step) : NULL;
    if (why && lacks_one)
        text_append(why, "no activity happens, but the alphabet is closed");
    else if (why)
        text_format(why, "%s and %s happen together, but only one activity happens at a time",
                    quote(transcript, atom_name(spec->formulas, happening->items[0])),
                    quote(transcript, atom_name(spec->formulas, happening->items[1])));
}

static bool read_row(Transcript *transcript, uint32_t step, IndexVec *happening, LogFault *fault) {
    bool is_complete = true, holds;
    happening->count = 0;
    VEC_FOR_EACH (binding, &transcript->bindings->atoms) {
        const char *cell = case_value(transcript->run, step, binding->key);
        if (datum_is_missing(cell)) {
            is_complete &= !binding->is_activity;
            note_gap(transcript, step, binding->key);
            if (binding->is_needed)
                leave_open(transcript, step, binding->index);
        } else if (!datum_truth(cell, &holds)) {
            return fail_for_value(transcript, binding, step, "0, 1, `true` or `false`", fault);
        } else if (holds) {
            trace_set(transcript->holds, step, binding->index, true);
            if (binding->is_activity)
                VEC_PUSH(happening, binding->index);
        }
    }
    check_activities(transcript, step, happening, is_complete);
    return true;
}

static bool read_rows(Transcript *transcript, LogFault *fault) {
    IndexVec happening = {0};
    uint32_t step = 0;
    while (step < transcript->run->count && read_row(transcript, step, &happening, fault))
        step++;
    VEC_FREE(&happening);
    return step == transcript->run->count;
}

// -1, which no comparison takes for a value, if the enumeration lacks it. `2.0` is the value `2`.
static Amount position_of(Transcript *transcript, const Binding *binding, const char *cell) {
    const char *name = datum_normalised(cell, &transcript->scratch);
    uint32_t position = string_table_find(&binding->values, name, strlen(name));
    Amount number = position == NO_INDEX ? amount_parse(name) : amount_none();
    for (uint32_t i = 0; amount_exists(number) && i < binding->values.strings.count; i++) {
        Amount value = amount_parse(binding->values.strings.items[i]);
        position = amount_exists(value) && amount_compare(value, number) == 0 ? i : position;
    }
    if (position == NO_INDEX && datum_is_missing(cell))
        return amount_none();
    return amount_of(number_of(position == NO_INDEX ? -1 : (int64_t)position));
}

static bool read_value(Transcript *transcript, const Binding *binding, uint32_t step,
                       LogFault *fault) {
    const Variable *variable = &spec_of(transcript)->values.variables.items[binding->index];
    const char *cell = case_value(transcript->run, step, binding->key);
    Amount *amount = &transcript->reckoner.amounts.items[binding->index];
    *amount = !cell                    ? amount_none()
              : variable->domain.names ? position_of(transcript, binding, cell)
                                       : amount_parse(cell);
    bool truth;
    if (!amount_exists(*amount) && variable->is_unknown && cell && datum_truth(cell, &truth))
        *amount = amount_of(number_of(truth));
    if (!amount_exists(*amount)) {
        note_gap(transcript, step, binding->key);
        return datum_is_missing(cell) ||
               fail_for_value(transcript, binding, step, "a number such as `1234.5`", fault);
    }
    Text *why =
        amount_is_within(*amount, variable->domain.range) ? NULL : misfit_at(transcript, step);
    if (why) {
        text_format(why, "%s is %s, which is outside its domain ",
                    quote(transcript, variable->name), quote(transcript, cell));
        domain_describe(variable->domain, why);
    }
    return true;
}

static void set_thresholds(Transcript *transcript, uint32_t step) {
    VEC_FOR_EACH (index, &transcript->bindings->needs.quantities) {
        const Quantity *quantity = &spec_of(transcript)->values.quantities.items[*index];
        uint32_t cell = reckoner_cell(&transcript->reckoner, quantity);
        for (uint32_t i = 0; i < quantity->thresholds.count && i < cell; i++) {
            if (cell == NO_INDEX)
                leave_open(transcript, step, quantity->thresholds.items[i].atom);
            else
                trace_set(transcript->holds, step, quantity->thresholds.items[i].atom, true);
        }
    }
}

static bool read_values(Transcript *transcript, LogFault *fault) {
    transcript->reckoner.spec = spec_of(transcript);
    VEC_EXTEND_TO(&transcript->reckoner.amounts, spec_of(transcript)->values.variables.count);
    for (uint32_t step = 0; step < transcript->run->count; step++) {
        VEC_FOR_EACH (binding, &transcript->bindings->variables) {
            if (binding->key == NO_INDEX)
                reckoner_follow_recipe(&transcript->reckoner, binding->index, step);
            else if (!read_value(transcript, binding, step, fault))
                return false;
        }
        set_thresholds(transcript, step);
    }
    return true;
}

bool transcript_read(Transcript *transcript, const Case *run, LogFault *fault) {
    uint32_t atoms = atom_count(spec_of(transcript)->formulas);
    uint64_t rows = (uint64_t)spec_of(transcript)->formulas->nodes.count + atoms;
    if (rows * run->count / CHAR_BIT > LIMIT_CASE_BYTES)
        return log_fail(fault, run->events[0].line,
                        "a case of %u steps is past the limit for a specification of this size",
                        run->count);
    forget_case(transcript);
    transcript->run = run;
    transcript->holds = trace_new(run->count, atoms);
    if (!run->is_table) {
        read_activities(transcript);
        read_flags(transcript);
    }
    return (!run->is_table || read_rows(transcript, fault)) &&
           (transcript->bindings->variables.count == 0 || read_values(transcript, fault));
}
