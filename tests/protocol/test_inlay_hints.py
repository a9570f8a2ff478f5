"""With the setting `log`, each constraint's counts are an inlay hint."""

import json
import os

import pytest

from cli_support import write
from editing import Document, codes
from event_logs import xes
from lsp_client import position
from program import spelt, uri_of

MODEL = "Init[a]\nResponse[a, b] | | |  # é\n"
LOG = xes({"1": "ab", "2": "a", "3": "b"})
REFRESH = "workspace/inlayHint/refresh"


def question(document, first=0, last=99):
    shown = {"start": position(first, 0), "end": position(last, 0)}
    return "textDocument/inlayHint", {"textDocument": {"uri": document.uri}, "range": shown}


def hints(document, *lines):
    return document.client.request(*question(document, *lines))


def labels(document, *lines):
    return [hint["label"] for hint in hints(document, *lines)]


@pytest.fixture
def opened(tmp_path, connect):
    def start(log="log.xes", text=MODEL, language="decl"):
        write(tmp_path, {".ltlf-lint.json": json.dumps({"log": log}), "log.xes": LOG})
        client = connect({"workspace.inlayHint.refreshSupport": True})
        return Document(client, text, uri_of(tmp_path / f"specs/a.{language}"), language)

    return start


def test_counts_stand_after_each_constraint_in_the_range(opened):
    document = opened()
    assert hints(document) == [
        {
            "position": position(0, 7),
            "label": "violated in 1 of 3 cases",
            "paddingLeft": True,
            "tooltip": "Violated by `3`.",
        },
        {
            "position": position(1, 20),
            "label": "violated in 1 of 3 cases, activated in 2",
            "paddingLeft": True,
            "tooltip": "Violated by `2`.",
        },
    ]
    assert len(labels(document, 0, 1)) == len(labels(document, 1, 2)) == 1


def test_without_a_log_there_are_none(opened):
    assert hints(opened(log="")) == []


def test_the_editors_setting_starts_at_the_workspace(tmp_path, connect):
    write(tmp_path, {"logs/a.csv": "who,activity\n1,a\n"})
    setting = {"log": {"path": "logs/a.csv", "caseColumn": "who"}}
    client = connect(rootUri=uri_of(tmp_path), initializationOptions=setting)
    assert labels(Document(client, "F a\n")) == ["holds in 1 of 1 case"]


def test_hints_follow_edits_and_name_what_the_log_lacks(opened):
    document = opened(text="F a\n", language="ltlf")
    assert labels(document) == ["violated in 1 of 3 cases"]
    document.client.change(document.uri, "G(a ->\nrule: G(a | b)\nG(B -> n > 1)\nF(n > 1)\n")
    assert labels(document)[::2] == [
        "holds in 3 of 3 cases",
        "holds in 0 of 3 cases, undecided in 3",
    ]
    assert labels(document)[1].endswith("activated in 0; the log has no `B`")


def test_a_waiting_replay_holds_nothing_else_up(opened):
    document = opened()
    client = document.client
    hints(document)
    client.change(document.uri, "End[b]\n")
    asked = client.ask(*question(document))
    client.change(document.uri, "Existence[a]\nAbsence[a]\nInit[b]\n")
    client.received.clear()
    assert "unsatisfiable" in codes(client.checked(document.uri))
    answered = [message for message in client.received if message.get("id") == asked]
    response = answered[0] if answered else client.response(asked)
    assert [hint["label"][:13] for hint in response["result"]] == [
        "violated in 1",
        "violated in 2",
        "violated in 2",
    ]


def test_a_changed_log_refreshes_them(opened, tmp_path):
    document = opened()
    hints(document)
    write(tmp_path, {"log.xes": xes({"1": "ab"})})
    document.client.next_call(REFRESH)
    assert labels(document)[0] == "holds in 1 of 1 case"


def test_a_broken_log_is_reported_once_and_gives_no_counts(opened, tmp_path):
    write(tmp_path, {"cut.xes": LOG[:-10]})
    document = opened(log=["log.xes", "cut.xes"])
    assert hints(document) == []
    document.client.change(document.uri, MODEL + "End[b]\n")
    assert hints(document) == []
    [shown] = document.client.calls("window/showMessage")
    assert f"{spelt(tmp_path)}/cut.xes:12: the log breaks off" in shown["message"]
    write(tmp_path, {"cut.xes": LOG})
    document.client.next_call(REFRESH)
    assert labels(document)[0] == "violated in 2 of 6 cases"


def test_a_pipe_is_not_read(opened, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    document = opened(log="pipe")
    assert hints(document) == []
    assert "this is no plain file" in document.client.calls("window/showMessage")[0]["message"]


def test_closing_ends_the_wait(opened):
    document = opened()
    hints(document)
    document.client.change(document.uri, "End[b]\n")
    asked = document.client.ask(*question(document))
    document.client.notify("textDocument/didClose", {"textDocument": {"uri": document.uri}})
    assert document.client.response(asked)["error"]["message"] == "the document has been closed"
