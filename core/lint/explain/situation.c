#include "core/lint/explain/situation.h"

#include "core/base/order.h"
#include "core/base/sort.h"
#include "core/lint/semantic.h"
#include "core/model/format.h"
#include "core/model/relation.h"
#include "core/model/written/comparison.h"

static Condition atom_condition(Lint *lint, Cause cause) {
    Text name = {0};
    spec_spell_name(lint->spec, atom_name(lint->formulas, cause.atom), &name);
    Phrase present = {formula_atom(lint->formulas, cause.atom),
                      text_move_to(&name, &lint->report->arena)};
    Phrase absent = {lint_negate(lint, present.formula), lint_format(lint, "!%s", present.text)};
    return cause.holds ? (Condition){.holds = present, .fails = absent}
                       : (Condition){.holds = absent, .fails = present, .absent = present.text};
}

static const char *write_sum(Lint *lint, Linear sum) {
    Text text = {0};
    for (uint32_t i = 0; i < sum.count; i++) {
        factor_write(sum.summands[i].factor, i == 0, &text);
        spec_spell_name(lint->spec,
                        lint->spec->values.variables.items[sum.summands[i].variable].name, &text);
    }
    return text_move_to(&text, &lint->report->arena);
}

static const char *write_comparison(Lint *lint, const char *sum, Relation relation, Number at) {
    Text text = {0};
    text_format(&text, "%s %s ", sum, relation_sign(relation));
    number_write(at, &text);
    return text_move_to(&text, &lint->report->arena);
}

static void write_values(Lint *lint, const char *name, Domain domain, Interval interval,
                         Condition *condition) {
    Text values = {0};
    uint32_t count = 0;
    for (uint32_t value = 0; value < domain.name_count; value++) {
        if (!interval_contains(interval, number_of(value)))
            continue;
        text_append(&values, count++ ? ", " : "");
        spec_spell_name(lint->spec, domain.names[value], &values);
    }
    const char *list = text_move_to(&values, &lint->report->arena);
    condition->holds.text = lint_format(lint, count == 1 ? "%s = %s" : "%s in {%s}", name, list);
    condition->fails.text =
        lint_format(lint, count == 1 ? "%s != %s" : "!(%s in {%s})", name, list);
}

static void write_bound(Lint *lint, const char *sum, Relation relation, Number at,
                        Condition *condition) {
    condition->holds.text = write_comparison(lint, sum, relation, at);
    condition->fails.text = write_comparison(lint, sum, relation_opposite(relation), at);
}

static void write_range(Lint *lint, const char *sum, Interval interval, Condition *condition) {
    End low = interval.low, high = interval.high;
    Relation above = low.kind == END_INCLUDED ? RELATION_AT_LEAST : RELATION_GREATER;
    Relation below = high.kind == END_INCLUDED ? RELATION_AT_MOST : RELATION_LESS;
    if (!high.kind) {
        write_bound(lint, sum, above, low.at, condition);
    } else if (!low.kind) {
        write_bound(lint, sum, below, high.at, condition);
    } else if (number_compare(low.at, high.at) == 0) {
        write_bound(lint, sum, RELATION_EQUAL, low.at, condition);
    } else {
        condition->holds.text =
            lint_format(lint, "%s & %s", write_comparison(lint, sum, above, low.at),
                        write_comparison(lint, sum, below, high.at));
        condition->fails.text = lint_format(lint, "!(%s)", condition->holds.text);
    }
}

// Of all the causes that are about the quantity at one step.
static Condition quantity_condition(Lint *lint, const Quantity *quantity, const Cause *causes,
                                    uint32_t count) {
    Interval interval = {0};
    Formula holds = FORMULA_TRUE;
    for (uint32_t i = 0; i < quantity->thresholds.count; i++) {
        for (const Cause *cause = causes; cause < causes + count; cause++) {
            if (cause->atom != quantity->thresholds.items[i].atom)
                continue;
            Interval beside = quantity_cell(quantity, i + cause->holds);
            interval = interval_meet(interval, cause->holds ? (Interval){.low = beside.low}
                                                            : (Interval){.high = beside.high});
            holds = formula_binary(lint->formulas, OP_AND, holds,
                                   formula_literal(lint->formulas, cause->atom, cause->holds));
        }
    }
    Condition condition = {.holds.formula = holds, .fails.formula = lint_negate(lint, holds)};
    Domain domain = lint->spec->values.variables.items[quantity->sum.summands[0].variable].domain;
    if (domain.names && quantity->sum.count == 1)
        write_values(lint, write_sum(lint, quantity->sum), domain, interval, &condition);
    else
        write_range(lint, write_sum(lint, quantity->sum), interval, &condition);
    return condition;
}

static void note(Situation *situation, Condition condition, uint32_t step) {
    uint32_t index = 0;
    while (index < situation->count &&
           situation->items[index].holds.formula != condition.holds.formula)
        index++;
    if (index == situation->count)
        VEC_PUSH(situation, condition);
    IndexVec *steps = &situation->items[index].steps;
    if (steps->count == 0 || VEC_LAST(steps) != step)
        VEC_PUSH(steps, step);
}

static int compare_steps(const void *left, const void *right) {
    const Cause *a = left, *b = right;
    if (a->step != b->step)
        return a->step < b->step ? -1 : 1;
    return ORDER_OF(a->atom, b->atom);
}

Situation situation_of(Lint *lint, const CauseVec *causes) {
    Situation situation = {0};
    CauseVec sorted = {0};
    VEC_ASSIGN(&sorted, causes);
    VEC_SORT(&sorted, compare_steps);
    for (uint32_t first = 0, end = 0; first < sorted.count; first = end) {
        while (end < sorted.count && sorted.items[end].step == sorted.items[first].step)
            end++;
        for (const Cause *cause = sorted.items + first; cause < sorted.items + end; cause++) {
            const Quantity *quantity = values_quantity_of(&lint->spec->values, cause->atom);
            note(&situation,
                 quantity ? quantity_condition(lint, quantity, sorted.items + first, end - first)
                          : atom_condition(lint, *cause),
                 cause->step);
        }
    }
    VEC_FREE(&sorted);
    return situation;
}

void situation_free(Situation *situation) {
    VEC_FOR_EACH (condition, situation)
        VEC_FREE(&condition->steps);
    VEC_FREE(situation);
}

uint32_t steps_run_length(const IndexVec *steps, uint32_t first) {
    uint32_t length = 1;
    while (first + length < steps->count &&
           steps->items[first + length] == steps->items[first] + length)
        length++;
    return length;
}
