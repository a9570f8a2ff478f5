"""Arguments, help and exit statuses."""

import json
import re

import pytest

from cli_support import BROKEN, CLEAN, CONFLICT, REDUNDANT, VACUOUS, reports, rules_of, run_in
from program import ROOT, run

COMMANDS = ["check", "sat", "diff", "replay", "fmt", "explain", "export", "server", "generate"]


@pytest.mark.parametrize(
    ("text", "status"),
    [(CLEAN, 0), ("", 0), (REDUNDANT, 0), (VACUOUS, 1), (CONFLICT, 1), (BROKEN, 1)],
)
@pytest.mark.parametrize("output", ["text", "concise", "json", "sarif", "github"])
def test_only_errors_and_warnings_fail_a_check(text, status, output):
    assert run("check", "--format", output, "-", stdin=text).returncode == status


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "Usage: ltlf-lint COMMAND"),
        ("chek", "unknown command `chek`; did you mean `check`?"),
        ("a.ltlf", "did you mean `ltlf-lint check a.ltlf`?"),
        ("lint", "did you mean `ltlf-lint check`?"),
        ("format", "did you mean `ltlf-lint fmt`?"),
        ("a&b", "write `ltlf-lint sat -f 'a&b'`"),
        ("sat G(a)", "write `ltlf-lint sat -f 'G(a)'`"),
        ("sat G a", "write `ltlf-lint sat -f 'G a'`"),
        ("sat -f G a", "write `ltlf-lint sat -f 'G a'`"),
        ("explain Respnse", "did you mean `Response`?"),
        ("--fix check", "options follow the command"),
        ("check --fromat json", "no option `--fromat`; did you mean `--format`?"),
        ("check --core", "`check` has no option `--core`"),
        ("check -x", "`check` has no option `-x`"),
        ("check --format", "`--format` needs a value"),
        ("check --format jsno", "not `jsno`; did you mean `json`?"),
        ("sat --format sarif", "expected `text` or `json`, not `sarif`"),
        ("check --fix=yes", "`--fix` takes no value"),
        ("check --select vacous", "unknown rule `vacous`; did you mean `vacuous`?"),
        ("check --ignore syntax,unsat", "did you mean `unsatisfiable`?"),
        ("check --select=", "expected the names of rules"),
        ("check --timeout -1", "expected a number of seconds"),
        ("check --timeout nan", "expected a number of seconds"),
        ("check --timeout 5s", "not `5s`"),
        ("check --max-conflicts 0", "expected a whole number from 1"),
        ("check -j1.5", "expected a whole number from 1"),
        ("check --diff --format json", "`--diff` cannot be used with `--format`"),
        ("check --config a --no-config", "`--config` cannot be used with `--no-config`"),
        ("sat a b", "unexpected argument `b`"),
        ("sat -f a b", "unexpected argument `b`"),
        ("server x", "unexpected argument `x`"),
        ("explain redundent", "did you mean `redundant`?"),
        ("explain zzz", "`ltlf-lint explain` lists the rules"),
        ("generate", "say what to generate: `man`"),
    ],
)
def test_bad_usage(arguments, message):
    result = run(*arguments.split())
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


@pytest.mark.parametrize("path", ["my rules.ltlf", "my specs/rules", "rules"])
def test_a_missing_file_is_not_taken_for_a_formula(path):
    assert run("sat", path).stderr == f"ltlf-lint: {path}: No such file or directory\n"


@pytest.mark.parametrize("name", ["-draft.ltlf", "-junk.ltlf", "-h.ltlf", "--old.ltlf"])
def test_a_file_may_start_with_a_dash(tmp_path, name):
    assert run("check", name, cwd=tmp_path).returncode == 2
    assert rules_of(reports(tmp_path, {name: CONFLICT}, name)[name]) == ["unsatisfiable"]


