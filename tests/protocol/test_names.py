"""Definition, references, highlights, rename, the outline and semantic tokens."""

import pytest

from editing import Document
from lsp_client import ResponseError

SPEC = """\
atoms req, "log in", p
let soon(p) = F[1,3] p  # req
first: G(req -> soon("log in"))
Response(req, p)
assert second: F "req"
"""
MODEL = """\
activity Pack box
activity Ship
bind Pack box: weight
Response[Pack box, Ship] | | |
Init[Pack box] | |
"""


def places(document, locations):
    return [(item["range"]["start"]["line"], document.under(item["range"])) for item in locations]


def rename(document, at, name):
    return document.apply(document.request("rename", at, newName=name))


@pytest.mark.parametrize(
    ("at", "expected"),
    [
        ("G(req‸ ->", (0, "req")),
        ('soon("‸log', (0, '"log in"')),
        ('soon("log', (1, "soon")),
        ("] ‸p", (1, "p")),
        (", ‸p)", (0, "p")),
        ("first", (2, "first")),
    ],
)
def test_definition(client, at, expected):
    document = Document(client, SPEC)
    assert places(document, [document.request("definition", at)]) == [expected]


def test_references_and_highlights(client):
    document = Document(client, SPEC)
    uses = [(2, "req"), (3, "req"), (4, '"req"')]
    for include, expected in [(False, uses), (True, [(0, "req"), *uses])]:
        found = document.request("references", "req", context={"includeDeclaration": include})
        assert places(document, found) == expected
    assert [item["kind"] for item in document.request("documentHighlight", "req")] == [3, 2, 2, 2]


@pytest.mark.parametrize("at", ["Res‸ponse", "# ‸req", "-‸>"])
def test_only_names_are_navigated_or_renamed(client, at):
    document = Document(client, SPEC)
    assert document.request("definition", at) is None
    assert document.request("documentHighlight", at) == []
    assert document.request("prepareRename", at) is None
    with pytest.raises(ResponseError, match="no name"):
        document.request("rename", at, newName="x")


@pytest.mark.parametrize(
    ("typed", "written"),
    [("ask", "ask"), ("größe", "größe"), ("a b", '"a b"'), ('"a|b"', '"a|b"'), ("GF", '"GF"')]
    + [("“a b”", '"a b"')],
)
def test_rename_quotes_where_it_must_and_spares_comments(client, typed, written):
    expected = SPEC.replace('"req"', "req").replace("req,", f"{written},")
    expected = expected.replace("req ->", f"{written} ->").replace("F req", f"F {written}")
    assert rename(Document(client, SPEC), "req", typed) == expected


def test_rename_of_parameters_abbreviations_and_constraints(client):
    document = Document(client, SPEC)
    prepared = document.request("prepareRename", "log in")
    assert (document.under(prepared["range"]), prepared["placeholder"]) == ('"log in"', "log in")
    assert rename(document, "] ‸p", "req") == SPEC.replace("(p) = F[1,3] p", "(req) = F[1,3] req")
    assert rename(document, "soon", "shortly").count("shortly(") == 2
    assert '\n"the first": G(' in rename(document, "first", "the first")
    assert "assert other:" in rename(document, "second", "other")


@pytest.mark.parametrize(
    ("text", "at", "name", "cause"),
    [
        (SPEC, "req", "p", "already in use"),
        (SPEC, "req", "soon", "already in use"),
        (SPEC, "first", "second", "already in use"),
        (SPEC, "req", "  ", "not empty"),
        (SPEC, "req", '""', "not empty"),
        (SPEC, "req", "a\nb", "one line"),
        ("let f(x) = x U outer\nf(a)\n", "outer", "x", "change how"),
        ("let f(x) = x U outer\nf(a)\n", "x", "outer", "change how"),
        (MODEL, "Ship", "Pack box", "already in use"),
        ("Response[a, Ship]\n", "Ship", "b, c", "change how"),
    ],
)
def test_a_rename_that_would_change_the_meaning_is_refused(client, text, at, name, cause):
    document = Document(client, text, language="decl" if "Ship" in text else "ltlf")
    with pytest.raises(ResponseError, match=cause):
        document.request("rename", at, newName=name)


