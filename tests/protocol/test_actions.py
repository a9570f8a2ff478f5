"""Code actions, the code lens, the commands and formatting."""

import pytest

from editing import CONFLICT, HARD, Document, codes
from lsp_client import ResponseError
from program import run

FIX_ALL = "source.fixAll.ltlf-lint"
UNTIDY = "# kept\nG a\nF a  # too\nb -> c -> d\nN a\n"


def titled(actions, words):
    (action,) = [action for action in actions if words in action["title"]]
    return action


def fixed_by_the_command_line(tmp_path, text):
    path = tmp_path / "spec.ltlf"
    path.write_text(text)
    run("check", "--fix", path)
    assert path.read_text() != text
    return path.read_text()


@pytest.mark.parametrize(
    ("text", "at", "preferred"),
    [
        (CONFLICT, "F run", False),
        (CONFLICT, "G !run", False),
        ("G a\nF a\n", "F a", True),
        ("a -> b -> c\n", "b", True),
        ("atoms grant\nF grant\nG grnat\n", "grnat", False),
    ],
)
def test_every_quick_fix_removes_its_finding(client, text, at, preferred):
    def quick_fixes():
        document = Document(client, text, f"untitled:{len(client.versions)}")
        return document, document.actions(at, only=["quickfix"])

    _, actions = quick_fixes()
    assert len(actions) >= 2 and actions[-1]["title"].startswith("Ignore")
    assert actions[0].get("isPreferred", False) == preferred
    for index in range(len(actions)):
        document, again = quick_fixes()
        (diagnostic,) = again[index]["diagnostics"]
        assert diagnostic in document.diagnostics()
        document.apply(again[index]["edit"])
        assert diagnostic["code"] not in codes(document.diagnostics())


@pytest.mark.parametrize(
    ("text", "language", "at", "expected"),
    [
        ("G a\r\n  F a\r\n", "ltlf", "F a", "G a\r\n  # ltlf-lint: ignore redundant\r\n  F a\r\n"),
        ("G a\n& F a\n", "ltlf", "F a", "G a\n# ltlf-lint: ignore redundant\n& F a\n"),
        ("G a /*\n*/; F a", "ltlf", "F a", "G a /*\n*/ /* ltlf-lint: ignore redundant */; F a"),
        (
            "Init[a]\nInit[a] ",
            "decl",
            "\n‸Init",
            "Init[a]\n# ltlf-lint: ignore redundant\nInit[a] ",
        ),
    ],
)
def test_ignoring_a_rule_here(client, text, language, at, expected):
    document = Document(client, text, language=language)
    assert document.apply(titled(document.actions(at), "Ignore")["edit"]) == expected
    assert document.diagnostics() == []


def test_there_is_nothing_to_do_away_from_findings(client):
    assert Document(client, CONFLICT + "F other\n").actions("other") == []


@pytest.mark.parametrize("only", ["source", "source.fixAll", FIX_ALL])
def test_fix_all_on_save_does_what_the_command_line_does(client, tmp_path, only):
    document = Document(client, UNTIDY)
    context = {"diagnostics": [], "only": [only]}
    (action,) = document.request("codeAction", range=document.range(0, 0), context=context)
    assert action["kind"] == FIX_ALL
    assert document.apply(action["edit"]) == fixed_by_the_command_line(tmp_path, UNTIDY)
    assert document.actions("G a", only=[only]) == []


def test_fix_all_is_resolved_late_and_only_for_its_version(client, tmp_path):
    document = Document(client, UNTIDY)
    action = titled(document.actions("G a"), "Fix all")
    assert "edit" not in action
    edit = client.request("codeAction/resolve", action)["edit"]
    assert document.apply(edit) == fixed_by_the_command_line(tmp_path, UNTIDY)
    with pytest.raises(ResponseError) as raised:
        client.request("codeAction/resolve", action)
    assert raised.value.code == -32801


def test_a_client_that_cannot_resolve_gets_a_plain_edit_at_once(connect):
    client = connect({"textDocument.codeAction.resolveSupport": None, "workspace": None})
    document = Document(client, "G a\nF a\n")
    edit = titled(document.actions("G a"), "Fix all")["edit"]
    assert set(edit) == {"changes"}
    assert document.apply(edit) == "G a\n"


