// The readers of MINERful's JSON and Declare Designer's XML.
#include "core/formats/formats.h"
#include "tests/support/model_summary.h"
#include "tests/unit/harness.h"

#define JSON(text) model_summary(FORMAT_MINERFUL_JSON, (ReadOptions){0}, text)
#define XML(text) model_summary(FORMAT_DECLARE_XML, (ReadOptions){0}, text)

#define JSON_MODEL(name, parameters)                                                               \
    "{\"constraints\":[{\"template\":\"" name "\",\"parameters\":" parameters "}]}"

#define XML_MODEL(constraints)                                                                     \
    "<model><assignment><constraintdefinitions>" constraints                                       \
    "</constraintdefinitions></assignment></model>"
#define PARAMETER(number, branches)                                                                \
    "<parameter templateparameter='" #number "'><branches>" branches "</branches></parameter>"
#define BRANCH(name) "<branch name='" name "'/>"
#define CONSTRAINT(name, condition, parameters)                                                    \
    "<constraint><condition>" condition "</condition><name>label</name><template><name>" name      \
    "</name><parameters><parameter "                                                               \
    "name='A'/></parameters></template><constraintparameters>" parameters                          \
    "</constraintparameters></constraint>"
#define A_AND_B PARAMETER(1, BRANCH("a")) PARAMETER(2, BRANCH("b"))

TEST(json_reads_templates_branches_and_escapes) {
    EXPECT_STRING(JSON(JSON_MODEL("chainprecedence", "[[\"a\"],[\"b\",\"c\"]]")),
                  "ChainPrecedence(a, b|c)");
    EXPECT_STRING(JSON(JSON_MODEL("AtMost2", "[\"a\"]")), "Absence3(a)");
    EXPECT_STRING(JSON(JSON_MODEL("End", "[[\"\\u00e9\\ud83d\\ude00\\\"\\n\\u0000\\ud800\"]]")),
                  "End(\u00e9\U0001F600\" \uFFFD\uFFFD)");
    EXPECT_STRING(JSON("{\"tasks\":null,\"x\":[NaN,-1e-3,{}],\"constraints\":[]}"), "");
    EXPECT_STRING(JSON("{\u201cconstraints\u201d:\u00a0[{\"template\":\u201cInit\u201d,\u200b"
                       "\"parameters\":[[\"\u201ca\u201d\"]]}]}"),
                  "Init(\"a\")");
}

TEST(json_blanks_around_a_name_count_only_if_declared) {
    EXPECT_STRING(JSON("{\"tasks\":[\"a\",\"a \"],\"constraints\":[{\"template\":\"Choice\","
                       "\"parameters\":[[\" a \"],[\"a \"]]}]}"),
                  "Choice(a, a )");
}

TEST(json_errors_have_places) {
    EXPECT_STRING(JSON(JSON_MODEL("Nope", "[]")), "<\"Nope\"> unknown template `\"Nope\"`");
    EXPECT_STRING(JSON(JSON_MODEL("Choice", "[[\"a\"]]")),
                  "<[[\"a\"]]> expected 2 activities for `Choice`, found 1");
    EXPECT_STRING(JSON(JSON_MODEL("Init", "[[1]]")),
                  "<1> expected an activity's name in quotes, found `1`");
    EXPECT_STRING(JSON(JSON_MODEL("Init", "[[]]")),
                  "<[]> expected an activity's name in quotes, found `[]`");
    EXPECT_STRING(JSON(JSON_MODEL("Init", "[[\" \"]]")), "<\" \"> expected an activity's name");
    EXPECT_STRING(JSON("{\"constraints\":[{\"template\":\"End\"}]}"),
                  "<{\"template\":\"End\"}> expected an object with `template` and `parameters`");
    EXPECT_STRING(JSON("{\"constraints\":[{} {}]}"), "<{> invalid JSON: expected `,` or `]`");
    EXPECT_STRING(JSON("{\"constraints\":[]} é"), "<é> invalid JSON: expected the end of the file");
    EXPECT_STRING(JSON("{\"constraints\":[\"a"), "<> invalid JSON: expected a closing quote");
}

