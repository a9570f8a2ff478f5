"""Every feature, on variables, constants, inputs, assumptions and FRET projects."""

import json

import pytest

from editing import HARD, Document, codes
from lsp_client import ResponseError
from specimens import OPENS, SHUTS, VENTILATION, fret_project

FAN_VALUES = ["off", "slow", "fast"]
UNTIDY = "G(heat > 200 -> F alarm)\n"


@pytest.fixture
def document(client):
    document = Document(client, VENTILATION)
    document.diagnostics()
    return document


def offered(client, typed, **params):
    text = VENTILATION + "var door: {shut, ajar}\n" + typed
    document = Document(client, text.replace("‸", ""))
    items = document.request("completion", position=document.position(text.index("‸")), **params)
    return [item["label"] for item in items]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("G(fan = ‸", [*FAN_VALUES, "wanted"]),
        ("G(fan!=s‸)", [*FAN_VALUES, "wanted"]),
        ('G("door" == ‸', ["shut", "ajar"]),
        ("G(fan in {‸})", FAN_VALUES),
        ("G(fan in {off,\n    f‸", FAN_VALUES),
        ("F[0,s‸] a", ["limit", "soon", "inf"]),
        ("F[0..s‸", ["limit", "soon", "inf"]),
        ("var level: ‸", ["limit", "soon", "int", "real", "bool"]),
        ("var level: 0..l‸", ["limit", "soon"]),
    ],
)
def test_only_what_fits_is_completed(client, typed, expected):
    assert offered(client, typed) == expected


@pytest.mark.parametrize(
    ("typed", "present", "absent"),
    [
        ("‸", {"var", "const", "inputs", "outputs", "assume", "heat", "limit"}, {"fast", "xor"}),
        ("G(heat > ‸", {"limit", "abs"}, {"smoke", "fast", "Response"}),
        ("G(heat = ‸", {"limit"}, {"smoke", "fast"}),
        ("G(fan = off & ‸", {"smoke"}, {"fast"}),
        ("G fan in {off}\n‸", {"smoke"}, {"fast"}),
        ("G(smoke x‸", {"xor", "in"}, {"assume"}),
        ("let fan2 = ‸", {"smoke", "heat"}, {"fast"}),
        ("outputs o‸", {"open", "fan"}, {"limit", "Response"}),
    ],
)
def test_what_is_completed_elsewhere(client, typed, present, absent):
    labels = set(offered(client, typed))
    assert (present - labels, absent & labels) == (set(), set())


def test_a_blank_opens_the_list_only_for_an_enumeration(client):
    unasked = {"context": {"triggerKind": 2, "triggerCharacter": " "}}
    assert offered(client, "G(door = ‸", **unasked) == ["shut", "ajar"]
    assert offered(client, "G(heat = ‸", **unasked) == offered(client, "a & ‸", **unasked) == []


@pytest.mark.parametrize(
    ("at", "token", "expected"),
    [
        ("var ‸heat", "heat", "one value of `0..150` at each step. An input"),
        ("G(‸fan in", "fan", "`{off, slow, fast}` at each step. An output"),
        ("G(‸smoke", "smoke", "the environment sets it"),
        ("= ‸fast", "fast", "A value of `fan` and `wanted`."),
        ("0,‸soon", "soon", "The constant 2."),
        ("const ‸limit", "limit", "The constant 60."),
        ("heat ‸> limit", ">", "**Holds where**: `heat` is above `limit + 5`."),
        ("calm", "assume calm: G(storm -> heat <= limit)", "An assumption"),
        ("FAN-1", "FAN-1: G(heat > limit + 5 -> F[0,soon] fan = fast)", "  heat      66"),
        ("VENT-1", "VENT-1: G(smoke -> open)", "step 1 leaves no way out"),
    ],
)
def test_hover(document, at, token, expected):
    hover = document.request("hover", at)
    assert expected in hover["contents"]["value"]
    assert document.under(hover["range"]) == token


def test_every_place_has_a_sound_hover(client):
    text = (
        VENTILATION
        + "let gap = -heat\nlet twice(x) = 2 * x\nlet again = gap\nsin(twice(again)) > 1"
    )
    document = Document(client, text)
    document.diagnostics()
    for index in range(len(text)):
        hover = document.request("hover", position=document.position(index))
        assert hover is None or "\ufffd" not in hover["contents"]["value"]


@pytest.mark.parametrize(
    ("at", "name", "line"),
    [
        ("G(‸heat >", "heat", 1),
        ("= ‸fast", "fast", 2),
        ("0,‸soon", "soon", 4),
        ("<= ‸limit", "limit", 3),
    ],
)
def test_navigation_and_rename(document, at, name, line):
    assert document.request("definition", at)["range"]["start"]["line"] == line
    mentions = document.request("references", at, context={"includeDeclaration": True})
    assert len(mentions) == VENTILATION.count(name)
    renamed = document.apply(document.request("rename", at, newName="other"))
    assert renamed == VENTILATION.replace(name, "other")


@pytest.mark.parametrize(
    ("at", "name"), [("fast", "slow"), ("soon", "inf"), ("heat", "5"), ("{1, ‸2", "3")]
)
def test_a_rename_that_would_change_a_value_is_refused(client, at, name):
    document = Document(client, VENTILATION + "var gear: {1, 2}\nG gear != 2\n")
    with pytest.raises(ResponseError):
        document.request("rename", at, newName=name)


