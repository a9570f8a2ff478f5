#include "core/base/limits.h"
#include "tests/support/model_summary.h"
#include "tests/unit/harness.h"

#define READS(text, summary) READS_IN(DIALECT_AUTO, text, summary)
#define READS_IN(chosen, text, summary)                                                            \
    EXPECT_STRING(model_summary(FORMAT_DECL, (ReadOptions){.dialect = (chosen)}, text), summary)

static Spec *read_decl(const char *text) {
    return model_read(FORMAT_DECL, (ReadOptions){0}, text);
}

TEST(decl_takes_any_number_of_bars) {
    READS("", "");
    READS("Response[a,b]\rResponse[a, b]|\r\nResponse [ a , b ] | |\n\n  Response[a, b] | | | |",
          "Response(a, b); Response(a, b); Response(a, b); Response(a, b)");
    READS("init[a] | | |\n! Response[a, b] | | |", "Init(a); !Response(a, b)");
    READS("Response[a, b] | | |;10\nEnd[a];0.5", "Response(a, b); End(a)");
}

TEST(decl_names_are_opaque) {
    READS("Init[Saw & Drill - Bay 2; R.D.]", "Init(Saw & Drill - Bay 2; R.D.)");
    READS("Init[17  a   b]\nEnd[&amp; #1]\nEnd[in/out]",
          "Init(17  a   b); End(&amp; #1); End(in/out)");
    READS("Response[Step: sort [new], do (it)]", "Response(Step: sort [new], do (it))");
    READS("Init[a] b]\nEnd[c [d]", "Init(a] b); End(c [d)");
}

TEST(decl_declarations_decide_where_a_name_ends) {
    READS("Response[cut, dry, wrap]\nactivity cut, dry\nactivity wrap", "Response(cut, dry, wrap)");
    READS("activity a,, b\nactivity c\nResponse[c, a,, b]\nExistence[a,, b, 2]",
          "Response(c, a,, b); Existence2(a,, b)");
    READS("activity bay, 2\nExistence[bay, 2]", "Existence(bay, 2)");
    READS("activity a\nactivity a, b\nactivity b, c\nactivity c\nResponse[a, b, c]",
          "<a, b, c> `a, b, c` is two declared activities in more than one way");
    READS("activity a, b\nResponse[a, b]", "<a, b> expected 2 activities for `Response`, found 1");
    READS("activity a, b\nactivity a\nactivity b\nResponse[a, b]", "Response(a, b)");
}

TEST(decl_braces_mean_any_of) {
    READS("Response[a, {b, c}]\nChoice[{a,b}, {c}]", "Response(a, b|c); Choice(a|b, c)");
    READS("activity b, c\nInit[{a, b, c}]", "Init(a|b, c)");
    READS("activity {b}\nInit[{b}]", "Init({b})");
    READS("Init[{a, }]", "<> expected an activity's name");
}

TEST(decl_aliases_are_told_from_names) {
    READS("activity cut\nactivity dry\nResponse[cut C, dry later] | | later.w > 1",
          "Response(cut, dry) ~exact");
    READS("activity Ward\nactivity Ward B\nInit[Ward B]", "Init(Ward B)");
    READS("Init[Ward A] |A.age > 1|", "Init(Ward A) ~exact");
    READS("activity Check\nInit[Check stock]", "Init(Check stock)");
    READS("Init[cut C] |C.w > 1", "Init(cut) ~exact");
}

TEST(decl_data_lines_are_no_constraints) {
    READS("bind cut, dry: org:role, w\norg::role: x, y\nw, h: integer between 1 and 3\n"
          "Activity code: 1\nprice $: float between 0 and 1\nload [t]: 1, 2\ngrade:A\n"
          "# x\n// Init[b]\nInit[a]",
          "Init(a)");
    READS("role: clerk,\n  boss,\n  chief [acting]\nInit[a]", "Init(a)");
    READS("role: clerk,\nInit[a]\nboss",
          "Init(a); <boss> expected a constraint, a declaration or a comment, found `boss`");
}

TEST(decl_dialects_differ_in_precedence_and_absence) {
    const char *text = "Precedence[b, a]\nNotChainPrecedence[b, a]\nResponse[a, b]\nAbsence[a, 2]";
    const char *alloy = "Precedence(a, b); NotChainPrecedence(a, b); Response(a, b); Absence3(a)";
    READS(text, alloy);
    READS_IN(DIALECT_ALLOY, text, alloy);
    READS_IN(DIALECT_RUM, text,
             "Precedence(b, a); NotChainPrecedence(b, a); Response(a, b); Absence2(a)");
    READS_IN(DIALECT_ALLOY, "Absence[a]\nAbsence2[a]\nAtMost[a, 2]\nExactly[a, 2]",
             "Absence(a); Absence2(a); Absence3(a); Exactly2(a)");
}

