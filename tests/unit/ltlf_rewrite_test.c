// Deleting clauses, --fix and fmt: what they write, and that the meaning stays.
#include "core/lint/fixes/fix_all.h"
#include "core/model/format.h"
#include "core/model/text/characters.h"
#include "tests/support/ltlf_text.h"
#include "tests/support/reference.h"
#include "tests/unit/harness.h"

typedef void Rewrite(const Spec *spec, Text *result);

static void format(const Spec *spec, Text *result) {
    if (!spec_format_text(spec, result))
        FAIL("cannot format\n%s", source_text(spec->source));
}

static void fix(const Spec *spec, Text *result) {
    LintOptions options = {0};
    options.severities[RULE_INEFFECTIVE] = SEVERITY_OFF; // It has no fix, and takes the longest.
    Report *report = lint_check(spec, &options, NULL, NULL, NULL);
    fix_all(spec, report, &options, NULL, result);
    report_delete(report);
}

// Bit i of `chosen` stands for clause i.
static void delete_chosen(const Spec *spec, uint64_t chosen, Text *result) {
    IndexVec clauses = {0};
    for (uint32_t i = 0; i < spec->clauses.count && i < 64; i++)
        if (chosen >> i & 1)
            VEC_PUSH(&clauses, i);
    Arena arena = {0};
    EditVec edits = {0};
    EXPECT(spec_delete_clauses(spec, clauses.items, clauses.count, &arena, &edits));
    for (uint32_t i = 1; i < edits.count; i++)
        EXPECT(edits.items[i - 1].span.end <= edits.items[i].span.start);
    edits_apply(spec->source, edits.items, edits.count, result);
    VEC_FREE(&edits);
    VEC_FREE(&clauses);
    arena_free(&arena);
}

static void expect_rewrite(Rewrite *rewrite, const char *before, const char *after) {
    for (int run = 0; run < 2; run++) {
        Spec *spec = ltlf_text_read(run ? after : before);
        Text result = {0};
        rewrite(spec, &result);
        EXPECT_STRING(text_string(&result), after);
        text_free(&result);
        spec_delete(spec);
    }
}

static void expect_deletion(const char *before, uint64_t chosen, const char *after) {
    Spec *spec = ltlf_text_read(before);
    Text result = {0};
    delete_chosen(spec, chosen, &result);
    EXPECT_STRING(text_string(&result), after);
    text_free(&result);
    spec_delete(spec);
}

TEST(deleting_a_clause_takes_its_operator_or_its_line) {
    expect_deletion("a\n  x: b;\r\nc", 2, "a\nc");
    expect_deletion("x: a & b & c", 1, "x: b & c");
    expect_deletion("x: a & b & c", 2, "x: a & c");
    expect_deletion("x: a & b & c", 5, "x: b");
    expect_deletion("a & (b & c) & d", 6, "a & d");
    expect_deletion("a & (b & c) & d", 2, "a & (c) & d");
    expect_deletion("a\n  & b\n  & c\n", 2, "a\n  & c\n");
    expect_deletion("a &\n  b &\n  c\n", 2, "a &\n  c\n");
    expect_deletion("a; b; c\n", 2, "a; c\n");
    expect_deletion("a; b; c\n", 6, "a; \n");
}

TEST(deleting_a_clause_keeps_the_comments) {
    expect_deletion("# one\na # two\nb", 1, "# one\n# two\nb");
    expect_deletion("a # one\n  & b # two\n  & c", 2, "a # one\n   # two\n  & c");
    expect_deletion("G(a # one\n  | b)\nc", 1, "# one\n  c");
    expect_deletion("# ltlf-lint: ignore vacuous\na\nb", 1, "# ltlf-lint: ignore vacuous\n\nb");
    expect_deletion("a # ltlf-lint: ignore vacuous\nb", 1, "# ltlf-lint: ignore vacuous\n\nb");
}

TEST(deleting_the_last_strong_next_spells_the_weak_ones_out) {
    expect_deletion("X a\nX[!] X b\nGXF(c) & X(d)", 2, "N a\nG N F(c) & N(d)");
    expect_deletion("X a\nX[!] b\nX[!] c", 2, "X a\nX[!] c");
}

