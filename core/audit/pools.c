#include "core/audit/pools.h"

void pools_free(EventPools *pools) {
    sieve_free(&pools->sieve);
    string_table_free(&pools->keys);
    VEC_FOR_EACH (pool, &pools->list)
        VEC_FREE(&pool->steps);
    VEC_FREE(&pools->list);
    marks_free(&pools->found);
}

static bool counts_from_start(const EventPool *pool, const TimeWindow *window) {
    return window->activity || !pool->is_paired;
}

static void add_conditions(EventPool *pool, const ConditionedCall *call, uint32_t argument,
                           Text *key) {
    const Filters *filters = &call->filters;
    bool is_second =
        argument != template_activation(call->expr.called) && (pool->is_paired || filters->second);
    pool->filter = is_second ? filters->second : filters->first;
    pool->is_target = is_second && pool->is_paired;
    if (pool->filter)
        text_format(key, " %d %s", pool->is_target, call->fields[is_second]);
    for (uint32_t i = 0; i < filters->window_count; i++) {
        const TimeWindow *window = &filters->windows[i];
        if (!counts_from_start(pool, window))
            continue;
        pool->windows = filters;
        text_format(key, "\n%lld %lld %s", (long long)window->least, (long long)window->most,
                    window->activity ? window->activity : "");
    }
}

uint32_t pools_add(EventPools *pools, const Clause *clause, uint32_t argument) {
    const Expr *call = clause_template(clause);
    const ConditionedCall *conditioned = clause_conditioned_call(clause);
    EventPool pool = {call->operands[argument],
                      .is_paired = demand_is_relation(template_demand(call->called))};
    Text key = {0};
    text_format(&key, "%u", pool.activities->formula);
    if (conditioned) {
        add_conditions(&pool, conditioned, argument, &key);
        pools->sieve.attributes = conditioned->filters.attributes;
    }
    uint32_t number = string_table_add(&pools->keys, key.bytes);
    if (number == pools->list.count)
        VEC_PUSH(&pools->list, pool);
    text_free(&key);
    return number;
}

void pools_restart(EventPools *pools, LogFault *fault) {
    sieve_restart(&pools->sieve, fault);
    marks_clear(&pools->found);
}

static bool passes(Sieve *sieve, const EventPool *pool, const char *activity, uint32_t step) {
    if (sieve_test(sieve, pool->filter, pool->is_target ? NO_INDEX : step, step) == TRUTH_FALSE)
        return false;
    for (uint32_t i = 0; pool->windows && i < pool->windows->window_count; i++) {
        const TimeWindow *window = &pool->windows->windows[i];
        if (counts_from_start(pool, window) &&
            (!window->activity || strcmp(window->activity, activity) == 0) &&
            !sieve_is_within(sieve, window, 0, step))
            return false;
    }
    return true;
}

void pools_find(EventPools *pools, uint32_t number) {
    const Transcript *transcript = pools->sieve.transcript;
    EventPool *pool = &pools->list.items[number];
    marks_add(&pools->found, number);
    pool->steps.count = 0;
    pool->is_unsure = false;
    for (uint32_t i = 0; i < activity_count(pool->activities); i++) {
        uint32_t symbol = activity_at(pool->activities, i)->symbol;
        const Symbol *activity = &transcript->bindings->spec->symbols.items[symbol];
        const uint64_t *row = trace_row(transcript->holds, activity->atom);
        pool->is_unsure |= transcript->open && trace_mentions(transcript->open, activity->atom);
        for (uint32_t word = 0; word < transcript->holds->words; word++) {
            for (uint64_t bits = row[word]; bits; bits &= bits - 1) {
                uint32_t step = word * 64 + (uint32_t)__builtin_ctzll(bits);
                if (passes(&pools->sieve, pool, activity->name, step))
                    VEC_PUSH(&pool->steps, step);
            }
        }
    }
    if (activity_count(pool->activities) > 1)
        indices_make_set(&pool->steps);
}
