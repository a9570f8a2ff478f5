#include "core/formats/declare/conditions/sentence.h"

#include "core/formats/declare/conditions/wording.h"
#include "core/model/english/describe.h"

static void write_fields(Model *model, const Conditioned *read) {
    Spec *spec = model->builder->spec;
    Wording wording = {&read->subjects, {NULL, "A.", "T."}, spec->format == FORMAT_DECLARE_XML};
    for (uint32_t i = 0; i < FIELD_COUNT; i++) {
        const Field *field = &read->constraint->fields->given[i];
        Text text = {0};
        if (i >= read->constraint->called->arity)
            text_append(&text, model_normal_name(model, field->bytes, field->length));
        else if (read->tests[i])
            test_write(read->tests[i], &wording, &text);
        read->call->fields[i] = text_move_to(&text, &spec->arena);
    }
    read->call->is_garbled = read->constraint->fields->is_garbled;
}

// "Order with `total > 900`", where the activities may be left out or quoted.
static void say_events(const Spec *spec, const Conditioned *read, uint32_t field,
                       void (*say_name)(const char *name, Text *text), Text *text) {
    const Expr *call = &read->call->expr;
    const Expr *argument = call->operands[template_activation(call->called) ^ field];
    for (uint32_t i = 0; say_name && i < activity_count(argument); i++) {
        text_separate(text, i, activity_count(argument), "or");
        say_name(spec->symbols.items[activity_at(argument, i)->symbol].name, text);
    }
    Wording wording = {&read->subjects, {NULL, field ? "A." : "", field ? "" : "T."}, false};
    if (read->tests[field]->parties == PARTY_BOTH)
        wording = (Wording){&read->subjects, {NULL, "A.", "T."}, false};
    Text condition = {0};
    test_write(read->tests[field], &wording, &condition);
    text_append(text, " with ");
    describe_name(text_string(&condition), text);
    text_free(&condition);
}

static void say_plainly(const char *name, Text *text) {
    text_append(text, name);
}

static void say_conditions(const Spec *spec, const Conditioned *read, Text *text) {
    const Template *called = read->call->expr.called;
    for (uint32_t i = 0; i < FIELD_COUNT; i++) {
        bool is_test = i < called->arity;
        if (!*read->call->fields[i])
            continue;
        if (is_test && template_is_filtered(called)) {
            if (called->arity == 2)
                text_append(text, text->length ? " and " : ", counting only ");
            say_events(spec, read, i, called->arity == 2 ? say_plainly : NULL, text);
        } else {
            bool is_window = field_is_time(&read->constraint->fields->given[i]);
            text_append(text, is_window ? ", within " : text->length ? " and " : ", given ");
            describe_name(read->call->fields[i], text);
        }
    }
}

void conditions_put_in_words(Model *model, const Conditioned *read) {
    Spec *spec = model->builder->spec;
    Clause *clause = &spec->clauses.items[read->clause];
    write_fields(model, read);
    Text text = {0};
    say_conditions(spec, read, &text);
    clause->conditions = text_move_to(&text, &spec->arena);
    if (clause->trigger && read->tests[FIELD_ACTIVATION] &&
        template_is_filtered(read->call->expr.called)) {
        say_events(spec, read, FIELD_ACTIVATION, describe_name, &text);
        clause->trigger_words = text_move_to(&text, &spec->arena);
    }
}