@pytest.mark.parametrize(
    ("word", "headline", "says"),
    [
        ("U", "p U q: ", "Until"),
        ("->", "p -> q: ", "Implies"),
        ("F[1,3]", "F[1,3] p: ", "Bounded eventually"),
        ("O", "O p: ", "fails at the last step"),
        ("last", "last: ", "only there"),
        ("Response", "Response(a, b): ", "Response[a, b]"),
        ("chain precedence", "ChainPrecedence(a, b): ", "Chain Precedence[a, b]"),
        ("Existence2", "Existence2(a): ", "at least twice"),
    ],
)
def test_explain_knows_operators_and_templates(word, headline, says):
    result = run("explain", word)
    assert (result.returncode, result.stdout[: len(headline)]) == (0, headline)
    assert says in result.stdout
    assert result.stdout.count("\n    step ") == 2


def test_version():
    result = run("--version")
    assert result.returncode == 0
    assert re.fullmatch(r"ltlf-lint \d+\.\d+\.\d+\n", result.stdout)


def test_help_lists_the_commands():
    result = run("--help")
    assert result.returncode == 0
    assert re.findall(r"^  (\w+)  ", result.stdout, re.MULTILINE) == COMMANDS
    assert run("-h").stdout == run("help").stdout == result.stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_in_the_help_is_documented(command):
    result = run(command, "--help")
    assert result.returncode == 0
    assert f"Usage: ltlf-lint {command}" in result.stdout
    assert run("help", command).stdout == result.stdout
    options = re.findall(r"^  (?:-\w, )?(--[\w-]+)", result.stdout, re.MULTILINE)
    pages = [ROOT / "docs" / "cli.md", *ROOT.glob(f"docs/{command}.md")]
    page = "".join(path.read_text() for path in pages)
    assert "--help" in options
    assert [option for option in options if option not in page] == []


def test_options_may_follow_paths_and_end_at_two_dashes(tmp_path):
    files = {"a.ltlf": CLEAN, "--b": CLEAN}
    result = run_in(tmp_path, files, "check", "a.ltlf", "--format=json", "--", "--b")
    assert [file["path"] for file in json.loads(result.stdout)["files"]] == ["a.ltlf", "--b"]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("", ["vacuous", "redundant", "tautology"]),
        ("--select vacuous", ["vacuous"]),
        ("--select vacuous,tautology", ["vacuous", "tautology"]),
        ("--select vacuous --select tautology", ["vacuous", "tautology"]),
        ("--select vacuous,tautology --ignore vacuous", ["tautology"]),
        ("--ignore redundant", ["vacuous", "tautology"]),
    ],
)
def test_select_and_ignore(tmp_path, flags, expected):
    files = {"a.ltlf": VACUOUS + REDUNDANT + "p | !p\n"}
    assert rules_of(reports(tmp_path, files, *flags.split())["a.ltlf"]) == expected


def test_a_selection_does_not_hide_syntax_errors(tmp_path):
    found = reports(tmp_path, {"a.ltlf": BROKEN}, "--select", "vacuous")
    assert rules_of(found["a.ltlf"]) == ["syntax"]


def test_max_conflicts(tmp_path):
    files = {"a.ltlf": "".join(f"F a{i}\nG !a{i}\n" for i in range(12))}
    assert len(rules_of(reports(tmp_path, files)["a.ltlf"])) == 10
    assert len(rules_of(reports(tmp_path, files, "--max-conflicts", "3")["a.ltlf"])) == 3


@pytest.mark.parametrize("engine", ["auto", "cdlsc", "explicit"])
def test_engines_with_verify_and_stats(tmp_path, engine):
    flags = ["--engine", engine, "--verify", "--stats"]
    report = reports(tmp_path, {"a.ltlf": "F a\nG(a -> X b)\nG(b -> X a)\n"}, *flags)["a.ltlf"]
    assert rules_of(report) == ["unsatisfiable"]
    assert report["stats"]["questions"] > 0
    result = run("check", *flags, cwd=tmp_path)
    assert re.fullmatch(r"a\.ltlf: [\d.]+ s, \d+ questions, .*\n", result.stderr)
