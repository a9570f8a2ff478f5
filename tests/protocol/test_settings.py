"""Settings from the client and from the project, applied without a restart."""

import json

import pytest

from editing import Document, codes
from program import uri_of

REDUNDANT = "G a\nF a\n"


def redundant(severity):
    return {"rules": {"redundant": severity}}


def severities(diagnostics):
    return [diagnostic["severity"] for diagnostic in diagnostics]


def rechecked(document):
    document.client.statuses.pop(document.uri)
    return document.diagnostics()


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "my projé"
    (folder / "specs").mkdir(parents=True)
    return folder


def write_settings(project, settings):
    draft = project / "draft"
    draft.write_text(settings if isinstance(settings, str) else json.dumps(settings))
    draft.replace(project / ".ltlf-lint.json")


def open_unsaved(client, project, text=REDUNDANT):
    return Document(client, text, uri_of(project / "specs" / "unsaved.ltlf"))


@pytest.mark.parametrize("options", [redundant("error"), {"ltlf-lint": redundant("error")}])
def test_initialization_options(connect, options):
    document = Document(connect(initializationOptions=options), REDUNDANT)
    assert severities(document.diagnostics()) == [1]


@pytest.mark.parametrize(
    ("settings", "text", "language"),
    [
        ({"next": "weak"}, "G X a\n", "ltlf"),
        ({"maxConflicts": 1}, "a\n!a\nb\n!b\n", "ltlf"),
        ({"alphabet": "closed"}, "Absence[a]\n", "decl"),
        ({"dialect": "alloy"}, "Init[a]\nPrecedence[b, a]\n", "decl"),
    ],
)
def test_pushed_settings_apply_at_once(client, settings, text, language):
    document = Document(client, text, language=language)
    before = codes(document.diagnostics()).count("unsatisfiable")
    section = {**settings, "path": "/the/client's", "trace": {"server": "off"}, "rules": None}
    client.notify("workspace/didChangeConfiguration", {"settings": {"ltlf-lint": section}})
    assert codes(rechecked(document)).count("unsatisfiable") != before
    assert not client.calls("window/showMessage")


def test_settings_are_pulled_from_a_client_that_offers_them(connect):
    client = connect(
        {
            "workspace.configuration": True,
            "workspace.didChangeConfiguration.dynamicRegistration": True,
            "workspace.didChangeWatchedFiles.dynamicRegistration": True,
            "workspace.codeLens.refreshSupport": True,
            "workspace.semanticTokens.refreshSupport": True,
        }
    )
    client.answers["workspace/configuration"] = {"result": [redundant("warning")]}
    assert client.next_call("workspace/configuration") == {"items": [{"section": "ltlf-lint"}]}
    assert [p["registrations"][0]["method"] for p in client.calls("client/registerCapability")] == [
        "workspace/didChangeConfiguration",
        "workspace/didChangeWatchedFiles",
    ]
    document = Document(client, REDUNDANT)
    assert severities(document.diagnostics()) == [2]
    client.answers["workspace/configuration"] = {"result": [None]}
    client.notify("workspace/didChangeConfiguration", {"settings": None})
    assert severities(rechecked(document)) == [3]
    assert client.calls("workspace/codeLens/refresh")  # A slow check asks too.
    assert client.calls("workspace/semanticTokens/refresh") == [None]


def test_a_client_that_fails_to_give_settings_is_served_without(connect):
    client = connect({"workspace.configuration": True})
    client.answers["workspace/configuration"] = {"error": {"code": -32603, "message": "no"}}
    assert codes(Document(client, REDUNDANT).diagnostics()) == ["redundant"]


@pytest.mark.parametrize("announced", [True, False])
def test_the_settings_file_wins_and_is_followed(connect, project, announced):
    client = connect(initializationOptions=redundant("hint"))
    document = open_unsaved(client, project)
    assert severities(document.diagnostics()) == [4]
    write_settings(project, redundant("off"))
    if announced:
        client.notify("workspace/didChangeWatchedFiles", {"changes": []})
    assert rechecked(document) == []
    (project / ".ltlf-lint.json").unlink()
    assert severities(rechecked(document)) == [4]


@pytest.mark.parametrize("field", ["rootUri", "workspaceFolders"])
def test_untitled_documents_follow_the_workspace(connect, project, field):
    write_settings(project, redundant("error"))
    root = uri_of(project) if field == "rootUri" else [{"uri": uri_of(project), "name": "p"}]
    assert severities(Document(connect(**{field: root}), REDUNDANT).diagnostics()) == [1]


@pytest.mark.parametrize("source", ["file", "client"])
def test_an_excluded_file_is_not_checked_but_can_be_navigated(connect, project, source):
    settings = {"exclude": ["specs/*.ltlf"]}
    write_settings(project, settings if source == "file" else {})
    options = settings if source == "client" else None
    client = connect(rootUri=uri_of(project), initializationOptions=options)
    document = open_unsaved(client, project)
    assert document.diagnostics() == document.request("codeLens") == []
    assert "Excluded" in client.statuses[document.uri]["summary"]
    assert len(document.request("documentSymbol")) == 2


def test_a_bad_settings_file_is_reported_once_and_left_out_whole(client, project):
    def announce(settings):
        write_settings(project, settings)
        client.notify("workspace/didChangeWatchedFiles", {"changes": []})
        document.request("documentSymbol")
        return client.calls("window/showMessage")

    bad = '{"rules": {"redundant": "off"},\n "timeuot": 1}'
    write_settings(project, bad)
    document = open_unsaved(client, project)
    assert codes(document.diagnostics()) == ["redundant"]
    (shown,) = announce(bad)
    assert shown["type"] == 1
    assert ".ltlf-lint.json:2:2" in shown["message"] and "`timeout`" in shown["message"]
    assert len(announce({})) == 1
    assert len(announce(bad)) == 2


def test_bad_client_settings_are_reported_and_left_out_whole(connect):
    client = connect(initializationOptions={**redundant("off"), "timeout": "long"})
    assert codes(Document(client, REDUNDANT).diagnostics()) == ["redundant"]
    (shown,) = client.calls("window/showMessage")
    assert "`timeout`" in shown["message"]


def test_a_change_to_another_section_leaves_ours(client):
    document = Document(client, REDUNDANT)
    document.diagnostics()

    def configure(settings):
        client.notify("workspace/didChangeConfiguration", {"settings": settings})
        document.append("\n")
        return severities(document.diagnostics())

    assert configure({"ltlf-lint": redundant("error")}) == [1]
    assert configure({"python": {"analysis": "strict"}}) == [1]
    assert configure({}) == [3]


def test_the_editors_patterns_apply_in_every_workspace_folder(connect, tmp_path):
    first, second, later = ({"uri": uri_of(tmp_path / name), "name": name} for name in "abc")
    (tmp_path / "b/specs").mkdir(parents=True)
    write_settings(tmp_path / "b/specs", {"timeout": 5})
    options = {"exclude": ["specs/*.ltlf"]}
    client = connect(workspaceFolders=[first, second], initializationOptions=options)
    assert client.capabilities["workspace"]["workspaceFolders"]["changeNotifications"]
    documents = [open_unsaved(client, tmp_path / name) for name in "abc"]
    assert [codes(document.diagnostics()) for document in documents] == [[], [], ["redundant"]]
    event = {"added": [later], "removed": [first]}
    client.statuses.clear()
    client.notify("workspace/didChangeWorkspaceFolders", {"event": event})
    assert [codes(documents[i].diagnostics()) for i in (0, 2)] == [["redundant"], []]
