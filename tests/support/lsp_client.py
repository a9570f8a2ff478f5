"""A small LSP client that speaks raw JSON, for the protocol tests and the benchmarks."""

import json
import os
import select
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from types import TracebackType
from typing import Any

Json = Any

PATIENCE_SECONDS = 60.0

# What a modern editor supports, with the status notification that marks the end of a check.
CAPABILITIES: Json = {
    "experimental": {"ltlfLintStatus": True},
    "textDocument": {
        "publishDiagnostics": {
            "relatedInformation": True,
            "versionSupport": True,
            "dataSupport": True,
            "tagSupport": {"valueSet": [1, 2]},
        },
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "completion": {"completionItem": {"snippetSupport": True}},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
        "codeAction": {
            "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}},
            "isPreferredSupport": True,
            "dataSupport": True,
            "resolveSupport": {"properties": ["edit"]},
        },
        "rename": {"prepareSupport": True},
    },
    "workspace": {"applyEdit": True, "workspaceEdit": {"documentChanges": True}},
}


class ResponseError(Exception):
    def __init__(self, error: Json) -> None:
        super().__init__(error["message"])
        self.code: int = error["code"]


def frame(message: Json) -> bytes:
    """The message with its header. Bytes are taken as the body itself."""
    body = message if isinstance(message, bytes) else json.dumps(message).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def notification(method: str, params: Json = None) -> Json:
    return {"jsonrpc": "2.0", "method": method, "params": params}


def position(line: int, character: int) -> Json:
    return {"line": line, "character": character}


def replacement(start: tuple[int, int], end: tuple[int, int], text: str) -> Json:
    """One incremental change, between two (line, character) pairs."""
    return {"range": {"start": position(*start), "end": position(*end)}, "text": text}


class Client:
    """Runs `program server`. As a context manager, it makes sure that the process ends."""

    def __init__(
        self, program: Path | str, launcher: Sequence[str] = (), flags: Sequence[str] = ()
    ) -> None:
        self.process = subprocess.Popen(
            [*launcher, str(program), "server", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
        )
        assert self.process.stdin and self.process.stdout
        self.input, self.output = self.process.stdin, self.process.stdout
        self.received: list[Json] = []  # Every message so far, until the caller clears it.
        self.versions: dict[str, int] = {}
        self.diagnostics: dict[str, Json] = {}  # The latest, by URI.
        self.statuses: dict[str, Json] = {}
        self.answers: dict[str, Json] = {}  # {"result": ...} or {"error": ...}, by method.
        self._unread = bytearray()
        self._last_id = 0

    def __enter__(self) -> "Client":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self.process.kill()
        self.process.wait()
        self.output.close()
        self.input.close()

    def write(self, data: bytes) -> None:
        view = memoryview(data)
        while view:
            view = view[os.write(self.input.fileno(), view) :]

    def notify(self, method: str, params: Json = None) -> None:
        self.write(frame(notification(method, params)))

    def ask(self, method: str, params: Json = None) -> int:
        """Send a request, and return its id."""
        self._last_id += 1
        self.write(frame({**notification(method, params), "id": self._last_id}))
        return self._last_id

    def _fill(self, deadline: float) -> None:
        if not select.select([self.output], [], [], max(0.0, deadline - time.monotonic()))[0]:
            raise TimeoutError("the server is silent")
        data = os.read(self.output.fileno(), 1 << 20)
        if not data:
            raise EOFError(f"the server has ended with status {self.process.wait()}")
        self._unread += data

    def receive(self, seconds: float = PATIENCE_SECONDS) -> Json:
        """The next message, which must be valid UTF-8. The server's requests are answered."""
        deadline = time.monotonic() + seconds
        while (header := self._unread.find(b"\r\n\r\n")) < 0:
            self._fill(deadline)
        end = header + 4 + int(self._unread[:header].removeprefix(b"Content-Length: "))
        while len(self._unread) < end:
            self._fill(deadline)
        message = json.loads(self._unread[header + 4 : end].decode())
        del self._unread[:end]
        self._record(message)
        return message

    def _record(self, message: Json) -> None:
        self.received.append(message)
        method, params = message.get("method"), message.get("params")
        if method == "textDocument/publishDiagnostics":
            self.diagnostics[params["uri"]] = params["diagnostics"]
        elif method == "ltlf-lint/status":
            self.statuses[params["uri"]] = params
        elif method and "id" in message:
            answer = self.answers.get(method, {"result": None})
            self.write(frame({"jsonrpc": "2.0", "id": message["id"], **answer}))

    def until(self, wanted: Callable[[Json], object]) -> Json:
        """The next message that is wanted."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not wanted(message := self.receive(deadline - time.monotonic())):
            pass
        return message

    def next_call(self, method: str) -> Json:
        """The parameters of the server's next notification or request of this method."""
        return self.until(lambda message: message.get("method") == method).get("params")

    def calls(self, method: str) -> list[Json]:
        """The parameters of all that have been received."""
        return [m.get("params") for m in self.received if m.get("method") == method]

    def response(self, request_id: int | str | None) -> Json:
        return self.until(lambda message: "method" not in message and message["id"] == request_id)

    def request(self, method: str, params: Json = None) -> Json:
        response = self.response(self.ask(method, params))
        if "error" in response:
            raise ResponseError(response["error"])
        return response["result"]

    def initialize(self, capabilities: Json = CAPABILITIES, **params: Json) -> Json:
        """Returns the server's capabilities."""
        params = {"processId": None, "rootUri": None, "capabilities": capabilities, **params}
        result = self.request("initialize", params)
        self.notify("initialized", {})
        return result["capabilities"]

    def open(self, uri: str, text: str, language: str = "") -> None:
        self.versions[uri] = 1
        self.statuses.pop(uri, None)
        document = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})

    def change(self, uri: str, *changes: Json) -> None:
        """Each change is a `replacement`, or a string for the whole text."""
        self.versions[uri] += 1
        params = {
            "textDocument": {"uri": uri, "version": self.versions[uri]},
            "contentChanges": [{"text": c} if isinstance(c, str) else c for c in changes],
        }
        self.notify("textDocument/didChange", params)

    def checked(self, uri: str) -> Json:
        """The final diagnostics of the latest version. Needs the status capability."""

        def is_final(_: Json = None) -> bool:
            status = self.statuses.get(uri, {})
            is_latest: bool = status.get("version") == self.versions[uri]
            return is_latest and status["verdict"] != "checking"

        if not is_final():
            self.until(is_final)
        return self.diagnostics[uri]

    def shut_down(self) -> int:
        """End the session in order, and return the exit status."""
        assert self.request("shutdown") is None
        self.notify("exit")
        return self.process.wait(PATIENCE_SECONDS)
