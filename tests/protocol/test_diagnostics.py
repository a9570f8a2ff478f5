"""What is published, and when."""

import pytest

from editing import CONFLICT, HARD, Document, codes, pigeonholes
from lsp_client import Client, frame, notification
from program import PROGRAM

PUBLISH = "textDocument/publishDiagnostics"
VACUOUS = "no_alarm: G !alarm\nreact: G(alarm -> F stop)\n"
ENDLESS_ASSERTION = f"assert endless: !{pigeonholes()}\n"


def next_stage(document):
    """The next diagnostics of the latest version."""
    version = document.client.versions[document.uri]
    message = document.client.until(
        lambda m: m.get("method") == PUBLISH and m["params"].get("version") == version
    )
    return message["params"]["diagnostics"]


def test_a_conflict_is_marked_at_each_member_and_links_the_others(client):
    document = Document(client, "a1: F a\nother: F z\na2: G(a -> F b)\na3: G !b\n")
    diagnostics = document.diagnostics()
    members = {"F a": "a1", "G(a -> F b)": "a2", "G !b": "a3"}
    assert [document.under(d["range"]) for d in diagnostics] == list(members)
    for diagnostic in diagnostics:
        assert (diagnostic["code"], diagnostic["source"]) == ("unsatisfiable", "ltlf-lint")
        assert diagnostic["severity"] == 1
        others = [text for text in members if text != document.under(diagnostic["range"])]
        related = [entry["location"] for entry in diagnostic["relatedInformation"]]
        assert [document.under(location["range"]) for location in related] == others
        assert {location["uri"] for location in related} == {document.uri}
        assert all(f"`{members[text]}`" in diagnostic["message"] for text in others)
        assert [document.under(range_) for range_ in diagnostic["data"]["members"]] == list(members)
    document.replace("a3: G !b\n", "")
    assert document.diagnostics() == []


def test_a_huge_conflict_is_not_published_quadratically(client):
    chain = "".join(f"a{number} -> a{number + 1}\n" for number in range(200))
    diagnostics = Document(client, f"a0\n{chain}!a200\n").diagnostics()
    assert len(diagnostics) == len(diagnostics[0]["data"]["members"]) == 202
    assert {len(d["relatedInformation"]) for d in diagnostics} == {63}
    assert all(d["range"] in d["data"]["members"] for d in diagnostics)


def test_redundant_text_is_faded_and_points_to_its_cause(client):
    document = Document(client, "G a\nF a\n")
    (diagnostic,) = document.diagnostics()
    assert (diagnostic["code"], diagnostic["severity"], diagnostic["tags"]) == ("redundant", 3, [1])
    assert document.under(diagnostic["relatedInformation"][0]["location"]["range"]) == "G a"


def test_a_duplicate_points_to_the_first(client):
    document = Document(client, "twice: F a\ntwice: F b\n")
    (diagnostic,) = document.diagnostics()
    assert diagnostic["relatedInformation"][0]["location"]["range"] == document.range(0, 5)


def test_a_bare_client_gets_bare_diagnostics():
    with Client(PROGRAM) as client:
        client.initialize({})
        for uri, text in [("untitled:1", CONFLICT), ("untitled:2", "G a\nF a\n")]:
            client.open(uri, text)
            params = client.until(lambda message: message["params"]["diagnostics"])["params"]
            assert set(params) == {"uri", "diagnostics"}
            fields = set(params["diagnostics"][0])
            assert fields == {"range", "severity", "code", "source", "message"}
            client.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
            client.until(lambda message: not message["params"]["diagnostics"])
        assert client.shut_down() == 0
        assert {m["method"] for m in client.received if "method" in m} == {PUBLISH}


@pytest.mark.parametrize(
    ("text", "language", "verdict", "summary"),
    [
        ("", "ltlf", "sat", "Satisfiable"),
        (CONFLICT, "ltlf", "unsat", "Unsatisfiable: 1 conflict"),
        ("a b\nc d\n", "ltlf", "invalid", "Invalid: 2 syntax errors"),
        ("Response[a, b] | | |0,5,s\n", "decl", "sat", "No conflict found"),
    ],
)
def test_the_status_gives_the_verdict(client, text, language, verdict, summary):
    document = Document(client, text, language=language)
    document.diagnostics()
    assert client.statuses[document.uri]["verdict"] == verdict
    assert client.statuses[document.uri]["summary"].startswith(summary)


