"""`check --format html`. tests/report has the page in a browser, and the real Graphviz."""

import json
import os
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import pytest

from cli_support import BROKEN, CLEAN, CONFLICT, REDUNDANT, pigeonhole, reports, run_in, write
from fret_project import project, requirement
from program import ON_WINDOWS, ROOT, allowed_name, check, run, spelt
from report_models import AWKWARD_NAMES, LARGE, ORDERS, circle, forward
from windows import NEIGHBOUR

WITHOUT_GRAPHVIZ = {**os.environ, "LTLF_LINT_DOT": ""}


def parse(page):
    """The page is XML but for its `meta` elements, so a stray or missing tag fails here."""
    lines = [line for line in page.split("\n") if not line.startswith("<meta ")]
    root = ElementTree.fromstring("\n".join(lines))
    ids = [element.get("id") for element in root.iterfind(".//*[@id]")]
    assert len(ids) == len(set(ids))
    assert {link.get("href") for link in root.iter("a")} <= {f"#{name}" for name in ids}
    assert not root.findall(".//script") + root.findall(".//*[@src]")
    return root


def page_of(folder, files, *flags, env=WITHOUT_GRAPHVIZ):
    return parse(run_in(folder, files, "check", "--format", "html", *flags, *files, env=env).stdout)


def having(root, tag, name):
    return [element for element in root.iter(tag) if name in element.get("class", "").split()]


def words(element):
    return "".join(element.itertext()).strip()


def rows(root):
    """The name, the meaning and the formula of each requirement."""
    found = root.iterfind(".//tr[@id]")
    return [(next(row[0].itertext()), words(row[1]), words(row[2][0])) for row in found]


def verdicts(root):
    return [words(verdict.find("p/strong")) for verdict in having(root, "div", "verdict")]


@pytest.mark.parametrize(
    "path", sorted((ROOT / "examples").glob("*.*")), ids=lambda path: path.name
)
def test_the_page_has_all_that_the_json_has(path):
    result = run("check", "--format", "html", path, env=WITHOUT_GRAPHVIZ)
    assert result.returncode == run("check", path).returncode
    root, report = parse(result.stdout), check(path)
    cards = [card for card in root.iter("article") if "finding" in card.get("id", "")]
    assert len(cards) == len(report["diagnostics"])
    for number, finding in enumerate(report["diagnostics"], 1):
        card = root.find(f".//*[@id='file1-finding{number}']")
        heading = f"{finding['severity']}: {finding['rule']} {finding['message']}"
        assert words(card.find("h4")) == heading.replace("`", "")
        steps = [words(step).lower() for ol in having(card, "ol", "reasoning") for step in ol]
        expected = [step["text"].lower() + "." for step in finding.get("reasoning", [])]
        assert steps == [step.replace("`", "") for step in expected]
    assert bool(root.findall(".//*[@id='file1-repair']")) == ("repair" in report)


def test_each_clause_and_test_in_english_beside_its_formula(tmp_path):
    text = "let soon(p) = F[0,2] p\nboth: G(a -> soon(b)) & F a\nallow calm: G !c\nreject no: {a}\n"
    root = page_of(tmp_path, {"a.ltlf": text})
    assert rows(root) == [
        ("both", "Whenever a holds, b holds at some point 0 to 2 steps later.", "G(a -> soon(b))"),
        ("both", "a holds at some step.", "F a"),
        ("calm", "This must be possible: c never holds.", "G !c"),
        ("no", "The requirements must forbid this run.", "{a}"),
    ]
    assert words(root.find(".//pre")) == "let soon(p) = F[0,2] p"


def test_a_fret_project_has_its_own_sentences_by_component(tmp_path):
    sentence = 'The pump shall "never"\nleak <oil> & fuel'
    dry = requirement("P-1", "(LAST V (! leak))", sentence)
    turn = requirement("F-1", "(LAST V spin)", "The fan shall spin", component="fan")
    root = page_of(tmp_path, {"plant.json": project([dry, turn])})
    assert sorted(rows(root)) == [
        ("F-1", "The fan shall spin", "last V spin"),
        ("P-1", sentence, "last V (!leak)"),
    ]
    assert sorted(words(heading) for heading in root.iter("h4")) == ["fan", "pump"]


