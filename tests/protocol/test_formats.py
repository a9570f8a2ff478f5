"""Which reader a document gets, and JSON and XML that may or may not be a specification."""

import pytest

from editing import Document, codes
from specimens import JSON_MODEL, XML_MODEL

DECL = "Init[a]\nInit[b]\n"


@pytest.mark.parametrize(
    ("uri", "language", "text"),
    [
        ("git:/m.decl?%7B%22ref%22%3A%22v1.2%22%7D", "", DECL),
        ("file:///m%2Edecl", "", DECL),
        ("file:///Model.DECL#top.json", "", DECL),
        ("file:///a%23b%3F.decl", "", DECL),
        ("file:///m.json", "", JSON_MODEL),
        ("untitled:1", "json", JSON_MODEL),
        ("untitled:1", "xml", XML_MODEL),
        ("file:///a.mltl", "", "F[0,2] a\nG !a\n"),
    ],
)
def test_the_reader_is_chosen_by_language_and_then_by_the_decoded_path(client, uri, language, text):
    assert codes(Document(client, text, uri, language).diagnostics()).count("unsatisfiable") == 2


@pytest.mark.parametrize(
    ("language", "text"),
    [("json", '{"name": "app"}'), ("json", "{"), ("json", ""), ("xml", "<project/>"), ("xml", "<")],
)
def test_other_json_and_xml_is_left_in_peace(client, language, text):
    document = Document(client, text, language=language)
    assert document.diagnostics() == document.request("codeLens") == []
    status = client.statuses[document.uri]
    assert status["summary"] == "Not checked"
    assert status["refusal"]
    document.replace(text, JSON_MODEL if language == "json" else XML_MODEL)
    assert "unsatisfiable" in codes(document.diagnostics())
    assert document.request("semanticTokens/full") == {"data": []}
