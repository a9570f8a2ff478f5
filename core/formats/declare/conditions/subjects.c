#include "core/formats/declare/conditions/subjects.h"

#include "core/formats/declare/conditions/variables.h"
#include "core/model/text/characters.h"

static bool starts_with_subject(const char *text, const char *subject, size_t *length) {
    if (!subject || strncmp(text, subject, strlen(subject)) != 0 || text[strlen(subject)] != '.')
        return false;
    *length = strlen(subject) + 1;
    return true;
}

Party subjects_find(const Subjects *subjects, const char *text, size_t *length) {
    for (Party party = PARTY_ACTIVATION; party < PARTY_BOTH; party++)
        if (starts_with_subject(text, subjects->aliases[party], length))
            return party;
    if (starts_with_subject(text, "A", length))
        return PARTY_ACTIVATION;
    return starts_with_subject(text, "T", length) || starts_with_subject(text, "B", length)
               ? PARTY_TARGET
               : PARTY_NONE;
}

bool subject_may_start(const char *text, size_t offset) {
    return offset == 0 || strchr(" ()[]<>=!&|,+-*/%^", text[offset - 1]);
}

Party subjects_in(const Subjects *subjects, const char *text) {
    Party parties = PARTY_NONE;
    for (size_t at = 0, length; text[at]; at++)
        if (subject_may_start(text, at))
            parties |= subjects_find(subjects, text + at, &length);
    return parties;
}

static bool has_arithmetic(const char *text) {
    const char *minus = strrchr(text, '-');
    return strpbrk(text, "+*/%^[") || strstr(text, " - ") ||
           (minus && (is_digit(minus[1]) || minus[1] == ' ' || minus == text));
}

// `A.x + 1` is a term, unless an attribute is declared with that very name.
static void resolve_attribute(Operand *operand, const char *name, Party party,
                              const Subjects *subjects, Attributes *attributes) {
    if (*name && (attributes_declare(attributes, name) ||
                  (!has_arithmetic(name) && !subjects_in(subjects, name)))) {
        operand->attribute = attributes_get(attributes, name, operand->span);
        operand->party = party;
    }
}

static void resolve_reference(Operand *operand, const Subjects *subjects, Attributes *attributes) {
    size_t length;
    Party party = subjects_find(subjects, operand->text, &length);
    if (party)
        resolve_attribute(operand, operand->text + length, party, subjects, attributes);
}

// Whether the text can only be meant as a value of the attribute.
static bool is_value(const Test *test, const char *text, const Attribute *attribute,
                     const Subjects *subjects) {
    Number number;
    if (strchr("'\"", *text) || string_table_has(&attribute->declared.names, text) ||
        value_number(text, &number))
        return true;
    return !subjects_in(subjects, text) && !strstr(text, " is ") &&
           (test->kind != TEST_SIGN || !has_arithmetic(text));
}

// `3 < A.x` becomes `A.x > 3`, and `A.x < T.x` becomes `T.x > A.x`.
static void turn_round(Test *test) {
    Operand first = test->operands[0];
    test->operands[0] = test->operands[1];
    test->operands[1] = first;
    test->relation = relation_turned(test->relation);
}

static void resolve_operands(Test *test, const Subjects *subjects, Attributes *attributes) {
    Operand *operands = test->operands;
    if (test->kind == TEST_SAME) {
        resolve_attribute(&operands[0], operands[0].text, PARTY_TARGET, subjects, attributes);
        resolve_attribute(&operands[1], operands[1].text, PARTY_ACTIVATION, subjects, attributes);
        return;
    }
    resolve_reference(&operands[0], subjects, attributes);
    for (uint32_t i = 1; i < test->count; i++)
        if (!operands[0].attribute ||
            !is_value(test, operands[i].text, operands[0].attribute, subjects))
            resolve_reference(&operands[i], subjects, attributes);
    if (test->kind != TEST_IN && operands[0].party < operands[1].party)
        turn_round(test);
    for (uint32_t i = 1; i < test->count; i++)
        operands[i].is_constant = operands[0].attribute &&
                                  is_value(test, operands[i].text, operands[0].attribute, subjects);
}

// Declare Designer's `== 'red'` is a .decl file's `is red`.
static void read_as_designer_does(Test *test) {
    if (test->kind != TEST_SIGN || relation_is_order(test->relation) ||
        !strchr("'\"", *test->operands[1].text))
        return;
    test->kind = TEST_IS;
    test->negated = test->relation == RELATION_UNEQUAL;
    test->relation = RELATION_EQUAL;
}

static const char *obstacle_of(const Test *test, Model *model) {
    for (uint32_t i = 0; i < test->count; i++) {
        const Operand *operand = &test->operands[i];
        if (operand->attribute && operand->attribute->obstacle)
            return model_phrase(model, "@ %s", operand->attribute->name,
                                operand->attribute->obstacle);
        if (!operand->attribute && !operand->is_constant)
            return model_phrase(model, "@ is %s", operand->text,
                                i ? "no constant" : "not one attribute, such as `A.price`");
        if (i > 0 && operand->attribute &&
            (test->kind == TEST_IN || operand->party == test->operands[0].party))
            return "a condition compares attributes of one event";
    }
    return NULL;
}

void test_resolve(Test *test, const Subjects *subjects, Attributes *attributes) {
    for (uint32_t i = 0; !test_has_operands(test) && i < test->count; i++) {
        test_resolve(test->parts[i], subjects, attributes);
        test->parties |= test->parts[i]->parties;
    }
    if (!test_has_operands(test))
        return;
    if (test->kind != TEST_UNREAD) {
        resolve_operands(test, subjects, attributes);
        if (attributes->model->builder->spec->format == FORMAT_DECLARE_XML)
            read_as_designer_does(test);
        test->obstacle = obstacle_of(test, attributes->model);
    }
    for (uint32_t i = 0; i < test->count; i++)
        if (!test->operands[i].is_constant)
            test->parties |= test->operands[i].attribute
                                 ? test->operands[i].party
                                 : subjects_in(subjects, test->operands[i].text);
    if (!test->obstacle && test->operands[1].is_constant)
        variables_expect(test, attributes->model);
}
