"""Finding files, and files and streams that fail."""

import json
import os
import subprocess

import pytest

from cli_support import CLEAN, CONFLICT, pigeonhole, reports, run_in, run_raw, write
from program import HANG_SECONDS, PROGRAM, run


def test_folders_are_searched_in_byte_order(tmp_path):
    found = ["B.LTLF", "a.ltlf", "deep/er/m.decl", "deep/z.ltlfconj", "é è.ltlf"]
    skipped = ["m.json", "m.xml", "notes.txt", ".git/a.ltlf", ".#a.ltlf", "node_modules/a.ltlf"]
    assert list(reports(tmp_path, dict.fromkeys(skipped + found[::-1], ""))) == found
    assert list(reports(tmp_path, {}, "deep/")) == list(reports(tmp_path, {}, "deep")) == found[2:4]


def test_a_named_file_is_checked_once_whatever_its_extension(tmp_path):
    result = run_in(tmp_path, {"a.txt": CONFLICT}, "check", "--format=concise", "a.txt", "./a.txt")
    assert result.stdout.count("error[unsatisfiable]") == 1


@pytest.mark.posix("symbolic links, which Wine does not show")
def test_a_search_skips_pipes_and_links_to_folders(tmp_path):
    os.mkfifo(tmp_path / "pipe.ltlf")
    (tmp_path / "again").symlink_to(".")
    (tmp_path / "link.ltlf").symlink_to("a.ltlf")
    assert list(reports(tmp_path, {"a.ltlf": CLEAN})) == ["a.ltlf", "link.ltlf"]


@pytest.mark.posix("names that differ only in case")
def test_names_that_differ_in_case_may_be_two_files(tmp_path):
    assert list(reports(tmp_path, {"A.ltlf": CLEAN, "a.ltlf": CONFLICT})) == ["A.ltlf", "a.ltlf"]


@pytest.mark.posix("symbolic links, which Wine does not show")
def test_a_path_with_dots_is_a_repeat_only_if_it_leads_to_the_same_file(tmp_path):
    write(tmp_path, {"a.ltlf": CLEAN, "x/a.ltlf": CONFLICT, "x/y/z": ""})
    (tmp_path / "link").symlink_to("x/y")
    found = reports(tmp_path, {}, "a.ltlf", "x/../a.ltlf", "link/../a.ltlf")
    assert list(found) == ["a.ltlf", "link/../a.ltlf"]


def test_finding_no_file_is_said(tmp_path):
    result = run("check", "--format", "json", cwd=tmp_path)
    assert (result.returncode, json.loads(result.stdout)) == (0, {"version": 1, "files": []})
    assert "found no .ltlf" in result.stderr


def test_standard_input_takes_its_format_from_its_name(tmp_path):
    found = reports(tmp_path, {}, "--stdin-filename", "m.decl", "-", stdin="Init[a]\nInit[b]\n")
    assert found["m.decl"]["verdict"] == "unsat"


def test_output_is_in_order_though_the_first_file_ends_last(tmp_path):
    files = {"0.ltlf": pigeonhole(), **{f"{i}.ltlf": CONFLICT for i in range(10, 40)}}
    assert list(reports(tmp_path, files, "--timeout", "0.3", "--jobs", "4")) == list(files)
    (tmp_path / "0.ltlf").unlink()
    assert run("check", "-j1", cwd=tmp_path).stdout == run("check", "-j8", cwd=tmp_path).stdout


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("missing.ltlf", "No such file"),
        ("", "No such file"),
        ("loop.ltlf", "Symbolic links form a loop"),
        ("binary.ltlf", "binary"),
        ("package.json", "Declare"),
        ("/dev/zero", "MiB"),
    ],
)
def test_a_bad_file_is_named_and_the_others_are_checked(tmp_path, name, cause):
    (tmp_path / "loop.ltlf").symlink_to("loop.ltlf")
    files = {"z.ltlf": CONFLICT, "binary.ltlf": b"\x7fELF\0\0\0\x01\x02\0\0", "package.json": "{}"}
    result = run_in(tmp_path, files, "check", "--format", "json", name, "z.ltlf")
    output = json.loads(result.stdout)
    assert result.returncode == 2
    assert result.stderr.startswith(f"ltlf-lint: {name}: ")
    assert cause in result.stderr
    assert [file["verdict"] for file in output["files"]] == ["unsat"]
    assert [error["path"] for error in output["errors"]] == [name]
    for command in ["sat", "fmt", "export"]:
        assert run(command, name, cwd=tmp_path).returncode == 2