TEST(fix_deletes_unused_names_and_adds_parentheses) {
    expect_rewrite(fix, "atoms p, q, a, r, s\nF a\n", "atoms a\nF a\n");
    expect_rewrite(fix, "atoms p\nlet f = g\nlet g = p\n", "");
    expect_rewrite(fix, "a -> b -> c U d U e\n", "a -> (b -> c U (d U e))\n");
    expect_rewrite(fix, "atoms grant, a\na U grnat\n", "atoms grant, a\na U grnat\n");
    expect_rewrite(fix, "let s = X[!] a\nX b\n", "N b\n");
    expect_rewrite(fix, "let s = X[!] a\nlet t = X[!] a\nX b\n", "N b\n");
}

TEST(fmt_sets_blanks_and_keeps_spellings) {
    expect_rewrite(format, "\n\n  x :G (a->F  b)&&! c", "x: G(a -> F b) && !c\n");
    expect_rewrite(format, "let f ( p,q )=p U [ 1 , 2 ](q)", "let f(p, q) = p U[1,2] (q)\n");
    expect_rewrite(format, "P1:=[]<>~a ;P2:=X[!](b);", "P1 := [] <> ~a;\nP2 := X[!](b);\n");
    expect_rewrite(format, "a# one \r\n\r\n\r\n  //two\r\nb", "a # one\r\n\r\n//two\r\nb\r\n");
    expect_rewrite(format, " \n", "");
}

TEST(fmt_lays_values_out) {
    expect_rewrite(format, "var x,y :-2 .. 3;var m:{ a,b }\nconst c=-1",
                   "var x, y: -2..3;\nvar m: {a, b}\nconst c = -1\n");
    expect_rewrite(format, "G(x>- y*2->F[ <= 3 ]m in{ a }xor - -x!=abs (y))",
                   "G(x > -y * 2 -> F[<=3] m in {a} xor - -x != abs(y))\n");
}

static void rewrite_notation(const Spec *spec, Text *result) {
    edits_apply(spec->source, spec->rewrite.items, spec->rewrite.count, result);
}

TEST(other_notations_are_rewritten_whole) {
    expect_rewrite(rewrite_notation,
                   "always(a implies eventually(not(b)))\nnext & F until\nr: a UNTIL next b",
                   "G(a -> F(!(b)))\nnext & F until\nr: a U X b");
    expect_rewrite(rewrite_notation, "$\\Box(a \\rightarrow \\mathbf{F}\\neg b)\\land\\top$",
                   "G(a ->  F ! b)& true");
    expect_rewrite(rewrite_notation,
                   "r: & G p0 U p1 ! p2;\n(or a (not b) c)\nAlways(Until(a, And(b, c)))",
                   "r: G p0 & (p1 U !p2);\na | !b | c\nG (a U (b & c))");
}

TEST(fmt_keeps_columns_that_were_lined_up) {
    expect_rewrite(format, "a:    F p\nlong: F  q\nb:  F r", "a:    F p\nlong: F q\nb: F r\n");
    expect_rewrite(format, "F p     # one\nF  (q)  # two\nF  r    # three",
                   "F p     # one\nF(q)    # two\nF r     # three\n");
}

TEST(fmt_indents_the_lines_of_a_statement) {
    expect_rewrite(format, "x: G(a\n->F(b\n# why\n|c\n))\n&d",
                   "x: G(a\n    -> F(b\n        # why\n        | c\n    ))\n    & d\n");
}

#define LONG "a_name_that_is_forty_characters_long_too"

TEST(fmt_breaks_long_lines_at_the_loosest_operator) {
    expect_rewrite(format, "x: a & b & G(" LONG " -> " LONG ") & " LONG,
                   "x: a\n    & b\n    & G(" LONG " -> " LONG ")\n    & " LONG "\n");
    expect_rewrite(format, "G(" LONG " & " LONG " -> F(" LONG " | b))",
                   "G(" LONG " & " LONG "\n    -> F(" LONG " | b))\n");
    expect_rewrite(format, "atoms " LONG ", " LONG ", " LONG,
                   "atoms " LONG ", " LONG ",\n    " LONG "\n");
    const char *ignored = "# ltlf-lint: ignore redundant\n" LONG " & " LONG " & " LONG "; a\n";
    expect_rewrite(format, ignored, ignored);
}

