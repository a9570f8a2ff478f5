#include "core/oracle/conflicts/all_cores.h"

#include "core/model/parts.h"
#include "core/oracle/conflicts/hitting_set.h"
#include "core/oracle/oracle.h"
#include "core/solver/sat/sat.h"

typedef struct {
    Engine engine;
    CoreSink sink;
    SolverStats *stats;
    uint32_t count;
    bool stopped; // By the sink.
} Enumeration;

typedef struct {
    const Part *part;
    Enumeration *enumeration;
    Oracle *oracle;
    Effort effort;
    Sat map;            // Its models are the sets that have not been settled.
    LiteralVec dropped; // By clause; NO_LITERAL while it is in no core, and so never dropped.
    Family cores;
    Family cores_of;  // By clause.
    IndexVec missing; // By core: how many of its members are not kept.
    bool *kept;       // By clause.
} Marco;

static bool completes_a_core(const Marco *marco, uint32_t clause) {
    VEC_FOR_EACH (core, &marco->cores_of.items[clause])
        if (marco->missing.items[*core] == 1)
            return true;
    return false;
}

static void set_kept(Marco *marco, uint32_t clause, bool kept) {
    if (marco->kept[clause] == kept)
        return;
    marco->kept[clause] = kept;
    VEC_FOR_EACH (core, &marco->cores_of.items[clause])
        marco->missing.items[*core] += kept ? UINT32_MAX : 1;
}

static void keep_most(Marco *marco) {
    for (uint32_t i = 0; i < marco->dropped.count; i++)
        set_kept(marco, i,
                 !marco->dropped.items[i] || !sat_value(&marco->map, marco->dropped.items[i]));
    for (uint32_t i = 0; i < marco->dropped.count; i++)
        if (!marco->kept[i] && !completes_a_core(marco, i))
            set_kept(marco, i, true);
}

// Takes the core over.
static void add_core(Marco *marco, IndexVec core) {
    LiteralVec any = {0};
    VEC_FOR_EACH (member, &core) {
        Literal *dropped = &marco->dropped.items[*member];
        *dropped = *dropped ? *dropped : sat_variable(&marco->map, VARIABLE_IDLE);
        VEC_PUSH(&any, *dropped);
        VEC_PUSH(&marco->cores_of.items[*member], marco->cores.count);
    }
    sat_add_long(&marco->map, any.items, any.count);
    VEC_PUSH(&marco->cores, core);
    VEC_PUSH(&marco->missing, 0);
    VEC_ASSIGN(&any, &core);
    indices_select(&any, &marco->part->clauses);
    Enumeration *enumeration = marco->enumeration;
    enumeration->count++;
    enumeration->stopped = !enumeration->sink.found(enumeration->sink.context, &any);
    VEC_FREE(&any);
}

// The kept clauses have a trace, so every core has one of the others.
static void add_correction(Marco *marco) {
    LiteralVec any = {0};
    for (uint32_t i = 0; i < marco->dropped.count; i++)
        if (!marco->kept[i])
            VEC_PUSH(&any, literal_not(marco->dropped.items[i]));
    sat_add_long(&marco->map, any.items, any.count);
    VEC_FREE(&any);
}

// Whether it came to the end.
static bool explore(Marco *marco, const Budget *budget) {
    while (!marco->enumeration->stopped && !budget_exhausted(budget)) {
        Answer unsettled = sat_solve(&marco->map);
        if (unsettled != ANSWER_SAT)
            return unsettled == ANSWER_UNSAT;
        keep_most(marco);
        Ruling ruling =
            oracle_ask(marco->oracle, (Query){marco->kept, FORMULA_TRUE, 0, budget}, WANT_CORE);
        if (ruling.answer == ANSWER_SAT) {
            add_correction(marco);
        } else if (ruling.minimal) {
            add_core(marco, ruling.core);
        } else {
            VEC_FREE(&ruling.core);
            return false;
        }
    }
    return false;
}

static bool list_cores(const Part *part, Enumeration *enumeration, const Budget *budget) {
    uint32_t count = part->clauses.count;
    Marco marco = {part, enumeration,
                   oracle_new(&part->spec, enumeration->engine, enumeration->stats),
                   .effort.stats = enumeration->stats, .kept = allocate_zeroed(count + 1, 1)};
    effort_start_turn(&marco.effort, budget, 0);
    sat_init(&marco.map, &marco.effort);
    VEC_EXTEND_TO(&marco.dropped, count);
    VEC_EXTEND_TO(&marco.cores_of, count);
    bool exhausted = explore(&marco, budget);
    sat_free(&marco.map);
    oracle_delete(marco.oracle);
    family_free(&marco.cores);
    family_free(&marco.cores_of);
    VEC_FREE(&marco.dropped);
    VEC_FREE(&marco.missing);
    free(marco.kept);
    return exhausted;
}

Census spec_all_cores(const Spec *spec, Engine engine, CoreSink sink, SolverStats *stats,
                      const Budget *budget) {
    Enumeration enumeration = {engine, sink, stats, .stopped = spec->interrupted};
    uint32_t parts = spec->parts.count ? spec->parts.count : 1, exhausted = 0;
    for (uint32_t i = 0; i < parts && !enumeration.stopped; i++) {
        Budget share;
        budget_start_share(&share, budget, 1.0 / (parts - i));
        Part part = part_of(spec, i);
        exhausted += list_cores(&part, &enumeration, &share);
        part_free(&part);
    }
    return (Census){enumeration.count, exhausted == parts};
}