def test_running_out_of_time_is_said(connect):
    client = connect(initializationOptions={"timeout": 0.2})
    document = Document(client, HARD)
    assert codes(document.diagnostics()) == ["undecided"]
    status = client.statuses[document.uri]
    assert (status["verdict"], status["complete"]) == ("unknown", False)
    assert "ran out of time" in document.request("hover", "hard")["contents"]["value"]


def test_syntax_errors_do_not_wait_for_a_hard_check(client):
    document = Document(client, HARD + "a b\n")
    assert codes(next_stage(document)) == ["syntax"]
    assert client.next_call("ltlf-lint/status")["verdict"] == "checking"


def test_requests_edits_and_other_documents_do_not_wait_for_hard_checks(client):
    hard = [Document(client, HARD + "F go\n", f"untitled:hard{number}") for number in range(3)]
    document = hard[-1]
    next_stage(document)
    assert [symbol["name"] for symbol in document.request("documentSymbol")] == ["hard", "F go"]
    assert document.request("codeAction", range=document.range(0, 0)) == []
    assert "Still checking" in document.request("hover", "go")["contents"]["value"]
    assert codes(Document(client, CONFLICT).diagnostics()) == ["unsatisfiable"] * 2
    document.replace(HARD, "G !go\n")
    assert codes(document.diagnostics()) == ["unsatisfiable"] * 2


def test_a_waiting_request_can_be_cancelled_or_overtaken(client):
    document = Document(client, HARD)
    resolve = ("codeLens/resolve", {"data": {"uri": document.uri}})
    cancelled, overtaken = client.ask(*resolve), client.ask(*resolve)
    client.notify("$/cancelRequest", {"id": cancelled})
    assert client.response(cancelled)["error"]["code"] == -32800
    document.replace(HARD, CONFLICT)
    assert "1 conflict" in client.response(overtaken)["result"]["command"]["title"]
    document.replace(CONFLICT, HARD)
    closed = client.ask(*resolve)
    client.notify("textDocument/didClose", document.params())
    assert client.response(closed)["error"]["code"] == -32803


def test_edits_that_are_queued_behind_requests_refuse_none(client):
    document = Document(client, CONFLICT)
    document.diagnostics()
    lens = notification("textDocument/codeLens", document.params())
    actions = notification("textDocument/codeAction", document.params(range=document.range(8, 8)))
    messages = []
    for number in range(100):
        change = {
            "textDocument": {"uri": document.uri, "version": number + 2},
            "contentChanges": [{"text": CONFLICT + "#" * number}],
        }
        messages += [{**actions, "id": f"a{number}"}, {**lens, "id": f"l{number}"}]
        messages.append(notification("textDocument/didChange", change))
    client.write(b"".join(map(frame, messages)))
    responses = [client.until(lambda message: "method" not in message) for _ in range(200)]
    assert [each for each in responses if "error" in each] == []
    assert next(each["result"] for each in responses if each["id"] == "a0")


def test_a_storm_answers_every_request_once_and_never_goes_back(client):
    document = Document(client, "F run\nG !a\n")
    asked = []
    for number in range(300):
        document.replace("!a" if number % 2 == 0 else "!run", "!run" if number % 2 == 0 else "!a")
        asked.append(client.ask("textDocument/hover", document.params("F run")))
        if number % 3 == 0:
            client.notify("$/cancelRequest", {"id": asked[-1]})
    assert document.diagnostics() == []
    while len(answered := [m["id"] for m in client.received[1:] if "id" in m]) < len(asked):
        client.receive()
    assert sorted(answered) == asked
    versions = [params["version"] for params in client.calls(PUBLISH)]
    assert versions == sorted(versions)
    assert all(p["version"] % 2 == 0 for p in client.calls(PUBLISH) if p["diagnostics"])


