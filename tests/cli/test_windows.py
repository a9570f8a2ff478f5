"""Paths, files, streams and consoles, as people on Windows expect them."""

import json
import os
import re
import shutil
import subprocess

import pytest

from cli_support import (
    CLEAN,
    CONFLICT,
    REDUNDANT,
    REDUNDANT_FIXED,
    on_terminal,
    reports,
    rules_of,
    run_in,
    run_raw,
    write,
)
from program import HANG_SECONDS, run, spelt
from report_models import ORDERS
from windows import (
    DRIVE,
    NEIGHBOUR,
    SERVER,
    SHARE_NOTHING,
    SHARE_READING_AND_WRITING,
    as_drive,
    as_share,
    neighbour,
    on_pipes,
)

pytestmark = pytest.mark.windows

SETTINGS = ".ltlf-lint.json"
STRICT = '{"rules": {"redundant": "error"}}'
SHARE = f"//{SERVER}/share"
LONG = "/".join(["a folder with a long name"] * 12)
NAME = "été Ж 仕様 🙂"


@pytest.fixture
def drive(tmp_path):
    with as_drive(tmp_path / "drive") as folder:
        yield folder


@pytest.fixture
def share(tmp_path):
    with as_share(tmp_path / "share") as folder:
        yield folder


def spelling(text):
    """D: and d: stand for this test's drive, and `server` for its server."""
    return text.replace("D:", DRIVE).replace("d:", DRIVE.lower()).replace("server", SERVER)


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        (r"specs\a.ltlf", "specs/a.ltlf"),
        (r".\specs\a.ltlf", "./specs/a.ltlf"),
        (".\\specs\\", "./specs/a.ltlf"),
        (r"SPECS\A.LTLF", "SPECS/A.LTLF"),
        (r"\work\specs\a.ltlf", "/work/specs/a.ltlf"),
        (r"D:\work\specs\a.ltlf", "D:/work/specs/a.ltlf"),
        ("d:/work\\specs", "d:/work/specs/a.ltlf"),
        (r"D:specs\a.ltlf", "D:specs/a.ltlf"),
        ("D:", "D:specs/a.ltlf"),
        ("D:\\", "D:/work/specs/a.ltlf"),
        (r"\\?\D:\work\specs\a.ltlf", "D:/work/specs/a.ltlf"),
        (r"\\server\share\specs\a.ltlf", "//server/share/specs/a.ltlf"),
        (r"\\server\share", "//server/share/specs/a.ltlf"),
        (r"\\?\UNC\server\share\specs", "//server/share/specs/a.ltlf"),
    ],
)
def test_every_spelling_finds_the_file_and_the_settings_at_its_root(drive, share, given, shown):
    write(drive, {SETTINGS: STRICT, "work/specs/a.ltlf": REDUNDANT})
    write(share, {SETTINGS: STRICT, "specs/a.ltlf": REDUNDANT})
    found = reports(drive / "work", {}, spelling(given))
    assert list(found) == [spelling(shown)]
    assert [finding["severity"] for finding in found[spelling(shown)]["diagnostics"]] == ["error"]


def test_a_file_is_checked_once_however_it_is_spelt(drive):
    spellings = [
        r"x\a.ltlf",
        "x/a.ltlf",
        r"X\A.ltlf",
        r"..\x\a.ltlf",
        spelling(r"d:\x\a.ltlf"),
        "x",
    ]
    assert list(reports(drive, {"x/a.ltlf": CLEAN}, *spellings)) == ["x/a.ltlf"]


@pytest.mark.parametrize("path", [r"D:\x\a.ltlf", r"\\server\share\x\a.ltlf"])
def test_the_search_for_settings_ends_at_the_root(tmp_path, drive, share, path):
    files = {SETTINGS: STRICT, "drive/x/a.ltlf": REDUNDANT, "share/x/a.ltlf": REDUNDANT}
    assert run_in(tmp_path, files, "check", spelling(path)).returncode == 0


def test_a_settings_file_may_name_a_log_on_no_share_but_its_own(drive, share):
    files = {SETTINGS: json.dumps({"log": f"{SHARE}/log.csv"}), "a.ltlf": "F a\n"}
    write(share, {**files, "log.csv": "a\n0\n1\n"})
    assert run("replay", f"{SHARE}/a.ltlf").returncode == 0
    refused = run_in(drive, files, "replay", "a.ltlf")
    assert refused.returncode == 2
    assert f"{SETTINGS}:1:2: `log` may not name another network share" in refused.stderr
    assert run("replay", "--no-config", "a.ltlf", f"{SHARE}/log.csv", cwd=drive).returncode == 0


@pytest.mark.parametrize("path", [r"B:\a.ltlf", r"D:\no\a.ltlf", "a<b.ltlf", "*.decl"])
def test_a_path_that_leads_nowhere_is_named(drive, path):
    result = run("check", spelling(path), cwd=drive)
    shown = spelling(path).replace("\\", "/")
    assert result.returncode == 2
    assert result.stderr == f"ltlf-lint: {shown}: No such file or directory\n"


