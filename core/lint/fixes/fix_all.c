#include "core/lint/fixes/fix_all.h"

#include "core/lint/fixes/same_meaning.h"
#include "core/model/english/describe.h"
#include "core/model/format.h"
#include "core/model/text/spans.h"

// Fixes that touch each other take turns, which halves what is left in each round.
enum { MOST_ROUNDS = 64 };

typedef Vec(const Fix *) FixVec;

// Fixes that are applied together.
typedef struct {
    IndexVec deleted; // Clauses.
    EditVec edits;
    bool *claimed; // By offset: an edit covers or touches it.
    uint32_t fixes;
    Arena arena;
} Batch;

typedef struct {
    uint32_t fixes;
    IndexVec deleted; // The clauses of the latest round, ascending.
    Deletions *deletions;
} Applied;

void deletions_free(Deletions *deletions) {
    VEC_FREE(&deletions->list);
    arena_free(&deletions->arena);
}

const Fix *finding_safe_fix(const Finding *finding) {
    VEC_FOR_EACH (fix, &finding->fixes)
        if (fix->keeps_meaning)
            return fix;
    return NULL;
}

static FixVec safe_fixes(const Report *report) {
    FixVec fixes = {0};
    VEC_FOR_EACH (finding, &report->findings) {
        const Fix *fix = finding_safe_fix(finding);
        if (fix)
            VEC_PUSH(&fixes, fix);
    }
    return fixes;
}

static void claim(Batch *batch, const EditVec *edits) {
    VEC_FOR_EACH (edit, edits)
        memset(batch->claimed + edit->span.start, true, span_length(edit->span) + 1);
}

static bool unclaimed(const Batch *batch, const EditVec *edits) {
    VEC_FOR_EACH (edit, edits)
        if (memchr(batch->claimed + edit->span.start, true, span_length(edit->span) + 1))
            return false;
    return true;
}

static void add_deletions(Batch *batch, const Spec *spec, const Fix **fixes, uint32_t count) {
    IndexVec *deleted = &batch->deleted;
    for (uint32_t i = 0; i < count; i++)
        if (fixes[i]->deleted_clause != NO_INDEX)
            VEC_PUSH(deleted, fixes[i]->deleted_clause);
    indices_make_set(deleted);
    if (deleted->count &&
        !spec_delete_clauses(spec, deleted->items, deleted->count, &batch->arena, &batch->edits))
        deleted->count = batch->edits.count = 0;
    claim(batch, &batch->edits);
    batch->fixes += deleted->count;
}

static void add_other_edits(Batch *batch, const Fix **fixes, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const EditVec *edits = &fixes[i]->edits;
        if (fixes[i]->deleted_clause != NO_INDEX || !edits->count || !unclaimed(batch, edits))
            continue;
        claim(batch, edits);
        VEC_APPEND(&batch->edits, edits->items, edits->count);
        batch->fixes++;
    }
}

// NULL if the edited text would be read differently.
static Spec *read_edited(const Spec *spec, Batch *batch, const Budget *budget) {
    VEC_SORT(&batch->edits, spans_compare);
    Spec *edited = spec_read_edited(spec, batch->edits.items, batch->edits.count, budget);
    if (spec_reads_the_same(spec, &batch->deleted, edited))
        return edited;
    spec_delete(edited);
    return NULL;
}

static Spec *apply_together(const Spec *spec, const Fix **fixes, uint32_t count,
                            const Budget *budget, Applied *applied) {
    Batch batch = {.claimed = allocate_zeroed(source_length(spec->source) + 1, sizeof(bool))};
    add_deletions(&batch, spec, fixes, count);
    add_other_edits(&batch, fixes, count);
    Spec *edited = batch.edits.count ? read_edited(spec, &batch, budget) : NULL;
    if (edited) {
        applied->fixes += batch.fixes;
        VEC_ASSIGN(&applied->deleted, &batch.deleted);
    }
    VEC_FREE(&batch.deleted);
    VEC_FREE(&batch.edits);
    free(batch.claimed);
    arena_free(&batch.arena);
    return edited;
}

