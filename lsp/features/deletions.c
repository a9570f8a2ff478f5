#include "lsp/features/deletions.h"

#include "core/lint/fixes/deletion.h"
#include "lsp/features/edits.h"
#include "lsp/features/features.h"

// Only a final report has them all, and they were found with every statement read.
static IndexVec redundant_clauses(const Request *request) {
    const Findings *findings = request->findings;
    return findings && findings->final && !request->spec->errors.count
               ? report_redundant_clauses(findings->report)
               : (IndexVec){0};
}

static const char *redundancy_title(const IndexVec *clauses, Arena *arena) {
    return arena_format(arena, "Delete all %u redundant constraints", clauses->count);
}

static Fix redundancy_fix(const Request *request, Arena *arena) {
    IndexVec clauses = redundant_clauses(request);
    Fix fix = {redundancy_title(&clauses, arena), .deleted_clause = NO_INDEX};
    if (clauses.count > 1)
        fix.edits = edits_deleting(request->spec, &clauses, arena, request->budget);
    VEC_FREE(&clauses);
    return fix;
}

Fix bulk_deletion_at(const Request *request, const Finding *finding, Arena *arena) {
    if (finding->rule == RULE_REDUNDANT)
        return redundancy_fix(request, arena);
    const Repair *repair = finding->rule == RULE_UNSATISFIABLE
                               ? findings_repair(request->findings, request->budget)
                               : NULL;
    Fix fix = {.deleted_clause = NO_INDEX};
    if (repair) {
        fix.title = repair->fix.title;
        VEC_ASSIGN(&fix.edits, &repair->fix.edits);
    }
    return fix;
}

cJSON *redundancy_command(const Request *request) {
    IndexVec clauses = redundant_clauses(request);
    cJSON *command = NULL;
    if (clauses.count > 1 && request->client->apply_edit) {
        Arena arena = {0};
        cJSON *argument = versioned_document(request);
        json_add_string(argument, "rule", rule_get(RULE_REDUNDANT)->name);
        command = command_new(redundancy_title(&clauses, &arena), COMMAND_APPLY_FIX, argument);
        arena_free(&arena);
    }
    VEC_FREE(&clauses);
    return command;
}

cJSON *redundancy_edit(Request *request) {
    Arena arena = {0};
    EditVec edits = redundancy_fix(request, &arena).edits;
    cJSON *edit = edits.count
                      ? workspace_edit(request, text_edits(request, edits.items, edits.count))
                      : request_fail(request, RPC_REQUEST_FAILED,
                                     "there is nothing to delete together without changing how the "
                                     "rest is read; \"fix all\" deletes what can go");
    VEC_FREE(&edits);
    arena_free(&arena);
    return edit;
}