static void expect_guess(const char *text, Dialect dialect, const char *note) {
    Spec *spec = read_decl(text);
    EXPECT_EQUAL(spec->dialect, dialect);
    EXPECT_EQUAL(spec->notes.count, note != NULL);
    EXPECT(!note || strstr(spec->notes.items[0], note));
    spec_delete(spec);
}

TEST(decl_guesses_at_the_dialect_are_said) {
    expect_guess("// mined\nNotChainSuccession[a, b]\nEnd[a]", DIALECT_RUM, NULL);
    expect_guess("Init[a]\n/ old", DIALECT_ALLOY, "line 2 has a comment after a single `/`");
    expect_guess("Precedence[a, b]\n/ \n", DIALECT_RUM, NULL);
    expect_guess("/ old\n# ltlf-lint: dialect rum", DIALECT_RUM, NULL);
    expect_guess("/ ltlf-lint: dialect alloy\nExistence2[a]", DIALECT_ALLOY, NULL);
    expect_guess("trace Zone: x, y", DIALECT_ALLOY, "line 1 has a `trace` attribute");
    expect_guess("Existence[a, 2]", DIALECT_ALLOY, "line 1 has a count in the brackets");
    expect_guess("activity a\nInit[a B]", DIALECT_ALLOY, "line 2 has an alias");
    expect_guess("/Init[a]\nPrecedence[a, b] | | |", DIALECT_RUM, "line 2 has a field for time");
    expect_guess("/x\nChain Response[a, b]", DIALECT_RUM, "a template's name with blanks");
    expect_guess("/x\nExistence2[a]", DIALECT_RUM, "a count in the template's name");
}

TEST(decl_errors_say_what_was_expected_and_hide_nothing) {
    READS("Respose[a, b]\nInit[a]", "Init(a); <Respose> unknown template `Respose`");
    READS("Init[a\nEnd[b]", "End(b); <[a> expected `]` after the activities");
    READS("Init[]", "<[]> expected 1 activity for `Init`, found 0");
    READS("Init[a, 2]", "<a, 2> expected 1 activity for `Init`, found 2");
    READS("Choice[a, b, c]", "<a, b, c> expected 2 activities for `Choice`, found 3");
    READS("Response[a, ]", "<> expected an activity's name");
    READS("activity", "<activity> expected an activity's name");
    READS("Init[a] b", "<b> expected `|` or the end of the line, found `b`");
    READS("Init[a] End[b]", "<Init[a] End[b]> expected one constraint on this line");
    READS("¬Init[a]\n% End[a]",
          "<¬> expected a template's name, found `¬`; <%> expected a template's name, found `%`");
    READS("bind \ntrace : x", "<bind> expected a name after the first word of `bind`; <trace : x> "
                              "expected a name after the first word of `trace : x`");
    READS("Init(a)", "<Init(a)> expected square brackets around the activities");
    READS("first: Init[a]", "<first> expected a template: a .decl constraint has no name");
    READS("Existence[?X]|?",
          "<?X> queries are not supported: expected an activity in place of `?X`");
    READS("pos(a, 1, 2)\npayload(w, 3, 1)",
          "<pos(a, 1, 2)> expected a Declare constraint, found a positional one");
    READS("Exactly0[a]\nAtMost0[a]\nAbsence[a, 0]\nAbsence0[a]",
          "Absence(a); Absence(a); Absence(a); <Absence0[a]> expected a count from 1 to the limit "
          "of 1000");
    READS("Exactly1001[a]", "<Exactly1001[a]> expected a count from 1 to the limit of 1000");
    READS("Exactly[a, 99999999999]",
          "<Exactly[a, 99999999999]> expected a count from 1 to the limit of 1000");
}

TEST(decl_suggests_the_nearest_template) {
    Spec *spec = read_decl("Exitsence2[a]\nChain Respnse[a, b]");
    EXPECT_STRING(spec->errors.items[0].replacement, "Existence2");
    EXPECT_STRING(spec->errors.items[1].replacement, "Chain Response");
    spec_delete(spec);
}

static void expect_rewritten(const char *text, const char *line) {
    Spec *spec = read_decl(text);
    EXPECT_EQUAL(spec->errors.count, 1);
    EXPECT_STRING(model_text_at(spec, spec->errors.items[0].span), text);
    const char *replacement = spec->errors.items[0].replacement;
    EXPECT_STRING(replacement ? replacement : "", line);
    spec_delete(spec);
}

TEST(decl_a_template_before_a_colon_is_no_attribute) {
    expect_rewritten("Response: ('Cut it', \"Bo's\")", "Response[Cut it, Bo's]");
    expect_rewritten("altprecedence:('a:b','c')", "altprecedence[a:b, c]");
    expect_rewritten("exactly_one : ('a',)", "exactly_one[a]");
    expect_rewritten("Chain Response: ['a', 'b']", "Chain Response[a, b]");
    expect_rewritten("Init: a", "Init[a]");
    expect_rewritten("Init:", "");
    expect_rewritten("Response: ('a, b', 'c')", "");
    expect_rewritten("init: {'a': {'support': 1}}", "");
    expect_rewritten("nonsuccession: ('a', 'b')", "");
    READS("bind a: x,\n Response\nResponse: yes, no\nInit[a]", "Init(a)");
    READS("End: 1, 2\nChoice[a, b] |A.End > 1", "Choice(a, b) ~plain");
}