// Applies all the fixes, or else some of one half, so that one that cannot be applied does not hold
// up the others. NULL if none can.
static Spec *apply_some(const Spec *spec, const Fix **fixes, uint32_t count, const Budget *budget,
                        Applied *applied) {
    if (count == 0 || budget_exhausted(budget))
        return NULL;
    Spec *edited = apply_together(spec, fixes, count, budget, applied);
    if (edited || count == 1)
        return edited;
    uint32_t half = count / 2;
    edited = apply_some(spec, fixes + half, count - half, budget, applied);
    return edited ? edited : apply_some(spec, fixes, half, budget, applied);
}

static void record_deletion(const Spec *spec, const Finding *finding, const Clause *clause,
                            Deletions *deletions) {
    Arena *arena = &deletions->arena;
    const char *name = spec->statements.items[clause->statement].name;
    const char *text = source_text(spec->source) + clause->span.start;
    Text excerpt = {0};
    describe_span(spec, clause->span, &excerpt);
    VEC_PUSH(&deletions->list,
             (Deletion){.name = arena_keep(arena, name),
                        .text = arena_string(arena, text, span_length(clause->span)),
                        .excerpt = text_move_to(&excerpt, arena),
                        .reason = arena_keep(arena, finding->message),
                        .rule = finding->rule});
}

static void record_deletions(const Spec *spec, const Report *report, const Applied *applied) {
    bool *is_deleted = allocate_zeroed(spec->clauses.count + 1, sizeof *is_deleted);
    VEC_FOR_EACH (clause, &applied->deleted)
        is_deleted[*clause] = true;
    VEC_FOR_EACH (finding, &report->findings) {
        const Fix *fix = finding_safe_fix(finding);
        if (!fix || fix->deleted_clause == NO_INDEX || !is_deleted[fix->deleted_clause])
            continue;
        is_deleted[fix->deleted_clause] = false;
        record_deletion(spec, finding, &spec->clauses.items[fix->deleted_clause],
                        applied->deletions);
    }
    free(is_deleted);
}

static Spec *apply_round(const Spec *spec, const Report *report, const Budget *budget,
                         Applied *applied) {
    if (spec->errors.count || spec->interrupted)
        return NULL;
    FixVec fixes = safe_fixes(report);
    Spec *edited = apply_some(spec, fixes.items, fixes.count, budget, applied);
    if (edited && applied->deletions)
        record_deletions(spec, report, applied);
    VEC_FREE(&fixes);
    return edited;
}

// Takes `fixed` over, and returns its last version.
static Spec *converge(Spec *fixed, const LintOptions *options, const Budget *budget,
                      Applied *applied) {
    LintMemory *memory = lint_memory_new();
    for (uint32_t round = 1; round < MOST_ROUNDS; round++) {
        Report *report = lint_check(fixed, options, budget, memory, NULL);
        Spec *next = apply_round(fixed, report, budget, applied);
        report_delete(report);
        if (!next)
            break;
        spec_delete(fixed);
        fixed = next;
    }
    lint_memory_delete(memory);
    return fixed;
}

uint32_t fix_all_recording(const Spec *spec, const Report *report, const LintOptions *options,
                           const Budget *budget, Text *result, Deletions *deletions) {
    Applied applied = {.deletions = deletions};
    Spec *fixed = apply_round(spec, report, budget, &applied);
    if (fixed)
        fixed = converge(fixed, options, budget, &applied);
    const Source *source = fixed ? fixed->source : spec->source;
    text_append_bytes(result, source_text(source), source_length(source));
    if (fixed)
        spec_delete(fixed);
    VEC_FREE(&applied.deleted);
    return applied.fixes;
}

uint32_t fix_all(const Spec *spec, const Report *report, const LintOptions *options,
                 const Budget *budget, Text *result) {
    return fix_all_recording(spec, report, options, budget, result, NULL);
}
