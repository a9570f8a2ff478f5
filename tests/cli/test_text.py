"""Output for people. `make snapshots` rewrites the snapshots."""

import os
import re
from pathlib import Path

import pytest

from cli_support import CONFLICT, on_terminal, pigeonhole, run_in, write
from program import ROOT, run

SNAPSHOTS = Path(__file__).parent / "snapshots"
COLOUR = re.compile(r"\x1b\[[\d;]*m")


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("check-text", "check handshake.ltlf insurance-claim.decl lift.ltlf"),
        ("check-concise", "check --format concise infusion-pump.ltlf insurance-claim.decl"),
        ("check-github", "check --format github insurance-claim.decl"),
        ("check-diff", "check --diff infusion-pump.ltlf"),
        ("sat-core", "sat --core handshake.ltlf"),
        ("explain", "explain vacuous"),
        ("help", "check --help"),
    ],
)
def test_snapshot(name, arguments):
    output = run(*arguments.split(), cwd=ROOT / "examples").stdout
    path = SNAPSHOTS / f"{name}.txt"
    if os.environ.get("LTLF_LINT_UPDATE_SNAPSHOTS"):
        path.write_text(output, encoding="utf-8")
    assert output == path.read_text(encoding="utf-8")


def excerpt(text):
    """The lines that show the conflict's members."""
    return run("sat", "--core", stdin=text).stdout.splitlines()[3:-1]


def test_marks_align_under_tabs_wide_and_combining_characters():
    assert excerpt("かい:\tF だす\n/* e\u0301 🙂 */ G !だす\n") == [
        " 1 | かい:    F だす",
        "   |          ^^^^^^",
        " 2 | /* e\u0301 🙂 */ G !だす",
        "   |            ^^^^^^^",
    ]


def test_a_clause_on_many_lines_is_shortened():
    assert excerpt("G(a\n  & b\n  & c\n  & d\n  & !a)\n") == [
        " 1 | G(a",
        "   | ^^^",
        " 2 |   & b",
        "   |   ^^^",
        "...",
        " 5 |   & !a)",
        "   |   ^^^^^",
    ]


def test_a_long_line_is_windowed_around_each_member():
    filler = " & ".join(f"é{i}" for i in range(5000))
    lines = excerpt(f"F run & {filler} & G !run & {filler}\n")
    assert len(lines) == 4
    assert max(map(len, lines)) <= 100
    for shown, marks, member in [(*lines[:2], "F run"), (*lines[2:], "G !run")]:
        assert shown[marks.index("^") : len(marks)] == member
        assert shown.endswith("...")
    assert lines[2].startswith(" 1 | ...")


def test_a_member_wider_than_the_screen_is_cut():
    shown, marks = excerpt("G(" + " & ".join(f"a{i}" for i in range(500)) + " & !a0)")
    assert len(shown) == len(marks) == 100


@pytest.mark.parametrize("output", ["text", "concise", "github", "json", "sarif"])
def test_control_characters_never_reach_the_screen(output):
    text = 'F "a\x1b[2J\x9b" # \x07\nG !"a\x1b[2J\x9b"\nF "%s%n" "%s"\n' + "# padding\n" * 20
    result = run("check", "--format", output, "-", stdin=text)
    assert result.returncode == 1
    assert not re.search("[\x00-\x09\x0b-\x1f\x7f-\x9f]", result.stdout)


def test_direction_overrides_are_spelled_out():
    assert excerpt("a & !a # \u202e\n")[0] == r" 1 | a & !a # \u202e"


def test_a_flood_of_like_findings_is_grouped_and_hides_no_other(tmp_path):
    files = {"a.ltlf": "".join(f"a{i} | !a{i}\n" for i in range(1000)) + "assert b\n"}
    output = run_in(tmp_path, files, "check", "--timeout", "0").stdout
    assert len(output.splitlines()) < 100
    assert "995 more findings of this kind" in output
    assert "they are on lines 6-1000" in output
    assert "error[assertion]" in output
    assert "1 error, 1000 warnings" in output
    in_full = run("check", "--no-group", "--timeout", "0", cwd=tmp_path).stdout
    assert in_full.count("warning[tautology]") == 1000


def test_redundancy_in_a_declare_model_is_one_quiet_group(tmp_path):
    model = "".join(f"Existence2[a{i}]\nExistence[a{i}]\n" for i in range(5))
    result = run_in(tmp_path, {"m.decl": model}, "check", "--dialect", "rum")
    assert (result.returncode, result.stdout.count("info[")) == (0, 1)
    assert "info[redundant]: 5 constraints follow from the others" in result.stdout
    assert "they are on lines 2, 4, 6, 8, 10" in result.stdout


def test_a_big_core_is_shortened():
    text = "a0\n" + "".join(f"a{i} -> a{i + 1}\n" for i in range(50)) + "!a50\n"
    assert "31 more clauses not shown" in run("check", "-", stdin=text).stdout


@pytest.mark.parametrize(
    ("flags", "variables", "coloured"),
    [
        ([], {}, True),
        ([], {"NO_COLOR": "1"}, False),
        ([], {"TERM": "dumb"}, False),
        (["--color", "never"], {}, False),
        (["--color", "always"], {"NO_COLOR": "1"}, True),
    ],
)
def test_colour_on_a_terminal(tmp_path, flags, variables, coloured):
    write(tmp_path, {"a.ltlf": CONFLICT})
    assert bool(COLOUR.search(on_terminal(tmp_path, "check", *flags, **variables))) == coloured


def test_a_narrow_terminal_breaks_lines_between_words():
    screen = on_terminal(ROOT / "examples", "check", "infusion-pump.ltlf", columns=72, NO_COLOR="1")
    _progress, _, screen = screen.rpartition("\r\x1b[K")
    assert max(map(len, screen.splitlines())) <= 72
    in_a_log = run("check", "infusion-pump.ltlf", cwd=ROOT / "examples").stdout
    assert screen.replace("|", "").split() == in_a_log.replace("|", "").split()


def test_colour_adds_nothing_else():
    plain = run("check", "-", stdin=CONFLICT).stdout
    coloured = run("check", "--color", "always", "-", stdin=CONFLICT).stdout
    assert coloured != plain == COLOUR.sub("", coloured)


def test_a_long_run_shows_progress_on_a_terminal_only_and_erases_it(tmp_path):
    write(tmp_path, {"hard.ltlf": pigeonhole()})
    screen = on_terminal(tmp_path, "check", "--timeout", "1.5", NO_COLOR="1")
    progress, _, rest = screen.rpartition("\r\x1b[K")
    assert "working on hard.ltlf" in progress
    assert rest.startswith("warning[undecided]")
    assert run("check", "--timeout", "0.7", cwd=tmp_path).stderr == ""


@pytest.mark.posix("a terminal without a size")
def test_no_progress_line_goes_to_a_terminal_without_a_screen(tmp_path):
    (tmp_path / "hard.ltlf").write_text(pigeonhole())
    recorded = on_terminal(tmp_path, "check", "--timeout=0.8", columns=0)
    assert "undecided" in recorded
    assert "working on" not in recorded
