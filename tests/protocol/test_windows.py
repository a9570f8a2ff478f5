"""The URIs that editors on Windows send, and the pipes that they start the server on."""

import json

import pytest

from cli_support import write
from editing import CONFLICT, HARD, Document, codes
from lsp_client import PATIENCE_SECONDS, Client, frame
from windows import DRIVE, SERVER, as_drive, as_share, on_pipes

pytestmark = pytest.mark.windows

LETTER = DRIVE[0]
FOLDER = "my projé 🙂"
ESCAPED = "my%20proj%C3%A9%20%F0%9F%99%82"
ROOTS = {
    "VS Code": f"file:///{LETTER.lower()}%3A/{ESCAPED}",
    "Neovim": f"file:///{LETTER}:/{ESCAPED.lower()}",
    "unescaped": f"file:///{LETTER}:/{FOLDER}",
    "one slash": f"file:/{LETTER}:/{ESCAPED}",
    "two slashes": f"file://{LETTER}:/{ESCAPED}",
    "localhost": f"file://localhost/{LETTER}:/{ESCAPED}",
    "backslashes": f"file:///{LETTER}%3A%5C{ESCAPED}",
    "share": f"file://{SERVER}/share/{ESCAPED}",
    "share in the path": f"file:////{SERVER}/share/{ESCAPED}",
}
REDUNDANT = "G a\nF a\n"


@pytest.fixture
def project(tmp_path):
    with as_drive(tmp_path), as_share(tmp_path):
        yield tmp_path / FOLDER


@pytest.mark.parametrize("spelling", ROOTS)
def test_a_uri_leads_to_the_settings_and_the_log(connect, project, spelling):
    settings = {"rules": {"redundant": "error"}, "log": "logs/run.csv"}
    write(project, {".ltlf-lint.json": json.dumps(settings), "logs/run.csv": "a\n1\n0\n"})
    client = connect({"workspace.inlayHint.refreshSupport": True})
    document = Document(client, REDUNDANT, f"{ROOTS[spelling]}/specs/a.ltlf")
    [finding] = document.diagnostics()
    assert finding["severity"] == 1
    assert finding["relatedInformation"][0]["location"]["uri"] == document.uri
    whole = document.range(0, len(REDUNDANT))
    while not (hints := document.request("inlayHint", range=whole)):
        client.next_call("workspace/inlayHint/refresh")
    assert len(hints) == 2


@pytest.mark.parametrize(("root", "file"), [("VS Code", "Neovim"), ("Neovim", "VS Code")])
def test_a_workspace_holds_its_files_however_they_are_spelt(connect, project, root, file):
    options = {"exclude": ["old/*.ltlf"]}
    client = connect(rootUri=ROOTS[root].replace("my", "MY"), initializationOptions=options)
    old, new = (Document(client, REDUNDANT, f"{ROOTS[file]}/{x}/a.ltlf") for x in ("old", "new"))
    assert (codes(old.diagnostics()), codes(new.diagnostics())) == ([], ["redundant"])


@pytest.mark.parametrize(
    "root", [f"file:///{LETTER}%3A", f"file://{SERVER}/share"], ids=["drive", "share"]
)
@pytest.mark.parametrize("slash", ["", "/"])
def test_a_workspace_may_be_a_root(connect, project, root, slash):
    write(project.parent, {".ltlf-lint.json": '{"rules": {"redundant": "off"}}'})
    assert Document(connect(rootUri=root + slash), REDUNDANT).diagnostics() == []


@pytest.fixture
def piped():
    *launcher, program = on_pipes()
    with Client(program, launcher) as client:
        client.initialize(initializationOptions={"timeout": 0})
        yield client


def test_a_client_may_write_a_lot_before_it_reads(piped):
    piped.write(b"".join(frame({"id": number, "method": "no/such"}) for number in range(5000)))
    assert [piped.receive()["id"] for _ in range(5000)] == list(range(5000))
    assert piped.shut_down() == 0


def test_line_ends_and_control_z_pass_unchanged(piped):
    document = {"uri": "untitled:x", "version": 1, "text": CONFLICT + "# @\nF more\n"}
    opening = {"method": "textDocument/didOpen", "params": {"textDocument": document}}
    piped.write(frame(json.dumps(opening, indent="\r\n").encode().replace(b"@", b"\x1a")))
    piped.versions["untitled:x"] = 1
    assert codes(piped.checked("untitled:x")) == ["unsatisfiable"] * 2
    assert piped.shut_down() == 0


@pytest.mark.parametrize("stream", ["input", "output"])
def test_a_closed_pipe_ends_a_hard_check(piped, stream):
    Document(piped, HARD)
    piped.next_call("ltlf-lint/status")
    getattr(piped, stream).close()
    if stream == "output":  # Windows tells of it only to one who writes.
        with pytest.raises(BrokenPipeError):
            piped.write(frame({"id": 1, "method": "no/such"}) * 500_000)
    assert piped.process.wait(PATIENCE_SECONDS) == 1
