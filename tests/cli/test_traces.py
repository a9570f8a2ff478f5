"""Values, inputs and the fatal step in traces, and how FRET projects are shown."""

import json

import pytest

from cli_support import reports, run_in
from program import run
from specimens import OPENS, SHUTS, VENTILATION, fret_project


@pytest.mark.parametrize(
    ("text", "timeline"),
    [
        (
            "var mode: {idle, running}\n"
            "mode = idle & x = 0.5 & a & X(mode = running & x = -120 & !a & last)",
            [
                "step     1        2",
                "mode  idle  running",
                "x      0.5     -120",
                "a        ●        ·",
            ],
        ),
        (
            "G[0,5] x = 7 & G[6,11] x = 8 & X[11] last",
            ["step  1-6  7-12", "x       7     8"],
        ),
        (
            "inputs level, go\nlevel = 3 & !go & done & last",
            ["step     1", "inputs", "  level  3", "  go     ·", "outputs", "  done   ●"],
        ),
        (
            "x = 5 & last" + "".join(f" & y{i} = 0" for i in range(12)),
            ["step  1", "x     5", "(12 variables not shown keep their plainest value)"],
        ),
        (
            "activities pay\npay & cost = 3 & last",
            ["step  1", "pay   ●", "cost  3"],
        ),
    ],
)
def test_timeline(text, timeline):
    assert run("sat", "-f", text).stdout.splitlines() == ["sat", *timeline]


def test_an_event_shows_its_attributes():
    model = "activity Pay\nbind Pay: sum\nsum: integer between 7 and 9\nInit[Pay] |A.sum > 8 |\n"
    assert run("sat", "--stdin-filename=m.decl", stdin=model).stdout == "sat\nPay {sum = 9}\n"


def test_values_in_json(tmp_path):
    text = 'var "a\\b": 0..9\n"a\\b" = 4 & 3 * x = 1 & last\n'
    expected = {"witness": [[]], "witnessValues": [{"a\\b": "4", "x": "1/3"}]}
    assert json.loads(run("sat", "--format=json", stdin=text).stdout) == {
        "verdict": "sat",
        **expected,
    }
    report = reports(tmp_path, {"a.ltlf": text + "assert x > 1\n"})["a.ltlf"]
    assert report.items() >= expected.items()
    [failed] = [each for each in report["diagnostics"] if each["rule"] == "assertion"]
    assert (failed["trace"], failed["traceValues"]) == tuple(expected.values())
    assert "witnessValues" not in run("sat", "--format=json", "-f", "a").stdout


def test_the_fatal_step_is_marked_and_has_a_column_of_its_own(tmp_path):
    files = {"a.ltlf": "inputs go\nG(go -> G[0,6] run)\nG(H[0,6] go & O[6,6] go -> !run)\n"}
    lines = [line.strip() for line in run_in(tmp_path, files, "check").stdout.splitlines()]
    assert "(▲ step 7 leaves no way out)" in lines
    assert next(line for line in lines if line.startswith("step")).endswith(" 7")
    [finding] = reports(tmp_path, {}, "--select=unrealizable")["a.ltlf"]["diagnostics"]
    assert finding["fatalStep"] == len(finding["trace"]) - 1 == 6


@pytest.mark.parametrize("output", ["text", "concise", "json", "sarif", "github"])
def test_no_format_shows_a_hidden_atom_or_promises_too_much(tmp_path, output):
    files = {"a.ltlf": VENTILATION + "assert G heat < 100\n"}
    result = run_in(tmp_path, files, "check", "--format", output)
    shown = result.stdout + result.stderr
    assert "unrealizable" in shown and "assertion" in shown
    for absent in ["\\xff", "\\ufffd", "\ufffd", "(consistent", " realizable"]:
        assert absent not in shown


def test_an_unknown_value_is_not_called_consistent(tmp_path):
    files = {"a.ltlf": "G(x * y > 2)\n"}
    assert "only partly checked, with no conflict" in run_in(tmp_path, files, "check").stdout
    assert "no conflict was found" in run("sat", "a.ltlf", cwd=tmp_path).stdout
    assert reports(tmp_path, {})["a.ltlf"]["partlyChecked"] == 1


def test_a_fret_project_on_one_line_shows_the_sentences_alone(tmp_path):
    lines = run_in(tmp_path, {"p.json": fret_project(None)}, "check", "p.json").stdout.splitlines()
    assert [line for line in lines if line.startswith(" 1 |")] == [
        f" 1 | ...{OPENS}...",
        f" 1 | ...{SHUTS}...",
    ]
    assert any(line.endswith("- VENT-1: conflicts with this") for line in lines)


def test_folders_are_searched_for_mltl(tmp_path):
    assert (
        reports(tmp_path, {"deep/a.MLTL": "F[0,3] a & G[0,M] !a"})["deep/a.MLTL"]["verdict"]
        == "unsat"
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.ltlf", "var x: 0..5\nF !a\n"),
        ("a.decl", "activity a\nbind a: n\nn: integer between 1 and 3\nAbsence[a] | |\n"),
    ],
)
def test_a_witness_has_values_even_if_no_variable_matters(name, text):
    result = run("sat", "--format=json", "--stdin-filename", name, "-", stdin=text)
    answer = json.loads(result.stdout)
    assert answer["witnessValues"] == [{}] * len(answer["witness"])
