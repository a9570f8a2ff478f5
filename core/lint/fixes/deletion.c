#include "core/lint/fixes/deletion.h"

#include "core/lint/fixes/fix_all.h"
#include "core/lint/fixes/same_meaning.h"
#include "core/model/format.h"

static bool rest_reads_the_same(const Spec *spec, const IndexVec *deleted, const EditVec *edits,
                                const Budget *budget) {
    Spec *edited = spec_read_edited(spec, edits->items, edits->count, budget);
    bool same = spec_reads_the_same(spec, deleted, edited);
    spec_delete(edited);
    return same;
}

// A text with syntax errors has no one reading to compare with.
EditVec edits_deleting(const Spec *spec, const IndexVec *clauses, Arena *arena,
                       const Budget *budget) {
    EditVec edits = {0};
    if (!spec_delete_clauses(spec, clauses->items, clauses->count, arena, &edits) ||
        (!spec->errors.count && !rest_reads_the_same(spec, clauses, &edits, budget)))
        VEC_FREE(&edits);
    return edits;
}

IndexVec report_redundant_clauses(const Report *report) {
    IndexVec clauses = {0};
    VEC_FOR_EACH (finding, &report->findings) {
        const Fix *fix = finding->rule == RULE_REDUNDANT ? finding_safe_fix(finding) : NULL;
        if (fix && fix->deleted_clause != NO_INDEX)
            VEC_PUSH(&clauses, fix->deleted_clause);
    }
    indices_make_set(&clauses);
    return clauses;
}
