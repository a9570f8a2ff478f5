#include "core/formats/declare/conditions/wording.h"

#include "core/model/text/ascii.h"

static bool needs_quotes(const char *value, const Subjects *subjects) {
    static const char *const KEYWORDS[] = {"and", "or", "not", "is"};
    for (const char *word = value;; word += strcspn(word, " ") + 1) {
        size_t length = strcspn(word, " ");
        for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
            if (length == strlen(KEYWORDS[i]) && caseless_equal_n(word, KEYWORDS[i], length))
                return true;
        if (length == 0 || !word[length])
            break;
    }
    Number number;
    Arena scratch = {0};
    bool reads_as_other = value_number(value, &number) && number_is_valid(number) &&
                          strcmp(value_of_number(number, &scratch), value) != 0;
    arena_free(&scratch);
    size_t length = strlen(value);
    return reads_as_other || !length || *value == ' ' || value[length - 1] == ' ' ||
           strstr(value, "  ") || strpbrk(value, "()<>=!,&'\"#/;") || subjects_in(subjects, value);
}

static void write_operand(const Operand *operand, const Wording *wording, Text *text) {
    const char *written = operand->text;
    if (operand->is_constant) {
        Arena scratch = {0};
        const char *value = value_unquoted(written, &scratch);
        text_append(text,
                    wording->unquotes && !needs_quotes(value, wording->subjects) ? value : written);
        arena_free(&scratch);
        return;
    }
    for (size_t at = 0, length; written[at]; at += length) {
        bool may_start = operand->attribute ? at == 0 : subject_may_start(written, at);
        Party party =
            may_start ? subjects_find(wording->subjects, written + at, &length) : PARTY_NONE;
        if (party)
            text_append(text, wording->prefixes[party]);
        else
            text_append_bytes(text, written + at, length = 1);
    }
}

static void write_comparison(const Test *test, const Wording *wording, Text *text) {
    write_operand(&test->operands[0], wording, text);
    if (test->kind == TEST_SIGN)
        text_format(text, " %s ", relation_sign(test->relation));
    else if (test->kind == TEST_IS)
        text_append(text, test->negated ? " is not " : " is ");
    else if (test->kind == TEST_IN)
        text_append(text, test->negated ? " not in (" : " in (");
    for (uint32_t i = 1; i < test->count; i++) {
        text_append(text, i > 1 ? ", " : "");
        write_operand(&test->operands[i], wording, text);
    }
    text_append(text, test->kind == TEST_IN ? ")" : "");
}

static void write_parts(const Test *test, const Wording *wording, Text *text) {
    for (uint32_t i = 0; i < test->count; i++) {
        const Test *part = test->parts[i];
        bool is_grouped = test->kind == TEST_NOT ? part->kind != TEST_SAME
                                                 : part->kind == TEST_ALL || part->kind == TEST_ANY;
        if (test->kind == TEST_NOT || i > 0)
            text_append(text, test->kind == TEST_NOT   ? "not "
                              : test->kind == TEST_ALL ? " and "
                                                       : " or ");
        text_append(text, is_grouped ? "(" : "");
        test_write(part, wording, text);
        text_append(text, is_grouped ? ")" : "");
    }
}

void test_write(const Test *test, const Wording *wording, Text *text) {
    if (test->kind == TEST_TRUE || test->kind == TEST_FALSE)
        text_append(text, test->kind == TEST_TRUE ? "true" : "false");
    else if (test->kind == TEST_SAME)
        text_format(text, "%s %s", test->relation == RELATION_EQUAL ? "same" : "different",
                    test->operands[0].text);
    else if (test_has_operands(test))
        write_comparison(test, wording, text);
    else
        write_parts(test, wording, text);
}
