#include "host/file.h"

#include <stdlib.h>
#include <unistd.h>

#include "tests/unit/harness.h"

TEST(a_file_that_changed_since_it_was_read_is_not_replaced) {
    char path[] = "/tmp/ltlf-lint-test-XXXXXX";
    int descriptor = mkstemp(path);
    Text original = {0}, content = {0}, saved = {0}, error = {0};
    EXPECT(file_write_all(descriptor, "F a\n", 4) && file_read(path, &original, &error));
    EXPECT(file_write_all(descriptor, "F b\n", 4) && close(descriptor) == 0);
    text_append(&content, "G a\n");

    EXPECT(!file_replace(path, &original, &content, &error));
    EXPECT_STRING(text_string(&error), "Something else changed it meanwhile");
    EXPECT(file_read(path, &saved, &error));
    EXPECT_STRING(text_string(&saved), "F a\nF b\n");

    EXPECT(file_replace(path, &saved, &content, &error));
    unlink(path);
    text_free(&original);
    text_free(&content);
    text_free(&saved);
    text_free(&error);
}
