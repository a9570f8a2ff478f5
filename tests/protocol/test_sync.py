"""The server's copy of the text follows the editor's, and positions mean the same to both."""

import random

import pytest

from editing import CONFLICT, Document, codes
from effort import rounds
from lsp_client import position, replacement

BOTH = [("unsatisfiable", "F run"), ("unsatisfiable", "G !run")]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize("mark", ["", "\ufeff"], ids=ascii)
def test_columns_are_right_after_wide_characters(connect, encoding, line_end, mark):
    client = connect({"general.positionEncodings": [encoding]})
    assert client.capabilities["positionEncoding"] == encoding
    text = f'{mark}"é😀€": F run{line_end}{line_end}/* {"😀" * 40} */ G !walk'
    document = Document(client, text, encoding=encoding)
    document.replace("walk", "run")
    assert document.marks() == BOTH
    highlights = document.request("documentHighlight", "!‸run")
    assert [document.under(highlight["range"]) for highlight in highlights] == ["run", "run"]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
@pytest.mark.parametrize("seed", range(3))
def test_random_batches_of_changes_give_the_same_text(connect, encoding, seed):
    client = connect({"general.positionEncodings": [encoding]})
    chooser = random.Random(seed)
    document = Document(client, "/**/ F run; G !run", encoding=encoding)

    def boundary():
        index = chooser.randint(2, document.text.index("*/"))
        return index - (document.text[index - 1 : index + 1] == "\r\n")

    for _ in rounds(100):
        changes = []
        for _ in range(chooser.randint(1, 4)):
            start, end = sorted([boundary(), boundary()])
            text = "".join(chooser.choices("ab é€😀\r\n", k=chooser.choice([0, 1, 5, 40, 700])))
            changes.append(document.splice(start, end if chooser.random() < 0.7 else start, text))
        client.change(document.uri, *changes)
        assert document.marks() == BOTH


def test_ranges_out_of_bounds_are_clamped(client):
    document = Document(client, "F run\r\nG !walk\r\n")
    client.change(document.uri, replacement((1, 3), (1, 2**40), "run"))
    client.change(document.uri, replacement((99, 99), (2**31, 0), "# end"))
    client.change(document.uri, replacement((0, 99), (0, 5), " # backwards"))
    document.text = "F run # backwards\r\nG !run\r\n# end"
    assert document.marks() == BOTH
    assert document.request("hover", position=position(50, 0)) is None
    past_the_line = document.request("definition", position=position(1, 500))
    assert past_the_line["range"]["start"] == position(0, 2)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8"])
def test_a_position_inside_a_character_means_its_start(connect, encoding):
    client = connect({"general.positionEncodings": [encoding]})
    document = Document(client, 'F "a😀"; G !"😀"', encoding=encoding)
    client.change(document.uri, replacement((0, 3), (0, 5), ""))
    document.text = 'F "😀"; G !"😀"'
    assert codes(document.diagnostics()) == ["unsatisfiable"] * 2
    assert document.request("prepareRename", position=position(0, 4))["placeholder"] == "😀"


def test_closing_clears_and_reopening_starts_afresh(client):
    document = Document(client, CONFLICT)
    assert document.marks() == BOTH
    client.notify("textDocument/didClose", document.params())
    assert client.next_call("textDocument/publishDiagnostics")["diagnostics"] == []
    assert Document(client, "F run\n").marks() == []
    assert Document(client, CONFLICT).marks() == BOTH


@pytest.mark.parametrize(
    ("uri", "language"),
    [("untitled:Untitled-1", "decl"), ("file:///no/such%20dir/a%2bb+%c3%a9.decl", "plaintext")],
)
def test_the_language_or_else_the_extension_chooses_the_reader(client, uri, language):
    document = Document(client, "Existence[Pack box]\nAbsence[Pack box]\n", uri, language)
    assert codes(document.diagnostics()) == ["unsatisfiable"] * 2


def test_thousands_of_diagnostics_on_one_long_line(client):
    names = [f"größe_{number}_{'x' * 90}" for number in range(5000)]
    document = Document(client, "atoms " + ", ".join(names) + "\n")
    diagnostics = document.diagnostics()
    assert codes(diagnostics) == ["unused-name"] * len(names)
    for number in (0, 2500, 4999):
        assert document.under(diagnostics[number]["range"]) == names[number]
