"""The examples in `explain`, in the docs and under examples/ do what they say."""

import re
import shlex
import shutil
import textwrap

import pytest

from cli_support import reports, rule_names, rules_of, write
from program import ROOT, check, run

EXPECTED = {
    "greenhouse.ltlf": [("unrealizable", 13), ("unrealizable", 16)],
    "handshake.ltlf": [("unsatisfiable", 5)],
    "infusion-pump.ltlf": [
        ("ineffective", 10),
        ("vacuous", 11),
        ("redundant", 12),
        ("assertion", 14),
    ],
    "insurance-claim.decl": [
        ("dead-activity", 7),
        ("vacuous", 15),
        ("vacuous", 16),
        ("redundant", 17),
    ],
    "level-crossing.json": [("unrealizable", 15), ("redundant", 24)],
    "lift.ltlf": [],
    "loan.json": [("dead-activity", 3), ("vacuous", 9)],
    "oven.ltlf": [],
    "publishing.xml": [("unsatisfiable", 19)],
    "vending-machine.ltlf": [("scenario", 18), ("scenario", 19)],
}


@pytest.mark.parametrize("rule", rule_names())
def test_a_rule_reports_its_bad_example_and_not_the_repair(tmp_path, rule):
    page = run("explain", rule).stdout
    parts = re.search(r"\nExample \((\.\w+)\)\n(.*)\nRepaired \(\1\)\n(.*)", page, re.DOTALL)
    extension, bad, repaired = parts.groups()
    files = {f"bad{extension}": textwrap.dedent(bad), f"good{extension}": textwrap.dedent(repaired)}
    flags = ["--timeout", "1e-9"] if rule == "undecided" else []
    assert rule in rules_of(reports(tmp_path, files, *flags)[f"bad{extension}"])
    assert rules_of(reports(tmp_path, files)[f"good{extension}"]) == []


def test_the_page_of_rules_is_current():
    page = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert page == run("generate", "rules").stdout, "run `make docs`"


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.*")), ids=lambda path: path.name)
def test_example(path):
    report = check(path, "--verify")
    found = [(d["rule"], d["range"]["start"]["line"]) for d in report["diagnostics"]]
    assert report["complete"]
    if path.name == "orders.ltlf":
        assert rules_of(report) == ["unsatisfiable"]
    else:
        assert found == EXPECTED[path.name]


def fenced(page):
    """The language and the text of each block of code on a page."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"^```(\w*)\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def blocks(page, language):
    found = [text for marked, text in fenced(page) if marked == language]
    assert found
    return found


def follow(page, folder):
    """Do as the page's reader does, and expect each transcript to the letter.

    A `.ltlf` block that starts with a comment such as `# a.ltlf` is that file, and later ones add
    to it. A `diff` block replaces one of its lines.
    """
    assert blocks(page, "console")
    shutil.copytree(ROOT / "examples", folder / "examples")
    name, content = None, ""
    for language, text in fenced(page):
        if language == "ltlf" and re.match(r"# \S+\.ltlf\n", text):
            name, content = text.split()[1], text
        elif language == "ltlf":
            content += "\n" + text
        elif language == "diff":
            old, new = re.fullmatch(r"-(.*\n)\+(.*\n)", text).groups()
            assert content.count(old) == 1
            content = content.replace(old, new)
        elif language == "console":
            command, output = text.split("\n", 1)
            _, program, *arguments = shlex.split(command)
            if program == "cp":
                shutil.copy(*(folder / argument for argument in arguments))
            else:
                assert run(*arguments, cwd=folder).stdout == output
        if name:
            write(folder, {name: content})


@pytest.mark.parametrize("page", ["cli.md", "diff.md", "replay.md", "scenarios.md", "../README.md"])
def test_the_transcripts_in_the_docs(tmp_path, page):
    follow(page, tmp_path)


def test_the_tutorial_leads_to_its_example(tmp_path):
    follow("tutorial.md", tmp_path)
    assert (tmp_path / "oven.ltlf").read_bytes() == (ROOT / "examples" / "oven.ltlf").read_bytes()


def test_the_example_on_the_extensions_page(tmp_path):
    (example,) = blocks("../editors/vscode/README.md", "ltlf")
    assert rules_of(reports(tmp_path, {"oven.ltlf": example})["oven.ltlf"]) == ["unrealizable"]


def test_the_settings_and_comments_in_the_docs(tmp_path):
    marked, silenced = blocks("configuration.md", "ltlf")
    for settings in blocks("configuration.md", "json"):
        files = {".ltlf-lint.json": settings, "a.ltlf": silenced}
        assert rules_of(reports(tmp_path, files)["a.ltlf"]) == []
    assert rules_of(reports(tmp_path, {"marked.ltlf": marked}, "--no-config")["marked.ltlf"]) == []
