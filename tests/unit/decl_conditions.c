// Which conditions are decided, and what is said of the others.
#include "core/base/limits.h"
#include "core/formats/declare/conditions/attributes.h"
#include "core/formats/declare/conditions/parser.h"
#include "tests/support/model_summary.h"
#include "tests/unit/harness.h"

#define READS(text, summary)                                                                       \
    EXPECT_STRING(model_summary(FORMAT_DECL, (ReadOptions){0}, text), summary)
#define BOUND "bind a, b: n, hue\nn: integer between 1 and 3\nhue: red, 'sky blue', R & D, ?\n"

static void expect_obstacle(const char *text, const char *obstacle) {
    Spec *spec = model_read(FORMAT_DECL, (ReadOptions){0}, text);
    EXPECT_EQUAL(spec->errors.count, 0);
    const char *found = clause_conditioned_call(spec->clauses.items)->obstacle;
    EXPECT_EQUAL(spec->clauses.items[0].weakened, obstacle != NULL);
    if (obstacle && !strstr(found, obstacle))
        FAIL("the obstacle is: %s", found);
    spec_delete(spec);
}

TEST(conditions_on_constants_are_exact_in_every_spelling) {
    const char *const spellings[] = {
        "A.n>1&&A.n<3",
        "A.unit is R&D",
        "A.n <= 2.5 AND A.n>=-1e2",
        "2 < A.n Or (A.n = 3)",
        "A.n == 1 && !(A.n != 2)",
        "A.hue is sky blue",
        "A.hue is not \u201csky blue\u201d",
        "A.hue in (R & D,?)",
        "A.hue NOT IN ('red')",
        "not A.org:role is in charge",
        "A.price $ > 1",
        "True",
        "A.unit code is 1.2.3 or A.unit code is 2020-01-31",
        "A.n\u00a0>\u200b1",
    };
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        Text text = {0};
        text_format(&text, BOUND "Exactly2[a] |%s |", spellings[i]);
        expect_obstacle(text_string(&text), NULL);
        text_free(&text);
    }
}

TEST(conditions_that_relate_events_are_exact_over_few_values) {
    expect_obstacle(BOUND "Alternate Response[a, b] | |same hue and not different n |", NULL);
    expect_obstacle(BOUND "Precedence[{a, b}, b] |A.n > 1 |B.n > A.n or A.hue is red |", NULL);
    expect_obstacle(BOUND "Response[a, c] | |same hue |", "`hue` relates two events");
    expect_obstacle(BOUND "Response[c, b] | |different hue |", "`hue` relates two events");
    expect_obstacle("bind a, b: x\nx: float between 0 and 1\nResponse[a, b] | |same x", "`x`");
    expect_obstacle("bind a, b: x\nx: integer between 0 and 9999\nResponse[a, b] | |same x", "`x`");
}

TEST(conditions_that_are_not_decided_say_why) {
    expect_obstacle("Init[a] |A.x + A.y > 1", "`A.x + A.y` is not one attribute");
    expect_obstacle("Init[a] |A.x*2 > 1", "is not one attribute");
    expect_obstacle("Init[a] |x > 1", "`x` is not one attribute");
    expect_obstacle("Init[a] |A.x > A.y", "attributes of one event");
    expect_obstacle("Init[a] |A.x = 1 + 2", "`1 + 2` is no constant");
    expect_obstacle("Init[a] |A.x is p xor A.y is q", "is no constant");
    expect_obstacle("Init[a] |A.x > limit", "`limit` is no number");
    expect_obstacle("Init[a] |A.x > 1234567890123456789012", "limit on digits");
    expect_obstacle("Init[a] |T.x > 1", "speaks of the target");
    expect_obstacle("Init[a] |A.concept:name is b", "the activity's own name");
    expect_obstacle("trace zone: p, q\nInit[a] |A.zone is p", "belongs to the whole trace");
    expect_obstacle(BOUND "Init[a] |A.hue > 1", "not a few numbers");
    expect_obstacle(BOUND "n: 1, 2\nInit[a] |A.n > 1", "two domains");
    expect_obstacle("bind a: x\nx: integer between 5 and 1\nInit[a] |A.x > 1", "could not be read");
    expect_obstacle("bind a: x\nx: {p, q}\nInit[a] |A.x is p", "could not be read");
    expect_obstacle("bind a: x\nx: string\nInit[a] |A.x is p", "could not be read");
    expect_obstacle("Response[a, b] |A.x > 1 || A.y > 1 |", "could not be told apart");
    expect_obstacle("Choice[a, b] |A.x > 1 | |", "tools disagree");
    expect_obstacle("Response[a, b] | | |0,1,h", "time conditions");
}

