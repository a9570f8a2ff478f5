#include "tests/unit/harness.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/base/vec.h"
#include "host/thread.h"

typedef struct {
    const char *name;
    void (*run)(void);
} Test;

static Vec(Test) tests;

void test_register(const char *name, void (*run)(void)) {
    VEC_PUSH(&tests, (Test){name, run});
}

void test_fail(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", file, line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    _Exit(1);
}

void test_expect_equal(const char *file, int line, long long actual, long long expected) {
    if (actual != expected)
        test_fail(file, line, "got %lld, expected %lld", actual, expected);
}

void test_expect_string(const char *file, int line, const char *actual, const char *expected) {
    if (!actual || strcmp(actual, expected) != 0)
        test_fail(file, line, "got\n%s\nexpected\n%s", actual ? actual : "NULL", expected);
}

static unsigned long effort_percent(void) {
    const char *effort = getenv("TEST_EFFORT");
    return effort && *effort ? strtoul(effort, NULL, 10) : 100;
}

uint32_t test_rounds(uint32_t usual) {
    return (uint32_t)((usual * effort_percent() + 99) / 100);
}

bool test_is_cut_short(void) {
    return effort_percent() < 100;
}

static void *run_test(void *test) {
    ((Test *)test)->run();
    return NULL;
}

int main(int count, char **arguments) {
    const char *wanted = count > 1 ? arguments[1] : NULL;
    bool listing = wanted && strcmp(wanted, "--list") == 0, found = listing;
    VEC_FOR_EACH (test, &tests) {
        if (listing) {
            puts(test->name);
        } else if (!wanted || strcmp(wanted, test->name) == 0) {
            Thread thread;
            EXPECT(thread_start(&thread, run_test, test));
            thread_join(thread);
            found = true;
        }
    }
    if (!found)
        FAIL("there is no such test");
    return 0;
}
