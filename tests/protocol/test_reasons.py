"""Reasoning on hover, the repair, floods of redundancy, links, and hovers without a formula."""

import pytest

from editing import CONFLICT, Document, codes
from lsp_client import ResponseError
from program import ON_WINDOWS, ROOT, check, spelt, uri_of

CACHE_VARIABLE = "LOCALAPPDATA" if ON_WINDOWS else "XDG_CACHE_HOME"
ORDERS = (ROOT / "examples/orders.ltlf").read_text()
TWO_CONFLICTS = "a1: F a\nb1: F b\nnone: G !(a | b)\nc1: F c\nc2: G !c\n"
MINED = "Init[a0] | |\n" + "".join(
    f"Chain Response[a{i}, a{i + 1}] | | |\nResponse[a{i}, a{i + 1}] | | |\n" for i in range(12)
)
LINKS = {"textDocument.publishDiagnostics.codeDescriptionSupport": True}


def hover(document, at):
    document.diagnostics()
    return document.request("hover", at)["contents"]["value"]


def titled(actions, words):
    return [action for action in actions if words in action["title"]]


@pytest.mark.parametrize("at", ["starts", "prepaid", "bill_later"])
def test_each_member_of_a_conflict_shows_why_and_the_repair(client, at):
    text = hover(Document(client, ORDERS), at)
    assert "**Why it conflicts**" in text
    assert "`ship` must happen, by `starts` and `fulfilled`" in text
    assert "**Repair**: removing `bill_later` ends every conflict." in text


@pytest.mark.parametrize(
    "text", [ORDERS, TWO_CONFLICTS, "G(a -> b)\nG !b\nG(a -> F c)\nassert d\n"]
)
def test_the_explain_command_says_what_check_does(client, tmp_path, text):
    (tmp_path / "a.ltlf").write_text(text)
    report = check(tmp_path / "a.ltlf")
    explained = Document(client, text).command("ltlf-lint.explain")
    assert explained["repair"] == report.get("repair", {}).get("message")
    assert any(each["reasoning"] for each in explained["findings"])
    for entry, finding in zip(explained["findings"], report["diagnostics"], strict=True):
        first = finding["core"][0] if finding["rule"] == "unsatisfiable" else finding
        assert entry["code"] == finding["rule"]
        assert entry["range"]["start"]["line"] + 1 == first["range"]["start"]["line"]
        assert entry["reasoning"] == [step["text"] for step in finding.get("reasoning", [])]
        assert entry["hasTrace"] == ("trace" in finding)


def test_a_bystander_shows_neither(client):
    text = hover(Document(client, ORDERS), "no_refunds")
    assert "Why" not in text and "Repair" not in text


@pytest.mark.parametrize(
    ("text", "at", "heading"),
    [
        ("G(a -> b)\nG(b -> c)\nlate: G(a -> F c)\n", "late", "Why it adds nothing"),
        ("G(a -> b)\nG !b\nidle: G(a -> F c)\n", "idle", "Why it never applies"),
        ("G(a -> b)\nG !b\nallow wish: F a\n", "wish", "Why it is impossible"),
        ("activities aa, b\nG(aa -> F b)\nG !b\n", "aa", "Why it can never happen"),
    ],
)
def test_other_findings_show_why(client, text, at, heading):
    assert f"**{heading}**" in hover(Document(client, text), at)


def test_the_last_of_a_flood_is_explained_too(client):
    groups = [f"G(a{i} -> b{i})\nG(b{i} -> c{i})\nr{i}: G(a{i} -> F c{i})\n" for i in range(40)]
    assert "whenever `a39` holds" in hover(Document(client, "".join(groups)), "r39")


def test_diagnostics_do_not_wait_for_reasons(client):
    diagnostics = Document(client, ORDERS).diagnostics()
    assert len(diagnostics) == 5
    assert not any("must happen" in d["message"] or "repair" in d["message"] for d in diagnostics)


@pytest.mark.parametrize("at", ["F a", "G !c"])
def test_one_action_ends_every_conflict(client, at):
    document = Document(client, TWO_CONFLICTS)
    (action,) = titled(document.actions(at), "End every conflict")
    assert action["kind"] == "quickfix" and not action.get("isPreferred")
    assert document.apply(action["edit"]) == "a1: F a\nb1: F b\nc1: F c\n"
    assert document.diagnostics() == []


def test_a_selection_of_several_conflicts_gets_the_repair_once(client):
    document = Document(client, TWO_CONFLICTS)
    document.diagnostics()
    whole = document.range(0, len(document.text))
    actions = document.request("codeAction", range=whole, context={"diagnostics": []})
    assert len(titled(actions, "End every conflict")) == 1
    assert not titled(actions, "Fix all")


def test_the_repair_follows_edits(client):
    document = Document(client, CONFLICT)
    assert titled(document.actions("F run"), "End every conflict: delete `stop`")
    document.append("halt: G !run\n")
    assert titled(document.actions("F run"), "End every conflict: delete `start`")


