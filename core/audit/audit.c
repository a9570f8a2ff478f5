#include "core/audit/audit.h"

#include <inttypes.h>

#include "core/audit/doubts.h"
#include "core/audit/portrait.h"
#include "core/audit/readings.h"

static void add_scores(Audit *audit) {
    const Spec *spec = audit->spec;
    for (uint32_t index = 0; index < spec->clauses.count; index++) {
        const Clause *clause = &spec->clauses.items[index];
        const Statement *statement = &spec->statements.items[clause->statement];
        if (clause_is_sifted(clause))
            VEC_PUSH(&audit->sifted, index);
        if (index == 0 || VEC_LAST(&audit->scores).statement != statement)
            VEC_PUSH(&audit->scores, (Score){statement, .first_clause = index});
        VEC_LAST(&audit->scores).end_clause = index + 1;
        VEC_LAST(&audit->scores).has_trigger |= clause->trigger && !reading_obstacle(clause);
    }
}

Audit *audit_new(const Spec *spec, AuditOptions options, const Budget *budget) {
    Audit *audit = allocate_zeroed(1, sizeof *audit);
    audit->spec = spec;
    audit->options = options;
    audit->bindings = bindings_make(spec, options.component, options.only_case != NULL);
    audit->transcript = (Transcript){&audit->bindings, .survey = &audit->survey};
    audit->verdicts.store = spec->formulas;
    audit->demands = demands_make(&audit->transcript, budget);
    add_scores(audit);
    audit->variants.words = MARK_COUNT * ((audit->scores.count + 63) / 64);
    VEC_EXTEND_TO(&audit->marks, audit->variants.words);
    return audit;
}

void audit_delete(Audit *audit) {
    if (!audit)
        return;
    portrait_delete(audit->portrait);
    demands_free(&audit->demands);
    transcript_free(&audit->transcript);
    verdicts_free(&audit->verdicts);
    variants_free(&audit->variants);
    bindings_free(&audit->bindings);
    survey_free(&audit->survey);
    VEC_FREE(&audit->scores);
    VEC_FREE(&audit->sifted);
    VEC_FREE(&audit->marks);
    arena_free(&audit->arena);
    free(audit);
}

static void mark(Audit *audit, uint32_t score, Decree decree) {
    uint64_t *words = audit->marks.items + (size_t)MARK_COUNT * (score / 64);
    words[MARK_VIOLATED] |= (uint64_t)(decree.holds == TRUTH_FALSE) << score % 64;
    words[MARK_UNDECIDED] |= (uint64_t)(decree.holds == TRUTH_OPEN) << score % 64;
    words[MARK_ACTIVATED] |= (uint64_t)decree.is_activated << score % 64;
}

static Decree evaluate(Audit *audit, const Score *score) {
    Decree decree = {TRUTH_TRUE, false};
    for (uint32_t index = score->first_clause; index < score->end_clause; index++) {
        const Clause *clause = &audit->spec->clauses.items[index];
        if (clause_is_sifted(clause))
            continue;
        Truth holds = verdicts_at(&audit->verdicts, clause->formula, 0);
        decree.holds = holds < decree.holds ? holds : decree.holds;
        decree.is_activated |=
            clause->trigger && verdicts_at(&audit->verdicts, clause->trigger, 0) == TRUTH_TRUE;
    }
    return decree;
}

// What formulas say depends on the trace alone.
static void mark_by_formulas(Audit *audit) {
    const Transcript *transcript = &audit->transcript;
    size_t size = audit->marks.count * sizeof(uint64_t);
    const uint64_t *known =
        transcript->open ? NULL : variants_find(&audit->variants, transcript->holds);
    if (known) {
        memcpy(audit->marks.items, known, size);
        return;
    }
    memset(audit->marks.items, 0, size);
    verdicts_load(&audit->verdicts, transcript->holds, transcript->open);
    for (uint32_t score = 0; score < audit->scores.count; score++)
        mark(audit, score, evaluate(audit, &audit->scores.items[score]));
    if (!transcript->open)
        variants_add(&audit->variants, transcript->holds, audit->marks.items);
}

// A Declare model has a score for each clause.
static void mark_by_events(Audit *audit, LogFault *fault) {
    pools_restart(&audit->demands.pools, fault);
    VEC_FOR_EACH (clause, &audit->sifted)
        mark(audit, *clause, demands_judge(&audit->demands, *clause, NULL));
}

// `*id` is the audit's copy of the case's, once one has been made.
static void count_violation(Audit *audit, Score *score, const char **id) {
    if (score->violated < MOST_EXAMPLES) {
        *id = *id ? *id : arena_keep(&audit->arena, audit->transcript.run->id);
        score->examples[score->violated] = *id;
    }
    score->violated++;
}

static void count_misfit(Audit *audit, const char **id) {
    const Transcript *transcript = &audit->transcript;
    if (!audit->misfit)
        audit->misfit = arena_format(&audit->arena, "%s:%" PRIu64 ": %s", transcript->run->log,
                                     transcript->run->events[transcript->misfit_step].line,
                                     transcript->misfit.bytes);
    count_violation(audit, &audit->declarations, id);
}

static void count_marks(Audit *audit) {
    const char *id = NULL;
    bool violates = audit->transcript.misfit_step != NO_INDEX, is_undecided = false;
    if (violates)
        count_misfit(audit, &id);
    for (uint32_t first = 0; first < audit->scores.count; first += 64) {
        const uint64_t *words = audit->marks.items + (size_t)MARK_COUNT * (first / 64);
        Score *scores = audit->scores.items + first;
        for (uint64_t bits = words[MARK_VIOLATED]; bits; bits &= bits - 1)
            count_violation(audit, &scores[__builtin_ctzll(bits)], &id);
        for (uint64_t bits = words[MARK_ACTIVATED]; bits; bits &= bits - 1)
            scores[__builtin_ctzll(bits)].activated++;
        for (uint64_t bits = words[MARK_UNDECIDED]; bits; bits &= bits - 1) {
            Score *score = &scores[__builtin_ctzll(bits)];
            if (score->undecided++ == 0)
                score->doubt = doubt_describe(audit, score);
        }
        violates |= words[MARK_VIOLATED] != 0;
        is_undecided |= words[MARK_UNDECIDED] != 0;
    }
    audit->conforming += !violates && !is_undecided;
    audit->undecided += !violates && is_undecided;
}

bool audit_take(Audit *audit, const Case *run, LogFault *fault) {
    const char *only = audit->options.only_case;
    if (only && (strcmp(run->id, only) != 0 || audit->portrait)) {
        audit->namesakes += strcmp(run->id, only) == 0;
        return true;
    }
    if ((run->is_table && !audit->options.forgives_columns && !columns_check(audit, run, fault)) ||
        !transcript_read(&audit->transcript, run, fault))
        return false;
    mark_by_formulas(audit);
    mark_by_events(audit, fault);
    count_marks(audit);
    audit->cases++;
    audit->events += run->count;
    if (only)
        audit->portrait = portrait_new(audit);
    return fault->cause.length == 0;
}
