"""`diff`: formats, declarations, readings, doubts, bad input, and git."""

import itertools
import json
import os
import re
import textwrap

import pytest

from cli_support import pigeonhole, run_in, write
from fret_project import project, requirement, variable
from program import PROGRAM, ROOT, run, seconds
from repository import execute

PAGE = (ROOT / "docs" / "diff.md").read_text(encoding="utf-8")
STATUSES = {"equivalent": 0, "stronger": 1, "weaker": 1, "incomparable": 1, "unknown": 3}
OPPOSITES = {"stronger": "weaker", "weaker": "stronger"}
BOUND = "activity a\nactivity b\nbind a: n\nn: integer between 1 and {}\n"
TIMED = "Response[a, b] | | |1,5,h\n"


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


def name_for(stem, text):
    is_model = re.search(r"^(activity |[A-Z][a-zA-Z ]+\d?\[[a-z])", text, re.MULTILINE)
    return stem + (".json" if text[:1] in ("[", "{") else ".decl" if is_model else ".ltlf")


def compare(folder, old, new, *flags):
    files = {name_for("old", old): old, name_for("new", new): new}
    result = run_in(folder, files, "diff", "--format", "json", *flags, *files)
    answer = json.loads(result.stdout)
    assert result.returncode == STATUSES[answer["relation"]]
    assert ("reason" in answer) == (answer["relation"] == "unknown")
    assert run_in(folder, {}, "diff", *flags, *files).stdout.startswith(answer["relation"] + ": ")
    return answer


def components(**formulas):
    rows = [requirement(name, formula, component=name) for name, formula in formulas.items()]
    return project(rows)


def defining(assignment):
    return project([requirement("R", "(G p)")], [variable("p", "Internal", "boolean", assignment)])


CASES = [
    ("G a & G b", "G(b & a)", "equivalent"),
    ("", "F a", "stronger"),
    ("a", "b", "incomparable"),
    ("F a\nassert G a", "x: F a\nallow b", "equivalent"),
    ("a & !a", "false", "equivalent"),
    # Readings
    ("X a", "X a & X[!] true", "equivalent"),
    ("X a", "# ltlf-lint: next weak\nX a", "weaker"),
    ("G F a", "# ltlf-lint: read-at last\na", "equivalent"),
    ("Precedence[a, b]", "# ltlf-lint: dialect alloy\nPrecedence[b, a]", "equivalent"),
    # Alphabets
    ("Response[a, b]", "activities a, b\nG(a -> F b)", "equivalent"),
    ("Response[a, b]", "G(a -> F b)", "weaker"),
    ("Response[a, b]", "G(a -> F b) & G !(a & b)", "equivalent"),
    ("activity c\nResponse[a, b]", "G(a -> F b) & G !(a & b)", "equivalent"),
    ("Init[a]", "Init[a]\nNot Chain Response[b, c]", "stronger"),
    ("Init[a]", "activity b\nInit[a]", "equivalent"),
    ("activities a, b\na", "# ltlf-lint: alphabet closed\nactivities a, b\na", "stronger"),
    (
        "# ltlf-lint: alphabet closed\nactivities a\na",
        "# ltlf-lint: alphabet closed\nactivities a, b\na",
        "weaker",
    ),
    # Values
    ("var x: int\nx > 2", "var x: int\nx >= 3", "equivalent"),
    ("x > 2", "x >= 3", "stronger"),
    ("x > 2", "var x: int\nx > 2", "stronger"),
    ("var x: 0..9\na", "var x: 0..99\na", "weaker"),
    ("var m: {a, b}\nm != a", "var m: {b, a}\nm = b", "equivalent"),
    ("var m: {a, b}\nG(m != a)", "var m: {b, c, a}\nG(m != a)", "weaker"),
    ("G(x > 1 & y > 1)", "G(x + y > 2)", "weaker"),
    ("x + y > 2", "var x: int\nx + y > 2", "unknown"),
    ("G x", "G(x > 0)", "unknown"),
    ("var x: {1, 2}\nx > 1", "var x: 1..2\nx > 1", "unknown"),
    # Attributes
    (BOUND.format(5), BOUND.format(9), "weaker"),
    (BOUND.format(5), BOUND.format(5) + "Absence[a] |A.n > 5 |", "equivalent"),
    (BOUND.format(5), BOUND.format(5) + "Absence[a] |A.n > 4 |", "stronger"),
    (BOUND.format(5) + "Init[a] |A.n > 4 |", "activities a, b\nvar n: 1..5\na & n=5", "equivalent"),
    ("Init[a] |A.k is red |", "Init[a] |A.k is not blue |", "weaker"),
    ("Init[a] |A.n > 4 |", "activities a\na & n > 4", "unknown"),
    ("Init[a] |A.n = 5 |", "Init[a] |A.n > 4 |", "unknown"),
    # Partly checked
    (TIMED, "# The same.\nResponse[a,b]|||1,5,h", "equivalent"),
    (TIMED, TIMED.replace("5", "6"), "unknown"),
    (TIMED, "Response[a, b]", "unknown"),
    (TIMED, TIMED + "Absence[c]", "stronger"),
    (TIMED, "Absence[a]", "unknown"),
    (TIMED + "Absence[a]", "Absence[a]", "equivalent"),
    ("G(sin(x) > 0)", "G(sin(y) > 0)", "unknown"),
    ("const k = 2\nsin(k * x) > 0", "const k = 3\nsin(k * x) > 0", "unknown"),
    ("let f(p) = sin(p) > 0\nf(x)", "let f(p) = sin(p) > 0\nf(y)", "unknown"),
    ("f(a & b) > 0", "f(a | b) > 0", "unknown"),
    ("y > 0\nG(sin(x) > 0)", "G(0 < sin(x)) & y > 0", "equivalent"),
    ("G(a -> x * y > 0)", "G(a -> x * y > 0)\nF b", "stronger"),
    # FRET
    (project([requirement("R", "(LAST V (p -> q))")]), "G(p -> q)", "equivalent"),
    (components(u="(G p)", v="(F p)"), components(v="(F p)", u="(F p)"), "weaker"),
    (components(u="(G p)", v="(G p)"), components(u="(G p)"), "weaker"),
    (components(u="(x > 1)", v="(F y)"), components(u="(x > 1)", v="((F y) & x)"), "stronger"),
    (components(u="(G p)", v="(G q)"), "G p & G q", "unknown"),
    (defining("a and b"), defining("a or b"), "unknown"),
    (defining("true"), defining("false"), "stronger"),
]


