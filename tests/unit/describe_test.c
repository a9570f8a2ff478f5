#include "core/model/english/describe.h"

#include "tests/support/ltlf_text.h"
#include "tests/unit/harness.h"

// Of the last statement.
static void expect_meaning(const char *source, const char *expected) {
    Spec *spec = ltlf_text_read(source);
    Text text = {0};
    describe_meaning(spec, VEC_LAST(&spec->statements).expr, &text);
    EXPECT_STRING(text_string(&text), expected);
    text_free(&text);
    spec_delete(spec);
}

static void expect_clause(const char *source, const char *expected) {
    Spec *spec = ltlf_text_read(source);
    Text text = {0};
    describe_clause(spec, 0, &text);
    EXPECT_STRING(text_string(&text), expected);
    text_free(&text);
    spec_delete(spec);
}

TEST(comparisons_read_as_english) {
    expect_meaning(
        "G(speed > limit + 5 -> F[0,9] x = 1)",
        "whenever `speed` is above `limit + 5`, `x` is 1 at some point 0 to 9 steps later");
    expect_meaning("var m: {a, b, c}\nG !(m in {a, b})", "`m` is not `a` or `b` at every step");
    expect_meaning("let hot(t) = 2 * t >= 90\nF hot(x - y)",
                   "`2 * (x - y)` is at least 90 at some step");
    expect_meaning("G(a -> O[2,inf] b)",
                   "whenever `a` holds, `b` holds at some point 2 or more steps earlier");
    expect_meaning("LAST V (a xor b)",
                   "at every step, either `a` holds or `b` holds, but not both");
}

TEST(common_requirements_read_as_english) {
    expect_meaning("G(req -> F ack)",
                   "whenever `req` holds, `ack` holds at that step or a later one");
    expect_meaning(
        "G(a & !b -> X c)",
        "whenever `a` holds and `b` is false, `c` holds at the next step (which must exist)");
    expect_meaning("G(a -> N G !b)", "whenever `a` holds, at the next step (if there is one), `b` "
                                     "never holds from then on");
    expect_meaning("G(a -> F[1,3] b)",
                   "whenever `a` holds, `b` holds at some point 1 to 3 steps later");
    expect_meaning("G(a -> O b)", "whenever `a` holds, `b` holds at that step or an earlier one");
    expect_meaning("G !(a & b)", "`a` and `b` never hold together");
    expect_meaning("G !(a | b | c)", "none of `a`, `b` or `c` ever holds");
    expect_meaning("F a -> F b", "if `a` holds at some step, `b` holds at some step");
    expect_meaning("!a W b", "`a` is false until `b` holds (or to the end, if that never happens)");
    expect_meaning("G F idle", "`idle` holds at the last step");
    expect_meaning("idle", "`idle` holds at the first step");
}

TEST(brackets_keep_a_meaning_unambiguous) {
    expect_meaning("G((a -> b) | c)", "at every step, [if `a` holds, `b` holds] or `c` holds");
    expect_meaning("G((a -> b) -> c)", "whenever [if `a` holds, `b` holds], `c` holds");
    expect_meaning("!(a U F b)", "it is not the case that [`a` holds until [`b` holds at that step "
                                 "or a later one] (which must happen)]");
}

TEST(a_meaning_looks_into_lets_and_templates) {
    expect_meaning("let busy = a & b; let soon(p, q) = G(p -> X[2] q); soon(busy, c)",
                   "whenever `busy` holds, `c` holds exactly 2 steps later");
    expect_meaning("let busy = a & b; busy", "`a` and `b` hold together at the first step");
    expect_meaning("let f(p) = F p", "`p` holds at some step");
    expect_meaning("Response(a, b | c)", "each `a` is eventually followed by (`b` or `c`)");
}

TEST(every_formula_has_a_meaning_of_bounded_length) {
    Random random = {5};
    for (int round = 0; round < 300; round++) {
        Text source = {0}, text = {0};
        ltlf_text_random(&random, &source);
        text_append(&source, "\n");
        text_repeat(&source, round % 2 ? "Succession(a, " : "a M Z H (b T ", (size_t)round);
        text_append(&source, "a");
        text_repeat(&source, ")", (size_t)round);
        Spec *spec = ltlf_text_read(text_string(&source));
        VEC_FOR_EACH (clause, &spec->clauses) {
            text_truncate(&text, 0);
            describe_meaning(spec, clause->expr, &text);
            EXPECT(text.length > 10 && text.length < 1300 && !strchr(text_string(&text), '$'));
        }
        spec_delete(spec);
        text_free(&source);
        text_free(&text);
    }
    for (Op op = OP_TRUE; op <= OP_TRIGGERED; op++)
        EXPECT(describe_operator(op));
}

TEST(a_clause_is_called_by_its_name_or_its_text) {
    expect_clause("safe: (G a)", "`safe`");
    expect_clause("safe: G a & F b", "`G a` in `safe`");
    expect_clause("G(a   # why\n\t-> b)", "`G(a -> b)`");
    expect_clause("F(ééééééééé | ééééééééé | ééééééééé | ééééééééé | ééééééééé | ééééééééé)",
                  "`F(ééééééééé | ééééééééé | ééééééééé | ééééééééé | ééééééééé |…`");
}
