// Formatting is idempotent, and keeps the formulas and the comments.
#include "core/lint/fixes/same_meaning.h"
#include "core/model/format.h"
#include "tests/fuzz/target.h"

static void require_same_specification(const Spec *before, const Spec *after) {
    REQUIRE(spec_reads_the_same(before, &(IndexVec){0}, after));
    REQUIRE(after->errors.count == 0);
    REQUIRE(after->statements.count == before->statements.count);
    REQUIRE(after->symbols.count == before->symbols.count);
    REQUIRE(after->comments.count == before->comments.count);
    REQUIRE(after->ignores.count == before->ignores.count);
    REQUIRE(after->dialect == before->dialect);
}

static void format_as(const uint8_t *data, size_t size, SpecFormat format) {
    Spec *spec = fuzz_read(data, size, format);
    Text once = {0}, twice = {0};
    if (spec_format_text(spec, &once)) {
        Spec *formatted = fuzz_read_again(spec, &once);
        require_same_specification(spec, formatted);
        REQUIRE(spec_format_text(formatted, &twice));
        REQUIRE(once.length == twice.length);
        REQUIRE(memcmp(text_string(&once), text_string(&twice), once.length) == 0);
        spec_delete(formatted);
    } else {
        REQUIRE((spec->errors.count > 0 || spec->refusal) && once.length == 0);
    }
    text_free(&once);
    text_free(&twice);
    spec_delete(spec);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    format_as(data, size, FORMAT_LTLF);
    format_as(data, size, FORMAT_DECL);
    return 0;
}