TEST(json_that_is_no_model_is_refused) {
    const char *const others[] = {"[]", "1", "{\"name\":\"x\"}", "{\"constraints\":[\"n>1\"]}"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        EXPECT(strstr(JSON(others[i]), "this JSON is not a Declare model"));
    EXPECT_STRING(
        JSON("\n ?"),
        "this is not a Declare model: invalid JSON: expected a value at line 2, column 2");
    Text deep = {0};
    text_repeat(&deep, "[", 100000);
    EXPECT(strstr(JSON(text_string(&deep)), "expected less nesting"));
    text_free(&deep);
}

TEST(json_spans_are_exact_and_tasks_may_come_last) {
    Spec *spec = model_read(FORMAT_MINERFUL_JSON, (ReadOptions){0},
                            "{\"constraints\":[ {\"parameters\":[[\"é\"],[\"b\"]],"
                            "\"template\":\"Precedence\"} ],\"tasks\":[\"b\"]}");
    const Clause *clause = spec->clauses.items;
    EXPECT_STRING(model_text_at(spec, clause->span),
                  "{\"parameters\":[[\"é\"],[\"b\"]],\"template\":\"Precedence\"}");
    EXPECT_STRING(model_text_at(spec, clause->trigger_span), "\"b\"");
    EXPECT_EQUAL(spec->symbols.items[0].statement, 1);
    EXPECT(spec->symbols.items[0].span.start > clause->span.end);
    spec_delete(spec);
}

TEST(xml_binds_parameters_by_number) {
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("not co-existence", "",
                                           PARAMETER(2, BRANCH("b") BRANCH("c &amp; d"))
                                               PARAMETER(1, BRANCH("a"))))),
                  "NotCoExistence(a, b|c & d)");
    EXPECT_STRING(XML("\n<?xml version='1.0' encoding='UTF-16'?>" XML_MODEL(
                      CONSTRAINT(" absence2 ", "[][][]", PARAMETER(1, BRANCH("é"))))),
                  "Absence2(é)");
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT(
                      "init", "", PARAMETER(1, "<branch\u00a0name=\u201cit\u2019s\u201d/>")))),
                  "Init(it's)");
}

TEST(xml_conditions_keep_only_what_is_certain) {
#define KEPT(name, condition) strchr(XML(XML_MODEL(CONSTRAINT(name, condition, A_AND_B))), ')') + 1
    EXPECT_STRING(KEPT("response", "[ ] [] []"), "");
    EXPECT_STRING(KEPT("response", "[A.x &gt; 1 &amp;&amp;\n(A.y == 'a b' || A.y != '7')][][]"),
                  " ~exact");
    EXPECT_STRING(KEPT("response", "[][T.x[0] == 1][]"), " ~weaker");
    EXPECT_STRING(KEPT("response", "A.x &gt; 1"), " ~nothing");
    EXPECT_STRING(KEPT("response", "[][T.x == 1]"), " ~nothing");
    EXPECT_STRING(KEPT("precedence", "[][T.x == 1][]"), " ~exact");
    EXPECT_STRING(KEPT("precedence", "[][A.x == 1][]"), " ~nothing");
    EXPECT_STRING(KEPT("succession", "[][][0,1,h]"), " ~plain");
}

TEST(xml_mistakes_in_conditions_have_places) {
    EXPECT_STRING(
        XML(XML_MODEL(CONSTRAINT("response", "[A.é &lt; 1 and A.y &gt;= ][][]", A_AND_B))),
        "<&gt;=> expected a value after `&gt;=`");
    EXPECT_STRING(KEPT("response", "[]<![CDATA[[T.x < 1, 2]]]>[]"),
                  " ~plain; (, 2) expected `and`, `or` or the condition's end, found `, 2`");
}

TEST(xml_optional_constraints_are_left_out_and_counted) {
    Spec *spec = model_read(FORMAT_DECLARE_XML, (ReadOptions){0},
                            XML_MODEL("<constraint mandatory='False'><name>x</name></constraint>"
                                      "<constraint mandatory='yes'/><constraint mandatory=''/>"));
    EXPECT_EQUAL(spec->clauses.count + spec->errors.count, 0);
    EXPECT_STRING(spec->notes.items[0], "left out 3 optional constraints (mandatory=\"false\")");
    spec_delete(spec);
}

TEST(xml_true_is_mandatory_in_any_case) {
    EXPECT(strstr(XML(XML_MODEL("<constraint mandatory='TRUE'/>")), "expected a `template`"));
}

TEST(xml_choice_of_one_among_several) {
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("choice 1 of 4", "",
                                           PARAMETER(4, BRANCH("d") BRANCH("e"))
                                               A_AND_B PARAMETER(3, BRANCH("c"))))),
                  "Choice(d, e|a|b|c)");
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("choice 1 of 3", "", A_AND_B))),
                  "<choice 1 of 3> unknown template `choice 1 of 3`");
    EXPECT_STRING(
        XML(XML_MODEL(CONSTRAINT("choice 2 of 3", "", A_AND_B PARAMETER(3, BRANCH("c"))))),
        "<choice 2 of 3> unknown template `choice 2 of 3`");
}