@pytest.mark.parametrize(("old", "new", "relation"), CASES, ids=range(len(CASES)))
def test_the_relation_in_both_directions(tmp_path, old, new, relation):
    assert compare(tmp_path, old, new)["relation"] == relation
    assert compare(tmp_path, new, old)["relation"] == OPPOSITES.get(relation, relation)


def test_a_model_is_the_same_in_every_format(tmp_path):
    paths = sorted((ROOT / "tests/cli/models").glob("claims.*"))
    write(tmp_path, {"claims.ltlf": run("export", "--to", "ltlf", paths[0]).stdout})
    assert len(paths) == 3
    for old, new in itertools.combinations([*paths, tmp_path / "claims.ltlf"], 2):
        assert run("diff", old, new).returncode == 0


def test_a_trace_comes_with_its_values_and_with_all_that_it_breaks(tmp_path):
    answer = compare(tmp_path, "var x: 0..3\nx > 1", "var x: 0..3\nx > 1\na: x = 2\nb: x < 3")
    assert answer["onlyOldValues"] == [{"x": "3"}]
    assert [member["name"] for member in answer["onlyOldBreaks"]] == ["a", "b"]
    assert "onlyNew" not in answer
    answer = compare(tmp_path, "var x: 0..3\nx > 1", "var x: 0..2\nx > 1")
    assert answer["onlyOldBreaksDeclarations"] == ["`x` is within 0..2"]


def test_a_component_is_named(tmp_path):
    answer = compare(tmp_path, components(u="(F p)", v="(F p)"), components(u="(F p)", v="(G p)"))
    assert "v" in answer["onlyOldComponent"]
    assert [member["name"] for member in answer["onlyOldBreaks"]] == ["v"]


@pytest.mark.parametrize(
    ("old", "new", "note"),
    [
        ("F a", "F a\nG !a", "new.ltlf allows no trace at all"),
        ("G a", "assume G a", "the inputs or the assumptions differ"),
        ("G a", "inputs a\nG a", "the inputs or the assumptions differ"),
        ("X a", "X a | X[!] b", "weak next only in new.ltlf"),
        ("a", project([requirement("R", "a"), requirement("S", "")]), "left out 1 requirement"),
    ],
)
def test_notes(tmp_path, old, new, note):
    assert any(note in each for each in compare(tmp_path, old, new)["notes"])


def test_a_hard_direction_hides_no_trace_of_the_other(tmp_path):
    old = "hard -> (" + " & ".join(f"({line})" for line in pigeonhole().splitlines()) + ")\n"
    answer = compare(tmp_path, old + "b", old + "!hard", "--timeout", seconds(2))
    assert (answer["relation"], "onlyNew" in answer) == ("unknown", True)
    assert "time ran out" in answer["reason"]