@pytest.mark.posix("symbolic links, which Wine does not show")
def test_a_search_reports_a_loop(tmp_path):
    (tmp_path / "a.ltlf").symlink_to("b.ltlf")
    (tmp_path / "b.ltlf").symlink_to("a.ltlf")
    result = run_in(tmp_path, {"c.ltlf": CLEAN}, "check")
    assert (result.returncode, result.stderr.count("form a loop")) == (2, 2)
    assert result.stdout.startswith(
        "Checked 1 file (consistent): no findings.\nSome files could not"
    )


@pytest.mark.parametrize("arguments", ["check", "sat a.ltlf", "--help", "explain", "export a.ltlf"])
def test_a_full_disk(tmp_path, arguments):
    write(tmp_path, {"a.ltlf": CLEAN})
    with open("/dev/full", "w") as full:
        result = run_raw(*arguments.split(), cwd=tmp_path, stdout=full)
    assert result.returncode == 2
    assert result.stderr == b"ltlf-lint: cannot write to standard output: No space left on device\n"


def test_a_closed_pipe(tmp_path):
    write(tmp_path, {"a.ltlf": CONFLICT, "b.ltlf": CONFLICT})
    reader, writer = os.pipe()
    os.close(reader)
    result = run_raw("check", cwd=tmp_path, stdout=writer)
    os.close(writer)
    assert result.returncode == 2
    assert result.stderr == b"ltlf-lint: cannot write to standard output: Broken pipe\n"


def test_a_pipe_that_does_not_block_gets_everything(tmp_path):
    write(tmp_path, {"a.ltlf": "a b\n" * 3000})
    reader, writer = os.pipe()
    os.set_blocking(writer, False)
    command = [PROGRAM, "check", "--format", "json"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=writer) as process, open(reader) as pipe:
        os.close(writer)
        assert pipe.read() == run(*command[1:], cwd=tmp_path).stdout
        assert process.wait(HANG_SECONDS) == 1


@pytest.mark.parametrize("locale", ["C", "de_DE.ISO-8859-1", "tr_TR.UTF-8", "nonsense"])
@pytest.mark.posix("the locales of POSIX")
def test_the_locale_changes_nothing(tmp_path, locale):
    files = {"où ça.ltlf": "début: F été\nfin: G !été\n"}
    usual = run_in(tmp_path, files, "check", "--timeout", "9.5")
    other = run("check", "--timeout", "9.5", cwd=tmp_path, env={**os.environ, "LC_ALL": locale})
    assert "où ça.ltlf:2:6" in usual.stdout
    assert other.stdout == usual.stdout


@pytest.mark.parametrize(
    ("output", "shown"),
    [
        ("text", r"caf\xe9 \x1b,\x0a.ltlf"),
        ("concise", r"caf\xe9 \x1b,\x0a.ltlf"),
        ("json", r"caf\ufffd \u001b,\n.ltlf"),
        ("sarif", "caf%E9%20%1B%2C%0A.ltlf"),
        ("github", r"caf\xe9 \x1b%2C%0A.ltlf"),
    ],
)
@pytest.mark.posix("names that are no Unicode")
def test_a_path_may_hold_any_byte(tmp_path, output, shown):
    files = {os.fsdecode(b"caf\xe9 \x1b,\n.ltlf"): CONFLICT}
    assert shown in run_in(tmp_path, files, "check", "--format", output).stdout