def mined(client):
    return Document(client, MINED, "untitled:model.decl", "declare")


def test_a_flood_of_redundancy_fades_but_for_its_first_line(client):
    first, *others = mined(client).diagnostics()
    assert first["severity"] == 3 and "11 more are redundant" in first["message"]
    assert [(d["code"], d["severity"], d["tags"]) for d in others] == [("redundant", 4, [1])] * 11


def test_a_few_redundant_lines_and_a_chosen_severity_do_not_fade(connect):
    few = Document(connect(), "G a\nF a\nN a\n").diagnostics()
    assert [d["severity"] for d in few] == [3, 3]
    strict = connect(initializationOptions={"rules": {"redundant": "warning"}})
    assert {d["severity"] for d in mined(strict).diagnostics()} == {2}


def test_one_action_deletes_all_that_is_redundant(client):
    document = mined(client)
    (action,) = titled(document.actions("\n‸Response[a7"), "Delete all 12 redundant constraints")
    kept = [line for line in MINED.splitlines(True) if not line.startswith("Response")]
    assert document.apply(action["edit"]) == "".join(kept)
    assert document.diagnostics() == []


def apply_fix(document, rule):
    argument = {"uri": document.uri, "version": document.client.versions[document.uri]}
    params = {"command": "ltlf-lint.applyFix", "arguments": [{**argument, "rule": rule}]}
    document.client.request("workspace/executeCommand", params)


def test_the_command_deletes_what_is_redundant_and_fixes_nothing_else(client):
    document = Document(client, "G a\nF a\nN a\nb -> c -> d\n")
    apply_fix(document, "redundant")
    (call,) = client.calls("workspace/applyEdit")
    assert document.apply(call["edit"]) == "G a\nb -> c -> d\n"
    assert codes(document.diagnostics()) == ["ambiguous-chain"]
    for rule, words in [("redundant", "nothing to delete"), ("vacuous", "can only be")]:
        with pytest.raises(ResponseError, match=words):
            apply_fix(document, rule)


DECLARED = """\
atoms lit, spare
activities go, halt
inputs gust
var speed: 0..9
const top = 5
fast: G(speed > top & gust -> lit)
F go
accept usual: {go, lit} {}*3
reject {halt}
"""


@pytest.mark.parametrize(
    ("at", "expected"),
    [
        ("atoms", "**atoms**: Declares facts"),
        ("lit", "**lit**: An atom, which is true or false at each step. An output"),
        ("lit", "Used by `fast` and `usual`."),
        ("spare", "Nothing that was read uses it."),
        ("activities", "At most one activity happens at each step"),
        ("go", "at most one happens at each step. Used by line 7 and `usual`."),
        ("inputs", "what the environment sets"),
        ("var", "**var**: Declares variables"),
        ("speed", "one value of `0..9`"),
        ("const", "Gives a number a name"),
        ("top", "The constant 5. Used by `fast`."),
        ("usual", "must allow this trace of 4 steps"),
        ("{}*3", "These are steps 2 to 4."),
        ("reject", "must forbid this trace of 1 step."),
    ],
)
def test_declarations_and_scenarios_are_explained(client, at, expected):
    assert expected in hover(Document(client, DECLARED), at)


def test_a_declare_constraint_is_told_with_its_conditions(client):
    text = "activity a\nactivity b\nbind a: n\nn: integer between 0 and 9\n"
    document = Document(
        client, text + "Response[a, b] |A.n > 3 | |\n", "untitled:m.decl", "declare"
    )
    assert "followed by b, counting only a with `n > 3`." in hover(document, "[a, b]")
    assert "Declares activities" in hover(document, "activity")


def test_a_rule_code_links_to_its_page(connect, tmp_path, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, spelt(tmp_path / "my cache"))
    stale = tmp_path / "my cache/ltlf-lint/rules/unsatisfiable.md"
    stale.parent.mkdir(parents=True)
    stale.write_text("from an earlier release")
    for text, rule in [(CONFLICT, "unsatisfiable"), ("G a\nF a\n", "redundant")]:
        link = Document(connect(LINKS), text).diagnostics()[0]["codeDescription"]["href"]
        page = stale.with_name(f"{rule}.md")
        assert link == uri_of(page)
        assert page.read_text().startswith(f"# {rule}\n") and "Repaired:" in page.read_text()


def test_no_page_is_written_for_a_client_that_shows_no_links(connect, tmp_path, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, spelt(tmp_path))
    assert "codeDescription" not in Document(connect(), CONFLICT).diagnostics()[0]
    assert not list(tmp_path.iterdir())


def test_a_cache_that_cannot_be_written_costs_only_the_link(connect, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv(CACHE_VARIABLE, spelt(tmp_path / "file"))
    first, _ = Document(connect(LINKS), CONFLICT).diagnostics()
    assert first["code"] == "unsatisfiable" and "codeDescription" not in first
