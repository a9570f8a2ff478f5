#include "core/audit/strangers.h"

#include <strings.h>

#include "core/audit/doubts.h"
#include "core/audit/readings.h"
#include "core/base/suggest.h"

enum { MOST_COMPARISONS = 1 << 20 };

// As `Ship+complete` starts with `Ship`.
static bool has_suffix_to(const char *longer, const char *shorter) {
    size_t length = strlen(shorter);
    return length && strncasecmp(longer, shorter, length) == 0 && longer[length] &&
           strchr("+-\\", longer[length]);
}

static void find_nearest(StrangerVec *strangers, const StrangerVec *others) {
    for (uint32_t i = 0; i < strangers->count && (uint64_t)i * others->count < MOST_COMPARISONS;
         i++) {
        Stranger *stranger = &strangers->items[i];
        Suggestion suggestion = {.word = stranger->name};
        VEC_FOR_EACH (other, others) {
            suggestion_consider(&suggestion, other->name);
            if (!stranger->nearest && (has_suffix_to(other->name, stranger->name) ||
                                       has_suffix_to(stranger->name, other->name)))
                stranger->nearest = other->name;
        }
        if (suggestion.best && (suggestion.distance <= 1 || !stranger->nearest))
            stranger->nearest = suggestion.best;
    }
}

Strangers strangers_find(Audit *audit) {
    Strangers strangers = {0};
    if (!audit->survey.has_events)
        return strangers;
    transcript_match_activities(&audit->transcript);
    Marks met = {0};
    for (uint32_t i = 0; i < audit->survey.activities.strings.count; i++) {
        const char *name = audit->survey.activities.strings.items[i];
        Atom atom = audit->transcript.activity_atoms.items[i];
        if (atom != NO_INDEX)
            marks_add(&met, atom);
        else if (*name)
            VEC_PUSH(&strangers.in_logs, (Stranger){name, NULL, NO_INDEX});
    }
    VEC_FOR_EACH (binding, &audit->bindings.atoms) {
        const char *name = binding_key(&audit->bindings, binding);
        if (!marks_contain(&met, binding->index) &&
            (binding->is_activity || !string_table_has(&audit->survey.keys, name)))
            VEC_PUSH(&strangers.in_spec, (Stranger){name, NULL, binding->key});
    }
    marks_free(&met);
    find_nearest(&strangers.in_spec, &strangers.in_logs);
    find_nearest(&strangers.in_logs, &strangers.in_spec);
    return strangers;
}

static bool is_in_logs(const Audit *audit, uint32_t key) {
    return key != NO_INDEX &&
           string_table_has(&audit->survey.keys, audit->bindings.wishes.keys.strings.items[key]);
}

static void note_absent(Audit *audit, uint32_t key) {
    const char *name = audit->bindings.wishes.keys.strings.items[key];
    Text hint = {0};
    key_suggest(audit, name, &hint);
    survey_note(&audit->survey, "no event has the attribute %s%s", log_quote(name, &audit->arena),
                text_string(&hint));
    text_free(&hint);
}

void strangers_note_conditions(Audit *audit) {
    VEC_FOR_EACH (keys, &audit->bindings.attributes)
        if (!is_in_logs(audit, keys->key) && !is_in_logs(audit, keys->fallback))
            note_absent(audit, keys->key);
    VEC_FOR_EACH (binding, &audit->bindings.variables)
        if (audit->survey.has_events && binding->is_needed && binding->key != NO_INDEX &&
            !is_in_logs(audit, binding->key) &&
            string_table_has(&audit->bindings.wishes.signals,
                             binding_key(&audit->bindings, binding)))
            note_absent(audit, binding->key);
    VEC_FOR_EACH (clause, &audit->spec->clauses)
        if (reading_dispute(clause))
            string_table_add(&audit->survey.notes, reading_dispute(clause));
}

void strangers_free(Strangers *strangers) {
    VEC_FREE(&strangers->in_logs);
    VEC_FREE(&strangers->in_spec);
}
