// The theory of values against brute force. The input seeds the comparisons.
#include "core/base/hash_index.h"
#include "tests/fuzz/target.h"
#include "tests/support/values_trial.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Random random = {hash_bytes((const char *)data, size)};
    Text failure = {0};
    bool passes = values_trial_passes(&random, &failure);
    if (!passes)
        fputs(text_string(&failure), stderr);
    text_free(&failure);
    REQUIRE(passes);
    return 0;
}
