"""What version 0.1 released keeps working. Add to the product, and leave this file as it is."""

import json
import shutil
from pathlib import Path

import pytest

from cli_support import BROKEN, CLEAN, CONFLICT, REDUNDANT, pigeonhole, reports, rules_of, run_in
from editing import Document, capabilities_with
from lsp_client import Client
from program import PROGRAM, ROOT, check, run

SAVED = Path(__file__).parent / "released"
READING = "--color=auto --color=always --color=never --dialect=auto --dialect=rum --dialect=alloy"
MEANING = "--next=auto --next=strong --next=weak --alphabet=open --alphabet=closed"
SEARCH = "--timeout=0 --timeout=2.5 --engine=auto --engine=cdlsc --engine=explicit --stats"
FILES = "--no-config --config=other.json --stdin-filename=b.ltlf"
FLAGS = {
    "check": f"""{READING} {MEANING} {SEARCH} {FILES} --force-exclude --jobs=2 -j2 --fix --diff
        --format=text --format=concise --format=json --format=sarif --format=github --verify
        --select=vacuous --ignore=vacuous --max-conflicts=3 --no-group --help -h""",
    "sat": f"{READING} {MEANING} {SEARCH} {FILES} --core --format=text --format=json --help",
    "fmt": f"{READING} {FILES} --force-exclude --jobs=2 --check --diff --help",
    "export": f"{READING} {MEANING} {FILES} --to=ltlf --to=formula --help",
}
SEVERITIES = {
    "syntax": "error",
    "unsatisfiable": "error",
    "tautology": "warning",
    "dead-activity": "warning",
    "vacuous": "warning",
    "assertion": "error",
    "redundant": "info",
    "ineffective": "info",
    "undeclared-name": "warning",
    "duplicate-name": "warning",
    "unused-name": "hint",
    "ambiguous-chain": "info",
    "weak-next": "info",
    "unchecked-condition": "info",
    "undecided": "warning",
}
SETTINGS = {"rules", "timeout", "maxConflicts", "next", "dialect", "alphabet", "exclude"}


@pytest.mark.parametrize("command", FLAGS)
def test_flags(tmp_path, command):
    files = {"a.ltlf": CLEAN, "other.json": "{}"}
    for flag in FLAGS[command].split():
        assert run_in(tmp_path, files, command, flag, "a.ltlf").returncode == 0, flag


@pytest.mark.parametrize(
    ("arguments", "text", "status"),
    [
        *((f"generate {page}", "", 0) for page in ["man", "bash", "zsh", "fish", "rules"]),
        *((word, "", 0) for word in ["--version", "-V", "--help", "-h", "help", "help sat"]),
        ("check -", REDUNDANT, 0),
        ("check -", CONFLICT, 1),
        ("check -", BROKEN, 1),
        ("check missing.ltlf", "", 2),
        ("sat", CLEAN, 0),
        ("sat -f a&!a", "", 1),
        ("sat --formula a", "", 0),
        ("sat", BROKEN, 2),
        pytest.param("sat --timeout 0.01", pigeonhole(), 3, id="sat-unknown"),
        ("fmt -", "a&b\n", 0),
        ("fmt --check -", "a&b\n", 1),
        ("fmt -", BROKEN, 2),
        ("export", CONFLICT, 0),
        ("export", BROKEN, 2),
        ("explain --color never vacuous", "", 0),
        ("explain nothing-of-the-kind", "", 2),
        ("server --stdio", "", 1),
        ("", "", 2),
    ],
)
def test_exit_statuses(arguments, text, status):
    assert run(*arguments.split(), stdin=text).returncode == status


def test_rules():
    rows = [line.split() for line in run("explain").stdout.splitlines() if line[:1].isalpha()]
    assert SEVERITIES.items() <= {row[0]: row[1] for row in rows}.items()


def fields(value, path=""):
    """Every path into a JSON value, with the type that it leads to."""
    if isinstance(value, dict):
        return {found for key, each in value.items() for found in fields(each, f"{path}.{key}")}
    if isinstance(value, list):
        return {found for each in value for found in fields(each, f"{path}[]")}
    return {f"{path}:{type(value).__name__}"}


def named(prefix, names):
    return {prefix + name for name in names.split()}


def ranges(*prefixes):
    ends = [f"{prefix}.range.{end}." for prefix in prefixes for end in ("start", "end")]
    return {field for end in ends for field in named(end, "line:int column:int offset:int")}


STATS = "seconds:float questions:int satCalls:int satConflicts:int states:int cubes:int frames:int"


def test_the_json_of_check(tmp_path):
    files = {
        "endless.ltlf": "often: G F a\nG F !a\n",
        "twice.ltlf": "r: F a\nr: F b\n",
        "fixed.ltlf": REDUNDANT,
        "timed.decl": "activity a\nactivity b\ntrace Area: n, s\nPrecedence[b, a]\n",
        "window.decl": "Response[a, b] | | |0,5,s\n",
    }
    flags = ["--format=json", "--stats", "--fix", *files, "missing.ltlf"]
    report = json.loads(run_in(tmp_path, files, "check", *flags).stdout)
    file, finding = ".files[].", ".files[].diagnostics[]"
    assert report["version"] == 1
    assert fields(report) >= {
        *named(".errors[].", "path:str message:str"),
        *named(file, "path:str verdict:str complete:bool witness[][]:str partlyChecked:int"),
        *named(file, "notes[]:str fixed:int stats.unrolled:int"),
        *named(file + "stats.", STATS),
        *named(finding + ".", "rule:str severity:str message:str minimal:bool help:str"),
        *named(finding + ".", "notes[]:str trace[][]:str traceCaption:str loopStart:int"),
        *named(finding + ".", "core[].name:str core[].name:NoneType related[].message:str"),
        *named(finding + ".fixes[].", "title:str keepsMeaning:bool edits[].text:str"),
        *ranges(*(finding + part for part in ["", ".core[]", ".related[]", ".fixes[].edits[]"])),
    }