def test_an_activity_is_renamed_in_every_kind_of_line(client):
    document = Document(client, MODEL, language="decl")
    assert rename(document, "Init[‸Pack", "Wrap it") == MODEL.replace("Pack box", "Wrap it")


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ('F OLD\nG(OLD -> -> "x OLD" | OLDER | "OLD")\nF "open\n', "ltlf"),
        ("Init[OLD]\nRespnse[x OLD, OLD] | |\nChoice[OLD, OLDER\n", "decl"),
    ],
)
def test_half_typed_statements_are_navigated_and_renamed(client, text, language):
    document = Document(client, text, language=language)
    assert document.request("definition", ", ‸OLD]" if language == "decl" else "(‸OLD")
    expected = text.replace('"OLD"', "OLD").replace("OLD", "new")
    assert rename(document, "OLD", "new") == expected.replace("x new", "x OLD").replace(
        "newER", "OLDER"
    )


def test_the_outline(client):
    document = Document(client, SPEC + "half typed (\n")
    symbols = document.request("documentSymbol")
    names = ["req", "log in", "p", "soon", "first", "Response(req, p)", "second"]
    assert [symbol["name"] for symbol in symbols] == names
    first = symbols[4]
    assert first["detail"] == 'G(req -> soon("log in"))'
    assert document.under(first["selectionRange"]) == "first"
    assert document.under(first["range"]) == SPEC.splitlines()[2]


@pytest.mark.parametrize(("kinds", "expected"), [(None, 13), ({"valueSet": [*range(1, 27)]}, 24)])
def test_the_outline_has_only_the_shape_and_kinds_that_the_client_knows(connect, kinds, expected):
    client = connect({"textDocument.documentSymbol": {"symbolKind": kinds}})
    activity = Document(client, MODEL, language="decl").request("documentSymbol")[0]
    assert set(activity) == {"name", "kind", "location"}
    assert (activity["name"], activity["kind"]) == ("Pack box", expected)


def test_semantic_tokens(client):
    text = 'let f(p) = GF p /* 😀\r\n\r\n*/\nactivities "é😀"\nn: Init("é😀") -> f(a) U true\n'
    document = Document(client, text)
    assert document.tokens() == [
        ("let", "keyword"),
        ("f", "macro.declaration"),
        ("p", "parameter.declaration"),
        ("G", "keyword"),
        ("F", "keyword"),
        ("p", "parameter"),
        ("/* 😀", "comment"),
        ("*/", "comment"),
        ("activities", "keyword"),
        ('"é😀"', "enumMember.declaration"),
        ("n", "property.declaration"),
        ("Init", "function.defaultLibrary"),
        ('"é😀"', "enumMember"),
        ("->", "operator"),
        ("f", "macro"),
        ("a", "variable"),
        ("U", "keyword"),
        ("true", "keyword"),
    ]
    tail = document.range(document.find("U true"), len(text))
    assert document.tokens("range", range=tail) == [("U", "keyword"), ("true", "keyword")]


def test_semantic_tokens_of_values(client):
    text = "var m: {on}\nconst n = 2\nassume F[0,n] m in {on} xor abs(x) > n"
    assert Document(client, text).tokens() == [
        ("var", "keyword"),
        ("m", "variable.declaration"),
        ("on", "enumMember.declaration"),
        ("const", "keyword"),
        ("n", "variable.declaration.readonly"),
        ("2", "number"),
        ("assume", "keyword"),
        ("F", "keyword"),
        ("n", "variable.readonly"),
        ("m", "variable"),
        ("in", "keyword"),
        ("on", "enumMember"),
        ("xor", "keyword"),
        ("abs", "function"),
        ("x", "variable"),
        (">", "operator"),
        ("n", "variable.readonly"),
    ]


def test_semantic_tokens_are_those_that_the_client_knows(connect):
    known = {"tokenTypes": ["function", "keyword"], "tokenModifiers": []}
    document = Document(connect({"textDocument.semanticTokens": known}), MODEL, language="decl")
    assert {kind for _, kind in document.tokens()} == {"function", "keyword"}
    assert ("Response", "function") in document.tokens()