TEST(decl_reads_the_names_of_pm4py) {
    READS("altresponse[a, b]\naltprecedence[a, b]\naltsuccession[a, b]\nexactly_one[a]\n"
          "noncoexistence[a, b]\nresponded_existence[a, b]",
          "AlternateResponse(a, b); AlternatePrecedence(a, b); AlternateSuccession(a, b); "
          "Exactly(a); NotCoExistence(a, b); RespondedExistence(a, b)");
    Spec *spec = read_decl("nonchainsuccession[a, b]");
    EXPECT(!spec->errors.items[0].replacement);
    EXPECT(strstr(spec->errors.items[0].help, "`!Chain Succession`"));
    spec_delete(spec);
}

TEST(decl_look_alike_text_reads_the_same) {
    READS("\u200bactivity\u00a0caf\u00e9\u2019s\tbar\u00a0\n"
          "Chain\u00a0Res\u00adponse[cafe\u0301's bar,\u00a0b\u200b]\u00a0|\u2009|\t|\u200b",
          "ChainResponse(caf\u00e9's bar, b)");
}

TEST(decl_spans_are_exact) {
    Spec *spec = read_decl("activity é b # ltlf-lint: ignore unused-name\nbind é b: w\n"
                           " Precedence[x, é b] | | | # why [so]\n!Response[x, y] |A.w > 1 | |");
    const Clause *plain = &spec->clauses.items[0], *negated = &spec->clauses.items[1];
    EXPECT_STRING(model_text_at(spec, spec->statements.items[0].span), "activity é b");
    EXPECT_STRING(model_text_at(spec, spec->statements.items[1].span), "Precedence[x, é b] | | |");
    EXPECT_STRING(model_text_at(spec, plain->span), "Precedence[x, é b]");
    EXPECT_STRING(model_text_at(spec, plain->expr->token), "Precedence");
    EXPECT_STRING(model_text_at(spec, plain->trigger_span), "é b");
    EXPECT_STRING(model_text_at(spec, negated->span), "!Response[x, y] |A.w > 1");
    EXPECT_STRING(model_text_at(spec, spec->comments.items[1]), "# why [so]");
    EXPECT_STRING(spec->ignores.items[0].rule, "unused-name");
    EXPECT_EQUAL(negated->trigger, NO_FORMULA);
    EXPECT_EQUAL(spec->symbols.items[0].uses, 2);
    EXPECT_EQUAL(spec->alphabet.activities.count, 3);
    spec_delete(spec);
}

static Spec *read_repeated(const char *start, const char *piece, size_t times) {
    Text text = {0};
    text_append(&text, start);
    text_repeat(&text, piece, times);
    Spec *spec = read_decl(text_string(&text));
    text_free(&text);
    return spec;
}

TEST(decl_long_lists_end_with_their_lines) {
    for (size_t shift = 0; shift < 6; shift++) {
        Text text = {0};
        text_repeat(&text, " ", shift);
        text_append(&text, "id: ");
        text_repeat(&text, "é1, ", 5000);
        text_append(&text, "\n more\nactivity a: ");
        text_repeat(&text, "é ", 5000);
        text_append(&text, "z # ltlf-lint: ignore unused-name\nInit[b: ");
        text_repeat(&text, "b", 20000);
        text_append(&text, "] |A.x > 1");
        Spec *spec = read_decl(text_string(&text));
        EXPECT_EQUAL(spec->errors.count, 0);
        EXPECT_EQUAL(strlen(spec->symbols.items[0].name), 15004);
        EXPECT(spec->ignores.count == 1 && spec->clauses.items[0].conditions);
        spec_delete(spec);
        text_free(&text);
    }
}

TEST(decl_with_too_many_names_is_refused) {
    Spec *spec = read_repeated("activity a\nbind ", "a,", LIMIT_MODEL_NAMES);
    EXPECT(strstr(spec->refusal, "more often than the limit"));
    EXPECT_EQUAL(spec->symbols.count + spec->statements.count, 0);
    spec_delete(spec);
}

TEST(decl_survives_great_size) {
    Spec *spec = read_repeated("", "Init[a]\r\n", 70000);
    EXPECT_EQUAL(spec->clauses.count, 70000);
    EXPECT_EQUAL(spec->errors.count, 0);
    spec_delete(spec);
    spec = read_repeated("", "[\n", 70000);
    EXPECT_STRING(VEC_LAST(&spec->errors).message,
                  "more than 1000 errors; the others are not listed");
    spec_delete(spec);
    const char *const pieces[] = {"[", ",", "|", "{", "a,", " ", ":", "\xff"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        spec = read_repeated("Response[", pieces[i], 70000);
        EXPECT_EQUAL(spec->errors.count, 1);
        spec_delete(spec);
    }
}
