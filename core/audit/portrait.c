#include "core/audit/portrait.h"

#include "core/audit/culprits.h"
#include "core/base/order.h"
#include "core/base/sort.h"

static void add_violations(Audit *audit, uint32_t index, Portrait *portrait, Marks *keys) {
    const Score *score = &audit->scores.items[index];
    IndexVec culprits = {0};
    for (uint32_t i = score->first_clause; i < score->end_clause; i++) {
        const Clause *clause = &audit->spec->clauses.items[i];
        if (spec_is_declare(audit->spec) && (clause_is_sifted(clause) || !audit->transcript.open))
            demands_judge(&audit->demands, i, &culprits);
        else if (verdicts_at(&audit->verdicts, clause->formula, 0) == TRUTH_FALSE)
            culprits_find(&audit->verdicts, clause->formula, audit->transcript.run->count,
                          &culprits);
        bindings_mark_keys(&audit->bindings, clause, keys);
    }
    indices_make_set(&culprits);
    VEC_FOR_EACH (step, &culprits)
        VEC_PUSH(&portrait->violations, (Violation){*step, index});
    VEC_FREE(&culprits);
}

static int compare_violations(const void *left, const void *right) {
    const Violation *a = left, *b = right;
    return a->step != b->step ? ORDER_OF(a->step, b->step) : ORDER_OF(a->score, b->score);
}

static bool has_values(const Case *run, uint32_t key) {
    for (uint32_t step = 0; case_has_key(run, key) && step < run->count; step++)
        if (case_value(run, step, key))
            return true;
    return false;
}

// The time is the first of the wishes.
static IndexVec choose_keys(const Audit *audit, const Marks *urgent) {
    IndexVec keys = {0};
    for (int round = 0; round < 2; round++)
        for (uint32_t key = 0; key < audit->bindings.wishes.keys.strings.count; key++)
            if ((key == 0 || marks_contain(urgent, key)) == (round == 0) &&
                has_values(audit->transcript.run, key))
                VEC_PUSH(&keys, key);
    return keys;
}

static void add_steps(Audit *audit, const IndexVec *keys, Portrait *portrait) {
    const Case *run = audit->transcript.run;
    VEC_FOR_EACH (key, keys)
        VEC_PUSH(&portrait->keys, audit->bindings.wishes.keys.strings.items[*key]);
    for (uint32_t step = 0; step < run->count; step++) {
        const char **values = ARENA_ARRAY(&audit->arena, const char *, keys->count);
        for (uint32_t i = 0; i < keys->count; i++)
            values[i] = arena_keep(&audit->arena, case_value(run, step, keys->items[i]));
        const Event *event = &run->events[step];
        const char *activity =
            run->is_table ? NULL : audit->survey.activities.strings.items[event->activity];
        VEC_PUSH(&portrait->steps, (PortraitStep){event->line, activity, values});
    }
}

Portrait *portrait_new(Audit *audit) {
    const Transcript *transcript = &audit->transcript;
    Portrait *portrait = allocate_zeroed(1, sizeof *portrait);
    portrait->id = arena_keep(&audit->arena, transcript->run->id);
    portrait->log = arena_keep(&audit->arena, transcript->run->log);
    Marks urgent = {0};
    verdicts_load(&audit->verdicts, transcript->holds, transcript->open);
    for (uint32_t score = 0; score < audit->scores.count; score++)
        if (audit->scores.items[score].violated)
            add_violations(audit, score, portrait, &urgent);
    if (transcript->misfit_step != NO_INDEX) {
        portrait->misfit = arena_keep(&audit->arena, transcript->misfit.bytes);
        VEC_PUSH(&portrait->violations, (Violation){transcript->misfit_step, NO_INDEX});
    }
    VEC_SORT(&portrait->violations, compare_violations);
    IndexVec keys = choose_keys(audit, &urgent);
    add_steps(audit, &keys, portrait);
    VEC_FREE(&keys);
    marks_free(&urgent);
    return portrait;
}

void portrait_delete(Portrait *portrait) {
    if (!portrait)
        return;
    VEC_FREE(&portrait->keys);
    VEC_FREE(&portrait->steps);
    VEC_FREE(&portrait->violations);
    free(portrait);
}
