"""An editor's side of a document: its own copy of the text, and its own position arithmetic."""

import copy
import re

from lsp_client import CAPABILITIES, position

LINE_END = re.compile(r"\r\n|\r|\n")

CONFLICT = "start: F run\nstop: G !run\n"


def pigeonholes(holes=14):
    """One clause that no SAT solver refutes in the lifetime of a test."""
    pigeons = range(holes + 1)
    housed = ["(" + " | ".join(f"p{p}h{h}" for h in range(holes)) + ")" for p in pigeons]
    alone = [
        f"!(p{p}h{h} & p{q}h{h})" for h in range(holes) for p in pigeons for q in pigeons if p < q
    ]
    return "F(" + " & ".join(housed + alone) + ")"


HARD = f"hard: {pigeonholes()}\n"


def capabilities_with(changes):
    """The usual capabilities, with values set at dotted paths; None removes one."""
    capabilities = copy.deepcopy(CAPABILITIES)
    for path, value in changes.items():
        *parents, key = path.split(".")
        target = capabilities
        for parent in parents:
            target = target.setdefault(parent, {})
        target[key] = value
        if value is None:
            del target[key]
    return capabilities


def codes(diagnostics):
    return sorted(diagnostic["code"] for diagnostic in diagnostics)


class Document:
    def __init__(self, client, text, uri="untitled:spec", language="ltlf", encoding="utf-16"):
        self.client, self.text, self.uri, self.encoding = client, text, uri, encoding
        client.open(uri, text, language)

    def width(self, text):
        if self.encoding == "utf-8":
            return len(text.encode(errors="surrogatepass"))
        return len(text.encode("utf-16-le", errors="surrogatepass")) // 2

    def position(self, index):
        lines = LINE_END.split(self.text[:index])
        return position(len(lines) - 1, self.width(lines[-1]))

    def index(self, place):
        """Fails unless the position is in the text and between two characters."""
        start = ([0] + [end.end() for end in LINE_END.finditer(self.text)])[place["line"]]
        line = LINE_END.split(self.text[start:], maxsplit=1)[0]
        codec, unit = ("utf-8", 1) if self.encoding == "utf-8" else ("utf-16-le", 2)
        before = line.encode(codec, errors="surrogatepass")[: place["character"] * unit]
        assert len(before) == place["character"] * unit
        return start + len(before.decode(codec, errors="surrogatepass"))

    def range(self, start, end):
        return {"start": self.position(start), "end": self.position(end)}

    def find(self, marked):
        """The index of the text, or of the ‸ in it."""
        return self.text.index(marked.replace("‸", "")) + max(marked.find("‸"), 0)

    def under(self, range_):
        return self.text[self.index(range_["start"]) : self.index(range_["end"])]

    def splice(self, start, end, text):
        """Change the local copy, and return the change for the server."""
        change = {"range": self.range(start, end), "text": text}
        self.text = self.text[:start] + text + self.text[end:]
        return change

    def replace(self, old, new):
        start = self.text.index(old)
        self.client.change(self.uri, self.splice(start, start + len(old), new))

    def append(self, text):
        self.client.change(self.uri, self.splice(len(self.text), len(self.text), text))

    def apply(self, edit):
        """Apply a WorkspaceEdit or a list of TextEdits, and return the new text."""
        if "documentChanges" in edit:
            (change,) = edit["documentChanges"]
            version = self.client.versions[self.uri]
            assert change["textDocument"] == {"uri": self.uri, "version": version}
            edit = change["edits"]
        elif "changes" in edit:
            edit = edit["changes"][self.uri]
        changes = [
            self.splice(
                self.index(e["range"]["start"]), self.index(e["range"]["end"]), e["newText"]
            )
            for e in reversed(edit)
        ]
        self.client.change(self.uri, *changes)
        return self.text

    def diagnostics(self):
        return self.client.checked(self.uri)

    def marks(self, diagnostics=None):
        """Each diagnostic as its rule and the text under it."""
        diagnostics = self.diagnostics() if diagnostics is None else diagnostics
        return sorted((d["code"], self.under(d["range"])) for d in diagnostics)

    def params(self, at=None, **more):
        place = {} if at is None else {"position": self.position(self.find(at))}
        return {"textDocument": {"uri": self.uri}, **place, **more}

    def request(self, feature, at=None, **more):
        return self.client.request(f"textDocument/{feature}", self.params(at, **more))

    def actions(self, at, **context):
        self.diagnostics()
        index = self.find(at)
        context = {"diagnostics": [], **context}
        return self.request("codeAction", range=self.range(index, index), context=context)

    def command(self, name, at=None):
        argument = {"uri": self.uri}
        if at is not None:
            argument["position"] = self.position(self.find(at))
        params = {"command": name, "arguments": [argument]}
        return self.client.request("workspace/executeCommand", params)

    def tokens(self, feature="full", **params):
        legend = self.client.capabilities["semanticTokensProvider"]["legend"]
        data = self.request(f"semanticTokens/{feature}", **params)["data"]
        line = column = 0
        decoded = []
        for down, across, length, type_, modifiers in zip(*[iter(data)] * 5, strict=True):
            line, column = line + down, across + (0 if down else column)
            range_ = {"start": position(line, column), "end": position(line, column + length)}
            names = [
                name for bit, name in enumerate(legend["tokenModifiers"]) if modifiers >> bit & 1
            ]
            decoded.append((self.under(range_), ".".join([legend["tokenTypes"][type_], *names])))
        return decoded
