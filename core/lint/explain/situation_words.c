#include "core/lint/explain/situation.h"
#include "core/model/english/describe.h"

enum { MOST_RUNS_NAMED = 4, MOST_CONDITIONS_NAMED = 10, SHORTEST_RANGE = 3 };

static bool is_regular(const IndexVec *steps) {
    for (uint32_t i = 2; i < steps->count; i++)
        if (steps->items[i] - steps->items[i - 1] != steps->items[1] - steps->items[0])
            return false;
    return true;
}

// The positions at which the items of a list of steps start, and then their count.
static IndexVec list_items(const IndexVec *steps) {
    IndexVec starts = {0};
    for (uint32_t i = 0; i < steps->count;) {
        VEC_PUSH(&starts, i);
        uint32_t length = steps_run_length(steps, i);
        i += length < SHORTEST_RANGE ? 1 : length;
    }
    VEC_PUSH(&starts, steps->count);
    return starts;
}

// Steps count from 1, as in a drawn trace.
static void describe_steps(const IndexVec *steps, Text *text) {
    IndexVec starts = list_items(steps);
    uint32_t items = starts.count - 1, first = steps->items[0] + 1, last = VEC_LAST(steps) + 1;
    if (items <= MOST_RUNS_NAMED)
        text_append(text, steps->count == 1 ? " at step " : " at steps ");
    else if (is_regular(steps))
        text_format(text, " at steps %u, %u, … %u", first, steps->items[1] + 1, last);
    else
        text_format(text, " at %u of the steps %u to %u", steps->count, first, last);
    for (uint32_t i = 0; i < items && items <= MOST_RUNS_NAMED; i++) {
        text_separate(text, i, items, "and");
        text_format(text, "%u", steps->items[starts.items[i]] + 1);
        if (starts.items[i + 1] - starts.items[i] > 1)
            text_format(text, " to %u", steps->items[starts.items[i + 1] - 1] + 1);
    }
    VEC_FREE(&starts);
}

static bool same_steps(const Condition *left, const Condition *right) {
    return left->steps.count == right->steps.count &&
           memcmp(left->steps.items, right->steps.items, left->steps.count * sizeof(uint32_t)) == 0;
}

// Lists the atoms that are absent at the steps of `lead`, or the other conditions there.
static uint32_t list_conditions(const Situation *situation, const Condition *lead, bool absent,
                                Text *text) {
    uint32_t count = 0, named = 0;
    VEC_FOR_EACH (condition, situation)
        count += same_steps(condition, lead) && absent == (condition->absent != NULL);
    VEC_FOR_EACH (condition, situation) {
        if (same_steps(condition, lead) && absent == (condition->absent != NULL)) {
            text_separate(text, named++, count, "and");
            describe_name(absent ? condition->absent : condition->holds.text, text);
        }
    }
    return count;
}

static void describe_moment(const Situation *situation, const Condition *lead, Text *text) {
    Text absent = {0};
    uint32_t holding = list_conditions(situation, lead, false, text);
    uint32_t failing = list_conditions(situation, lead, true, &absent);
    if (holding)
        text_append(text, holding == 1 ? " holds" : failing ? " hold" : " hold together");
    if (failing)
        text_format(text, "%s%s %s not%s", holding ? " and " : "", text_string(&absent),
                    failing == 1 ? "does" : "do", holding ? "" : " hold");
    text_free(&absent);
}

void situation_describe(const Situation *situation, uint32_t length, Text *text) {
    if (situation->count == 0) {
        text_format(text, "when the run goes on for %u steps", length);
        return;
    }
    if (situation->count > MOST_CONDITIONS_NAMED) {
        text_append(text, "when the inputs are those of the trace");
        return;
    }
    VEC_FOR_EACH (condition, situation) {
        const Condition *lead = situation->items;
        while (!same_steps(lead, condition))
            lead++;
        if (lead != condition)
            continue;
        text_append(text, lead == situation->items ? "when " : ", and ");
        describe_moment(situation, lead, text);
        if (length > 1)
            describe_steps(&lead->steps, text);
    }
}
