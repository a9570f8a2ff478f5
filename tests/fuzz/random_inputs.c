// Feeds a fuzz target seeded random inputs. Without instrumentation it tries many times as many.
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "core/base/random.h"
#include "tests/fuzz/target.h"

enum { INPUT_BYTES = 128 };

static char failure[64];

static void name_the_input(int signal_number) {
    _exit(write(STDERR_FILENO, failure, strlen(failure)) < 0 ? EXIT_FAILURE : 128 + signal_number);
}

int main(int count, char **arguments) {
    if (count != 3) {
        fprintf(stderr, "usage: %s FIRST COUNT\n", arguments[0]);
        return EXIT_FAILURE;
    }
    uint64_t first = strtoull(arguments[1], NULL, 10), inputs = strtoull(arguments[2], NULL, 10);
    signal(SIGABRT, name_the_input);
    signal(SIGSEGV, name_the_input);
    for (uint64_t number = first; number < first + inputs; number++) {
        Random random = {number * 0xD1342543DE82EF95u};
        uint8_t input[INPUT_BYTES];
        for (size_t i = 0; i < sizeof input; i++)
            input[i] = (uint8_t)random_below(&random, 256);
        snprintf(failure, sizeof failure, "input %" PRIu64 " failed\n", number);
        LLVMFuzzerTestOneInput(input, sizeof input);
    }
    printf("%" PRIu64 " inputs from %" PRIu64 " passed\n", inputs, first);
    return EXIT_SUCCESS;
}
