#include "cli/output/groups.h"

enum {
    MOST_UNFOLDED = 20,
    SHOWN_OF_A_FLOOD = 5,
    MOST_UNFOLDED_ROUTINE = 3,
};

static Group *group_for(const Groups *groups, const Finding *finding) {
    VEC_FOR_EACH (group, groups) {
        const Finding *first = group->members.items[0];
        if (first->rule == finding->rule && first->severity == finding->severity)
            return group;
    }
    return NULL;
}

// Mined Declare models are full of these, and none calls for a decision of its own.
static bool is_routine(const Spec *spec, const Finding *finding) {
    return spec_is_declare(spec) && finding->severity <= SEVERITY_INFO &&
           (finding->rule == RULE_REDUNDANT || finding->rule == RULE_VACUOUS ||
            finding->rule == RULE_UNCHECKED_CONDITION || finding->rule == RULE_UNUSED_NAME);
}

static uint32_t shown_in_full(const CheckedFile *file, const Group *group) {
    const Finding *first = group->members.items[0];
    uint32_t count = group->members.count;
    // There are only as many conflicts as were asked for.
    if (!file->grouped || rule_get(first->rule)->at_every_member)
        return count;
    if (is_routine(file->spec, first))
        return count > MOST_UNFOLDED_ROUTINE ? 0 : count;
    return count > MOST_UNFOLDED ? SHOWN_OF_A_FLOOD : count;
}

Groups groups_of(const CheckedFile *file) {
    Groups groups = {0};
    VEC_FOR_EACH (finding, &file->report->findings) {
        Group *group = group_for(&groups, finding);
        if (!group) {
            VEC_PUSH(&groups, (Group){0});
            group = &VEC_LAST(&groups);
        }
        VEC_PUSH(&group->members, finding);
    }
    VEC_FOR_EACH (group, &groups)
        group->shown = shown_in_full(file, group);
    return groups;
}

void groups_free(Groups *groups) {
    VEC_FOR_EACH (group, groups)
        VEC_FREE(&group->members);
    VEC_FREE(groups);
}

bool groups_fold(const Groups *groups, const Finding *finding) {
    const Group *group = group_for(groups, finding);
    return group && group->shown < group->members.count &&
           finding >= group->members.items[group->shown];
}

static const char *routine_words(RuleId rule) {
    switch (rule) {
    case RULE_REDUNDANT: return "constraints follow from the others, so they add nothing";
    case RULE_VACUOUS: return "constraints never apply, because what activates them cannot happen";
    case RULE_UNCHECKED_CONDITION: return "data or time conditions were only partly checked";
    default: return "names are declared and never used";
    }
}

void group_describe(const Group *group, Text *text) {
    uint32_t folded = group->members.count - group->shown;
    if (group->shown)
        text_format(text, "%u more findings of this kind", folded);
    else
        text_format(text, "%u %s", folded, routine_words(group->members.items[0]->rule));
}
