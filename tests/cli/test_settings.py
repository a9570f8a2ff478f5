"""`.ltlf-lint.json` and its schema."""

import json
import re

import jsonschema
import pytest

from cli_support import CLEAN, REDUNDANT, pigeonhole, reports, rule_names, rules_of, run_in
from program import ROOT, run, spelt

SETTINGS = ".ltlf-lint.json"
SCHEMA = json.loads((ROOT / "packaging" / "ltlf-lint.schema.json").read_text())


def severities(report):
    return [finding["severity"] for finding in report["diagnostics"]]


def test_the_nearest_file_above_applies_alone(tmp_path):
    files = {
        SETTINGS: '{"rules": {"redundant": "error"}}',
        "a/b/outer.ltlf": REDUNDANT,
        f"c/{SETTINGS}": "{}",
        "c/inner.ltlf": REDUNDANT,
    }
    found = reports(tmp_path, files)
    assert [severities(report) for report in found.values()] == [["error"], ["info"]]
    assert run("check", "outer.ltlf", cwd=tmp_path / "a/b").returncode == 1
    assert run("check", "../a/b/outer.ltlf", cwd=tmp_path / "c").returncode == 1
    assert run("check", "-", stdin=REDUNDANT, cwd=tmp_path / "a").returncode == 1
    assert run("check", "--stdin-filename=c/x.ltlf", stdin=REDUNDANT, cwd=tmp_path).returncode == 0
    assert run("check", "--no-config", cwd=tmp_path).returncode == 0
    assert run("check", "--config", f"c/{SETTINGS}", cwd=tmp_path).returncode == 0


@pytest.mark.parametrize(
    ("settings", "name", "text", "flag"),
    [
        ({"next": "weak"}, "a.ltlf", "G X a", "--next=strong"),
        ({"alphabet": "open"}, "a.ltlf", "activities a\nF !a", "--alphabet=closed"),
        ({"dialect": "alloy"}, "a.decl", "Init[b]\nPrecedence[a, b]", "--dialect=rum"),
        ({"readAt": "last"}, "a.ltlf", "Y a", "--read-at=first"),
    ],
)
def test_flags_win(tmp_path, settings, name, text, flag):
    files = {SETTINGS: json.dumps(settings), name: text}
    assert reports(tmp_path, files)[name]["verdict"] == "sat"
    assert reports(tmp_path, files, flag)[name]["verdict"] == "unsat"


@pytest.mark.parametrize(
    ("key", "flag", "satisfiable", "contradictory", "text"),
    [
        ("next", "next", "weak", "strong", "G X a"),
        ("alphabet", "alphabet", "open", "closed", "activities a\nF !a"),
        ("readAt", "read-at", "last", "first", "Y a"),
    ],
)
def test_a_comment_stands_between_the_file_and_the_flags(
    tmp_path, key, flag, satisfiable, contradictory, text
):
    files = {
        SETTINGS: json.dumps({key: contradictory}),
        "a.ltlf": f"# ltlf-lint: {flag} {satisfiable}\n{text}",
    }
    assert reports(tmp_path, files)["a.ltlf"]["verdict"] == "sat"
    assert reports(tmp_path, files, f"--{flag}={contradictory}")["a.ltlf"]["verdict"] == "unsat"


def test_select_turns_a_rule_back_on(tmp_path):
    files = {SETTINGS: '{"rules": {"redundant": "off"}}', "a.ltlf": REDUNDANT}
    assert rules_of(reports(tmp_path, files)["a.ltlf"]) == []
    assert rules_of(reports(tmp_path, files, "--select=redundant")["a.ltlf"]) == ["redundant"]


def test_limits_and_the_alphabet(tmp_path):
    files = {
        SETTINGS: '{"maxConflicts": 1, "alphabet": "closed"}',
        "two.ltlf": "a\n!a\nb\n!b\n",
        "closed.ltlf": "activities a\nF !a",
        f"hard/{SETTINGS}": '{"timeout": 0.05}',
        "hard/a.ltlf": pigeonhole(),
    }
    found = reports(tmp_path, files, "--stats")
    assert rules_of(found["two.ltlf"]) == rules_of(found["closed.ltlf"]) == ["unsatisfiable"]
    assert rules_of(found["hard/a.ltlf"]) == ["undecided"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_as_windows_saves_it(tmp_path, encoding):
    text = '{\r\n"rules": {"redundant": "hint"}\r\n}'.encode(encoding)
    assert severities(reports(tmp_path, {SETTINGS: text, "a.ltlf": REDUNDANT})["a.ltlf"]) == [
        "hint"
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n  "timout": 1}', "2:3: unknown key `timout`; did you mean `timeout`?"),
        ('{"max-conflicts": 1}', "1:2: unknown key `max-conflicts`; did you mean `maxConflicts`?"),
        (
            '{"exclude": ["a:\\"b"], "rules": {"syntax": "off",\n "vacous": "off"}}',
            "2:2: unknown rule `vacous`; did you mean `vacuous`?",
        ),
        (
            '{"rules": {"vacuous": "warn"}}',
            "1:12: `vacuous` must be `off`, `hint`, `info`, `warning` or `error`; did you mean",
        ),
        (
            '{"rules": {"vacuous": "off"}, "next": 1}',
            "1:31: `next` must be `auto`, `strong` or `weak`",
        ),
        ('{"timeout": "5"}', "1:2: `timeout` must be a number of seconds"),
        ('{"timeout": 1}\nx', "2:1: not valid JSON"),
        ("", "1:1: not valid JSON"),
        ("[]", "1:1: the settings must be an object"),
    ],
)
def test_an_error_names_its_place_once_and_other_folders_are_checked(tmp_path, text, message):
    files = {f"bad/{SETTINGS}": text, "bad/a.ltlf": "", "bad/b/c.ltlf": "", "good.ltlf": CLEAN}
    result = run_in(tmp_path, files, "check")
    assert result.returncode == 2
    assert result.stderr.startswith(f"ltlf-lint: {spelt(tmp_path)}/bad/{SETTINGS}:{message}")
    assert result.stderr.count("\n") == 1
    assert "Checked 1 file" in result.stdout


