// TEST(name) { ... } defines a test. `unit-tests [NAME]` runs one or all; the first failed
// expectation ends the process.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

void test_register(const char *name, void (*run)(void));
__attribute__((noreturn, format(printf, 3, 4))) void test_fail(const char *file, int line,
                                                               const char *format, ...);
void test_expect_equal(const char *file, int line, long long actual, long long expected);
void test_expect_string(const char *file, int line, const char *actual, const char *expected);

// How many rounds a random test plays: TEST_EFFORT percent of the usual number.
uint32_t test_rounds(uint32_t usual);
bool test_is_cut_short(void);

#define TEST(name)                                                                                 \
    static void test_##name(void);                                                                 \
    __attribute__((constructor)) static void register_##name(void) {                               \
        test_register(#name, test_##name);                                                         \
    }                                                                                              \
    static void test_##name(void)

#define FAIL(...) test_fail(__FILE__, __LINE__, __VA_ARGS__)
#define EXPECT(condition) ((condition) ? (void)0 : FAIL("expected %s", #condition))
// Holds a generator to a mix of outcomes, which only its usual rounds can promise.
#define EXPECT_VARIETY(condition) EXPECT(test_is_cut_short() || (condition))
#define EXPECT_EQUAL(actual, expected) test_expect_equal(__FILE__, __LINE__, actual, expected)
#define EXPECT_STRING(actual, expected) test_expect_string(__FILE__, __LINE__, actual, expected)
