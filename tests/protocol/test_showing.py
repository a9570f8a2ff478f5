"""Example traces, and the signs on a specification's own tests."""

import pytest

from editing import Document

TESTS = """\
answered: G(request -> F grant)
assert follows: F request -> F grant
allow twice: F(grant & X F grant)
accept usual: {request} {grant}
reject unanswered: {request}
"""
FAILING = """\
answered: G(request -> F grant)
assert follows: F grant
allow twice: F(request & G !grant)
accept usual: {request}
reject unanswered: {request} {grant}
"""


def titles(document):
    document.diagnostics()
    return [lens["command"]["title"] for lens in document.request("codeLens")]


def test_the_example_sets_off_each_rule_at_a_step_of_its_own(client):
    text = "G(a -> F x)\nG(b -> X y)\nG(c -> z)\nG(d -> false)\n"
    steps = Document(client, text).command("ltlf-lint.trace")["steps"]
    for trigger, others in {"a": "bcx", "b": "acy", "c": "ab"}.items():
        assert [step for step in steps if trigger in step and not set(others) & set(step)]
    assert len(steps) <= 6


def test_the_example_sets_off_all_that_go_together(client):
    text = "".join(f"G(p{i} -> F q{i})\n" for i in range(60)) + "!(F p3 & F p40)\n"
    held = {
        atom for step in Document(client, text).command("ltlf-lint.trace")["steps"] for atom in step
    }
    assert sum(f"p{i}" in held for i in range(60)) == 59


def test_the_trace_at_an_allow_shows_it_happening(client):
    trace = Document(client, TESTS).command("ltlf-lint.trace", "twice")
    assert trace["title"] == "A trace in which `twice` happens"
    assert sum("grant" in step for step in trace["steps"]) == 2


def test_passing_tests_have_signs(client):
    document = Document(client, TESTS)
    assert titles(document) == [
        "Satisfiable · show an example trace",
        "✓ holds in every trace",
        "✓ possible · show how",
        "✓ accepted · simulate",
        "✓ rejected · show why",
    ]
    lenses = document.request("codeLens")
    assert [lens["range"]["start"]["line"] for lens in lenses] == [0, 1, 2, 3, 4]
    assert "failedTests" not in client.statuses[document.uri]


def test_the_verdict_is_not_plain_while_a_test_fails(client):
    document = Document(client, FAILING)
    summary = "Satisfiable, but 2 assertions and 2 scenarios fail"
    verdict, *signs = titles(document)
    assert verdict.startswith(summary)
    assert [sign[0] for sign in signs] == ["✗"] * 4
    status = client.statuses[document.uri]
    assert (status["verdict"], status["summary"], status["failedTests"]) == ("sat", summary, 4)


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (FAILING, {"rules": {"assertion": "off", "scenario": "off"}}),
        ("# ltlf-lint: ignore-file assertion, scenario\n" + FAILING, {}),
        (
            FAILING.replace("\na", "\n# ltlf-lint: ignore assertion, scenario\na").replace(
                "{request} {grant}", "{request}\n  {grant} # ltlf-lint: ignore scenario"
            ),
            {},
        ),
        (TESTS + "G(a &\n", {}),
        (TESTS + "F a\nG !a\n", {}),
    ],
    ids=["off", "ignored", "ignored here", "syntax", "conflict"],
)
def test_a_test_that_was_not_run_has_no_tick(connect, text, settings):
    signs = titles(Document(connect(initializationOptions=settings), text))[1:]
    assert len(signs) == 4
    assert not [sign for sign in signs if "✓" in sign]


def test_a_sign_is_resolved_even_if_its_test_has_gone(client):
    document = Document(client, TESTS)

    def resolved(text):
        data = {
            "uri": document.uri,
            "position": document.position(document.find(text)),
            "tests": True,
        }
        return client.request("codeLens/resolve", {"data": data})["command"]["title"]

    assert (resolved("allow"), resolved("answered")) == ("✓ possible · show how", "…")


def test_a_lens_deletes_all_that_is_redundant(client):
    document = Document(client, "G a\nF a\na\n")
    assert titles(document)[1] == "Delete all 2 redundant constraints"
    client.request("workspace/executeCommand", document.request("codeLens")[1]["command"])
    assert document.apply(client.calls("workspace/applyEdit")[0]["edit"]) == "G a\n"


def test_a_hover_puts_high_traces_side_by_side(client):
    text = 'atoms a, b, c, d, "é"\nrule: G(a -> b)\nc & d & "é" & last\n'
    document = Document(client, text)
    document.diagnostics()
    hover = document.request("hover", "rule")["contents"]["value"]
    assert "triggers it, and beside it one that violates it and nothing else" in hover
    assert hover.split("```text\n")[1].splitlines()[:6] == [
        "step  1      step  1",
        "a     ●      a     ●",
        "b     ●      b     ·",
        "c     ●      c     ●",
        "d     ●      d     ●",
        "é     ●      é     ●",
    ]


@pytest.mark.parametrize(("atoms", "rows"), [(100, 100), (150, 119)])
def test_a_hover_cuts_only_a_very_long_trace_and_never_a_row(client, atoms, rows):
    names = [f"the_valve_of_tank_number_{index:03}_is_open" for index in range(atoms)]
    document = Document(client, f"rule: G({' & '.join(names)})\n")
    document.diagnostics()
    hover = document.request("hover", "number_000")["contents"]["value"]
    timeline = hover.split("```text\n")[1].split("```")[0]
    assert timeline.count("_is_open  ●") == rows
    assert ("the simulator shows the rest" in timeline) == (rows < atoms)
