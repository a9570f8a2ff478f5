"""Conflicts that inputs can force: their repairs, their traces, and large documents."""

import random
import re

import pytest

from cli_support import rules_of
from program import ROOT, check_text

FIXTURES = sorted((ROOT / "tests" / "fixtures" / "inputs").iterdir())
ONLY = ("--select", "unrealizable,undeclared-input,syntax,undecided")


def edited(text, fix):
    data = text.encode()
    for edit in reversed(fix["edits"]):
        start, end = (edit["range"][side]["offset"] for side in ("start", "end"))
        data = data[:start] + edit["text"].encode() + data[end:]
    return data.decode()


def cores(report):
    found = [d for d in report["diagnostics"] if d["rule"] == "unrealizable"]
    return [{member["name"] for member in finding["core"]} for finding in found]


AWKWARD = {
    "comment": "inputs a, b\nx: G(a -> p)\ny: G(b -> !p) # why\nz: F q\n",
    "same line": "inputs a, b\nx: G(a -> p); y: G(b -> !p); z: F q /* on\nand on */\n",
    "no line end": "inputs a, b\r\nx: G(a -> p)\r\ny: G(b -> !p)",
    "disjunctions": "inputs a, b, c\nx: G(a | c -> p)\ny: G((b | !a & !c) -> !p)\n",
    "quoted": 'inputs "a b", "G"\nx: G("a b" -> p)\ny: G(!"G" -> !p)\n',
    "weak next": "inputs a, b\nx: G(a -> X[!] X p)\ny: G(b -> X !p)\n",
    "fractions": "inputs v\nx: G(3 * v > 1 -> p)\ny: G(-v > -1 & v > -4 -> !p)\n",
    "for ever": "inputs a, b\nx: G(a -> F p)\ny: G(b -> N G !p)\n",
}
TEXTS = {**AWKWARD, **{path.stem: path.read_text(encoding="utf-8") for path in FIXTURES}}


@pytest.mark.parametrize("name", TEXTS)
def test_every_repair_ends_its_conflict(tmp_path, name):
    findings = check_text(tmp_path, TEXTS[name], *ONLY)["diagnostics"]
    assert name not in AWKWARD or findings[0]["fixes"]
    for finding in findings:
        for fix in finding.get("fixes", []):
            after = check_text(tmp_path, edited(TEXTS[name], fix), *ONLY)
            assert after["verdict"] == "sat" and after["complete"], fix
            if finding["rule"] == "undeclared-input":
                assert rules_of(after) == ["unrealizable"]
            else:
                assert {member["name"] for member in finding["core"]} not in cores(after), fix


@pytest.mark.parametrize("comment", ["# why", "// why", "-- why", "/* why */", "/* why */ # not"])
def test_a_new_assumption_leaves_a_comment_with_its_statement(tmp_path, comment):
    text = f"inputs a, b\nx: G(a -> p)\ny: G(b -> !p) {comment}\n"
    fix = check_text(tmp_path, text, *ONLY)["diagnostics"][0]["fixes"][0]
    assert edited(text, fix) == text + "assume G !(a & b)\n"


def test_the_trace_is_as_short_as_can_be_forced(tmp_path):
    text = "inputs a, b\nassume !a & N !a\nG(a -> F[0,90] p)\nG(b -> G[0,99] !p)\n"
    (finding,) = check_text(tmp_path, text, *ONLY)["diagnostics"]
    assert len(finding["trace"]) == 3
    assert finding["trace"][2] == ["a"] or "b" in finding["trace"][2]


def test_the_trace_has_the_values_that_matter(tmp_path):
    text = "inputs t, u\nG(t <= 7.5 -> p)\nG(t >= 7.5 -> !p)\nG(u > 1 -> q)\n"
    (finding,) = check_text(tmp_path, text, *ONLY)["diagnostics"]
    assert finding["traceValues"] == [{"t": "7.5"}]


def test_an_unread_assumption_silences_the_rule(tmp_path):
    text = "inputs a, b\nassume G !(a & \n;G(a -> p)\nG(b -> !p)\n"
    assert rules_of(check_text(tmp_path, text, *ONLY)) == ["syntax"]


def test_an_unread_guarantee_does_not(tmp_path):
    text = "inputs a, b\nG !(a & );\nG(a -> p)\nG(b -> !p)\n"
    assert rules_of(check_text(tmp_path, text, *ONLY)) == ["syntax", "unrealizable"]


def test_a_game_that_is_too_large_is_undecided(tmp_path):
    text = "inputs a, b\nassume G(a -> X[70000] b)\nG(a -> p)\nG(b -> !p)\nassume G(b -> !a)\n"
    report = check_text(tmp_path, text, *ONLY)
    assert rules_of(report) == ["undecided"] and not report["complete"]
    assert "`unrealizable`" in report["diagnostics"][0]["message"]


def layered_document(units):
    """Outputs that follow each other, over inputs that all of them share."""
    rng = random.Random(units)
    lines = ["inputs " + ", ".join(f"i{n}" for n in range(40))]
    for n in range(units):
        a, b, c = (f"i{k}" for k in rng.sample(range(40), 3))
        lines += [f"on{n}: G({a} & {b} -> X o{n})", f"off{n}: G(!{a} & {c} -> N !o{n})"]
        lines += [
            f"G(o{rng.randrange(n + 1)} & {c} -> F[0,500] d{n})",
            f"G(d{n} -> O o{n} | O {c})",
        ]
    return "\n".join(lines) + "\n"


def test_a_large_document_is_proved_safe(tmp_path):
    report = check_text(tmp_path, layered_document(300), *ONLY)
    assert report["complete"] and rules_of(report) == []


def test_one_clash_in_a_large_document_is_found(tmp_path):
    text = re.sub(r"(off123: G\()!", r"\1", layered_document(300))
    report = check_text(tmp_path, text, *ONLY)
    assert report["complete"] and cores(report) == [{"on123", "off123"}]


def test_the_examples_on_the_page_about_inputs(tmp_path):
    page = (ROOT / "docs" / "inputs.md").read_text(encoding="utf-8")
    clash, quiet = re.findall(r"^```ltlf\n(.*?)^```", page, re.DOTALL | re.MULTILINE)
    (finding,) = check_text(tmp_path, clash)["diagnostics"]
    assert finding["message"] in page
    assert rules_of(check_text(tmp_path, quiet)) == []
