"""`sat`, its timelines, and `export`."""

import json

import pytest

from cli_support import BROKEN, CLEAN, CONFLICT, on_terminal, pigeonhole, reports, rules_of, run_in
from program import run
from specimens import JSON_MODEL

CONDITIONAL = "activity a\nactivity b\nResponse[a, b] | | |0,5,s\n"


def answer(*arguments, **options):
    result = run("sat", "--format", "json", *arguments, **options)
    return result.returncode, json.loads(result.stdout)


def test_witness():
    expected = {"verdict": "sat", "witness": [["a"], []]}
    assert answer("-f", "a & X(!a & last)") == (0, expected)


def test_core_only_if_asked_for():
    assert answer("-", stdin=CLEAN + CONFLICT) == (1, {"verdict": "unsat"})
    status, found = answer("--core", stdin=CLEAN + CONFLICT)
    assert (status, found["minimal"]) == (1, True)
    assert [member["name"] for member in found["core"]] == ["start", "stop"]
    assert found["core"][1]["range"] == {
        "start": {"line": 3, "column": 7, "offset": 47},
        "end": {"line": 3, "column": 13, "offset": 53},
    }


def test_out_of_time_is_unknown(tmp_path):
    result = run_in(tmp_path, {"a.ltlf": pigeonhole()}, "sat", "--timeout", "0.05", "a.ltlf")
    assert (result.returncode, result.stdout) == (3, "unknown\n")
    assert "time ran out" in result.stderr
    report = reports(tmp_path, {}, "--timeout", "0.05", "--select", "unsatisfiable")["a.ltlf"]
    assert (report["verdict"], report["complete"]) == ("unknown", False)
    assert rules_of(report) == ["undecided"]


def test_the_budget_covers_reading():
    text = "".join(f"a{i}\n" for i in range(20000)) + "!a0\n"
    assert answer("--timeout", "0.000001", stdin=text) == (3, {"verdict": "unknown"})


@pytest.mark.parametrize("command", ["sat", "export"])
def test_syntax_errors_are_bad_input(command):
    result = run(command, stdin=CONFLICT + BROKEN)
    assert (result.returncode, result.stdout) == (2, "")
    assert "error[syntax]" in result.stderr
    assert "<stdin>:3:" in result.stderr


@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [
        ("G X a", "", 1),
        ("G X a", "--next weak", 0),
        ("activities a, b\nF(!a & !b)", "", 0),
        ("activities a, b\nF(!a & !b)", "--alphabet closed", 1),
        ("Init[a]\nExistence[b]\nPrecedence[a, b]\n", "--stdin-filename m.decl --dialect rum", 0),
        ("Init[a]\nExistence[b]\nPrecedence[a, b]\n", "--stdin-filename m.decl --dialect alloy", 1),
    ],
)
def test_reading_options(text, flags, status):
    assert run("sat", *flags.split(), stdin=text).returncode == status


def test_a_partly_checked_model_is_not_called_consistent(tmp_path):
    summary = run_in(tmp_path, {"m.decl": CONDITIONAL}, "check").stdout
    assert "only partly checked, with no conflict found" in summary
    assert "consistent" not in summary
    assert "only means that no conflict was found" in run("sat", "m.decl", cwd=tmp_path).stdout
    assert answer("m.decl", cwd=tmp_path)[1]["partlyChecked"] == 1
    assert reports(tmp_path, {})["m.decl"]["partlyChecked"] == 1


@pytest.mark.parametrize(
    ("text", "timeline"),
    [
        ("last", "step  1\n"),
        ("a & !かい & X(かい & !a & last)", "step  1  2\na     ●  ·\nかい  ·  ●\n"),
        ("!a & G[1,99] a & X[99] last", "step  1  2-100\na     ·  ●●●●●\n"),
        (
            "a & last" + "".join(f" & !b{i}" for i in range(20)),
            "step  1\na     ●\n(no other atom ever holds)\n",
        ),
        (
            'activities a, "b c"\na & X(!a & !"b c") & G[2,9] "b c" & X[9] last',
            "a → (another activity) → b c (8 times)\n",
        ),
    ],
)
def test_timeline(text, timeline):
    assert run("sat", "-f", text).stdout == "sat\n" + timeline


@pytest.mark.parametrize("declaration", ["atoms", "activities"])
def test_a_long_timeline_wraps_and_loses_no_step(tmp_path, declaration):
    text = f"{declaration} tick\ntick & G(tick -> N !tick) & G(!tick -> N tick) & X[59] last"
    screen = on_terminal(tmp_path, "sat", "-f", text, columns=50, NO_COLOR="1")
    assert max(map(len, screen.splitlines())) <= 50
    assert screen.count("●" if declaration == "atoms" else "tick") == 30


