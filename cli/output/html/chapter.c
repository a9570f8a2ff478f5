#include "cli/output/html/chapter.h"

#include "core/base/order.h"

static void gather_items(Chapter *chapter) {
    const Spec *spec = chapter->spec;
    VEC_RESERVE(&chapter->items, spec->clauses.count);
    VEC_FOR_EACH (clause, &spec->clauses)
        VEC_PUSH(&chapter->items, ((Item){&spec->statements.items[clause->statement], clause,
                                          .span = clause->span}));
    uint32_t next = 0;
    VEC_FOR_EACH (statement, &spec->statements) {
        if (next < spec->scenarios.count &&
            spec->scenarios.items[next].statement == statement - spec->statements.items)
            VEC_PUSH(&chapter->items,
                     ((Item){statement, .span = spec->scenarios.items[next++].span}));
        else if (statement_is_claim(statement))
            VEC_PUSH(&chapter->items, ((Item){statement, .span = statement->expr->span}));
    }
}

static void cast(Item *item, Bearing bearing) {
    if (bearing > item->bearing)
        item->bearing = bearing;
}

static void take_in(Chapter *chapter, const Finding *finding) {
    uint32_t index = finding - chapter->file->report->findings.items;
    Item *subject = chapter_item_of(chapter, finding);
    if (is_conflict(finding) || finding->rule == RULE_DEAD_ACTIVITY)
        VEC_FOR_EACH (member, &finding->core) {
            Item *item = &chapter->items.items[*member];
            cast(item, is_conflict(finding) ? BEARING_CONFLICT : BEARING_BLOCKING);
            if (item != subject)
                VEC_PUSH(&item->findings, index);
        }
    if (!subject)
        return;
    VEC_PUSH(&subject->findings, index);
    if (finding->rule == RULE_REDUNDANT || finding->rule == RULE_TAUTOLOGY)
        cast(subject, BEARING_IDLE);
}

Chapter chapter_start(const CheckedFile *file, Text *text) {
    Chapter chapter = {.file = file, .spec = file->spec, .text = text};
    gather_items(&chapter);
    VEC_FOR_EACH (finding, &file->report->findings)
        take_in(&chapter, finding);
    VEC_FOR_EACH (clause, &file->report->repair.remove)
        chapter.items.items[*clause].is_given_up = true;
    return chapter;
}

void chapter_free(Chapter *chapter) {
    VEC_FOR_EACH (item, &chapter->items)
        VEC_FREE(&item->findings);
    VEC_FREE(&chapter->items);
}

// Among `count` items in the order of the text. An offset in a name belongs to the item after it.
static Item *item_among(Item *items, uint32_t count, uint32_t offset) {
    if (!items)
        return NULL;
    uint32_t after = COUNT_WHILE(i, count, items[i].span.start <= offset);
    for (uint32_t i = after ? after - 1 : 0; i <= after && i < count; i++)
        if (items[i].statement->span.start <= offset && offset < items[i].statement->span.end)
            return &items[i];
    return NULL;
}

Item *chapter_item_at(const Chapter *chapter, uint32_t offset) {
    uint32_t clauses = chapter->spec->clauses.count, tests = chapter->items.count - clauses;
    Item *found = item_among(chapter->items.items, clauses, offset);
    return found || !tests ? found : item_among(chapter->items.items + clauses, tests, offset);
}

// A finding about an activity may stand at its first use, but is not about that constraint.
Item *chapter_item_of(const Chapter *chapter, const Finding *finding) {
    if (finding->rule == RULE_DEAD_ACTIVITY || finding->rule == RULE_SYNTAX)
        return NULL;
    return chapter_item_at(chapter, finding->span.start);
}

void chapter_name_item(const Chapter *chapter, const Item *item) {
    text_format(chapter->text, "file%u-row%u", chapter->file->number,
                (uint32_t)(item - chapter->items.items) + 1);
}

void chapter_name_finding(const Chapter *chapter, const Finding *finding) {
    text_format(chapter->text, "file%u-finding%u", chapter->file->number,
                (uint32_t)(finding - chapter->file->report->findings.items) + 1);
}

const char *bearing_name(Bearing bearing) {
    static const char *const NAMES[BEARING_COUNT] = {"plain", "idle", "blocking", "conflict"};
    return NAMES[bearing];
}