def test_a_constraints_name_keeps_its_dash_without_quotes(document):
    assert "\nSYS-014: G(" in document.apply(
        document.request("rename", "VENT-1", newName="SYS-014")
    )


def test_the_outline(document):
    details = {each["name"]: each.get("detail") for each in document.request("documentSymbol")}
    assert list(details)[:5] == ["smoke", "storm", "heat", "fan", "wanted"]
    expected = {
        "heat": "input: 0..150",
        "fast": "value",
        "limit": "60",
        "VENT-1": "G(smoke -> open)",
    }
    assert details.items() >= expected.items()


def test_a_forced_conflict_stands_at_each_member(document):
    assert document.marks() == [
        ("unrealizable", "G(smoke -> open)"),
        ("unrealizable", "G(storm -> !open)"),
    ]
    status = document.client.statuses[document.uri]
    assert (status["verdict"], status["forcedConflicts"]) == ("sat", 1)
    assert status["summary"] == "Inputs can force 1 conflict"
    trace = document.command("ltlf-lint.trace", "G(smoke")
    [lens] = document.request("codeLens")
    query = {"command": "ltlf-lint.trace", "arguments": lens["command"]["arguments"]}
    assert document.client.request("workspace/executeCommand", query) == trace
    assert set(trace["atoms"]) == {"smoke", "storm", "open"}
    assert set(trace["inputs"]) == {"smoke", "storm", "heat"}
    assert set(trace["values"][0]) == set(trace["variables"]) >= {"heat"}
    assert (trace["fatalStep"], set(trace["steps"][0]) - {"open"}) == (0, {"smoke", "storm"})
    document.apply(next(a for a in document.actions("G(smoke") if "assume" in a["title"])["edit"])
    assert document.diagnostics() == []


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("var heat: 0..150\n" + UNTIDY, "150", "250"),
        ("var heat: 0..150\n" + UNTIDY, "var heat: 0..150\n", ""),
        ("var x, y: 0..5\nG(x + y > 12 -> F z)\n", "0..5", "0..9"),
        ("var x: int\nF(x > 1 & x < 2)\n", "int", "real"),
        ("var m: {a, b}\nG(m != a & m != b -> F z)\n", "a, b", "a, b, c"),
        ("const top = 150\nvar heat: 0..top\n" + UNTIDY, "150", "250"),
        ("const n = 3\nF[0,n] a\nF[0,5] a\n", "n = 3", "n = 7"),
        ("var x: 0..9\nassert G x < 5\n", "0..9", "0..4"),
        ("G x < 9\nassert G x < 5\n", "G x < 9", "G x < 9; G !(x >= 4)"),
        ("inputs a, b\nG(a -> z)\nG(b -> !z)\n", "inputs a, b", "inputs a"),
        ("inputs a, b\nG(a -> z)\nG(b -> !z)\n", "G(a", "assume G !(a & b)\nG(a"),
        ("inputs a\nG !a\n", "G !a", "assume G !a"),
        ("G(a -> X b)\nF(a & last)\n", "G(a", "# ltlf-lint: next weak\nG(a"),
        ("# ltlf-lint: read-at first\nZ a\n", "first", "last"),
    ],
)
def test_no_finding_outlives_what_it_rests_on(client, text, old, new):
    document = Document(client, text)
    before = set(document.marks())
    document.replace(old, new)
    fresh = Document(client, document.text, "untitled:fresh")
    assert document.marks() == fresh.marks()
    stale = before - set(fresh.marks())
    assert stale

    # Again, with a check that never ends, so that only what is carried over can be seen.
    slow = Document(client, text, "untitled:slow")
    slow.diagnostics()
    slow.text = document.text + HARD
    client.change(slow.uri, slow.text)
    published = client.until(
        lambda m: (
            m.get("method") == "textDocument/publishDiagnostics" and m["params"]["version"] == 2
        )
    )
    assert stale & set(slow.marks(published["params"]["diagnostics"])) == set()


@pytest.mark.parametrize("indent", [1, None])
def test_a_fret_project_has_findings_on_its_sentences(client, indent):
    document = Document(client, fret_project(indent), "file:///project.json", "json")
    assert document.marks() == [("unrealizable", OPENS), ("unrealizable", SHUTS)]
    assert "leaves no way out" in document.request("hover", "vent shall")["contents"]["value"]
    assert document.command("ltlf-lint.trace", "vent shall")["inputs"] == ["smoke", "storm"]
    assert [each["name"] for each in document.request("documentSymbol")] == ["VENT-1", "VENT-2"]
    assert document.request("prepareRename", "VENT-1") is None
    assert document.request("completion", "vent shall") == document.actions("vent shall") == []
    document.replace("(! open)", "(! shut)")
    assert codes(document.diagnostics()) == []


def test_a_fret_requirements_examples_come_from_its_own_component(client):
    project = json.loads(fret_project())
    first, second = (each["semantics"] for each in project["requirements"])
    first.update(ftExpanded="(open & (! open))")
    second.update(component_name="hatch")
    document = Document(client, json.dumps(project), language="json")
    assert document.marks() == [("unsatisfiable", OPENS)]
    assert "A trace of the specification" in document.request("hover", SHUTS)["contents"]["value"]
