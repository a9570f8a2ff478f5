"""Every feature, anywhere in text that is being typed or was damaged: each range in a reply lies
between two characters of the text."""

import random

import pytest

from editing import Document
from effort import rounds
from lsp_client import ResponseError

SAMPLES = {
    "ltlf": """\
atoms req, "é😀" /* two\r\nlines */
let soon(p, q) = G(p -> F[1,3] q)
answered: soon(req, "é😀") & GF a   # ltlf-lint: ignore vacuous
P4 := □(a → X[!] b\r| last);
Existence2(a) & G a & F a
assert ends: a U b U c
accept usual: {req, x = -1/2} {}*2
  {"é😀"}
""",
    "decl": """\
activity Pack é😀\r
bind Pack é😀: weight
weight: integer between 1 and 9
# ltlf-lint: ignore vacuous
Chain Response[Pack é😀, Ship] |A.weight > 1 | |
!Absence2[Ship]
Existence[Ship] | |
""",
    "json": '{"constraints": [{"template": "Response", "parameters": [["a"], ["b", "é😀"]]}]}',
}
AT_A_POSITION = ["hover", "completion", "definition", "documentHighlight", "prepareRename"]
OF_THE_WHOLE = ["documentSymbol", "semanticTokens/full", "foldingRange", "codeLens", "formatting"]


def ranges(value):
    if isinstance(value, dict) and set(value) == {"start", "end"}:
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from ranges(item)


def damage(text, chooser):
    for _ in range(chooser.randint(0, 3)):
        start = chooser.randrange(len(text) + 1)
        typed = chooser.choice(["", "", *'"([,:|#\n\r\u200b😀', "/*", "let ", "activity "])
        text = text[:start] + typed + text[start + chooser.choice([0, 1, 4, 400]) :]
    return text


def replies(document, index):
    place = document.position(index)
    yield document.diagnostics()
    yield from (document.request(feature) for feature in OF_THE_WHOLE)
    yield from (document.request(feature, position=place) for feature in AT_A_POSITION)
    yield document.request("codeAction", range=document.range(0, len(document.text)))
    try:
        yield document.request("rename", position=place, newName="new name")
    except ResponseError as error:
        assert error.code == -32803


@pytest.mark.parametrize("language", SAMPLES)
@pytest.mark.parametrize("seed", range(2))
def test_every_range_is_in_the_text(client, language, seed):
    chooser = random.Random(seed)
    for _ in rounds(30):
        text = damage(SAMPLES[language], chooser)
        document = Document(client, text, f"untitled:{chooser.random()}.{language}", language)
        for range_ in ranges(list(replies(document, chooser.randrange(len(text) + 1)))):
            assert document.index(range_["start"]) <= document.index(range_["end"]), text
        for symbol in document.request("documentSymbol"):
            assert symbol["name"].strip(), text
            assert document.under(symbol["selectionRange"]) in document.under(symbol["range"])
        if edits := document.request("formatting"):
            document.apply(edits)
            assert document.request("formatting") == [], text
        client.notify("textDocument/didClose", document.params())
