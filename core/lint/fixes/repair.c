#include "core/lint/fixes/repair.h"

#include "core/lint/fixes/deletion.h"
#include "core/lint/semantic.h"
#include "core/model/parts.h"
#include "core/oracle/conflicts/correction.h"

typedef struct {
    const Spec *spec;
    const Report *report;
    const double *confidences;
    Engine engine;
    const Budget *budget;
} Request;

// Those of the report's conflicts that are in the part, in its numbers.
static Family known_cores(const Report *report, const Part *part) {
    Family cores = {0};
    VEC_FOR_EACH (finding, &report->findings) {
        if (finding->rule != RULE_UNSATISFIABLE || !finding->core.count ||
            !indices_search(&part->clauses, finding->core.items[0]))
            continue;
        VEC_PUSH(&cores, (IndexVec){0});
        VEC_FOR_EACH (member, &finding->core)
            VEC_PUSH(&VEC_LAST(&cores), indices_find(&part->clauses, *member));
    }
    return cores;
}

// False if none was found. A file that has confidences has no parts.
static bool repair_part(const Request *request, uint32_t index, Repair *repair) {
    Part part = part_of(request->spec, index);
    Family cores = known_cores(request->report, &part);
    Correction correction =
        spec_correct(&part.spec, &cores, request->confidences, request->engine, request->budget);
    indices_select(&correction.clauses, &part.clauses);
    VEC_APPEND(&repair->remove, correction.clauses.items, correction.clauses.count);
    repair->smallest &= correction.smallest;
    VEC_FREE(&correction.clauses);
    family_free(&cores);
    part_free(&part);
    return correction.found;
}

static bool rest_is_wholly_checked(const Spec *spec, const IndexVec *removed) {
    for (uint32_t i = 0; i < spec->clauses.count; i++)
        if (clause_is_partly_checked(&spec->clauses.items[i]) && !indices_search(removed, i))
            return false;
    return spec->errors.count == 0;
}

static const char *message_of(const Spec *spec, const Repair *repair, Arena *arena) {
    Text text = {0};
    text_append(&text, "removing ");
    describe_clauses(spec, &repair->remove, NO_INDEX, "and", &text);
    if (!repair->sufficient)
        text_format(&text, " ends the conflicts that were found; others may hide in what %s",
                    spec->errors.count ? "could not be read" : "was only partly checked");
    else
        text_append(&text, " ends every conflict");
    if (repair->sufficient && repair->remove.count > 1)
        text_append(&text, repair->smallest ? ", and no fewer would" : "; fewer might do");
    return text_move_to(&text, arena);
}

static void add_fix(const Spec *spec, Repair *repair, Arena *arena, const Budget *budget) {
    const IndexVec *removed = &repair->remove;
    Text title = {0};
    text_format(&title, "End %s: delete ",
                repair->sufficient ? "every conflict" : "the known conflicts");
    if (removed->count <= 2)
        describe_clauses(spec, removed, NO_INDEX, "and", &title);
    else
        text_format(&title, "%u constraints", removed->count);
    repair->fix = (Fix){text_move_to(&title, arena), .deleted_clause = NO_INDEX};
    repair->fix.edits = edits_deleting(spec, removed, arena, budget);
}

Repair repair_find(const Spec *spec, const Report *report, const double *confidences, Engine engine,
                   Arena *arena, const Budget *budget) {
    Request request = {spec, report, confidences, engine, budget};
    Repair repair = {.smallest = true};
    bool found = report_count(report, RULE_UNSATISFIABLE) > 0;
    for (uint32_t i = 0; found && (i == 0 || i < spec->parts.count); i++)
        found = repair_part(&request, i, &repair);
    if (!found || !repair.remove.count) {
        repair_free(&repair);
        return repair;
    }
    indices_make_set(&repair.remove);
    repair.sufficient = rest_is_wholly_checked(spec, &repair.remove);
    repair.smallest &= repair.sufficient;
    repair.message = message_of(spec, &repair, arena);
    add_fix(spec, &repair, arena, budget);
    return repair;
}
