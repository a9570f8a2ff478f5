#include "core/formats/declare/conditions/conditions.h"

#include "core/formats/declare/conditions/filters.h"
#include "core/formats/declare/conditions/meaning.h"
#include "core/formats/declare/conditions/sentence.h"

bool field_is_time(const Field *field) {
    uint32_t commas = 0;
    for (uint32_t at = 0; at < field->length; at++) {
        if (strchr("<>=(", field->bytes[at]))
            return false;
        commas += field->bytes[at] == ',';
    }
    return commas >= 2;
}

// A bar that was meant as `or` cuts a condition in two, and leaves the rest where a time belongs.
static bool may_be_cut(const Constraint *constraint) {
    const Fields *fields = constraint->fields;
    for (uint32_t i = constraint->called->arity; i < FIELD_COUNT; i++)
        if (fields->given[i].length && !field_is_time(&fields->given[i]))
            return true;
    return fields->is_garbled;
}

// Other tools fail on a condition that breaks off. Any other may be in a notation of theirs.
static bool report(Model *model, Mistake mistake, bool may_go_on) {
    if (mistake.breaks_off && !may_go_on) {
        model_error(model, mistake.span, mistake.message)->help =
            "complete the condition, as in `A.price > 5 and (A.kind is new or A.kind is used)`";
        return false;
    }
    if (mistake.message)
        model_slip(model, mistake.span, mistake.message)->help =
            "the constraint is checked without this condition; put a value in quotes if it has "
            "signs, parentheses, `and` or `or` in it";
    return true;
}

static bool read_test(Conditions *conditions, const Constraint *constraint, uint32_t index,
                      Test **test) {
    Model *model = conditions->model;
    const Field *field = &constraint->fields->given[index];
    if (may_be_cut(constraint)) {
        *test = condition_unread(model, field, "its conditions could not be told apart");
        return true;
    }
    if (!conditions->parser)
        conditions->parser = condition_parser_new(model);
    Mistake mistake;
    *test = condition_parse(conditions->parser, field, &mistake);
    if ((*test)->kind == TEST_TRUE)
        *test = NULL;
    bool is_misplaced_time =
        mistake.message && field_is_time(field) && !memchr(field->bytes, '.', field->length);
    return is_misplaced_time || report(model, mistake, constraint->fields->ends_in_comment);
}

ConditionedCall *conditions_read(Conditions *conditions, const Constraint *constraint) {
    Model *model = conditions->model;
    Spec *spec = model->builder->spec;
    Conditioned read = {constraint, spec->clauses.count, .call = NULL};
    for (uint32_t i = 0; i < FIELD_COUNT; i++) {
        if (!constraint->fields->given[i].length)
            continue;
        if (i >= constraint->called->arity)
            read.is_timed = true;
        else if (!read_test(conditions, constraint, i, &read.tests[i]))
            return NULL;
    }
    for (uint32_t i = 0; i < constraint->called->arity; i++) {
        Span alias = constraint->arguments[i].alias;
        Party party =
            i == template_activation(constraint->called) ? PARTY_ACTIVATION : PARTY_TARGET;
        if (span_length(alias))
            read.subjects.aliases[party] =
                model_normal_name(model, model->builder->text + alias.start, span_length(alias));
    }
    read.call = ARENA_NEW(&spec->arena, ConditionedCall);
    VEC_PUSH(&conditions->pending, read);
    return read.call;
}

void conditions_finish(Conditions *conditions) {
    Model *model = conditions->model;
    condition_parser_delete(conditions->parser);
    bool wants_every_attribute = model->builder->spec->options.every_attribute;
    if (conditions->pending.count == 0 && !wants_every_attribute)
        return;
    Attributes attributes = attributes_of(model);
    VEC_FOR_EACH (read, &conditions->pending)
        for (uint32_t i = 0; i < COUNT_OF(read->tests); i++)
            if (read->tests[i])
                test_resolve(read->tests[i], &read->subjects, &attributes);
    Variables variables = {.attributes = &attributes};
    FilterMaker maker = filters_start(&attributes);
    VEC_FOR_EACH (read, &conditions->pending) {
        meaning_apply(&variables, read);
        conditions_put_in_words(model, read);
        read->call->filters = filters_make(&maker, read);
    }
    filters_finish(&maker);
    if (wants_every_attribute)
        variables_add_bound(&variables);
    variables_free(&variables);
    attributes_free(&attributes);
    VEC_FREE(&conditions->pending);
}