@pytest.mark.parametrize("path", sorted((Path(__file__).parent / "models").iterdir()), ids=str)
def test_a_model_in_any_format(path):
    root = parse(run("check", "--format", "html", path, env=WITHOUT_GRAPHVIZ).stdout)
    lines = run("export", "--to", "decl", path).stdout.splitlines()
    constraints = [line.rstrip(" |") for line in lines if "[" in line]
    assert constraints and sorted(formula for _, _, formula in rows(root)) == sorted(constraints)
    assert len(root.findall(".//section/figure//a")) == len(constraints)


def test_a_conflict_is_marked_in_the_diagram_and_in_the_table(tmp_path):
    root = page_of(tmp_path, {"orders.decl": ORDERS})
    (diagram,) = root.iter("svg")
    members = {f"file1-row{line}" for line in (1, 2, 3, 4)}
    assert {link.get("href")[1:] for link in having(diagram, "a", "conflict")} == members
    assert {row.get("id") for row in having(root, "tr", "conflict")} == members
    marked = {box.findtext("title") for box in having(diagram, "g", "conflict")}
    assert marked == {"Order", "Ship", "Pay"}
    (given_up,) = root.findall(".//tr//a[@href='#file1-repair']/../..")
    assert given_up.get("id") == "file1-row4"


def test_a_dead_activity_and_its_causes_are_marked():
    path = ROOT / "examples" / "insurance-claim.decl"
    root = parse(run("check", "--format", "html", path, env=WITHOUT_GRAPHVIZ).stdout)
    assert [box.findtext("title") for box in having(root, "g", "dead")] == [
        "Appeal can never happen"
    ]
    assert len(having(root, "a", "blocking")) == len(check(path)["diagnostics"][0]["core"])


def test_a_large_model_gets_a_ring_and_its_conflict_a_picture_of_its_own(tmp_path):
    root = page_of(tmp_path, {"large.decl": LARGE})
    ring, close_up = root.iter("svg")
    assert len(rows(root)) == 600
    assert len(having(ring, "g", "activity")) == 62
    marked = [group.findtext("title") for group in having(ring, "g", "conflict")]
    assert marked == ["Ask and Answer: 2 constraints", "Ask", "Answer"]
    labels = sorted(link.findtext("text") for link in close_up.iter("a"))
    assert labels == ["Existence", "Response", "Response"]


def test_too_many_activities_for_a_picture(tmp_path):
    text = "".join(f"Absence2[Task {i}]\n" for i in range(501))
    root = page_of(tmp_path, {"wide.decl": text}, "--select", "unsatisfiable")
    assert not root.findall(".//svg") and "no room for 501 activities" in words(root)


def test_what_adds_nothing_is_folded_unless_asked(tmp_path):
    files = {"mined.decl": forward(150, 8)}
    idle = len(reports(tmp_path, files)["mined.decl"]["diagnostics"])
    root = page_of(tmp_path, files)
    assert len(root.findall(".//details/article")) == idle > 100
    assert len(root.findall(".//details//tr[@id]")) == idle
    assert len(root.findall(".//svg//a")) == 150 - idle
    assert not page_of(tmp_path, files, "--no-group").findall(".//details")


def test_a_timeline_folds_equal_steps_and_marks_the_fatal_one(tmp_path):
    text = "quick: G(req -> F[0,7] grant)\naccept late: {req} {}*9 {grant}\n"
    (table,) = having(page_of(tmp_path, {"a.ltlf": text}), "table", "timeline")
    assert [[words(cell) for cell in row] for row in table] == [
        ["step", "1", "2-7", "▲ 8"],
        ["req", "●", "·", "·"],
        ["grant", "·", "·", "·"],
    ]


def test_the_trace_of_a_model_is_a_sequence(tmp_path):
    files = {"a.json": json.dumps(circle(["Ask", "Answer"]))}
    (events,) = having(page_of(tmp_path, files), "ol", "events")
    assert {words(event.find("span")) for event in events} == {"Ask", "Answer"}
    assert "for ever: " in words(events)


def test_names_stay_text(tmp_path):
    path = allowed_name('<i>"a" & b.json')
    root = page_of(tmp_path, {path: json.dumps(circle(AWKWARD_NAMES))})
    assert root.findtext(".//h2") == path and root.findtext("head/title").startswith(path)
    assert [box.findtext("title") for box in having(root, "g", "activity")] == AWKWARD_NAMES
    assert {words(name) for name in root.iter("b")} == set(AWKWARD_NAMES)
    for box, name in zip(having(root, "g", "activity"), AWKWARD_NAMES, strict=True):
        assert "".join(line.text for line in having(box, "text", "name")) == name


