"""The reasoning of findings: its words, and that each step follows from what it cites."""

import json
import re

import pytest

from cli_support import run_in
from program import ROOT, check, check_text, run

ORDERS = ROOT / "examples/orders.ltlf"
PUMP = "var heat: real\nvar speed: 0..200\nvar mode: {park, drive, limp}\n"
HOT = "hot: G(heat > 110 -> mode = limp)\nslow: G(mode = limp -> speed <= 50)\n"
RELAY = "detect: G(leak -> F[0,3] alarm)\nclose: G(alarm -> F[0,5] shut)\n"

# Declarations, statements, the rule, and words that some step must have.
CASES = {
    "an order in a circle": (
        "activities a, b, c\n",
        "go: F a\nab: !a W b\nbc: !b W c\nca: !c W a\n",
        "unsatisfiable",
        "must happen before the first",
    ),
    "deadlines add up": (
        "",
        RELAY + "total: G(leak -> F[0,10] shut)\n",
        "redundant",
        "whenever `leak` holds, `shut` holds within 8 steps, by (1) and (2)",
    ),
    "a deadline within a quiet time": (
        "",
        RELAY + "hold: G(test -> G[0,9] !shut)\ndrill: G(test & leak -> F log)\n",
        "vacuous",
        "`shut` is false then and for the next 9 steps, by `hold`",
    ),
    "thresholds in a chain": (
        PUMP,
        HOT + "allow sprint: F(heat > 115 & speed >= 80)\n",
        "assertion",
        "whenever `heat` is above 110, `speed` is at most 50",
    ),
    "a domain": (
        PUMP,
        "still: G(mode != drive)\nwell: G(mode != limp)\nleaves: F(mode != park)\n",
        "unsatisfiable",
        "since `mode` is one of {park, drive, limp}",
    ),
    "a difference": (
        "var low: real\nvar high: real\n",
        "gap: G(low + 10 <= high)\nnear: F(high < low + 5)\n",
        "unsatisfiable",
        "`low` is at most `high - 10`",
    ),
    "two that wait for each other": (
        "",
        "ping: G(p -> X q)\npong: G(q -> X p)\n",
        "vacuous",
        "it would need `q` after it, which would need another `p` after that",
    ),
    "one that waits for itself": (
        "",
        "go: F p\nagain: G(p -> (q S[2,4] p))\n",
        "unsatisfiable",
        "`p` can never hold, since even the first time would need an earlier one",
    ),
    "a step after the last": (
        "",
        "reply: G(p -> X q)\nbusy: G p\n",
        "unsatisfiable",
        "rules that out, since nothing comes after the last step; it says that `p` always holds",
    ),
    "a step before the first": (
        "",
        "warned: G(p -> Y q)\nearly: p\n",
        "unsatisfiable",
        "since nothing comes before the first step",
    ),
    "a rule that only forbids": (
        "",
        "never: G(p -> !p)\nonce: F p\n",
        "unsatisfiable",
        "`p` can never hold, by `never`",
    ),
    "one trigger with two effects": (
        "",
        "fault: G(f -> F[0,4] a)\ndrill: G(d -> f & G[0,9] !a)\n",
        "vacuous",
        "whenever `d` holds, `f` holds, and `a` is false then and for the next 9 steps",
    ),
    "a dead activity": (
        "activities a, b, c\n",
        "ab: G(a -> F b)\nbc: G(b -> F c)\nno: G !c\n",
        "dead-activity",
        "can never happen",
    ),
    "a weak X": (
        "# ltlf-lint: next weak\n",
        "reply: G(p -> X q)\nnever: G !q\ngo: F(p & !last)\n",
        "unsatisfiable",
        "if there is one",
    ),
}


def first(report, rule):
    return next(finding for finding in report["diagnostics"] if finding["rule"] == rule)


def words(finding):
    return [step["text"] for step in finding["reasoning"]]


