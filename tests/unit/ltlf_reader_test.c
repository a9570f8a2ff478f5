#include "core/formats/formats.h"
#include "core/formats/ltlf/ltlf.h"
#include "core/formats/ltlf/syntax/mistake.h"
#include "core/formats/ltlf/syntax/outline.h"
#include "core/model/text/characters.h"
#include "tests/support/ltlf_text.h"
#include "tests/unit/harness.h"

#define READS(text, summary) EXPECT_STRING(ltlf_text_summary(text), summary)

TEST(ltlf_operators_bind_as_documented) {
    READS("a <-> b -> c | d & e U !f", "(a <-> (b -> (c | (d & (e U !f)))))");
    READS("!a U b & c | d -> e <-> f", "(((((!a U b) & c) | d) -> e) <-> f)");
    READS("a -> b -> c; a <-> b <-> c", "(a -> (b -> c)); (a <-> (b <-> c))");
    READS("a U b R c S d", "(a U (b R (c S d)))");
    READS("G a -> F b", "(G a -> F b)");
    READS("G(a) U (b)", "(G a U b)");
    READS("F[1,2] a U[0,3] b U c", "(F[1,2] a U[0,3] (b U c))");
    READS("a | b & c & d | e", "(a | (b & c & d) | e)");
    READS("(a | b) | c | (d | e)", "((a | b) | c | (d | e))");
}

TEST(ltlf_every_spelling_is_read) {
    READS("a <=> b; a ↔ b; a => b; a → b", "(a <-> b); (a <-> b); (a -> b); (a -> b)");
    READS("a || b ∨ c; !(a && b ∧ c)", "(a | b | c); !(a & b & c)");
    READS("~¬a; <>◇a; []□a; ○a", "!!a; F F a; G G a; X a");
    READS("N wX WX a; Y Z WY O H a", "N N N a; Y Z Z O H a");
    READS("a V b; a W b; a M b; a T b", "(a R b); (a W b); (a M b); (a T b)");
    READS("true|True|TRUE|1|⊤", "(true | true | true | true | true)");
    READS("false|False|FALSE|0|⊥|last", "(false | false | false | false | false | last)");
    READS("GF a; XX(a); FG[1,2] a; X[3] a", "G F a; X X a; F G[1,2] a; F[3,3] a");
    READS("<>[1, 2] a; [][0,1] a; G[]a", "F[1,2] a; G[0,1] a; G G a");
}

TEST(ltlf_a_word_is_one_name) {
    READS("GateOpen; Tail; Xa; XN; 10; lastly; truer", "GateOpen; Tail; Xa; XN; 10; lastly; truer");
    READS("a.b.1; _; X.y; Ué", "a.b.1; _; X.y; Ué");
    READS("\"G\" | \"true\" | \"a # (b\" | \"a\" | a", "(G | true | a # (b | a | a)");
    READS("let; atoms & b; allow U b; assert -> b", "let; atoms; b; (allow U b); (assert -> b)");
    READS("letter: a\nlet: b\nlet\nc", "a; b; let; c");
}

TEST(ltlf_a_strong_next_makes_the_bare_one_weak) {
    READS("X a; GX b; X[2] c", "X a; G X b; F[2,2] c");
    READS("X a; GX b; X[2] c; ○d; X[!] e", "N a; G N b; F[2,2] c; N d; X e");
    READS("X a # X[!]\n\"X[!]\"", "X a; X[!]");
    READS("X a\nX[!] (b", "N a; <(>");
}

TEST(ltlf_statements_end_where_documented) {
    READS("a\nb\r\nc\rd;e", "a; b; c; d; e");
    READS("a |\n\n b\nc\n # note\n U d", "(a | b); (c U d)");
    READS("a\n<> b\n[] c\n<-> d", "a; F b; (G c <-> d)");
    READS("G(\na\n)\n(b)", "G a; b");
    READS("a\n(b)", "a; b");
    READS("a U[1,2]\nb", "(a U[1,2] b)");
    READS("a\nUp\nU up", "a; (Up U up)");
    READS("a /* one\ntwo */ b", "a; b");
    READS("a /* one */ b", "<b>");
    READS("a\nR: b", "a; b");
    READS("atoms a\n, b\na\n;", "a");
    READS("", "");
}