def test_nothing_is_published_after_closing(client):
    for _ in range(30):
        document = Document(client, CONFLICT)
        client.notify("textDocument/didClose", document.params())
    Document(client, CONFLICT, "untitled:later").diagnostics()
    assert client.diagnostics[document.uri] == []


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (VACUOUS, "vacuous"),
        ("G a\nF a\n", "redundant"),
        ("G(a | !a)\n", "tautology"),
        ("F a\nassert always: G a\n", "assertion"),
        ("activities a, b\nG(a -> b)\nF b\n", "dead-activity"),
    ],
)
def test_findings_stay_and_move_while_a_slow_check_runs(client, text, rule):
    document = Document(client, text)
    marks = [mark for mark in document.marks() if mark[0] == rule]
    assert marks
    document.append(ENDLESS_ASSERTION)
    for typed in ("# a comment\n", "G !new_atom\n", "\n"):
        assert document.marks([d for d in next_stage(document) if d["code"] == rule]) == marks
        client.change(document.uri, document.splice(0, 0, typed))


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (VACUOUS, "G !alarm", "F !alarm"),
        (VACUOUS, "no_alarm", "renamed"),
        (VACUOUS, "react", "# ltlf-lint: ignore vacuous\nreact"),
        ("let bad = alarm\nG !bad\nG(alarm -> F stop)\n", "= alarm", "= stop"),
        ("activities a, b\nF(a & b)\n", "activities", "atoms"),
        ("F a\nF a\n", "F a\n", ""),
        ("F a\nassert always: G a\n", "F a", "G a"),
        ("F a\nassert always: G a\n", "F a", "F a; G a a"),
    ],
)
def test_a_finding_goes_at_once_when_its_proof_does(client, text, old, new):
    document = Document(client, text)
    assert document.diagnostics()
    start = document.find(old)
    changes = [document.splice(start, start + len(old), new)]
    changes.append(document.splice(len(document.text), len(document.text), HARD))
    client.change(document.uri, *changes)
    assert set(codes(next_stage(document))) <= {"undeclared-name", "syntax"}


def test_a_long_check_shows_its_progress(connect):
    client = connect({"window.workDoneProgress": True}, initializationOptions={"timeout": 0})
    document = Document(client, HARD, "file:///no/such/hard.ltlf")
    token = client.next_call("window/workDoneProgress/create")["token"]
    begin = client.next_call("$/progress")["value"]
    assert (begin["kind"], begin["title"]) == ("begin", "Checking hard.ltlf")
    assert client.next_call("$/progress")["value"]["kind"] == "report"
    document.replace(HARD, CONFLICT)
    document.diagnostics()
    # On a slow machine the second check has a progress of its own.
    kinds = [p["value"]["kind"] for p in client.calls("$/progress") if p["token"] == token]
    assert kinds == ["begin", *["report"] * (len(kinds) - 2), "end"]


def test_progress_that_the_client_refuses_is_not_sent(connect):
    client = connect({"window.workDoneProgress": True}, initializationOptions={"timeout": 1})
    client.answers["window/workDoneProgress/create"] = {"error": {"code": 1, "message": "no"}}
    Document(client, HARD).diagnostics()
    assert client.calls("window/workDoneProgress/create")
    assert not client.calls("$/progress")


def test_a_file_over_the_limit_is_refused(client):
    (diagnostic,) = Document(client, "#" * (17 << 20)).diagnostics()
    assert "16 MiB" in diagnostic["message"]


@pytest.mark.parametrize("depth", [9000, 200_000])
def test_deep_nesting_fits_the_workers_stacks(client, depth):
    document = Document(client, "!" * depth + "deep\n")
    assert ("syntax" in codes(document.diagnostics())) == (depth > 10_000)
    assert (document.request("hover", "deep") is None) == (depth > 10_000)
    assert "data" in document.request("semanticTokens/full")


@pytest.mark.address_limit
@pytest.mark.parametrize("megabytes", [64, 1024])
def test_the_server_works_with_little_room_for_threads(megabytes):
    limit = ["sh", "-c", f'ulimit -v {megabytes * 1024} && exec "$@"', "sh"]
    with Client(PROGRAM, limit) as client:
        client.initialize()
        documents = [Document(client, CONFLICT, f"untitled:{number}") for number in range(4)]
        assert all(codes(d.diagnostics()) == ["unsatisfiable"] * 2 for d in documents)
        assert client.shut_down() == 0
