"""`accept` and `reject` in each command. tests/fixtures/scenarios has their findings."""

import re

import pytest

from cli_support import pigeonhole, rules_of, run_in
from program import check_text, run, seconds

RULES = "var amount: 0..99\nfulfilled: G(order -> F ship)\nprepaid: !ship W (pay & amount > 10)\n"
FAILING = "accept trusting: {order} {ship, stranger}\nreject usual: {order} {pay} {ship}\n"


def formatted(text):
    result = run("fmt", "-", stdin=text)
    assert result.returncode == 0, result.stderr
    assert run("fmt", "-", stdin=result.stdout).stdout == result.stdout
    return result.stdout


def test_a_failing_scenario_fails_the_check_and_nothing_else(tmp_path):
    files = {"with.ltlf": RULES + FAILING, "without.ltlf": RULES}
    assert run_in(tmp_path, files, "check", "with.ltlf").returncode == 1
    assert run("check", "--ignore", "scenario", "with.ltlf", cwd=tmp_path).returncode == 0
    assert run("sat", "with.ltlf", cwd=tmp_path).returncode == 0
    assert run("diff", *files, cwd=tmp_path).stdout.startswith("equivalent")


def test_an_export_keeps_them_or_says_that_it_leaves_them_out(tmp_path):
    text = "F ship\naccept {ship}\nreject {}\n"
    assert run_in(tmp_path, {"a.ltlf": text}, "export", "a.ltlf").stdout == text
    result = run("export", "--to", "formula", tmp_path / "a.ltlf")
    assert (result.returncode, "{" in result.stdout) == (0, False)
    assert "line 2: left out an `accept`" in result.stderr
    assert "line 3: left out a `reject`" in result.stderr


def test_steps_that_start_a_line_do_not_make_a_half_typed_file_json(tmp_path):
    report = check_text(tmp_path, 'F "go on"\naccept t:\n    {"go on"}\nG(a ->\n')
    assert rules_of(report) == ["syntax"]
    result = run_in(tmp_path, {"a.ltlf": '\n {"constraints": []}\n'}, "check", "a.ltlf")
    assert (result.returncode, "this is JSON" in result.stderr) == (2, True)


def test_a_reject_that_is_allowed_shows_values_that_fit(tmp_path):
    [finding] = check_text(tmp_path, RULES + "reject {order} {pay} {ship}\n")["diagnostics"]
    text = run("check", tmp_path / "spec.ltlf").stdout
    [amounts] = [line.split()[1:] for line in text.splitlines() if line.split()[:1] == ["amount"]]
    assert finding["rule"] == "scenario" and int(amounts[1]) > 10


def test_fix_keeps_the_scenarios_and_the_names_that_they_use(tmp_path):
    kept = "atoms safe, spare\nstrong: G safe\naccept {safe, spare}\naccept {}\n"
    run_in(tmp_path, {"a.ltlf": kept + "weak: F safe\n"}, "check", "--fix", "a.ltlf")
    assert (tmp_path / "a.ltlf").read_text() == kept


def test_a_hard_question_about_one_scenario_leaves_time_for_the_next(tmp_path):
    holes = " & ".join(f"({line})" for line in pigeonhole(13).splitlines())
    text = f"hard: G(go -> X F({holes}))\nnever: G !fire\naccept {{go}}\naccept {{fire}}\n"
    report = check_text(tmp_path, text, "--timeout", seconds(1), "--select", "scenario,undecided")
    waiting, broken = [d for d in report["diagnostics"] if d["rule"] == "scenario"]
    assert waiting["message"] == "this scenario breaks `hard`"
    assert broken["message"] == "this scenario breaks `never` at step 1"


@pytest.mark.parametrize("keyword", ["accept", "reject"])
def test_a_scenario_that_is_too_hard_is_undecided(tmp_path, keyword):
    holes = " & ".join(f"({line})" for line in pigeonhole(13).splitlines())
    names = sorted(set(re.findall(r"p\w+", holes)))
    compared = re.sub(r"p\w+", r"(\g<0> > 0)", holes)
    text = f"var {', '.join(names)}: 0..1\nG(go -> {compared})\n{keyword} tough: {{go}}\n"
    report = check_text(tmp_path, text, "--timeout", seconds(0.5), "--select", "scenario,undecided")
    assert set(rules_of(report)) == {"undecided"} and not report["complete"]
    assert 3 in [finding["range"]["start"]["line"] for finding in report["diagnostics"]]


@pytest.mark.parametrize("head", ["accept ⊤:", "accept G:", "accept t\n:", 'accept "a b" :='])
def test_a_scenario_takes_every_name_that_a_constraint_does(tmp_path, head):
    assert rules_of(check_text(tmp_path, f"G a\n{head} {{}}\n")) == ["scenario"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("accept  t :{ a ,x=- 1 }{ } * 3{b}", "accept t: {a, x = -1} {}*3 {b}\n"),
        ("accept{a};reject{x=2*3}*2\n", "accept {a};\nreject {x = 2 * 3}*2\n"),
        ("accept t:\n{a} # one\n  {b}\n", "accept t:\n    {a} # one\n    {b}\n"),
        ("accept t:    {a}\nreject long: {b}\n", "accept t:    {a}\nreject long: {b}\n"),
        (
            "accept t:" + " {first, second}*2" * 6,
            "accept t:" + " {first, second}*2" * 5 + "\n    {first, second}*2\n",
        ),
    ],
)
def test_layout(text, expected):
    assert formatted(text) == expected