TEST(ltlf_a_broken_statement_hides_no_other) {
    READS("G(a\nb\nG(c\nd", "b; d; <(>; <(>");
    READS("G(a\nF(b)\nc)\nd", "d; <F>");
    READS("a &\nnext: b", "b; <&>");
    READS("G(a\nx: b)\nc", "c; <(>; <)>");
    READS("a b; c; \"d\ne", "c; e; <b>; <\"d>");
}

TEST(ltlf_lets_and_templates_unfold) {
    READS("let f(p, q) = p U g(q); let g(p) = X p; f(a | b, f(c, d))", "((a | b) U X (c U X d))");
    READS("let both = a & b; both", "(a & b)");
    READS("let Response(p) = p; Response(a)", "a");
    READS("let \"a b\"(p) := p; \"a b\"((c))", "c");
    READS("chain_response(a & b, (c))", "G ((a & b) -> X c)");
    READS("let p = a; let f(p) = p; f(b); p", "b; a");
}

static void expect_text(const Spec *spec, Span span, const char *expected) {
    Text text = {0};
    text_append_bytes(&text, source_text(spec->source) + span.start, span_length(span));
    EXPECT_STRING(text_string(&text), expected);
    text_free(&text);
}

TEST(ltlf_spans_cover_what_was_written) {
    Spec *spec = ltlf_text_read("n := (( GF[1,2] (a) )) && Init((b)) && ((c) => d) ;");
    expect_text(spec, spec->statements.items[0].name_span, "n");
    expect_text(spec, spec->statements.items[0].span, source_text(spec->source));
    expect_text(spec, spec->statements.items[0].expr->token, "&&");
    EXPECT_EQUAL(spec->statements.items[0].expr->count, 3);
    const Expr *always = spec->clauses.items[0].expr, *call = spec->clauses.items[1].expr;
    expect_text(spec, always->outer, "(( GF[1,2] (a) ))");
    expect_text(spec, always->span, "GF[1,2] (a)");
    expect_text(spec, always->operands[0]->token, "F[1,2]");
    expect_text(spec, call->outer, "Init((b))");
    expect_text(spec, call->operands[0]->outer, "(b)");
    expect_text(spec, spec->clauses.items[2].span, "(c) => d");
    expect_text(spec, spec->clauses.items[2].trigger_span, "c");
    spec_delete(spec);
}

TEST(ltlf_a_spelled_name_reads_as_itself) {
    static const char *const names[] = {"a",   "G",          "GF", "true", "1",
                                        "a b", "say \"hi\"", "a.", "é"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Text spelled = {0};
        ltlf_spell_name(names[i], &spelled);
        READS(text_string(&spelled), names[i]);
        text_free(&spelled);
    }
}

TEST(ltlf_names_take_the_letters_of_every_script) {
    static const int32_t letters[] = {0xDF,   0x3B1,  0x416,  0x5D0,  0x628,  0x915,   0xE01,
                                      0x3042, 0x3500, 0x9580, 0xD55C, 0x2081, 0x1D400, 0x20BB7};
    for (size_t i = 0; i < COUNT_OF(letters); i++) {
        Text name = {0};
        character_append(&name, letters[i]);
        READS(text_string(&name), text_string(&name));
        text_free(&name);
    }
    READS("a𝄞; a𝄞: b; 😀; \"😀\"", "😀; <𝄞>; <𝄞>; <😀>");
}

static void write_operand(Random *random, uint32_t depth, Text *text) {
    static const char *const leaves[] = {"a", "b", "true", "(c)", "Init(d)", "Choice((a), (b))"};
    static const char *const prefixes[] = {"!", "F ", "G[1,2]", "GF "};
    static const char *const joints[] = {" & ", " | ", " -> ", " U ", " R ", "\n<-> "};
    if (random_below(random, 3) == 0)
        text_append(text, prefixes[random_below(random, COUNT_OF(prefixes))]);
    if (depth == 0) {
        text_append(text, leaves[random_below(random, COUNT_OF(leaves))]);
        return;
    }
    text_append(text, "(");
    for (uint32_t i = 0, count = 1 + random_below(random, 3); i < count; i++) {
        text_append(text, i ? joints[random_below(random, COUNT_OF(joints))] : "");
        write_operand(random, random_below(random, depth), text);
    }
    text_append(text, ")");
}