def test_the_partly_checked_requirement_is_pointed_out(tmp_path):
    files = {"old.decl": "Init[c]\n" + TIMED, "new.decl": "Init[c]\nResponse[a, b]\n"}
    shown = run_in(tmp_path, files, "diff", *files).stdout
    assert "--> old.decl:2:1" in shown
    assert "All that was allowed still is." in shown
    assert compare(tmp_path, *files.values())["undecided"] == ["onlyNew"]


def test_a_large_document_shows_only_the_atoms_that_matter(tmp_path):
    old = "".join(f"G on{i}\nG(req{i} -> F[0,50] ack{i})\n" for i in range(1000))
    files = {"old.ltlf": old, "new.ltlf": old.replace("50] ack700", "49] ack700")}
    shown = run_in(tmp_path, files, "diff", *files).stdout
    assert shown.startswith("stronger")
    assert set(re.findall(r"[a-z]+\d+", shown)) == {"req700", "ack700"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["good.ltlf"], "needs two files"),
        (["good.ltlf"] * 3, "needs two files"),
        (["-", "-"], "only one of OLD and NEW"),
        (["good.ltlf", "gone.ltlf"], "gone.ltlf: "),
        (["folder", "good.ltlf"], "folder: "),
        (["bad.ltlf", "good.ltlf"], "bad.ltlf: not compared because of 1 syntax error"),
        (["good.ltlf", "bad.ltlf"], "bad.ltlf: not compared because of 1 syntax error"),
        (["bad.ltlf", "bad.ltlf"], "bad.ltlf: not compared"),
        (["good.ltlf", "folder/a.ltlf"], ".ltlf-lint.json"),
    ],
)
def test_bad_input(tmp_path, arguments, message):
    files = {"good.ltlf": "a", "bad.ltlf": "G(", "folder/.ltlf-lint.json": "{", "folder/a.ltlf": ""}
    result = run_in(tmp_path, files, "diff", *arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


def shell(folder, script, **variables):
    path = f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"
    return execute(folder, "bash", "-c", script, check=False, PATH=path, **variables).stdout


def headlines(output):
    return set(re.findall(r"^ *([a-z]+): (\S+) allows", output, re.MULTILINE))


@pytest.fixture
def branch(tmp_path):
    """A repository whose working tree adds, edits and deletes files, and has settings."""
    before = {
        "specs/.ltlf-lint.json": '{"next": "weak"}',
        "specs/next.ltlf": "X a\n",
        "specs/gone.ltlf": "F a\n",
        "claims.decl": "Response[a, b]\n",
        "README.md": "Before.\n",
    }
    write(tmp_path, before)
    shell(tmp_path, "git init -q && git add . && git commit -qm Before && git branch origin/main")
    after = {"specs/next.ltlf": "N a\n", "claims.decl": "Chain Response[a, b]\n"}
    write(tmp_path, {**after, "new.decl": "Init[start]\n", "README.md": "After.\n"})
    shell(tmp_path, "git rm -q specs/gone.ltlf && git add .")
    return tmp_path


CHANGES = {
    ("equivalent", "b/specs/next.ltlf"),
    ("weaker", "b/specs/gone.ltlf"),
    ("stronger", "b/claims.decl"),
    ("stronger", "b/new.decl"),
}


def test_as_a_git_difftool(branch):
    by_command, configuration, by_pipe = blocks("sh")
    assert headlines(shell(branch, by_command)) == CHANGES
    assert headlines(shell(branch / "specs", by_command)) == {c for c in CHANGES if "specs" in c[1]}
    by_name = configuration + "git difftool -y -t ltlf HEAD -- '*.ltlf' '*.decl'"
    assert headlines(shell(branch, by_name)) == CHANGES
    assert headlines(shell(branch, by_pipe)) == {("stronger", "claims.decl")}


def test_a_git_tool_that_is_not_told_the_path(branch):
    script = """git -c difftool.x.cmd='ltlf-lint diff "$LOCAL" "$REMOTE"' difftool -y -t x HEAD"""
    found = headlines(shell(branch, script + " -- '*.ltlf' '*.decl'"))
    assert {(word, os.path.basename(path)) for word, path in found} == {
        (word, os.path.basename(path)) for word, path in CHANGES
    }
    assert ("equivalent", "b/specs/next.ltlf") in found


def test_the_workflow_for_a_pull_request(branch):
    script = textwrap.dedent(blocks("yaml")[0].partition("run: |\n")[2])
    summary = branch / ".git" / "summary.md"
    output = shell(
        branch,
        f"git commit -qm After && set -eo pipefail\n{script}echo passed",
        GITHUB_BASE_REF="main",
        GITHUB_STEP_SUMMARY=str(summary),
    )
    assert output == "passed\n"
    assert headlines(summary.read_text(encoding="utf-8")) == CHANGES
