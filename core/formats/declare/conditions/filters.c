#include "core/formats/declare/conditions/filters.h"

static Spec *spec_of(const FilterMaker *maker) {
    return maker->attributes->model->builder->spec;
}

FilterMaker filters_start(Attributes *attributes) {
    FilterMaker maker = {.attributes = attributes};
    maker.shared = ARENA_NEW(&spec_of(&maker)->arena, FilterAttributes);
    return maker;
}

static bool belongs_to_case(const Attributes *attributes, const char *name) {
    uint32_t number = string_table_find(&attributes->names, name, strlen(name));
    return number != NO_INDEX && attributes->by_name.items[number]->of_case;
}

FilterTerm filter_attribute(FilterMaker *maker, const char *name, Party party, bool is_numeric) {
    uint32_t number = string_table_add(&maker->names, name);
    if (number == maker->kept.count)
        VEC_PUSH(&maker->kept, (FilterAttribute){arena_keep(&spec_of(maker)->arena, name),
                                                 belongs_to_case(maker->attributes, name), false});
    maker->kept.items[number].is_numeric |= is_numeric;
    return (FilterTerm){TERM_ATTRIBUTE, .attribute = number,
                        .owner = party == PARTY_TARGET ? OF_TARGET : OF_ACTIVATION};
}

static FilterTerm constant_term(const char *text, Arena *arena) {
    const char *value = value_unquoted(text, arena);
    Datum constant = datum_parse(arena_keep(arena, value));
    return (FilterTerm){TERM_CONSTANT, .constant = constant};
}

static bool make_term(FilterMaker *maker, const Test *test, uint32_t index, FilterTerm *term) {
    const Operand *operand = &test->operands[index];
    bool is_order = relation_is_order(test->relation);
    if (operand->attribute) {
        *term = filter_attribute(maker, operand->attribute->name, operand->party, is_order);
        return true;
    }
    if (!operand->is_constant && filter_arithmetic(maker, operand->text, term))
        return true;
    *term = constant_term(operand->text, &spec_of(maker)->arena);
    if (amount_exists(term->constant.amount))
        return true;
    return !is_order && test->kind != TEST_SAME &&
           (operand->is_constant || strchr("'\"", *operand->text) ||
            (index > 0 && !subjects_in(maker->subjects, operand->text)));
}

static unsigned owners_of(const FilterTerm *term) {
    if (term->kind == TERM_ARITHMETIC)
        return owners_of(term->left) | owners_of(term->right);
    return term->kind == TERM_ATTRIBUTE ? 1u << term->owner : 0;
}

// Each returns the obstacle, or NULL.
static const char *make_comparison(FilterMaker *maker, const Test *test, Filter *filter) {
    FilterTerm *terms = ARENA_ARRAY(&spec_of(maker)->arena, FilterTerm, test->count);
    *filter = (Filter){FILTER_COMPARISON, test->negated, .count = test->count, .terms = terms,
                       .relation = test->relation};
    for (uint32_t i = 0; i < test->count; i++) {
        if (!make_term(maker, test, i, &terms[i]))
            return model_phrase(maker->attributes->model,
                                "@ is no number and no attribute, such as `A.price`",
                                test->operands[i].text);
        filter->owners |= owners_of(&terms[i]);
    }
    return NULL;
}

static const char *make_filter(FilterMaker *maker, const Test *test, Filter *filter) {
    if (test->kind == TEST_UNREAD)
        return test->obstacle;
    if (test_has_operands(test))
        return make_comparison(maker, test, filter);
    Filter *parts = ARENA_ARRAY(&spec_of(maker)->arena, Filter, test->count);
    *filter = (Filter){test->kind == TEST_ANY || test->kind == TEST_FALSE ? FILTER_ANY : FILTER_ALL,
                       test->kind == TEST_NOT, .count = test->count, .parts = parts};
    for (uint32_t i = 0; i < test->count; i++) {
        const char *obstacle = make_filter(maker, test->parts[i], &parts[i]);
        if (obstacle)
            return obstacle;
        filter->owners |= parts[i].owners;
    }
    return NULL;
}

static const Filter *make_field(FilterMaker *maker, const Test *test, Filters *filters) {
    if (!test || filters->obstacle)
        return NULL;
    Filter *filter = ARENA_NEW(&spec_of(maker)->arena, Filter);
    filters->obstacle = make_filter(maker, test, filter);
    return filter;
}

Filters filters_make(FilterMaker *maker, const Conditioned *read) {
    const ConditionedCall *call = read->call;
    Filters filters = {maker->shared, .obstacle = call->is_garbled
                                                      ? "its conditions could not be told apart"
                                                      : NULL};
    maker->subjects = &read->subjects;
    filters.first = make_field(maker, read->tests[FIELD_ACTIVATION], &filters);
    filters.second = make_field(maker, read->tests[FIELD_CORRELATION], &filters);
    if (!filters.obstacle && filters.first && filters.first->owners >> OF_TARGET)
        filters.obstacle = "the first condition speaks of the target";
    for (uint32_t i = call->expr.called->arity; i < FIELD_COUNT && !filters.obstacle; i++)
        if (*call->fields[i] && !filter_windows(call->fields[i], &filters, &spec_of(maker)->arena))
            filters.obstacle = model_phrase(
                maker->attributes->model, "@ is no time window, such as `0,2,h`", call->fields[i]);
    return filters;
}

void filters_finish(FilterMaker *maker) {
    Spec *spec = spec_of(maker);
    maker->shared->items =
        arena_copy(&spec->arena, maker->kept.items, maker->kept.count * sizeof(FilterAttribute));
    maker->shared->count = maker->kept.count;
    VEC_FREE(&maker->kept);
    string_table_free(&maker->names);
}