@pytest.mark.parametrize("index", [0, -1])
def test_a_client_without_action_literals_gets_commands(connect, index):
    client = connect({"textDocument.codeAction": None})
    document = Document(client, "G a\nF a\n")
    command = document.actions("F a")[index]
    assert set(command) == {"title", "command", "arguments"}
    assert client.request("workspace/executeCommand", command) is None
    assert document.apply(client.calls("workspace/applyEdit")[0]["edit"]) == "G a\n"


def test_a_client_that_can_apply_nothing_is_offered_nothing(connect):
    client = connect({"textDocument.codeAction": None, "workspace": None})
    assert client.capabilities["codeActionProvider"] is False
    document = Document(client, "G a\nF a\n")
    assert document.actions("F a") == []
    with pytest.raises(ResponseError, match="cannot apply"):
        document.command("ltlf-lint.applyFix")


@pytest.mark.parametrize(
    ("text", "title", "message"),
    [
        ("F run\n", "Satisfiable · show an example trace", "●"),
        (CONFLICT, "Unsatisfiable: 1 conflict", "There is no example trace"),
    ],
)
def test_the_lens_gives_the_verdict_and_announces_a_trace(client, text, title, message):
    document = Document(client, text)
    document.diagnostics()
    (lens,) = document.request("codeLens")
    assert (lens["range"], lens["command"]["title"]) == (document.range(0, 0), title)
    client.request("workspace/executeCommand", lens["command"])
    assert message in client.calls("window/showMessage")[0]["message"]


def test_the_lens_of_a_slow_check_is_resolved_when_it_ends(connect):
    changes = {"experimental.ltlfLintShowTrace": True}
    client = connect(changes, initializationOptions={"timeout": 1})
    document = Document(client, HARD)
    (lens,) = document.request("codeLens")
    assert client.request("codeLens/resolve", lens)["command"] == {
        "title": "Undecided",
        "command": "ltlf-lint.showTrace",
        "arguments": [{"uri": document.uri}],
    }


def test_the_trace_is_of_the_finding_or_the_clause_or_the_document(client):
    document = Document(client, "first: a\nreact: G(b -> X c)\nassert quiet: G !d\n# end")
    whole = document.command("ltlf-lint.trace")
    assert (whole["atoms"], whole["loopStart"]) == (["a", "b", "c", "d"], None)
    assert "a" in whole["steps"][0] and "●" in whole["text"]
    assert document.command("ltlf-lint.trace", "end") == whole
    for at in ("react", "X c"):
        triggering = document.command("ltlf-lint.trace", at)
        assert triggering["title"] == "A trace that triggers `react`"
        assert any("b" in step for step in triggering["steps"])
    assert any("d" in step for step in document.command("ltlf-lint.trace", "quiet")["steps"])


def test_a_conflict_of_finiteness_has_only_an_endless_trace(client):
    document = Document(client, "G F a\nG F !a\n")
    assert document.command("ltlf-lint.trace") is None
    trace = document.command("ltlf-lint.trace", "G F a")
    loop = trace["steps"][trace["loopStart"] :]
    assert ["a"] in loop and [] in loop


def test_a_name_cannot_put_a_link_in_a_message(client):
    Document(client, 'F "[x](command:y)"').command("ltlf-lint.announceTrace")
    assert "[x] (command:y)" in client.calls("window/showMessage")[0]["message"]


@pytest.mark.parametrize(
    ("text", "extension"),
    [
        ('"é😀":G( a->F   "è" )  # note\r\nF  b\r\n', "ltlf"),
        ("activity  Pack\nresponse[Pack,Pack]\n", "decl"),
    ],
)
def test_formatting_is_that_of_the_command_line(client, tmp_path, text, extension):
    path = tmp_path / f"spec.{extension}"
    path.write_bytes(text.encode())
    run("fmt", path)
    document = Document(client, text, language=extension)
    assert document.apply(document.request("formatting")) == path.read_bytes().decode() != text
    assert document.request("formatting") == []


def test_a_file_with_syntax_errors_is_not_formatted(client):
    assert Document(client, "F   a\nG (\n").request("formatting") is None


def test_the_empty_kind_is_above_all_others(client):
    document = Document(client, UNTIDY)
    assert document.actions("G a", only=[""]) == document.actions("G a") != []
