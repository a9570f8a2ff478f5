#include "core/oracle/conflicts/all_cores.h"

#include "core/model/parts.h"
#include "core/oracle/conflicts/hitting_set.h"
#include "core/oracle/oracle.h"
#include "core/solver/sat/sat.h"

typedef struct {
    const Part *part;
    CoreSink sink;
    Census *census;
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

// Takes the core over. False if the sink has had enough.
static bool add_core(Marco *marco, IndexVec core) {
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
    marco->census->count++;
    bool wants_more = marco->sink.found(marco->sink.context, &any);
    VEC_FREE(&any);
    return wants_more;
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
    Answer unsettled;
    while ((unsettled = sat_solve(&marco->map)) == ANSWER_SAT) {
        keep_most(marco);
        Ruling ruling = oracle_explain(marco->oracle, marco->kept, FORMULA_TRUE, budget);
        if (ruling.answer == ANSWER_UNSAT)
            marco->census->answer = ANSWER_UNSAT;
        if (ruling.answer == ANSWER_SAT) {
            add_correction(marco);
        } else if (!ruling.minimal) {
            VEC_FREE(&ruling.core);
            return false;
        } else if (!add_core(marco, ruling.core)) {
            return false;
        }
    }
    return unsettled == ANSWER_UNSAT;
}

static bool list_cores(const Part *part, Engine engine, CoreSink sink, Census *census,
                       const Budget *budget) {
    uint32_t count = part->clauses.count;
    Marco marco = {part,
                   sink,
                   census,
                   oracle_new(&part->spec, engine, &census->stats),
                   .effort.stats = &census->stats,
                   .kept = allocate_zeroed(count + 1, 1)};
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

Census spec_all_cores(const Spec *spec, Engine engine, CoreSink sink, const Budget *budget) {
    Census census = {.exhausted = !spec->interrupted};
    uint32_t parts = spec->parts.count ? spec->parts.count : 1;
    for (uint32_t i = 0; i < parts && !spec->interrupted; i++) {
        Budget share;
        budget_start_share(&share, budget, 1.0 / (parts - i));
        Part part = part_of(spec, i);
        census.exhausted &= list_cores(&part, engine, sink, &census, &share);
        part_free(&part);
    }
    if (census.exhausted && census.answer == ANSWER_UNKNOWN)
        census.answer = ANSWER_SAT;
    return census;
}
