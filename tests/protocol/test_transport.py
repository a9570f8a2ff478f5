"""Whatever bytes arrive, the answer is the right error and the session goes on."""

import json
import random

import pytest

from editing import CONFLICT, Document, codes
from lsp_client import frame, notification, replacement

PING = {"jsonrpc": "2.0", "id": "ping", "method": "no/such"}
MESSAGE_LIMIT = 64 << 20


def errors_before_ping(client):
    client.received.clear()
    client.write(frame(PING))
    client.response("ping")
    return [(m["id"], m["error"]["code"]) for m in client.received[:-1] if "error" in m]


@pytest.mark.parametrize(
    "data",
    [
        b"Content-Type: text/plain\r\n\r\n{}",
        b"Content-Length: ten\r\n\r\n{}",
        b"Content-Length: -2\r\n\r\n{}",
        b"Content-Length:\r\n\r\n",
        b"Content-Length: 99999999999999999999999\r\n\r\n",
        b"\x00\xff" * 100_000 + b"\r\n\r\n",
        frame(b""),
        frame(b"{"),
        frame(b'{"method":"exit"} trailing'),
        frame(b'{"method":"\\uZZZZ"}'),
        frame(b'{"method":"\\'),
        frame(b"[" * 100_000),
    ],
    ids=lambda data: repr(data[:40]),
)
def test_a_broken_header_or_body_is_a_parse_error(client, data):
    client.write(data)
    assert errors_before_ping(client) == [(None, -32700)]


@pytest.mark.parametrize(
    ("message", "answered"),
    [
        ([], None),
        ([PING], None),
        (7, None),
        ({}, None),
        ({"id": 5}, 5),
        ({"id": 5, "method": 7}, 5),
        ({"id": 5, "Method": "shutdown"}, 5),
        *(({"id": id_, "method": "shutdown"}, None) for id_ in (None, True, {}, 1.5, 1e300)),
    ],
    ids=str,
)
def test_what_is_no_request_is_refused(client, message, answered):
    client.write(frame(message))
    assert errors_before_ping(client) == [(answered, -32600)]


def test_stray_responses_are_not_answered(client):
    for id_ in (0, 1, 99, "x", None):
        client.write(frame({"id": id_, "result": [None]}) + frame({"id": id_, "error": {}}))
    assert errors_before_ping(client) == []


@pytest.mark.parametrize("id_", [0, -1, 2**31, 2**53 - 1, "", "7", 'é"😀'])
def test_ids_are_echoed_exactly(client, id_):
    client.write(frame({**PING, "id": id_}))
    assert json.dumps(client.receive()["id"]) == json.dumps(id_)


def test_headers_may_vary(client):
    body = json.dumps({**PING, "id": 1}).encode()
    for header in (
        b"content-length:%d\r\n\r\n",
        b"Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: %d \r\n\r\n",
        b"\r\nContent-Length: %d\nContent-Type: x\n\n",
    ):
        client.write(header % len(body) + body)
        assert client.receive()["id"] == 1


@pytest.mark.parametrize("largest", [1, 7, 5000])
def test_messages_may_be_split_and_joined_anywhere(client, largest):
    stream = b"".join(frame({**PING, "id": number, "params": "é" * number}) for number in range(30))
    chooser = random.Random(largest)
    while stream:
        cut = chooser.randint(1, largest)
        client.write(stream[:cut])
        stream = stream[cut:]
    assert [client.receive()["id"] for _ in range(30)] == list(range(30))


def test_a_client_may_write_a_lot_before_it_reads(client):
    client.write(b"".join(frame({**PING, "id": number}) for number in range(5000)))
    assert [client.receive()["id"] for _ in range(5000)] == list(range(5000))


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
@pytest.mark.parametrize(
    "odd", ["\0", "\ud83d", "\ude00", "\ud83d\ud83d", "\\u0000", "😀"], ids=ascii
)
def test_odd_characters_neither_cut_the_text_nor_shift_columns(connect, encoding, odd):
    client = connect({"general.positionEncodings": [encoding]})
    document = Document(client, f"/* {odd} */ F run; G !stop\n", encoding=encoding)
    document.replace("stop", "run")
    assert document.marks() == [("unsatisfiable", "F run"), ("unsatisfiable", "G !run")]


def test_invalid_utf8_keeps_its_width_and_is_never_sent_back(connect):
    client = connect({"general.positionEncodings": ["utf-8"]})
    document = {"uri": "untitled:x", "version": 1, "text": 'F "a@"; G !"a@"'}
    body = json.dumps(notification("textDocument/didOpen", {"textDocument": document})).encode()
    client.write(frame(body.replace(b"@", b"\xe9\xff")))
    client.versions["untitled:x"] = 1
    starts = [d["range"]["start"]["character"] for d in client.checked("untitled:x")]
    assert starts and set(starts) <= {0, 2, 4, 9, 11, 14}


def test_an_oversized_edit_is_skipped_and_leaves_no_stale_finding(client):
    edited = Document(client, CONFLICT, "untitled:edited")
    other = Document(client, CONFLICT, "untitled:other")
    edited.diagnostics()
    client.change(edited.uri, replacement((0, 0), (2, 0), " " * MESSAGE_LIMIT))
    assert client.response(None)["error"]["code"] == -32600
    assert "64 MiB" in client.next_call("window/showMessage")["message"]
    client.change(edited.uri, replacement((0, 0), (0, 0), CONFLICT))
    assert codes(edited.diagnostics()) == ["undecided"]
    assert edited.request("formatting") is None
    other.append("\n")
    assert codes(other.diagnostics()) == ["unsatisfiable"] * 2
    client.change(edited.uri, CONFLICT)
    assert codes(edited.diagnostics()) == ["unsatisfiable"] * 2