def test_a_long_witness_in_json():
    _, found = answer("-f", "G[0,69] !a & X[70] a & G[71,130] !a & X[130] last")
    assert found["witness"] == [[]] * 70 + [["a"]] + [[]] * 60


@pytest.mark.parametrize("target", ["ltlf", "formula"])
@pytest.mark.parametrize(("last_line", "status"), [("Existence[b]", 0), ("Init[b]", 1)])
def test_an_export_keeps_the_verdict(tmp_path, target, last_line, status):
    files = {"m.decl": f"Init[a]\n{last_line}\n"}
    exported = run_in(tmp_path, files, "export", "m.decl", "--to", target)
    assert exported.returncode == 0
    assert run("sat", stdin=exported.stdout).returncode == status


def test_a_json_model_is_exported_as_decl(tmp_path):
    exported = run_in(tmp_path, {"m.json": JSON_MODEL}, "export", "m.json", "--to", "decl").stdout
    assert "Init[Pack]" in exported
    assert run("sat", "--stdin-filename=m.decl", stdin=exported).returncode == 1


def test_an_export_says_what_it_weakened(tmp_path):
    result = run_in(tmp_path, {"m.decl": CONDITIONAL}, "export", "m.decl")
    assert result.returncode == 0
    assert "m.decl: note:" in result.stderr
    assert "condition" in result.stderr


@pytest.mark.parametrize("output", ["text", "json"])
def test_doubts_about_the_reading_go_to_standard_error(output):
    result = run("sat", "--format", output, "-f", "Fgrant & G !grant")
    assert result.returncode == 0
    assert "`Fgrant` is one name" in result.stderr
    assert "one name" not in result.stdout
    assert run("sat", "--format", output, "-f", "F Grant & G !Fault").stderr == ""


def test_only_the_first_doubts_are_shown():
    errors = run("sat", "-f", " & ".join(f"Xq{i} & q{i}" for i in range(8))).stderr
    assert errors.count("is one name") == 5
    assert "3 more like these" in errors


def test_a_files_name_as_the_formula_is_doubted(tmp_path):
    result = run_in(tmp_path, {"a.ltlf": CONFLICT}, "sat", "-f", "a.ltlf")
    assert "leave out `-f`" in result.stderr


def test_each_line_is_decided_by_itself():
    result = run("sat", "--each-line", "--core", stdin="F a\n# A remark.\n\nG !a\nb & c & !b\n")
    assert result.returncode == 1
    assert result.stdout.splitlines() == [
        "sat     1: F a",
        "sat     4: G !a",
        "unsat   5: b & c & !b",
        "        core: `b` and `!b`",
    ]


def test_each_line_has_its_place_in_the_file():
    result = run("sat", "--each-line", "--core", "--format=json", stdin="é\r\nb & !b\r\n  a &\r\nc")
    answers = [json.loads(line) for line in result.stdout.splitlines()]
    assert [(each["line"], each["verdict"]) for each in answers] == [
        (1, "sat"),
        (2, "unsat"),
        (3, "invalid"),
        (4, "sat"),
    ]
    assert answers[1]["core"][1]["range"]["start"] == {"line": 2, "column": 5, "offset": 8}
    assert result.returncode == 2
    assert result.stderr.startswith("<stdin>:3:5: error[syntax]")


@pytest.mark.parametrize(
    ("text", "flags", "status", "verdicts"),
    [
        ("G X a\n# ltlf-lint: next weak\n", [], 0, ["sat"]),
        ("G X a\n# ltlf-lint: next weak\n", ["--next=strong"], 1, ["unsat"]),
        ("activities a, b\nF(a & b)\n", [], 2, ["invalid", "sat"]),
        ("activities a, b; F(a & b)\n", [], 1, ["unsat"]),
        ("Init[a]\n", ["--stdin-filename=m.decl"], 2, []),
        pytest.param(
            "; ".join(pigeonhole(12).splitlines()) + "\nfalse\n",
            ["--timeout=0.3"],
            3,
            ["unknown", "unsat"],
            id="hard",
        ),
    ],
)
def test_what_the_lines_share(text, flags, status, verdicts):
    result = run("sat", "--each-line", *flags, stdin=text)
    assert result.returncode == status
    assert [line.split()[0] for line in result.stdout.splitlines()] == verdicts