TEST(xml_undefined_entities_are_errors_under_a_doctype_too) {
#define WITH_ENTITY XML_MODEL(CONSTRAINT("init", "", PARAMETER(1, BRANCH("b&auml;r"))))
    const char *const texts[] = {
        WITH_ENTITY,
        "<!DOCTYPE model SYSTEM 'v[1].dtd'>" WITH_ENTITY,
        "<?xml version='1.0'?>\n<!DOCTYPE model PUBLIC \"-//A//B\"\n \"b.dtd\">\n" WITH_ENTITY,
        "<!DOCTYPE model SYSTEM 'a.dtd'>" XML_MODEL(CONSTRAINT("choice", "&x;", A_AND_B)),
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        EXPECT_STRING(XML(texts[i]), "<> invalid XML: undefined entity");
}

TEST(xml_errors_have_places) {
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("strong init", "", ""))),
                  "<strong init> unknown template `strong init`");
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("init", "", A_AND_B))),
                  "<init> expected 1 activity for `Init`, found 2");
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("init", "", PARAMETER(2, BRANCH("a"))))),
                  "<init> expected a `branch` in a `parameter` with templateparameter=\"1\"");
    EXPECT_STRING(XML(XML_MODEL("<constraint/>")),
                  "<<constraint/>> expected a `template` with a `name` in this constraint");
    EXPECT_STRING(XML(XML_MODEL(CONSTRAINT("choice", "", A_AND_B) "<open>")),
                  "Choice(a, b); <> invalid XML: mismatched tag");
}

TEST(xml_that_is_no_model_is_refused) {
    EXPECT(strstr(XML("<log><trace/></log>"), "this XML is not a Declare model"));
    EXPECT(strstr(XML("<model/>"), "this XML is not a Declare model"));
    EXPECT(strstr(XML(""), "invalid XML at line 1, column 1"));
}

TEST(xml_entities_are_never_read) {
    EXPECT(strstr(XML("<!DOCTYPE model [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>" XML_MODEL("&b;")),
                  "DOCTYPE with definitions"));
    EXPECT(strstr(XML("<!DOCTYPE model [<!ENTITY a SYSTEM 'other.xml'>]>" XML_MODEL("&a;")),
                  "DOCTYPE with definitions"));
    EXPECT_STRING(
        XML("<!DOCTYPE model SYSTEM 'absent.dtd'>" XML_MODEL(CONSTRAINT("choice", "", A_AND_B))),
        "Choice(a, b)");
}

TEST(xml_spans_are_exact) {
    Spec *spec = model_read(
        FORMAT_DECLARE_XML, (ReadOptions){0},
        "<model><assignment><activitydefinitions><activity id=\"name='x'\" name = \"é&lt;\"/>"
        "</activitydefinitions><constraintdefinitions><!-- ltlf-lint: ignore-file vacuous "
        "-->" CONSTRAINT("response", "", A_AND_B) "</constraintdefinitions></assignment></model>");
    EXPECT_STRING(model_text_at(spec, spec->symbols.items[0].span), "\"é&lt;\"");
    EXPECT_STRING(model_text_at(spec, spec->clauses.items[0].span),
                  CONSTRAINT("response", "", A_AND_B));
    EXPECT_STRING(model_text_at(spec, spec->clauses.items[0].trigger_span), "'a'");
    EXPECT_STRING(spec->ignores.items[0].rule, "vacuous");
    spec_delete(spec);
}

TEST(model_readers_stop_when_the_budget_ends) {
    const struct {
        SpecFormat format;
        const char *text;
    } models[] = {
        {FORMAT_DECL, "Choice[a, b]"},
        {FORMAT_MINERFUL_JSON, JSON_MODEL("Init", "[[\"a\"]]")},
        {FORMAT_DECLARE_XML, XML_MODEL(CONSTRAINT("choice", "", A_AND_B))},
    };
    Budget budget;
    budget_start(&budget, 0);
    budget_cancel(&budget);
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Source *source = source_from_utf8(models[i].text, strlen(models[i].text));
        Spec *spec = spec_read(source, models[i].format, (ReadOptions){0}, &budget);
        EXPECT(spec->interrupted && !spec->refusal);
        EXPECT_EQUAL(spec->clauses.count + spec->errors.count, 0);
        spec_delete(spec);
    }
}