@pytest.mark.parametrize("root", ["", "D:/", "//server/share/"])
def test_a_path_may_be_longer_than_260_characters(drive, share, root):
    folder = share if root.startswith("//") else drive
    write(folder, {f"{LONG}/{SETTINGS}": STRICT, f"{LONG}/a.ltlf": REDUNDANT})
    top, file = (spelling(root) + path for path in (LONG.split("/")[0], f"{LONG}/a.ltlf"))
    assert len(file) > 300 and list(reports(drive, {}, top)) == [file]
    assert run("check", file, cwd=drive).returncode == 1
    assert run("check", "--fix", file, cwd=drive).returncode == 0
    assert (folder / LONG / "a.ltlf").read_text() == REDUNDANT_FIXED


def test_names_are_not_confined_to_a_code_page(tmp_path):
    folder, name = tmp_path / NAME, f"{NAME}.ltlf"
    files = {SETTINGS: STRICT, name: REDUNDANT}
    assert list(reports(folder, files)) == list(reports(folder, files, name)) == [name]
    assert run("check", name, cwd=folder).returncode == 1
    assert run("check", "--fix", cwd=folder).returncode == 0
    assert (folder / name).read_text() == REDUNDANT_FIXED


@pytest.mark.parametrize("atom", [NAME, "a*", "a ?", r"a\\", "%PATH%"])
def test_a_formula_arrives_as_it_was_typed(tmp_path, atom):
    answer = run_in(tmp_path, {"a b": ""}, "sat", "--format=json", "-f", f'"{atom}"').stdout
    assert answer == run("sat", "--format=json", stdin=f'"{atom}"').stdout
    assert json.loads(answer)["verdict"] == "sat"


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("*.ltlf", ["B.LTLF", "a.ltlf", "🙂.ltlf"]),
        ("?.ltlf", ["B.LTLF", "a.ltlf", "🙂.ltlf"]),
        (r"x\*.decl", ["x/m.decl"]),
        (r"*\c.ltlf", ["[y]/c.ltlf", "x/c.ltlf"]),
        (r"[y]\*", ["[y]/c.ltlf"]),
        (r"D:\X\C*", ["D:/X/c.ltlf"]),
        (r"D:\a*", ["D:/a.ltlf", "D:/a.ltlfconj"]),
        ("D:a.l?lf", ["D:a.ltlf"]),
        (r"\\?\D:\x\*.decl", ["D:/x/m.decl"]),
    ],
)
def test_wildcards_are_expanded_as_no_shell_does_it(drive, pattern, expected):
    names = [
        "a.ltlf",
        "B.LTLF",
        "🙂.ltlf",
        "a.ltlfconj",
        ".#a.ltlf",
        "x/c.ltlf",
        "x/m.decl",
        "[y]/c.ltlf",
    ]
    found = reports(drive, dict.fromkeys(names, ""), spelling(pattern))
    assert list(found) == list(map(spelling, expected))


def test_every_command_takes_wildcards_and_backslashes(drive):
    files = {"x/a.ltlf": "G(a->F b)\n", "x/1.csv": "a,b\n0,1\n", "x/2.csv": "a,b\n1,0\n"}
    assert run_in(drive, files, "fmt", r"x\*.ltlf").returncode == 0
    assert (drive / "x/a.ltlf").read_text() == "G(a -> F b)\n"
    both = run("replay", "x/a.ltlf", "x/1.csv", "x/2.csv", cwd=drive)
    assert both.returncode == 1
    assert run("replay", r"x\a.ltlf", r"x\*.csv", cwd=drive).stdout == both.stdout
    assert run("diff", r"x\a.ltlf", "NUL", cwd=drive).stdout.startswith("weaker")
    assert run("sat", r"x\a.ltlf", cwd=drive).returncode == 0


def test_options_take_backslashes(drive):
    files = {"x/other.json": '{"exclude": ["y/*"]}', "x/y/a.ltlf": "", f"z/{SETTINGS}": STRICT}
    assert list(reports(drive, files, r"--config=x\other.json")) == []
    [report] = reports(drive, {}, r"--stdin-filename=z\a.ltlf", stdin=REDUNDANT).values()
    assert (report["path"], report["diagnostics"][0]["severity"]) == ("z/a.ltlf", "error")


@pytest.mark.parametrize("pattern", ["old/", "OLD/*.ltlf", "/Old", "É*", "[a-é][a-é]É.ltlf"])
def test_exclusion_minds_neither_case_nor_spelling(drive, pattern):
    files = {SETTINGS: json.dumps({"exclude": [pattern]}), "old/été.ltlf": "", "new.ltlf": ""}
    assert list(reports(drive, files)) == ["new.ltlf"]
    named = [r"old\été.ltlf", spelling(r"d:\OLD\ÉTÉ.ltlf"), "new.ltlf"]
    assert list(reports(drive, {}, "--force-exclude", *named)) == ["new.ltlf"]


