#include "cli/commands/diff.h"
#include "cli/output/json.h"

static const struct {
    const char *trace, *breaks, *declarations, *component;
} KEYS[SIDE_COUNT] = {
    {"onlyOld", "onlyOldBreaks", "onlyOldBreaksDeclarations", "onlyOldComponent"},
    {"onlyNew", "onlyNewBreaks", "onlyNewBreaksDeclarations", "onlyNewComponent"},
};

static void write_surplus(const Comparison *comparison, Side side, Text *text) {
    const Surplus *surplus = &comparison->difference.only[side];
    const Spec *other = comparison->specs[other_side(side)];
    json_trace(text, KEYS[side].trace, surplus->joint, surplus->trace);
    json_members(text, KEYS[side].breaks, other, origin_of(other), &surplus->broken);
    json_strings_if_any(text, KEYS[side].declarations, surplus->broken_declarations.items,
                        surplus->broken_declarations.count);
    if (surplus->part)
        json_string(text, KEYS[side].component, surplus->part);
}

void comparison_write_json(const Comparison *comparison, Text *text) {
    json_object(text, NULL);
    json_string(text, "relation", shift_name(difference_shift(&comparison->difference)));
    const char *reason = NULL, *open[SIDE_COUNT];
    uint32_t open_count = 0;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Surplus *surplus = &comparison->difference.only[side];
        if (surplus->trace)
            write_surplus(comparison, side, text);
        if (surplus->answer == ANSWER_UNKNOWN)
            open[open_count++] = KEYS[side].trace;
        reason = reason ? reason : surplus->doubt.reason;
    }
    json_strings_if_any(text, "undecided", open, open_count);
    if (reason)
        json_string(text, "reason", reason);
    json_strings_if_any(text, "notes", comparison->notes.items, comparison->notes.count);
    json_end_document(text);
}
