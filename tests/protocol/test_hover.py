import re

import pytest

from editing import CONFLICT, Document

SPEC = """\
let busy = req & !grant
answered: G(req -> F grant)  # the main rule
both: F req & N !busy
paid: Response(pay, ship)
assert always: G req
"""


def hover(document, at):
    document.diagnostics()
    return document.request("hover", at)["contents"]["value"]


def timelines(markdown):
    """Each timeline as a dictionary from atoms to the list of their values."""
    return [
        {
            row.split()[0]: [mark == "●" for mark in row.split()[1:]]
            for row in block.splitlines()[1:]
        }
        for block in re.findall(r"```text\n(.*?)\n```", markdown, re.S)
    ]


def test_a_constraint_shows_its_meaning_and_two_traces(client):
    document = Document(client, "answered: G(req -> F grant)\n")
    text = hover(document, "answered")
    assert re.match(r"\*\*answered\*\*: .*req.*grant.*\.\n", text)

    def is_answered(trace):
        return all(any(trace["grant"][step:]) for step, req in enumerate(trace["req"]) if req)

    triggering, violating = timelines(text)
    assert any(triggering["req"]) and is_answered(triggering)
    assert not is_answered(violating)
    assert document.under(document.request("hover", "answered")["range"]) == document.text.strip()


@pytest.mark.parametrize(
    ("at", "token", "expected"),
    [
        ("N !busy", "N", "last step"),
        ("req ‸-> F", "->", "triggers it"),
        ("Res‸ponse", "Response", "**Response(A, B)**: each A is eventually followed by B."),
        ("!‸busy", "busy", "```ltlf\nlet busy = req & !grant\n```"),
        ("req ‸& !grant", "&", "**Used on its own**"),
    ],
)
def test_a_token_is_explained_before_its_statement(client, at, token, expected):
    document = Document(client, SPEC)
    assert expected in hover(document, at)
    assert document.under(document.request("hover", at)["range"]) == token


def test_every_operator_of_a_chain_is_explained(client):
    assert hover(Document(client, "F(a | b | c)"), "b ‸| c").startswith("**\\|**")


def test_a_constraint_of_several_clauses_has_examples_for_each(client):
    document = Document(client, SPEC)
    assert "one of its clauses" in hover(document, "both")
    assert hover(document, "F ‸req &").count("step ") == 2
    assert document.under(document.request("hover", "F ‸req &")["range"]) == "F req"


def test_a_failed_assertion_shows_its_counterexample(client):
    (counterexample,) = timelines(hover(Document(client, SPEC), "always"))
    assert not all(counterexample["req"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("G !a\nhere: G(a -> F b)", "No trace of the specification triggers it."),
        (CONFLICT + "here: F b", "The specification has no trace."),
        ("here: G(a | !a)", "No trace violates it."),
        ("a b\nhere: F a", "Statements with syntax errors are left out."),
    ],
)
def test_what_has_no_example_says_so(client, text, expected):
    assert expected in hover(Document(client, text), "here")


def test_a_declare_constraint_is_a_sentence(client):
    text = "Response[Pack box, Ship] | | |\nExistence2[Ship] |A.kg > 1 |0,5,s\n"
    document = Document(client, text, language="decl")
    markdown = hover(document, "Pack")
    assert "each Pack box is eventually followed by Ship" in markdown
    assert re.search(r"Pack box → .*Ship", markdown)
    assert "only partly checked" in markdown
    assert hover(document, "Existence2").startswith("**Existence2**")


@pytest.mark.parametrize("at", ["main", "broken"])
def test_elsewhere_there_is_no_hover(client, at):
    assert Document(client, SPEC + "atoms z\nbroken &&& x\n").request("hover", at) is None


@pytest.mark.parametrize(
    "name",
    [
        "![x](http://h/i.png)",
        "<b>x</b>",
        "**x** _y_",
        "`<i>`",
        "``` <i>",
        "a`*b*",
        "www.h.org &lt;",
    ],
)
@pytest.mark.parametrize("language", ["ltlf", "decl"])
def test_names_never_become_markup(client, name, language):
    text = (
        f'"{name}": G("{name}" -> F z)' if language == "ltlf" else f"activity {name}\nInit[{name}]"
    )
    markdown = hover(Document(client, text, language=language), "‸z)" if "z)" in text else "Init")
    prose = re.sub(r"(?ms)^(`{3,})text\n.*?\n\1$", "", markdown)
    prose = re.sub(r"\\.|`[^`\n]+`", "", prose)
    prose = re.sub(r"(?m)^\*\*(.*?)\*\*:", r"\1", prose)
    assert not re.search(r"[`*<\[&]|\b_|://|www\.", prose), markdown


def test_a_huge_constraint_is_cut_short(client):
    names = " | ".join(f"ééé{number}" for number in range(2000))
    text = hover(Document(client, f"let huge = F({names})"), "huge")
    assert len(text) < 13_000 and "…" in text


def test_a_client_without_markdown_gets_plain_text(connect):
    document = Document(connect({"textDocument.hover.contentFormat": ["plaintext"]}), SPEC)
    document.diagnostics()
    contents = document.request("hover", "G(req")["contents"]
    assert contents["kind"] == "plaintext"
    assert "\nanswered: " in contents["value"]
    assert not re.search(r"\*\*|```|---|\\", contents["value"])
