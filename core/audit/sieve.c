#include "core/audit/sieve.h"

#include <inttypes.h>

void sieve_free(Sieve *sieve) {
    VEC_FOR_EACH (cache, &sieve->caches) {
        VEC_FREE(&cache->data);
        marks_free(&cache->parsed);
    }
    VEC_FREE(&sieve->caches);
}

void sieve_restart(Sieve *sieve, LogFault *fault) {
    sieve->fault = fault;
    sieve->is_in_order = TRUTH_OPEN;
    VEC_EXTEND_TO(&sieve->caches, sieve->transcript->bindings->attributes.count);
    VEC_FOR_EACH (cache, &sieve->caches)
        marks_clear(&cache->parsed);
}

// A word in place of a number fails the test, but `1,234` was surely meant to pass or fail by its
// size.
static void object_to_text(Sieve *sieve, uint32_t attribute, uint32_t step, const char *text) {
    Transcript *transcript = sieve->transcript;
    bool is_number = datum_is_dressed_number(text);
    if (!is_number && sieve->caches.items[attribute].has_note)
        return;
    sieve->caches.items[attribute].has_note = true;
    const char *name = log_quote(sieve->attributes->items[attribute].name, &transcript->scratch);
    const char *value = log_quote(text, &transcript->scratch);
    uint64_t line = transcript->run->events[step].line;
    if (is_number)
        log_fail(
            sieve->fault, line,
            "expected a number such as `1234.5` or a date such as `2024-03-09` for %s, found %s",
            name, value);
    else
        survey_note(transcript->survey,
                    "%s is not always a number, and `<` and `>` are then false: %s:%" PRIu64
                    " has %s",
                    name, transcript->run->log, line, value);
}

static const Datum *datum_at(Sieve *sieve, uint32_t attribute, uint32_t step) {
    Transcript *transcript = sieve->transcript;
    Cache *cache = &sieve->caches.items[attribute];
    if (!marks_add(&cache->parsed, step))
        return &cache->data.items[step];
    AttributeKeys keys = transcript->bindings->attributes.items[attribute];
    const char *text = case_value(transcript->run, step, keys.key);
    if (!text && keys.fallback != NO_INDEX)
        text = case_value(transcript->run, step, keys.fallback);
    VEC_EXTEND_TO(&cache->data, transcript->run->count);
    Datum *datum = &cache->data.items[step];
    *datum = datum_parse(text ? datum_normalised(text, &transcript->scratch) : NULL);
    if (sieve->attributes->items[attribute].is_numeric && !amount_exists(datum->amount) &&
        !datum_is_missing(datum->text))
        object_to_text(sieve, attribute, step, datum->text);
    return datum;
}

// `result` is room for a value that must be worked out.
static const Datum *value_of(Sieve *sieve, const FilterTerm *term, const uint32_t *steps,
                             Datum *result) {
    if (term->kind == TERM_CONSTANT)
        return &term->constant;
    if (term->kind == TERM_ATTRIBUTE)
        return datum_at(sieve, term->attribute, steps[term->owner]);
    Amount left = value_of(sieve, term->left, steps, result)->amount;
    Amount right = value_of(sieve, term->right, steps, result)->amount;
    *result = datum_of_amount(amount_calculate(left, term->sign, right));
    return result;
}

static Truth compare(Sieve *sieve, const Filter *filter, const uint32_t *steps) {
    if (steps[OF_ACTIVATION] == NO_INDEX && filter->owners >> OF_ACTIVATION & 1)
        return TRUTH_OPEN;
    Datum left, right;
    const Datum *subject = value_of(sieve, &filter->terms[0], steps, &left);
    for (uint32_t i = 1; i < filter->count; i++)
        if (datum_relates(subject, filter->relation,
                          value_of(sieve, &filter->terms[i], steps, &right)))
            return TRUTH_TRUE;
    return TRUTH_FALSE;
}

static Truth test(Sieve *sieve, const Filter *filter, const uint32_t *steps);

static Truth join(Sieve *sieve, const Filter *filter, const uint32_t *steps) {
    Truth decisive = filter->kind == FILTER_ANY ? TRUTH_TRUE : TRUTH_FALSE;
    Truth result = TRUTH_TRUE - decisive;
    for (uint32_t i = 0; i < filter->count && result != decisive; i++) {
        Truth part = test(sieve, &filter->parts[i], steps);
        result = part == TRUTH_TRUE - decisive ? result : part;
    }
    return result;
}

static Truth test(Sieve *sieve, const Filter *filter, const uint32_t *steps) {
    Truth truth = (filter->kind == FILTER_COMPARISON ? compare : join)(sieve, filter, steps);
    return filter->negated ? TRUTH_TRUE - truth : truth;
}

Truth sieve_test(Sieve *sieve, const Filter *filter, uint32_t activation, uint32_t target) {
    return filter ? test(sieve, filter, (uint32_t[]){activation, target}) : TRUTH_TRUE;
}

bool sieve_is_within(Sieve *sieve, const TimeWindow *window, uint32_t from, uint32_t to) {
    const Event *a = &sieve->transcript->run->events[from],
                *b = &sieve->transcript->run->events[to];
    if (a->time == NO_MOMENT || b->time == NO_MOMENT)
        return log_fail(sieve->fault, a->time == NO_MOMENT ? a->line : b->line,
                        "this event has no time, which a constraint's time window needs");
    Moment distance = llabs(b->time - a->time);
    return window->least <= distance && distance <= window->most;
}

bool sieve_is_in_order(Sieve *sieve) {
    const Case *run = sieve->transcript->run;
    if (sieve->is_in_order == TRUTH_OPEN) {
        uint32_t step = 1;
        while (step < run->count && run->events[step - 1].time <= run->events[step].time)
            step++;
        bool is_in_order = step == run->count && run->events[0].time != NO_MOMENT;
        sieve->is_in_order = is_in_order ? TRUTH_TRUE : TRUTH_FALSE;
    }
    return sieve->is_in_order == TRUTH_TRUE;
}