def test_the_json_of_sat():
    def answer(text):
        return fields(
            json.loads(run("sat", "--format=json", "--core", "--stats", stdin=text).stdout)
        )

    assert answer("a") >= named(".", "verdict:str witness[][]:str") | named(".stats.", STATS)
    assert answer(CONFLICT) >= named(".", "core[].name:str minimal:bool") | ranges(".core[]")


@pytest.mark.parametrize(
    ("name", "clause", "core"),
    [
        ("verdicts.ltlf", "!offer", ["offer", None]),
        ("language.ltlf", "G !req", ["continued", None]),
        ("words.ltlf", "G !xor", ["xor", None]),
    ],
)
def test_a_saved_specification_opens_whole(tmp_path, name, clause, core):
    report = check(SAVED / name)
    assert (report["verdict"], report["complete"]) == ("sat", True)
    assert [
        each for each in report["diagnostics"] if each["severity"] in ("error", "warning")
    ] == []
    text = (SAVED / name).read_text() + clause
    [conflict] = [
        finding
        for finding in reports(tmp_path, {name: text})[name]["diagnostics"]
        if finding["rule"] == "unsatisfiable"
    ]
    assert [member["name"] for member in conflict["core"]] == core


def test_each_saved_name_is_still_an_atom():
    held = {atom for step in check(SAVED / "words.ltlf")["witness"] for atom in step}
    assert held >= {"var", "const", "inputs", "outputs", "in", "xor", "abs", "min", "max", "inf"}


def test_saved_settings_apply_whole(tmp_path):
    shutil.copy(SAVED / "settings.json", tmp_path / ".ltlf-lint.json")
    files = {
        "closed.ltlf": "activities a\nF !a",
        "order.decl": "Init[b]\nPrecedence[a, b]",
        "rules.ltlf": REDUNDANT,
        "two.ltlf": "a\n!a\nb\n!b\n",
        "weak.ltlf": "G X a",
        "drafts/a.ltlf": BROKEN,
        "a.old.ltlf": BROKEN,
    }
    found = reports(tmp_path, files)
    assert [report["verdict"] for report in found.values()] == [
        "unsat",
        "sat",
        "sat",
        "unsat",
        "sat",
    ]
    assert found["rules.ltlf"]["diagnostics"][0]["severity"] == "warning"
    assert rules_of(found["two.ltlf"]) == ["unsatisfiable"]


def test_the_extension_and_the_hooks():
    manifest = json.loads((ROOT / "editors/vscode/package.json").read_text())["contributes"]
    commands = named("ltlf-lint.", "showTrace showTraceAtCursor restartServer showLog")
    settings = {f"ltlf-lint.{key}" for key in [*SETTINGS, "path", "trace.server"]}
    assert {command["command"] for command in manifest["commands"]} >= commands
    assert set(manifest["configuration"]["properties"]) >= settings
    hooks = (ROOT / ".pre-commit-hooks.yaml").read_text().splitlines()
    assert set(hooks) >= named("- id: ltlf-lint", "-system -fmt") | {"- id: ltlf-lint"}


def test_the_servers_commands_and_notification():
    with Client(PROGRAM) as client:
        offered = client.initialize(capabilities_with({"experimental.ltlfLintShowTrace": True}))
        commands = named("ltlf-lint.", "trace announceTrace applyFix")
        assert set(offered["executeCommandProvider"]["commands"]) >= commands
        assert "source.fixAll.ltlf-lint" in offered["codeActionProvider"]["codeActionKinds"]
        document = Document(client, REDUNDANT)
        [finding] = document.diagnostics()
        assert (finding["source"], finding["code"]) == ("ltlf-lint", "redundant")
        status = named(".", "uri:str version:int verdict:str complete:bool summary:str")
        assert fields(client.statuses[document.uri]) >= status
        assert document.request("codeLens")[0]["command"]["command"] == "ltlf-lint.showTrace"
        trace = named(".", "title:str atoms[]:str steps[][]:str loopStart:NoneType text:str")
        assert fields(document.command("ltlf-lint.trace", "safe")) >= trace
        document.command("ltlf-lint.announceTrace")
        assert "safe" in client.calls("window/showMessage")[0]["message"]
        fix = {"command": "ltlf-lint.applyFix", "arguments": [{"uri": document.uri, "version": 1}]}
        client.request("workspace/executeCommand", fix)
        assert document.apply(client.calls("workspace/applyEdit")[0]["edit"]) == "strong: G safe\n"
        document.append("F !safe\n")
        assert [len(each["data"]["members"]) for each in document.diagnostics()] == [2, 2]
        assert client.shut_down() == 0