def test_a_missing_config(tmp_path):
    result = run_in(tmp_path, {"a.ltlf": CLEAN}, "check", "--config", "no.json")
    assert (result.returncode, result.stderr) == (
        2,
        "ltlf-lint: no.json: No such file or directory\n",
    )


@pytest.mark.parametrize(
    ("pattern", "skipped"),
    [
        ("a.ltlf", ["a.ltlf", "x/a.ltlf", "x/y/a.ltlf"]),
        ("/a.ltlf", ["a.ltlf"]),
        ("./a.ltlf", ["a.ltlf"]),
        ("a.ltlf/", []),
        ("y", ["x/y/a.ltlf", "y/b.decl"]),
        ("y/", ["x/y/a.ltlf", "y/b.decl"]),
        ("*.decl", ["y/b.decl"]),
        ("x/*.ltlf", ["x/a.ltlf"]),
        ("x/**", ["x/a.ltlf", "x/y/a.ltlf"]),
        ("x/**/a.ltlf", ["x/a.ltlf", "x/y/a.ltlf"]),
        ("**/y/*", ["x/y/a.ltlf", "y/b.decl"]),
        ("", []),
    ],
)
def test_exclude(tmp_path, pattern, skipped):
    names = ["a.ltlf", "x/a.ltlf", "x/y/a.ltlf", "y/b.decl"]
    files = {SETTINGS: json.dumps({"exclude": [pattern]}), **dict.fromkeys(names, "")}
    kept = [name for name in names if name not in skipped]
    assert list(reports(tmp_path, files)) == kept
    assert list(reports(tmp_path, {}, *names)) == names
    assert list(reports(tmp_path, {}, "--force-exclude", *names)) == kept


def test_an_excluded_folder_is_skipped_with_its_own_settings(tmp_path):
    files = {SETTINGS: '{"exclude": ["x/"]}', f"x/{SETTINGS}": "{}", "x/a.ltlf": "", "b.ltlf": ""}
    assert list(reports(tmp_path, files)) == ["b.ltlf"]


def test_the_schema_and_the_docs_have_the_parsers_keys_and_rules(tmp_path):
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    complaint = run_in(tmp_path, {SETTINGS: '{"?": 1}'}, "sat", "-f", "a").stderr
    keys = set(re.findall(r"`(.+?)`", complaint.split("expected")[1]))
    page = (ROOT / "docs" / "configuration.md").read_text()
    assert set(SCHEMA["properties"]) == keys
    assert keys <= set(re.findall(r"^\| `(.+?)`", page, re.MULTILINE))
    assert list(SCHEMA["properties"]["rules"]["properties"]) == rule_names()


@pytest.mark.parametrize("key", SCHEMA["properties"])
def test_the_schema_accepts_what_the_parser_does(tmp_path, key):
    words = ["auto", "strong", "weak", "rum", "alloy", "open", "closed", "first", "last", "other"]
    rules = [{"vacuous": word} for word in ["off", "hint", "info", "warning", "error", "on", 1]]
    others = [0, 7, 7.5, -1, True, None, {}, {"nothing": "off"}, ["a"], ["!a"], [1]]
    candidates = [{key: value} for value in words + rules + others]
    files = {f"{i}/{SETTINGS}": json.dumps(settings) for i, settings in enumerate(candidates)}
    checked = reports(tmp_path, files | {f"{i}/a.ltlf": "" for i in range(len(candidates))})
    accepted = [settings for i, settings in enumerate(candidates) if f"{i}/a.ltlf" in checked]
    assert accepted
    assert accepted == list(filter(jsonschema.Draft7Validator(SCHEMA).is_valid, candidates))
