"""`accept` and `reject` in each feature of the server."""

import pytest

from editing import Document, codes
from lsp_client import ResponseError
from specimens import JSON_MODEL

RULES = """\
activities order, pay, ship
var amount: 0..99
var mode: {idle, run}
const days = 3
let busy = mode = run
fulfilled: G(order -> F ship)
prepaid: !ship W (pay & amount > 10 & busy)
"""
USUAL = "accept usual: {order} {pay, amount = 30, mode = run} {}*days {ship}\n"


def hover(client, scenario):
    document = Document(client, RULES + scenario.replace("‸", ""))
    document.diagnostics()
    place = document.position(len(RULES) + scenario.index("‸"))
    return document.request("hover", position=place)["contents"]["value"]


@pytest.mark.parametrize(
    ("scenario", "expected"),
    [
        ("‸" + USUAL, "**Passes**: It satisfies every constraint."),
        ("accept t: ‸{order} {ship}", "**Fails**: It breaks `prepaid` at step 2."),
        ("reject t: ‸{order} {ship}", "**Passes**: It breaks `prepaid` at step 2."),
        ("reject t: ‸{order}", "**Passes**: It breaks `fulfilled`, since it ends too soon."),
        ("reject t: ‸{amount = 100}", "**Passes**: It has `amount = 100` at step 1, which is out"),
        ("reject t: ‸{pay} {ship}", "**Fails**: It satisfies every constraint."),
        ("reject t: ‸{pay} {ship}", "with values that fit"),
        ("reject t: ‸{}\nnext: G(", "**Not decided**: It may depend on a statement that has"),
        ("accept t: {} ‸{}*days", "These are steps 2 to 4."),
        ("accept t: {}*‸days", "The constant 3."),
        ("accept t: {‸amount = 1}", "one value of `0..99`"),
    ],
)
def test_hover(client, scenario, expected):
    assert expected in hover(client, scenario)


def test_the_finding_follows_the_edits_and_its_fix_ends_it(client):
    document = Document(client, RULES + USUAL)
    assert document.marks() == []
    document.replace("amount > 10", "amount > 30")
    assert document.marks() == [("scenario", "{ship}")]
    [related] = document.diagnostics()[0]["relatedInformation"]
    assert document.under(related["location"]["range"]).startswith("!ship W")
    document.replace("amount = 30", "amount = 31")
    assert document.marks() == []
    document.replace(" {ship}", "")
    assert document.marks() == [("scenario", "{}*days")]
    go_on = document.actions("{}*days", only=["quickfix"])[0]
    assert document.apply(go_on["edit"]).endswith("{}*days {ship}\n")
    assert document.marks() == []


NAMES = {"order", "pay", "ship", "amount", "mode"}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("accept t: {", NAMES),
        ("reject {order} {pay, am", NAMES),
        ("accept t: {order}\n    {", NAMES),
        ("accept t: {mode = ", {"idle", "run"}),
        ("accept t: {amount = ", {"days"}),
        ("accept t: {pay = ", {"true", "false"}),
        ("accept t: {}*", {"days"}),
        ("accept t: {order} ", set()),
        ("accept us", set()),
    ],
)
def test_completion_offers_just_what_fits(client, typed, expected):
    document = Document(client, RULES + typed)
    items = document.request("completion", position=document.position(len(document.text)))
    assert {item["label"] for item in items} == expected


@pytest.mark.parametrize(
    ("typed", "label"), [("acc", "accept"), (USUAL + "rej", "reject"), ("accept & bu", "busy")]
)
def test_completion_around_a_scenario(client, typed, label):
    document = Document(client, RULES + typed)
    items = document.request("completion", position=document.position(len(document.text)))
    assert label in {item["label"] for item in items}


@pytest.mark.parametrize(
    ("at", "name"),
    [("{‸order}", "order"), ("‸amount = 30", "amount"), ("‸run} {", "run"), ("*‸days", "days")],
)
def test_names_in_steps_are_found_and_renamed(client, at, name):
    document = Document(client, RULES + USUAL)
    text = document.text
    assert document.index(document.request("definition", at)["range"]["start"]) == text.index(name)
    references = document.request("references", at, context={"includeDeclaration": True})
    assert [document.under(r["range"]) for r in references] == [name] * text.count(name)
    assert document.apply(document.request("rename", at, newName="new one")) == text.replace(
        name, '"new one"'
    )
    assert codes(document.diagnostics()) == []


def test_a_scenario_is_renamed_but_not_to_the_name_of_a_constraint(client):
    document = Document(client, RULES + USUAL)
    with pytest.raises(ResponseError, match="already in use"):
        document.request("rename", "usual", newName="prepaid")
    assert "accept T-1: {" in document.apply(document.request("rename", "usual", newName="T-1"))


def test_the_outline_lists_them(client):
    symbols = Document(client, "G a\naccept usual: {a}*2\nreject {}\n").request("documentSymbol")
    assert [(s["name"], s.get("detail")) for s in symbols[1:]] == [
        ("usual", "{a}*2"),
        ("reject {}", None),
    ]


def test_semantic_tokens(client):
    text = "var m: {on}\nconst n = 2\nreject t: {a = true, m = on, x = -1}*n {}*3\n"
    assert Document(client, text).tokens()[5:] == [
        ("2", "number"),
        ("reject", "keyword"),
        ("t", "property.declaration"),
        ("a", "variable"),
        ("=", "operator"),
        ("true", "keyword"),
        ("m", "variable"),
        ("=", "operator"),
        ("on", "enumMember"),
        ("x", "variable"),
        ("=", "operator"),
        ("-", "operator"),
        ("1", "number"),
        ("*", "operator"),
        ("n", "variable.readonly"),
        ("*", "operator"),
        ("3", "number"),
    ]


def test_formatting(client):
    document = Document(client, "accept t :{a}{ } * 2\n{b}")
    edits = document.request("formatting", options={"tabSize": 4, "insertSpaces": True})
    assert document.apply(edits) == "accept t: {a} {}*2\n    {b}\n"


def test_long_statements_and_comments_fold(client):
    text = "# one\n# two\nG(a ->\n  b) # three\n# alone\naccept {}\n{a, b}\r\n{}\n/*\n*/\nF a\n"
    assert Document(client, text).request("foldingRange") == [
        {"startLine": 2, "endLine": 3},
        {"startLine": 5, "endLine": 7},
        {"startLine": 0, "endLine": 1, "kind": "comment"},
        {"startLine": 8, "endLine": 9, "kind": "comment"},
    ]
    assert Document(client, JSON_MODEL, "untitled:model", "json").request("foldingRange") is None
