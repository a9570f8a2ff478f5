"""JSON, SARIF and GitHub's workflow commands."""

import json
from urllib.parse import quote

import pytest

from cli_support import (
    CLEAN,
    CONFLICT,
    REDUNDANT,
    REDUNDANT_FIXED,
    reports,
    rule_names,
    run_in,
    write,
)
from program import allowed_name, run, uri_of


def sarif(folder, files, *arguments):
    log = json.loads(run_in(folder, files, "check", "--format", "sarif", *arguments).stdout)
    assert log["version"] == "2.1.0"
    [only_run] = log["runs"]
    return only_run


def test_json_counts_code_points_and_saved_bytes(tmp_path):
    text = "\ufeff# é\r\n/* 🙂 */ a | !a\r\n"
    [finding] = reports(tmp_path, {"a.ltlf": text})["a.ltlf"]["diagnostics"]
    assert finding["range"] == {
        "start": {"line": 2, "column": 9, "offset": 20},
        "end": {"line": 2, "column": 15, "offset": 26},
    }


def test_json_has_cores_and_fixes(tmp_path):
    report = reports(tmp_path, {"a.ltlf": REDUNDANT})["a.ltlf"]
    assert (report["verdict"], report["complete"]) == ("sat", True)
    assert all(step == ["safe"] for step in report["witness"])
    [finding] = report["diagnostics"]
    assert ([member["name"] for member in finding["core"]], finding["minimal"]) == (
        ["strong"],
        True,
    )
    [[edit]] = [fix["edits"] for fix in finding["fixes"] if fix["keepsMeaning"]]
    start, end = (edit["range"][side]["offset"] for side in ("start", "end"))
    assert REDUNDANT[:start] + edit["text"] + REDUNDANT[end:] == REDUNDANT_FIXED


def test_json_has_traces_and_related_places(tmp_path):
    files = {
        "assert.ltlf": "last\nassert a\n",
        "endless.ltlf": "G F a\nG F !a\n",
        "twice.ltlf": "r: F a\nr: F b\n",
    }
    failed, endless, twice = (r["diagnostics"][0] for r in reports(tmp_path, files).values())
    assert (failed["trace"], "loopStart" in failed) == ([[]], False)
    assert {tuple(step) for step in endless["trace"][endless["loopStart"] :]} == {(), ("a",)}
    assert [place["range"]["start"]["line"] for place in twice["related"]] == [1]


def test_json_has_the_readers_notes(tmp_path):
    model = "activity a\nactivity b\ntrace Area: n, s\nPrecedence[b, a]\n"
    assert "dialect" in reports(tmp_path, {"m.decl": model})["m.decl"]["notes"][0]


def test_json_keeps_names_exactly(tmp_path):
    name = "é\\n 🙂 \x7f</b>{0}"
    report = reports(tmp_path, {"m.decl": f"Init[{name}]\n"})["m.decl"]
    assert report["witness"][0] == [name]


def test_sarif_results_have_rules_and_related_locations(tmp_path):
    files = {"a b.ltlf": CONFLICT, "clean.ltlf": CLEAN, "sub/r.ltlf": REDUNDANT}
    log = sarif(tmp_path, files)
    rules = [rule["id"] for rule in log["tool"]["driver"]["rules"]]
    assert rules == rule_names()
    assert log["columnKind"] == "unicodeCodePoints"
    assert [(r["ruleId"], rules[r["ruleIndex"]], r["level"]) for r in log["results"]] == [
        ("unsatisfiable", "unsatisfiable", "error"),
        ("redundant", "redundant", "note"),
    ]
    conflict = log["results"][0]
    assert conflict["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "a%20b.ltlf"},
        "region": {"startLine": 2, "startColumn": 7, "endLine": 2, "endColumn": 13},
    }
    [related] = conflict["relatedLocations"]
    assert related["physicalLocation"]["region"]["startLine"] == 1
    assert related["message"]["text"] == "conflicts with this: `start`"


def test_a_sarif_fix_can_be_applied(tmp_path):
    [result] = sarif(tmp_path, {"a.ltlf": REDUNDANT}, tmp_path / "a.ltlf")["results"]
    [change] = result["fixes"][0]["artifactChanges"]
    [replacement] = change["replacements"]
    region, lines = replacement["deletedRegion"], REDUNDANT.splitlines(keepends=True)
    start, end = (
        len("".join(lines[: region[f"{side}Line"] - 1])) + region[f"{side}Column"] - 1
        for side in ("start", "end")
    )
    assert change["artifactLocation"]["uri"] == uri_of(tmp_path / "a.ltlf")
    inserted = replacement["insertedContent"]["text"]
    assert REDUNDANT[:start] + inserted + REDUNDANT[end:] == REDUNDANT_FIXED


def test_sarif_text_is_neither_a_link_nor_a_placeholder(tmp_path):
    [result] = sarif(tmp_path, {"a.ltlf": 'F "{0} [x](1)"\nG !"{0} [x](1)"\n'})["results"]
    assert r"{{0}} \[x\](1)" in result["message"]["text"]