def test_control_characters_and_markup_in_a_broken_file(tmp_path):
    root = page_of(tmp_path, {"a.ltlf": '"<u>`": F "</code>"\nG(\x1b \u202e </td><b>\n'})
    assert verdicts(root) == ["Syntax errors."]
    assert rows(root)[0][::2] == ("<u>`", 'F "</code>"')
    assert "G(\\x1b \\u202e </td><b>" in [words(code) for code in root.iter("code")]


def test_several_files_have_an_index_and_a_failure_is_shown(tmp_path):
    files = {"a.ltlf": CLEAN, "b.ltlf": CONFLICT, "c.ltlf": BROKEN, "d.ltlf": ""}
    result = run_in(tmp_path, files, "check", "--format", "html", *files, "missing.ltlf")
    root = parse(result.stdout)
    assert result.returncode == 2
    (index,) = having(root, "table", "index")
    assert [words(row[0]) for row in index] == list(files)
    assert verdicts(root) == ["Failed.", *(f"{words(row[1])}." for row in index)]
    assert verdicts(root)[1:] == ["Consistent.", "Contradictory.", "Syntax errors.", "Consistent."]


def test_no_file_and_no_answer(tmp_path):
    assert "No file was checked" in words(page_of(tmp_path, {}))
    root = page_of(tmp_path, {"hard.ltlf": pigeonhole()}, "--timeout", "0.2")
    assert verdicts(root) == ["Undecided."]


def test_what_fix_deleted_is_said(tmp_path):
    root = page_of(tmp_path, {"a.ltlf": REDUNDANT}, "--fix")
    assert [name for name, _, _ in rows(root)] == ["strong"]
    assert words(having(root, "p", "note")[0]).startswith("Deleted F safe (weak)")


def test_the_same_files_give_the_same_bytes(tmp_path):
    write(tmp_path, {"a.decl": ORDERS, "b.decl": forward(25, 12), "c.ltlf": CONFLICT})
    pages = {run("check", "--format", "html", "--jobs", n, cwd=tmp_path).stdout for n in (1, 3)}
    assert len(pages) == 1


def with_graphviz(folder, script, batch):
    path = folder / ("dot.bat" if ON_WINDOWS else "dot")
    path.write_text(f"@echo off\n{batch}\n" if ON_WINDOWS else f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return {**os.environ, "LTLF_LINT_DOT": spelt(path)}


@pytest.mark.parametrize(
    ("script", "batch", "excuse"),
    [
        ("exit 1", "exit 1", "failed"),
        ("cat >/dev/null", "exit 0", "failed"),
        ("cat >/dev/null; echo 'graph 1 nan 2'", "echo graph 1 nan 2", "failed"),
        (
            "cat >/dev/null; echo 'graph 1 2 2'; echo 'edge 0 1 4 1 1'",
            "echo graph 1 2 2\necho edge 0 1 4 1 1",
            "failed",
        ),
        ("exec yes", f'"{spelt(NEIGHBOUR)}" flood', "failed"),
        ("exec sleep 600", ":again\ngoto again", "took too long"),
    ],
    ids=["an error", "silence", "no number", "half an edge", "a flood", "no end"],
)
def test_a_broken_graphviz_costs_only_its_layout(tmp_path, script, batch, excuse):
    files = {"orders.decl": ORDERS}
    root = page_of(tmp_path, files, env=with_graphviz(tmp_path, script, batch))
    assert f"Graphviz {excuse}" in words(root.find(".//figcaption"))
    own = page_of(tmp_path, files)
    assert ElementTree.tostring(root.find(".//svg")) == ElementTree.tostring(own.find(".//svg"))


def test_graphviz_gets_no_names_and_need_not_be_there(tmp_path):
    files = {"orders.decl": ORDERS}
    page_of(tmp_path, files, env=with_graphviz(tmp_path, "cat >given", f'"{spelt(NEIGHBOUR)}" -T'))
    given = (tmp_path / "given").read_text()
    assert given.count("->") == 8 and "Ship" not in given
    root = page_of(tmp_path, files, env={**os.environ, "PATH": str(tmp_path / "nothing")})
    assert root.find(".//svg").get("class") == "layers" and "Graphviz" not in words(root)
