// Numbers, the values that traces show, and the theory.
#include "core/base/alloc.h"
#include "core/logic/values/interval.h"
#include "tests/support/values_trial.h"
#include "tests/unit/harness.h"

static void expect_number(Number number, const char *expected) {
    Text text = {0};
    if (number_is_valid(number))
        number_write(number, &text);
    EXPECT_STRING(number_is_valid(number) ? text_string(&text) : "too long", expected);
    text_free(&text);
}

static Number parsed(const char *text) {
    Number number;
    EXPECT(number_parse(text, strlen(text), &number));
    return number;
}

TEST(numbers_are_exact) {
    expect_number(number_add(parsed("0.1"), parsed("0.2")), "0.3");
    expect_number(number_divide(parsed("1"), parsed("-3")), "-1/3");
    expect_number(number_floor(parsed("-2.5")), "-3");
    expect_number(parsed("-0.50"), "-0.5");
    expect_number(parsed("12e-4"), "0.0012");
    expect_number(parsed("1.5E+3"), "1500");
    expect_number(parsed("000.0000000000000000000000000"), "0");
    Number number;
    const char *const others[] = {"", "-", ".", "1e", "1.2.3", "0x1F", "1 "};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        EXPECT(!number_parse(others[i], strlen(others[i]), &number));
}

TEST(a_number_that_does_not_fit_is_never_rounded) {
    expect_number(parsed("999999999999999999"), "999999999999999999");
    expect_number(parsed("1e-18"), "0.000000000000000001");
    const char *const long_ones[] = {"1000000000000000000", "1e-19", "1e99999999999999999999",
                                     "0.1234567890123456789"};
    for (size_t i = 0; i < COUNT_OF(long_ones); i++)
        expect_number(parsed(long_ones[i]), "too long");
    Number square = number_multiply(parsed("1e17"), parsed("1e17"));
    expect_number(number_multiply(square, number_of(0)), "too long");
    expect_number(number_divide(number_of(1), number_of(0)), "too long");
}

// As in "(120" and "250]"; an empty end is none.
static Interval between(const char *low, const char *high, bool whole) {
    Interval interval = {.whole = whole};
    if (*low)
        interval.low = (End){*low == '[' ? END_INCLUDED : END_EXCLUDED, parsed(low + 1)};
    if (*high) {
        interval.high.kind = strchr(high, ']') ? END_INCLUDED : END_EXCLUDED;
        EXPECT(number_parse(high, strlen(high) - 1, &interval.high.at));
    }
    return interval;
}

TEST(the_value_picked_is_one_that_a_person_would) {
    expect_number(interval_pick(between("", "80]", false)), "0");
    expect_number(interval_pick(between("[20", "", false)), "20");
    expect_number(interval_pick(between("(120", "250]", true)), "130");
    expect_number(interval_pick(between("(120", "125)", true)), "121");
    expect_number(interval_pick(between("(2", "3)", false)), "2.5");
    expect_number(interval_pick(between("(0", "0.03)", false)), "0.01");
    expect_number(interval_pick(between("", "-7)", false)), "-8");
    expect_number(interval_pick(between("[0.5", "9]", true)), "1");
    EXPECT(interval_is_empty(between("(2", "3)", true)));
    EXPECT(interval_is_empty(between("[2", "2)", false)));
    EXPECT(!interval_is_empty(between("[2", "2]", true)));
}

TEST(the_theory_agrees_with_trying_every_value) {
    Random random = {12};
    Text text = {0};
    for (int round = 0; round < 25; round++)
        if (!values_trial_passes(&random, &text))
            FAIL("wrong on\n%s", text_string(&text));
    text_free(&text);
}