@pytest.mark.parametrize(
    ("given", "uri", "annotated"),
    [
        (r".\a b\é.ltlf", "a%20b/%C3%A9.ltlf", "a b/é.ltlf"),
        (r"..\WORK\a b\é.ltlf", "a%20b/%C3%A9.ltlf", "a b/é.ltlf"),
        (r"d:\work\a b\é.ltlf", "file:///D:/work/a%20b/%C3%A9.ltlf", "D:/work/a b/é.ltlf"),
        (r"\\server\share\a.ltlf", "file://server/share/a.ltlf", "//server/share/a.ltlf"),
    ],
)
def test_paths_in_sarif_and_for_github(drive, share, given, uri, annotated):
    write(share, {"a.ltlf": CONFLICT})
    log = run_in(
        drive / "work", {"a b/é.ltlf": CONFLICT}, "check", "--format=sarif", spelling(given)
    )
    [result] = json.loads(log.stdout)["runs"][0]["results"]
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == spelling(uri)
    commands = run("check", "--format=github", spelling(given), cwd=drive / "work").stdout
    assert commands.startswith(f"::error file={spelling(annotated).replace(':', '%3A')},")


@pytest.mark.parametrize("ending", [b"\n", b"\r\n"])
def test_line_ends_and_control_z_pass_unchanged(tmp_path, ending):
    text = (b"# \x1a\n" + b"F a\n" * 300).replace(b"\n", ending) * 100
    piped = subprocess.run(
        on_pipes("fmt", "-"), input=text, capture_output=True, timeout=HANG_SECONDS
    )
    assert (piped.returncode, piped.stdout) == (0, text)
    write(tmp_path, {"in.ltlf": text})
    with open(tmp_path / "in.ltlf") as source, open(tmp_path / "out", "w") as sink:
        assert run_raw("fmt", "-", stdin=source, stdout=sink).returncode == 0
    assert (tmp_path / "out").read_bytes() == text
    assert run("fmt", "--check", "in.ltlf", cwd=tmp_path).returncode == 0


def test_a_reader_that_leaves_ends_the_program(tmp_path):
    write(tmp_path, {"a.ltlf": "a b\n" * 3000})
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(on_pipes("check", "--format=json"), cwd=tmp_path, **streams) as process:
        process.stdout.close()
        assert process.wait(HANG_SECONDS) == 2
        assert process.stderr.read() == b"ltlf-lint: cannot write to standard output: Broken pipe\n"


@pytest.mark.parametrize("sharing", [SHARE_NOTHING, SHARE_READING_AND_WRITING])
def test_a_file_that_another_program_holds_loses_nothing(tmp_path, sharing):
    write(tmp_path, {"held.ltlf": REDUNDANT, "free.ltlf": REDUNDANT})
    with neighbour(tmp_path / "held.ltlf", sharing):
        result = run("check", "--fix", cwd=tmp_path)
    assert result.returncode == 2
    assert re.search("held.ltlf: .*Another program has it open", result.stderr)
    saved = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert saved == {"held.ltlf": REDUNDANT, "free.ltlf": REDUNDANT_FIXED}


def test_a_file_that_an_editor_has_open_is_read(tmp_path):
    write(tmp_path, {"a.ltlf": CONFLICT})
    with neighbour(tmp_path / "a.ltlf", SHARE_READING_AND_WRITING):
        assert rules_of(reports(tmp_path, {})["a.ltlf"]) == ["unsatisfiable"]


def test_a_fix_keeps_the_case_of_the_files_name(tmp_path):
    assert run_in(tmp_path, {"Pump.ltlf": REDUNDANT}, "check", "--fix", "PUMP.LTLF").returncode == 0
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "Pump.ltlf": REDUNDANT_FIXED
    }


def test_a_console_shows_what_no_code_page_has(tmp_path):
    write(tmp_path, {"a.ltlf": "été: F Жук\nfin: G !Жук\n"})
    assert "été: F Жук" in on_terminal(tmp_path, "check", NO_COLOR="1")


def html(folder, **variables):
    flags = ["check", "--format=html", "orders.decl"]
    return run_in(folder, {"orders.decl": ORDERS}, *flags, env={**os.environ, **variables}).stdout


@pytest.mark.parametrize("variable", ["WINEPATH", "LTLF_LINT_DOT"])
def test_graphviz_lays_out_the_diagram(tmp_path, variable):
    """The program that plays `dot` passes on what this machine's Graphviz answers."""
    dot = tmp_path / "Program Files" / NAME / "dot.exe"
    dot.parent.mkdir(parents=True)
    shutil.copy(NEIGHBOUR, dot)
    found = {variable: spelt(dot.parent if variable == "WINEPATH" else dot).replace("/", "\\")}
    assert "Graphviz failed" in html(tmp_path, **found)
    subprocess.run(["dot", "-Tplain", "-oanswer", "given"], cwd=tmp_path, check=True)
    assert '<svg class="graphviz"' in html(tmp_path, **found)


def test_a_program_in_the_current_folder_is_not_run(tmp_path):
    shutil.copy(NEIGHBOUR, tmp_path / "dot.exe")
    assert '<svg class="layers"' in html(tmp_path)
    assert not (tmp_path / "given").exists()