// Bits 3i to 3i + 2 of `steps` say whether a, b and c hold at step i.
static bool admits(const Spec *spec, uint32_t length, uint32_t steps) {
    Trace *trace = trace_new(length, atom_count(spec->formulas));
    for (uint32_t bit = 0; bit < 3 * length; bit++) {
        Atom atom = string_table_find(&spec->formulas->atoms, &"abc"[bit % 3], 1);
        if (atom != NO_INDEX)
            trace_set(trace, bit / 3, atom, steps >> bit & 1);
    }
    bool holds = alphabet_admits(&spec->alphabet, trace);
    VEC_FOR_EACH (clause, &spec->clauses)
        holds = holds && reference_holds(spec->formulas, clause->formula, trace, NO_INDEX);
    trace_delete(trace);
    return holds;
}

// Deleting an unused activity lets it overlap the others, which no clause can notice.
static bool equivalent_on_short_traces(const Spec *before, const Spec *after) {
    enum { A_BITS = 0111 };
    for (uint32_t length = 1; length <= 3; length++)
        for (uint32_t steps = 0; steps < 1u << 3 * length; steps++) {
            bool overlap = steps & steps >> 1 & A_BITS;
            bool excused = overlap && after->alphabet.activities.count < 2 &&
                           before->alphabet.activities.count;
            if (!excused && admits(before, length, steps) != admits(after, length, steps))
                return false;
        }
    return true;
}

static bool same_comments(const Spec *before, const Spec *after) {
    const char *old_text = source_text(before->source), *new_text = source_text(after->source);
    bool same = before->comments.count == after->comments.count;
    for (uint32_t i = 0; same && i < before->comments.count; i++) {
        Span old = trim_blanks(old_text, before->comments.items[i]);
        Span new = trim_blanks(new_text, after->comments.items[i]);
        same = span_length(old) == span_length(new) &&
               memcmp(old_text + old.start, new_text + new.start, span_length(old)) == 0;
    }
    return same;
}

static Spec *random_spec(Random *random) {
    Text text = {0};
    ltlf_text_random(random, &text);
    Spec *spec = ltlf_text_read(text_string(&text));
    if (spec->errors.count)
        FAIL("%s in\n%s", spec->errors.items[0].message, text_string(&text));
    text_free(&text);
    return spec;
}

// Returns how many of the files changed.
static int check_rewrites(Rewrite *rewrite, uint64_t seed, uint32_t rounds) {
    Random random = {seed};
    int changed = 0;
    for (uint32_t round = 0; round < test_rounds(rounds); round++) {
        Spec *before = random_spec(&random);
        Text once = {0}, twice = {0};
        rewrite(before, &once);
        Spec *after = ltlf_text_read(text_string(&once));
        if (after->errors.count || !same_comments(before, after) ||
            !equivalent_on_short_traces(before, after))
            FAIL("this\n%s\nbecame\n%s", source_text(before->source), text_string(&once));
        rewrite(after, &twice);
        EXPECT_STRING(text_string(&twice), text_string(&once));
        changed += strcmp(text_string(&once), source_text(before->source)) != 0;
        text_free(&once);
        text_free(&twice);
        spec_delete(before);
        spec_delete(after);
    }
    return changed;
}

TEST(fmt_keeps_meaning_and_comments_and_is_idempotent) {
    int changed = check_rewrites(format, 11, 1000);
    EXPECT_VARIETY(changed > 900);
}

TEST(fix_keeps_meaning_and_comments_and_is_idempotent) {
    int changed = check_rewrites(fix, 12, 150);
    EXPECT_VARIETY(changed > 75);
}

static char *clauses_except(const Spec *spec, uint64_t chosen) {
    Text text = {0};
    for (uint32_t i = 0; i < spec->clauses.count; i++)
        if (i >= 64 || !(chosen >> i & 1)) {
            formula_print(spec->formulas, spec->clauses.items[i].formula, &text);
            text_append(&text, "; ");
        }
    return text_take(&text);
}

TEST(deleting_any_clauses_leaves_exactly_the_others) {
    Random random = {13};
    for (uint32_t round = 0; round < test_rounds(3000); round++) {
        Spec *before = random_spec(&random);
        uint64_t chosen = random_next(&random);
        Text result = {0};
        delete_chosen(before, chosen, &result);
        Spec *after = ltlf_text_read(text_string(&result));
        char *expected = clauses_except(before, chosen), *found = clauses_except(after, 0);
        if (after->errors.count || !same_comments(before, after) || strcmp(expected, found) != 0)
            FAIL("this\n%s\nbecame\n%s", source_text(before->source), text_string(&result));
        free(expected);
        free(found);
        text_free(&result);
        spec_delete(before);
        spec_delete(after);
    }
}
