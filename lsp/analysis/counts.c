#include "lsp/analysis/counts.h"

#include "core/audit/strangers.h"
#include "core/model/english/describe.h"

static void write_label(const Audit *audit, const Score *score, Text *label) {
    uint64_t shown = score->violated ? score->violated : audit->cases - score->undecided;
    text_append(label, score->violated ? "violated in " : "holds in ");
    text_append_grouped(label, shown);
    text_append(label, " of ");
    text_append_grouped(label, audit->cases);
    text_append(label, audit->cases == 1 ? " case" : " cases");
    if (score->undecided) {
        text_append(label, ", undecided in ");
        text_append_grouped(label, score->undecided);
    }
    if (score->has_trigger) {
        text_append(label, ", activated in ");
        text_append_grouped(label, score->activated);
    }
}

static void write_details(const Score *score, Text *details) {
    for (uint32_t i = 0; i < score_example_count(score); i++) {
        text_append(details, i                                 ? ""
                             : score->violated > MOST_EXAMPLES ? "Violated, for example, by "
                                                               : "Violated by ");
        text_separate(details, i, score_example_count(score), "and");
        describe_name(score->examples[i], details);
    }
    text_append(details, score->violated ? ".\n" : "");
    if (score->undecided)
        text_format(details, "Undecided, as %s.\n", score->doubt);
}

// A misspelt activity would else look like a process that never does it.
static void write_stranger(const Audit *audit, const Score *score, const StrangerVec *strangers,
                           Text *label) {
    const Stranger *found = NULL;
    Marks keys = {0};
    for (uint32_t i = score->first_clause; strangers->count && i < score->end_clause; i++)
        bindings_mark_keys(&audit->bindings, &audit->spec->clauses.items[i], &keys);
    VEC_FOR_EACH (stranger, strangers)
        if (!found && marks_contain(&keys, stranger->key))
            found = stranger;
    marks_free(&keys);
    if (!found)
        return;
    text_append(label, "; the log has no ");
    describe_name(found->name, label);
    if (found->nearest) {
        text_append(label, ", but ");
        describe_name(found->nearest, label);
    }
}

static const char *notes_of(const Audit *audit, Arena *arena) {
    Text notes = {0};
    if (audit->misfit)
        text_format(&notes, "Some cases violate the declarations, the first at %s.\n",
                    audit->misfit);
    VEC_FOR_EACH (note, &audit->survey.notes.strings)
        text_format(&notes, "Note: %s\n", *note);
    return text_move_to(&notes, arena);
}

static void add_counts(Counts *counts, Audit *audit, const Budget *budget) {
    Strangers strangers = strangers_find(audit);
    for (uint32_t i = 0; i < audit->scores.count && !budget_cancelled(budget); i++) {
        const Score *score = &audit->scores.items[i];
        Text label = {0}, details = {0};
        write_label(audit, score, &label);
        write_stranger(audit, score, &strangers.in_spec, &label);
        write_details(score, &details);
        VEC_PUSH(&counts->list,
                 (Count){score->statement->span, text_move_to(&label, &counts->arena),
                         text_move_to(&details, &counts->arena)});
    }
    counts->notes = notes_of(audit, &counts->arena);
    strangers_free(&strangers);
}

Counts *counts_new(const Snapshot *snapshot, const Logs *logs) {
    Counts *counts = allocate_zeroed(1, sizeof *counts);
    atomic_init(&counts->references, 1);
    // Without its declarations, a constraint may not mean what it should.
    if (snapshot->spec->clauses.count == 0 || snapshot->spec->declarations_incomplete)
        return counts;
    Audit *audit =
        audit_new(snapshot->spec, (AuditOptions){.forgives_columns = true}, logs->budget);
    Text fault = {0};
    if (logs_replay(logs, audit, &fault))
        add_counts(counts, audit, logs->budget);
    else
        counts->fault = text_move_to(&fault, &counts->arena);
    audit_delete(audit);
    return counts;
}

Counts *counts_retain(Counts *counts) {
    if (counts)
        atomic_fetch_add(&counts->references, 1);
    return counts;
}

void counts_release(Counts *counts) {
    if (!counts || atomic_fetch_sub(&counts->references, 1) > 1)
        return;
    VEC_FREE(&counts->list);
    arena_free(&counts->arena);
    free(counts);
}