def test_sarif_reports_an_unreadable_file(tmp_path):
    [invocation] = sarif(tmp_path, {}, "missing.ltlf")["invocations"]
    [notification] = invocation["toolExecutionNotifications"]
    assert (invocation["executionSuccessful"], notification["level"]) == (False, "error")


def test_github_commands_stay_on_one_line(tmp_path):
    name = allowed_name("a:b,c.ltlf")
    files = {name: 'F "50%0A::x"\nG(\n!"50%0A::x")\n', "r.ltlf": REDUNDANT}
    conflict, redundant = run_in(tmp_path, files, "check", "--format=github").stdout.splitlines()
    assert conflict.startswith(
        f"::error file={quote(name)},line=2,endLine=3,title=ltlf-lint (unsatisfiable)::"
    )
    assert "50%250A::x" in conflict
    assert redundant.startswith("::notice file=r.ltlf,line=2,endLine=2,col=7,endColumn=13,")


def test_github_annotates_an_unreadable_file(tmp_path):
    output = run("check", "--format=github", "no.ltlf", cwd=tmp_path).stdout
    assert output == "::error file=no.ltlf,title=ltlf-lint::no.ltlf: No such file or directory\n"


def location_of(result):
    return result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]


@pytest.mark.posix("symbolic links, which Wine does not show")
def test_paths_have_no_dots_even_through_a_link(tmp_path):
    write(tmp_path, {"work/a.ltlf": CONFLICT, "other/b.ltlf": CONFLICT, "other/deep/c.txt": ""})
    work = tmp_path / "work"
    (work / "link").symlink_to(tmp_path / "other/deep")
    outside = uri_of(tmp_path / "other/b.ltlf")
    for path, expected in [
        ("../work/.//a.ltlf", "a.ltlf"),
        (f"{work}/../work/a.ltlf", uri_of(work / "a.ltlf")),
        ("../other/b.ltlf", outside),
        ("link/../b.ltlf", outside),
    ]:
        assert [location_of(result) for result in sarif(work, {}, path)["results"]] == [expected]
    output = run("check", "--format=github", "../work/./a.ltlf", cwd=work).stdout
    assert output.startswith("::error file=a.ltlf,")


def test_sarif_keeps_the_most_severe_results_that_github_accepts(tmp_path):
    unused = "atoms " + ", ".join(f"a{i}" for i in range(260))
    files = {f"{i}.ltlf": unused for i in range(100)} | {"z.ltlf": CONFLICT}
    result = run_in(tmp_path, files, "check", "--format=sarif")
    [log] = json.loads(result.stdout)["runs"]
    assert len(log["results"]) == 25000
    assert log["results"][-1]["ruleId"] == "unsatisfiable"
    [notification] = log["invocations"][0]["toolExecutionNotifications"]
    assert "25000 most severe of 26001" in notification["message"]["text"]
    assert notification["message"]["text"] in result.stderr


def test_a_sarif_result_has_no_more_locations_than_github_accepts(tmp_path):
    chain = ["a0", *(f"a{i} -> a{i + 1}" for i in range(1010)), "!a1010"]
    [result] = sarif(tmp_path, {"a.ltlf": "\n".join(chain)}, "--timeout=0")["results"]
    assert len(result["locations"]) + len(result["relatedLocations"]) == 1000
    assert "only 999 of the 1011 related places" in result["message"]["text"]


def test_github_gets_the_worst_first_and_hears_of_the_rest(tmp_path):
    files = {"a.ltlf": "atoms unused", "b.ltlf": REDUNDANT}
    files |= {f"c{i:02}.ltlf": "a | !a" for i in range(13)} | {"d.ltlf": CONFLICT}
    result = run_in(tmp_path, files, "check", "--format=github", *files, "missing.ltlf")
    lines = result.stdout.splitlines()
    assert [line.split(",")[0] for line in lines] == [
        "::error file=missing.ltlf",
        "::error file=d.ltlf",
        *(f"::warning file=c{i:02}.ltlf" for i in range(13)),
        "::notice file=b.ltlf",
        "::notice file=a.ltlf",
    ]
    assert [i for i, line in enumerate(lines) if "; 3 more at this level" in line] == [11]
    assert "leaves out 3 more" in result.stderr


@pytest.mark.parametrize("output", ["text", "concise", "sarif", "github"])
def test_a_fix_says_what_it_deleted(tmp_path, output):
    result = run_in(tmp_path, {"a.ltlf": REDUNDANT}, "check", "--fix", "--format", output)
    assert "deleted `F safe` (`weak`), as `weak` already follows from `strong`" in result.stdout


def test_json_lists_the_deletions_only_if_they_were_made(tmp_path):
    files = {"a.ltlf": "G safe\nboth: F safe & F done\n"}
    [deletion] = reports(tmp_path, files, "--fix")["a.ltlf"]["deleted"]
    assert (deletion["name"], deletion["text"], deletion["rule"]) == ("both", "F safe", "redundant")
    assert "deleted" not in run_in(tmp_path, files, "check", "--diff").stderr