@pytest.mark.parametrize("case", CASES)
def test_each_step_follows_from_what_it_cites(tmp_path, case):
    header, body, rule, expected = CASES[case]
    text = header + body
    finding = first(check_text(tmp_path, text), rule)
    assert any(expected in sentence for sentence in words(finding)), words(finding)
    facts, questions = [], {}
    for number, step in enumerate(finding["reasoning"]):
        assert all(member in finding["core"] for member in step["from"])
        ranges = (member["range"] for member in step["from"])
        premises = [text[r["start"]["offset"] : r["end"]["offset"]] for r in ranges]
        premises += [facts[used] for used in step["uses"]]
        assert 1 <= len(premises) <= 3
        facts.append(step["formula"])
        questions[f"{number}.ltlf"] = header + "\n".join([*premises, f"!({facts[-1]})\n"])
    for name in questions:
        assert run_in(tmp_path, questions, "sat", name).stdout == "unsat\n", questions[name]
    assert (facts[-1] == "false") == (rule == "unsatisfiable")


def test_the_terminal_json_and_sarif_have_the_same_steps():
    steps = words(first(check(ORDERS), "unsatisfiable"))
    assert steps == [
        "`ship` must happen, by `starts` and `fulfilled`",
        "`pay` must happen before the first `ship`, by (1) and `prepaid`",
        "`invoice` must happen before the first `ship`, by (2) and `pay_on_bill`",
        "but `bill_later` rules that out: `ship` must come before any `invoice`",
    ]
    numbered = [f"{number}. {step}" for number, step in enumerate(steps, 1)]
    assert "= why: " + " ".join(numbered) in " ".join(run("check", ORDERS).stdout.split())
    (result,) = json.loads(run("check", "--format", "sarif", ORDERS).stdout)["runs"][0]["results"]
    assert "\n".join(["why:", *numbered]) in result["message"]["text"]


def test_a_model_is_explained_in_the_words_of_its_templates(tmp_path):
    model = "Succession[a, b]\nChain Precedence[c, a]\nNot Precedence[c, a]\n"
    model += "Chain Succession[a, b]\n"
    report = check_text(tmp_path, model, name="model.decl")
    sentences = [s for finding in report["diagnostics"] for s in finding.get("reasoning", [])]
    assert any("so neither `a` nor `b` can happen, by (1) and " in s["text"] for s in sentences)
    assert any('"each a is immediately preceded by c"' in s["text"] for s in sentences)


def test_a_proof_that_several_findings_share_is_shown_once():
    text = run("check", ROOT / "examples/insurance-claim.decl").stdout
    assert text.count("so `Appeal` can never happen") == 1
    assert text.count("= why: as for line") == 2


def test_a_core_without_a_proof_has_no_such_field(tmp_path):
    chain = "".join(f"G(a{i} -> a{i + 1})\n" for i in range(40))
    finding = first(check_text(tmp_path, f"F a0\n{chain}G !a40\n"), "unsatisfiable")
    assert len(finding["core"]) == 42 and "reasoning" not in finding


def test_of_a_flood_those_that_are_shown_in_full_are_explained(tmp_path):
    text = "".join(f"G(a{i} -> b{i})\nG(b{i} -> c{i})\nG(a{i} -> F c{i})\n" for i in range(30))
    findings = check_text(tmp_path, text, "--select", "redundant")["diagnostics"]
    assert ["reasoning" in finding for finding in findings] == [True] * 5 + [False] * 25


def test_the_reasoning_is_the_same_whatever_else_is_checked(tmp_path):
    files = {f"{i}.ltlf": header + body for i, (header, body, *_) in enumerate(CASES.values())}
    together = json.loads(run_in(tmp_path, files, "check", "--format", "json").stdout)["files"]
    assert len(together) == len(files)
    for report in together:
        assert report["diagnostics"] == check(tmp_path / report["path"])["diagnostics"]


def test_the_manual_shows_what_the_program_says(tmp_path):
    manual = (ROOT / "docs/reasons.md").read_text()
    blocks = re.findall(r"```(\w+)\n(.*?)```", manual, re.DOTALL)
    assert [language for language, _ in blocks] == ["ltlf", "text", "ltlf", "text", "console"]
    for language, text in blocks:
        if language == "ltlf":
            files = {"shop.ltlf": text}
            continue
        command, shown = (
            text.split("\n", 1) if language == "console" else ("$ ltlf-lint check", text)
        )
        output = run_in(tmp_path, files, *command.split()[2:]).stdout
        assert " ".join(shown.split()) in " ".join(output.split())