TEST(conditions_that_are_not_decided_keep_what_is_certain) {
    READS("Existence2[a] |A.x > 1 |0,1,h\nEnd[a] | |1,2,h", "Existence2(a) ~weaker; End(a) ~plain");
    READS("Exactly2[a] | |0,1,h\nExclusive Choice[a, b] | | |1,2,h",
          "Exactly2(a) ~weaker; ExclusiveChoice(a, b) ~weaker");
    READS("Absence[a] | |1,2,h\nNot Response[a, b] | | |1,2,h",
          "Absence(a) ~nothing; NotResponse(a, b) ~nothing");
    READS("Response[a, b]||same owner\nResponse[a, b] |T.x is ? | |",
          "Response(a, b) ~plain; Response(a, b) ~nothing");
    READS("Precedence[a, b] | |A.NET.x>1|\nPrecedence[a, b] | | |1,2,h",
          "Precedence(a, b) ~nothing; Precedence(a, b) ~plain");
    READS("Succession[a, b] | | |b,1,2,h/a,0,1,h;3\nCo-Existence[a, b] | |T.x>1|",
          "Succession(a, b) ~plain; CoExistence(a, b) ~nothing");
    READS("!Existence[a] | |0,1,h\n!Choice[a, b] |A.x > 1\n!Absence[a] | |0,1,h",
          "!Existence(a) ~nothing; !Choice(a, b) ~nothing; !Absence(a) ~plain");
    READS("Response[a, b] | | | |what", "Response(a, b) ~nothing");
    READS("Response[a, b] | |T.x / A.x > 1 |1,2,h // why\nEnd[a] / why",
          "Response(a, b) ~plain; End(a)");
    READS("Response[a, b] | |1,2,h", "Response(a, b) ~plain");
}

TEST(conditions_are_errors_only_if_they_break_off) {
    READS("Init[a] |A.x >= |\nEnd[a]", "End(a); <>=> expected a value after `>=`");
    READS("Init[a] |A.x > 1 and", "<and> expected a comparison after `and`");
    READS("Init[a] |(A.x > 1 or A.y is p", "<A.x > 1 or A.y is p> expected `)` after `A.x > 1 or "
                                           "A.y is p`");
    READS("Init[a] |A.x in (p, q", "<q> expected `,` or `)` after `q`");
    READS("Response[a, b] | |same", "<same> expected an attribute after `same`");
    READS("Init[a] |A.x is", "Init(a) ~plain; (is) expected a value after `is`");
    READS("Init[a] |(A.x is p # q)", "Init(a) ~plain; (A.x is p) expected `)` after `A.x is p`");
    READS("Init[a] |A.x is p (q)",
          "Init(a) ~plain; ((q)) expected `and`, `or` or the condition's end, found `(q)`");
    READS("Init[a] |A.x is Tea and Cake",
          "Init(a) ~plain; (Cake) expected a comparison, such as `is red` or `> 3`, after `Cake`");
    READS("Init[a] |A.x in [p]", "Init(a) ~plain; (in) expected values in parentheses after `in`");
}

TEST(conditions_remark_on_a_value_that_the_domain_lacks) {
    READS(BOUND "Absence[{a, b}] |A.hue in (red, rde)",
          "Absence(a|b) ~exact; (rde) expected a value of `hue`, found `rde`, which its domain "
          "lacks");
    READS("bind a: weight\nInit[a] |A.wieght > 1 or A.hue is red",
          "Init(a) ~exact; (A.wieght) the attribute `wieght` is not declared, so it may have any "
          "value or be missing");
    READS("bind a:ok, n\nok:True, False # or not\nn: 1,\n 2.0\nInit[a] |A.ok is false and A.n = 2",
          "Init(a) ~exact");
}

static void expect_obstacle_in_long(const char *start, const char *piece, size_t times,
                                    const char *end, const char *obstacle) {
    Text text = {0};
    text_append(&text, start);
    for (size_t i = 0; i < times; i++)
        text_format(&text, "%s%.*zu", piece, piece[strlen(piece) - 1] == 'v', *end == '\n' ? i : 0);
    text_append(&text, end);
    expect_obstacle(text_string(&text), obstacle);
    text_free(&text);
}

TEST(conditions_past_a_limit_are_weakened) {
    expect_obstacle_in_long("Init[a] |", "not ", LIMIT_CONDITION_NESTING, "true", "nesting");
    expect_obstacle_in_long("Init[a] |", "(", 30000, "true", "nesting");
    expect_obstacle_in_long("Init[a] |", "A.x > 1 or ", 4000, "false", NULL);
    expect_obstacle_in_long("Init[a] |", "A.x > 1 or ", 8000, "false", "length");
    const char *use = "\nbind a: x\nInit[a] |A.x is v7";
    expect_obstacle_in_long("x: w", ", v", LIMIT_ENUMERATION - 1, use, NULL);
    expect_obstacle_in_long("x: w", ", v", LIMIT_ENUMERATION, use, "limit on values");
}