// In a long statement, parts of one shape share a parse. As short statements they do not.
TEST(ltlf_repeated_shapes_read_as_they_do_alone) {
    Random random = {3};
    Text apart = {0}, together = {0};
    for (int i = 0; i < 3000; i++) {
        text_append(&apart, i ? "; F " : "F ");
        write_operand(&random, 2, &apart);
    }
    for (const char *c = text_string(&apart); *c; c++)
        text_append_char(&together, *c == ';' ? '&' : *c);
    Spec *many = ltlf_text_read(text_string(&apart)), *one = ltlf_text_read(text_string(&together));
    EXPECT(many->clauses.count == 3000 && one->clauses.count == 3000);
    for (uint32_t i = 0; i < 3000; i++) {
        text_truncate(&apart, 0);
        text_truncate(&together, 0);
        formula_print(many->formulas, many->clauses.items[i].formula, &apart);
        formula_print(one->formulas, one->clauses.items[i].formula, &together);
        EXPECT_STRING(text_string(&together), text_string(&apart));
        EXPECT_EQUAL(one->clauses.items[i].span.end, many->clauses.items[i].span.end);
    }
    text_free(&apart);
    text_free(&together);
    spec_delete(many);
    spec_delete(one);
}

#define TWELVE_REPEATS "(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)&(a|b)"

TEST(ltlf_a_repeated_shape_hides_no_mistake) {
    READS(TWELVE_REPEATS "(c)", "<(>");
    READS(TWELVE_REPEATS "c", "<c>");
    READS(TWELVE_REPEATS "&(a|U)", "<U>");
    READS(TWELVE_REPEATS "&(a⇒b)", "<⇒>");
    READS(TWELVE_REPEATS "&(F[1,2] a)&(F[2,1] a)", "<[2,1]>");
    READS(TWELVE_REPEATS "&(F[1,2] a)&(![1,2] a)", "<[1,2]>");
}

TEST(ltlf_a_cancelled_reading_says_so) {
    Budget budget;
    budget_start(&budget, 0);
    budget_cancel(&budget);
    Spec *spec = spec_read(source_from_utf8("F a", 3), FORMAT_LTLF, (ReadOptions){0}, &budget);
    EXPECT(spec->interrupted && spec->clauses.count == 0 && spec->errors.count == 0);
    spec_delete(spec);
}

static void write_token_soup(Random *random, Text *text) {
    static const char *const tokens[] = {
        "a",     "b",    "\"c\"",  "1",      "(",    "(",  ")",   ")",     "&",      "|",
        "->",    "U",    "!",      "G",      "a",    "GF", ",",   "[1,2]", "[!]",    ":",
        ":=",    "=",    "<>",     "X",      "Init", "R",  "\n",  ";",     "let",    "#",
        "atoms", "/**/", "assert", "\u200B", "é",    ".",  "var", "const", "assume", "{",
        "}",     "in",   "xor",    "-",      "+",    "<",  "*",   "/",     "^",      "0..2",
        "..",    "1e-3", "--",     "R-1",    "int"};
    for (uint32_t left = 1 + random_below(random, 7); left--;) {
        text_append(text, tokens[random_below(random, COUNT_OF(tokens))]);
        text_append(text, random_below(random, 4) ? " " : "");
    }
}

// Only the grammar judges a short statement, while a long one is first looked over for mistakes.
TEST(ltlf_the_grammar_and_the_explanations_agree) {
    Random random = {7};
    for (uint32_t round = 0; round < test_rounds(30000); round++) {
        Text text = {0};
        write_token_soup(&random, &text);
        Spec *spec = ltlf_text_read(text_string(&text));
        VEC_FOR_EACH (error, &spec->errors)
            if (strstr(error->message, "a character here"))
                FAIL("no explanation for: %s", text_string(&text));
        SpecBuilder builder =
            builder_start(source_from_utf8(text.bytes, text.length), FORMAT_LTLF, (ReadOptions){0});
        Outline outline = outline_read(&builder, NULL);
        for (uint32_t i = 0; i < outline.starts.count; i++) {
            Tokens tokens = outline_statement(&outline, i);
            VEC_FOR_EACH (statement, &spec->statements)
                if (statement->span.start == tokens.items[0].span.start &&
                    mistake_report(&builder, tokens))
                    FAIL("a mistake in the valid: %s", text_string(&text));
        }
        outline_free(&outline);
        spec_delete(builder_finish(&builder));
        spec_delete(spec);
        text_free(&text);
    }
}
