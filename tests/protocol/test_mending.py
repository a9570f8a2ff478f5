"""Quick fixes for an undeclared name, an open parenthesis and a constraint's name."""

import pytest

from editing import Document, codes

FIX_ALL = "source.fixAll.ltlf-lint"


def fixes(document, at):
    actions = document.actions(at, only=["quickfix"])
    return {a["title"]: a for a in actions if not a["title"].startswith("Ignore")}


def mend(client, text, title, language="ltlf"):
    """The text after that fix, which must leave nothing to report and be no part of fix all."""
    document = Document(client, text.replace("‸", ""), language=language)
    action = fixes(document, text)[title]
    assert not action.get("isPreferred")
    assert document.actions(text, only=[FIX_ALL]) == []
    document.apply(action["edit"])
    assert codes(document.diagnostics()) == []
    return document.text


@pytest.mark.parametrize(
    ("text", "title", "expected"),
    [
        ("atoms a # é\nG(a -> ‸b)", "`b` as an atom", "atoms a, b # é\nG(a -> b)"),
        ('atoms a;\nG(a -> ‸"b c")', "`b c` as an atom", 'atoms a, "b c";\nG(a -> "b c")'),
        ("activities a\nG(a -> F ‸go)", "`go` as an activity", "activities a, go\nG(a -> F go)"),
        ("activities a\nG(a -> ‸go)", "`go` as an atom", "atoms go\nactivities a\nG(a -> go)"),
        (
            "atoms a\r\nG(a -> ‸x > 3)",
            "`x` as a real number",
            "var x: real\r\natoms a\r\nG(a -> x > 3)",
        ),
        ("atoms a\nF a\naccept {a, ‸b}", "`b` as an atom", "atoms a, b\nF a\naccept {a, b}"),
    ],
)
def test_a_name_is_declared(client, text, title, expected):
    assert mend(client, text, f"Declare {title}") == expected


def test_an_activity_of_a_model_is_declared(client):
    text = "activity Pack\nResponse[Pack, ‸Send it] | | |\n"
    mended = mend(client, text, "Declare `Send it` as an activity", "decl")
    assert mended == "activity Send it\nactivity Pack\nResponse[Pack, Send it] | | |\n"


def test_a_near_name_is_offered_before_a_declaration(client):
    document = Document(client, "atoms grant\nF grant\nG grnat\n")
    assert list(fixes(document, "grnat")) == ["Change to `grant`", "Declare `grnat` as an atom"]


@pytest.mark.parametrize(
    ("text", "signs", "expected"),
    [
        ("G‸(a -> F b # é\nnext: F c\n", ")", "G(a -> F b) # é\nnext: F c\n"),
        ("G(a -> F‸(b & c;", "))", "G(a -> F(b & c));"),
        ("G‸(a ->\n    F b\n\nF c\n", ")", "G(a ->\n    F b)\n\nF c\n"),
        ("var m: {p, q, r}\nG(m in ‸{p, q", "})", "var m: {p, q, r}\nG(m in {p, q})"),
        ("F a\naccept {} ‸{a", "}", "F a\naccept {} {a}"),
    ],
)
def test_what_is_open_is_closed(client, text, signs, expected):
    assert mend(client, text, f"Add `{signs}` at the end") == expected


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("door ‸shut", "door shut"),
        ("R1.2/b‸", "R1.2/b"),
        ("REQ ‸1 (door)", "REQ 1 (door)"),
        ("‸'größe 😀'", "größe 😀"),
    ],
)
def test_a_bad_name_is_quoted(client, written, name):
    assert mend(client, f"{written}: G a\n", f'Name it `"{name}"`') == f'"{name}": G a\n'


def test_the_bad_name_of_a_scenario_is_quoted(client):
    mended = mend(client, "G a\naccept ‸my test: {a}", 'Name it `"my test"`')
    assert mended == 'G a\naccept "my test": {a}'


def test_a_name_that_is_taken_gets_a_free_number(client):
    mended = mend(client, "r: G a\nr_2: F b\n‸r: F c", "Change to `r_3`")
    assert mended == "r: G a\nr_2: F b\nr_3: F c"


@pytest.mark.parametrize(
    "text", ["name‸:", "G(a‸: b)", "G(a -> b) ‸next: F c", "accept {x‸: 1}", "‸asert safe: G a"]
)
def test_no_name_is_offered_where_the_fault_is_another(client, text):
    document = Document(client, text.replace("‸", ""))
    assert [title for title in fixes(document, text) if title.startswith("Name it")] == []
    assert codes(document.diagnostics()) == ["syntax"]
