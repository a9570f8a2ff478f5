#include "core/model/edit.h"
#include "core/model/format.h"
#include "tests/support/model_summary.h"
#include "tests/unit/harness.h"

// NULL is expected where the clause must stay.
static void expect_deletion(ReadOptions options, const char *text, uint32_t clause,
                            const char *expected) {
    Spec *spec = model_read(FORMAT_DECL, options, text);
    Arena arena = {0};
    EditVec edits = {0};
    Text result = {0};
    EXPECT_EQUAL(spec_delete_clauses(spec, &clause, 1, &arena, &edits), expected != NULL);
    edits_apply(spec->source, edits.items, edits.count, &result);
    EXPECT_STRING(text_string(&result), expected ? expected : text);
    text_free(&result);
    VEC_FREE(&edits);
    arena_free(&arena);
    spec_delete(spec);
}

TEST(decl_deletion_takes_the_line_and_leaves_its_comment) {
    ReadOptions plain = {0};
    expect_deletion(plain, "Init[a]\r\n  End[b] | |\r\n\r\nEnd[c]", 1, "Init[a]\r\n\r\nEnd[c]");
    expect_deletion(plain, "Init[a]\rEnd[b];2", 1, "Init[a]\r");
    expect_deletion(plain, "Init[a] | | # why\nEnd[b]\n", 0, "# why\nEnd[b]\n");
}

TEST(decl_deletion_does_not_pass_an_ignore_comment_on) {
    ReadOptions plain = {0};
#define IGNORE "# ltlf-lint: ignore vacuous\n"
    expect_deletion(plain, IGNORE "Init[a]\nEnd[b]\n", 0, IGNORE "\nEnd[b]\n");
    expect_deletion(plain, "Init[a] " IGNORE "End[b]\n", 0, IGNORE "\nEnd[b]\n");
    expect_deletion(plain, IGNORE "Init[a]\nEnd[b]\n", 1, IGNORE "Init[a]\n");
#define BOTH IGNORE "# ltlf-lint: ignore-file tautology\n"
    expect_deletion(plain, BOTH "Init[a]\nEnd[b]\n", 0, BOTH "\nEnd[b]\n");
}

TEST(decl_deletion_never_changes_how_the_rest_is_read) {
    ReadOptions plain = {0}, closed = {.closed_alphabet = true};
    expect_deletion(plain, "Existence[a, 1]\nPrecedence[b, a]\n", 0,
                    "/ Existence[a, 1]\nPrecedence[b, a]\n");
    expect_deletion(plain, "Existence[a, 1]\nInit[a]\n", 0, "Init[a]\n");
    expect_deletion(plain, "/ x\nExistence2[a]\nPrecedence[b, a]\n", 0, NULL);
    expect_deletion(closed, "Init[a]\nChoice[a, b]\n", 1, NULL);
    expect_deletion(closed, "activity b\nInit[a]\nChoice[a, b]\n", 1, "activity b\nInit[a]\n");
}

static void expect_layout(const char *text, const char *expected) {
    Spec *spec = model_read(FORMAT_DECL, (ReadOptions){0}, text);
    Text result = {0};
    EXPECT(spec_format_text(spec, &result));
    EXPECT_STRING(text_string(&result), expected);
    text_free(&result);
    spec_delete(spec);
}

TEST(decl_layout_changes_only_blanks) {
    expect_layout("\n\nactivity   a  b \n\n\n\t! response [ a  b,c ]|| T.x>1  |;2  # why",
                  "activity a  b\n\n!response[a  b, c] | |T.x>1 |;2 # why\n");
    expect_layout("activity a,b\r\nInit[a,b]\r\nrole: x,\r\n  y [z]",
                  "activity a,b\r\nInit[a,b]\r\nrole: x,\r\ny [z]\r\n");
    expect_layout("bind# ltlf-lint: ignore vacuous\nEnd[a]# why",
                  "bind# ltlf-lint: ignore vacuous\nEnd[a] # why\n");
    expect_layout(" \n", "");
}
