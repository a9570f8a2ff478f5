"""Every field of every message, replaced in turn by a value of every other type."""

import copy

import pytest

from editing import CONFLICT, Document, capabilities_with, codes
from lsp_client import Client, ResponseError, position, replacement
from program import PROGRAM

URI = "untitled:spec"
WRONG = [None, True, -1, 1.5, 1e99, "", [], [None], {}]
RANGE = {"start": position(0, 7), "end": position(1, 3)}
AT = {"textDocument": {"uri": URI}, "position": position(0, 10)}
VERSIONED = {"uri": URI, "version": 1}

REQUESTS = [
    ("textDocument/hover", AT),
    ("textDocument/completion", {**AT, "context": {"triggerKind": 1}}),
    ("textDocument/definition", AT),
    ("textDocument/references", {**AT, "context": {"includeDeclaration": True}}),
    ("textDocument/documentHighlight", AT),
    ("textDocument/prepareRename", AT),
    ("textDocument/rename", {**AT, "newName": "walk"}),
    ("textDocument/documentSymbol", AT),
    ("textDocument/foldingRange", AT),
    ("textDocument/semanticTokens/full", AT),
    ("textDocument/semanticTokens/range", {**AT, "range": RANGE}),
    ("textDocument/formatting", {**AT, "options": {"tabSize": 4}}),
    ("textDocument/codeAction", {**AT, "range": RANGE, "context": {"only": ["quickfix"]}}),
    ("textDocument/codeLens", AT),
    ("codeAction/resolve", {"title": "t", "edit": {}, "data": VERSIONED}),
    ("codeLens/resolve", {"range": RANGE, "data": {"uri": URI}}),
    *(
        ("workspace/executeCommand", {"command": f"ltlf-lint.{name}", "arguments": [argument]})
        for name, argument in [
            ("trace", {"uri": URI, "position": position(0, 10)}),
            ("announceTrace", {"uri": URI}),
            ("applyFix", {**VERSIONED, "edits": []}),
        ]
    ),
]
NOTIFICATIONS = [
    ("initialized", {}),
    ("textDocument/didOpen", {"textDocument": {**VERSIONED, "languageId": "ltlf", "text": "a"}}),
    (
        "textDocument/didChange",
        {"textDocument": VERSIONED, "contentChanges": [{"range": RANGE, "text": "b"}]},
    ),
    ("textDocument/didClose", {"textDocument": {"uri": URI}}),
    ("$/cancelRequest", {"id": 1}),
    (
        "workspace/didChangeConfiguration",
        {"settings": {"ltlf-lint": {"rules": {"syntax": "hint"}}}},
    ),
    (
        "workspace/didChangeWorkspaceFolders",
        {"event": {"added": [{"uri": "file:///a"}], "removed": [{"uri": "file:///a"}]}},
    ),
    ("workspace/didChangeWatchedFiles", {"changes": [{"uri": URI, "type": 1}]}),
]


def corruptions(value, wrong=WRONG):
    yield from wrong
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            for corrupted in corruptions(value[key], wrong):
                changed = copy.copy(value)
                changed[key] = corrupted
                yield changed


@pytest.mark.parametrize(("method", "params"), REQUESTS)
def test_a_request_gets_a_result_or_the_right_error(client, method, params):
    Document(client, CONFLICT).diagnostics()
    client.request(method, params)
    responses = [client.response(client.ask(method, wrong)) for wrong in corruptions(params)]
    errors = {response["error"]["code"] for response in responses if "error" in response}
    assert -32602 in errors and errors <= {-32602, -32801, -32803}


@pytest.mark.parametrize(("method", "params"), REQUESTS)
def test_a_request_about_an_unknown_document_is_invalid(client, method, params):
    with pytest.raises(ResponseError, match="not open") as raised:
        client.request(method, params)
    assert raised.value.code == -32602


@pytest.mark.parametrize(("method", "params"), NOTIFICATIONS)
def test_a_notification_is_survived_and_never_answered(client, method, params):
    client.open(URI, CONFLICT)
    client.received.clear()
    for wrong in corruptions(params):
        client.notify(method, wrong)
    client.notify("workspace/didChangeConfiguration", {"settings": {}})
    assert (
        codes(Document(client, CONFLICT, "untitled:other").diagnostics()) == ["unsatisfiable"] * 2
    )
    assert all("method" in message for message in client.received)


@pytest.mark.parametrize("wrong", WRONG, ids=repr)
def test_initialize_takes_leaves_of_any_type(wrong):
    def spoil(value):
        return {key: spoil(v) for key, v in value.items()} if isinstance(value, dict) else wrong

    capabilities = spoil(capabilities_with({"general.positionEncodings": []}))
    with Client(PROGRAM) as client:
        fields = ("processId", "rootUri", "workspaceFolders", "initializationOptions")
        client.initialize(capabilities, **dict.fromkeys(fields, wrong))
        client.open(URI, CONFLICT)
        client.until(lambda message: message.get("params", {}).get("diagnostics"))
        assert client.shut_down() == 0


def test_a_batch_with_a_broken_change_is_ignored_whole(client):
    document = Document(client, CONFLICT)
    client.change(URI, replacement((0, 0), (1, 0), ""), {"range": "all", "text": ""})
    assert "contentChanges" in client.next_call("window/logMessage")["message"]
    document.append("\n")
    assert codes(document.diagnostics()) == ["unsatisfiable"] * 2
