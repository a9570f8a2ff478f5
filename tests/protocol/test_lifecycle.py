"""How a session begins and ends, in order or not."""

import contextlib
import subprocess
import time

import pytest

from editing import CONFLICT, HARD, Document
from lsp_client import PATIENCE_SECONDS, Client, ResponseError, frame, notification
from program import ON_WINDOWS, PROGRAM
from windows import neighbour

# The server looks for the editor's process a little more often than this.
PATROL_SECONDS = 1.2


@contextlib.contextmanager
def editor():
    """The id of a process that lives as long as the block."""
    if ON_WINDOWS:
        with neighbour() as process_id:
            yield process_id
    else:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as process:
            yield process.pid


def error_of(client, method, params=None):
    with pytest.raises(ResponseError) as raised:
        client.request(method, params)
    return raised.value.code


def test_each_phase_has_its_error(raw):
    raw.open("untitled:early", CONFLICT)
    assert error_of(raw, "textDocument/hover") == -32002
    assert error_of(raw, "initialize", []) == -32602
    raw.initialize()
    assert error_of(raw, "initialize", {}) == -32600
    assert error_of(raw, "no/such") == error_of(raw, "$/noSuch") == -32601
    raw.notify("$/noSuch")
    assert raw.request("shutdown") is None
    assert error_of(raw, "textDocument/hover") == error_of(raw, "shutdown") == -32600
    raw.notify("exit")
    assert raw.process.wait(PATIENCE_SECONDS) == 0
    assert not any("method" in message for message in raw.received)


def test_the_server_names_itself(raw):
    result = raw.request("initialize", {"capabilities": {}})
    assert result["serverInfo"]["name"] == "ltlf-lint"
    assert result["capabilities"]["positionEncoding"] == "utf-16"
    assert result["capabilities"]["textDocumentSync"] == {"openClose": True, "change": 2}


@pytest.mark.parametrize(
    "leave",
    [
        "exit",
        "close input",
        pytest.param(
            "close output", marks=pytest.mark.posix("a pipe that tells an idle writer of its end")
        ),
    ],
)
def test_leaving_without_shutdown_ends_a_hard_check_with_status_1(raw, leave):
    raw.initialize(initializationOptions={"timeout": 0})
    document = Document(raw, HARD)
    raw.next_call("ltlf-lint/status")
    raw.ask("codeLens/resolve", {"data": {"uri": document.uri}})
    if leave == "exit":
        raw.notify("exit")
    else:
        (raw.input if leave == "close input" else raw.output).close()
    assert raw.process.wait(PATIENCE_SECONDS) == 1


def test_input_may_end_inside_a_message(raw):
    raw.write(frame(notification("initialized"))[:-3])
    raw.input.close()
    assert raw.process.wait(PATIENCE_SECONDS) == 1


def test_the_server_does_not_outlive_the_editor(raw):
    with editor() as process_id:
        raw.initialize(processId=process_id)
        time.sleep(PATROL_SECONDS)
        assert error_of(raw, "no/such") == -32601
    assert raw.process.wait(PATIENCE_SECONDS) == 1


def test_the_editors_process_may_be_named_by_a_flag():
    with contextlib.ExitStack() as stack:
        with editor() as process_id:
            flags = ["--stdio", f"--clientProcessId={process_id}"]
            client = stack.enter_context(Client(PROGRAM, flags=flags))
            client.initialize()
        assert client.process.wait(PATIENCE_SECONDS) == 1


def test_shutdown_refuses_requests_that_would_wait_for_ever(raw):
    raw.initialize(initializationOptions={"timeout": 0})
    document = Document(raw, HARD)
    waiting = raw.ask("codeLens/resolve", {"data": {"uri": document.uri}})
    assert raw.shut_down() == 0
    assert [m["error"]["code"] for m in raw.received if m.get("id") == waiting] == [-32800]


def test_a_whole_session_may_be_piped_in_at_once():
    document = {"uri": "untitled:piped", "version": 1, "text": CONFLICT}
    messages = [
        {**notification("initialize", {"capabilities": {}}), "id": 1},
        notification("textDocument/didOpen", {"textDocument": document}),
        {**notification("textDocument/documentSymbol", {"textDocument": document}), "id": 2},
        {**notification("shutdown"), "id": 3},
        notification("exit"),
    ]
    result = subprocess.run(
        [PROGRAM, "server", "--stdio"],
        input=b"".join(map(frame, messages)),
        capture_output=True,
        timeout=PATIENCE_SECONDS,
    )
    assert result.returncode == 0
    assert result.stdout.index(b'"id":2') < result.stdout.index(b'"id":3,"result":null')
