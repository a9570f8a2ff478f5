"""`check --fix` and `fmt`, and their diffs."""

import os
import random
import resource
import subprocess

import pytest

from cli_support import (
    BROKEN,
    CONFLICT,
    REDUNDANT,
    REDUNDANT_FIXED,
    reports,
    run_in,
    run_raw,
    write,
)
from program import run

UNTIDY, TIDY = "rule:G(a->F   b)\n", "rule: G(a -> F b)\n"
REWRITERS = pytest.mark.parametrize(
    ("command", "before", "after"),
    [(["check", "--fix"], REDUNDANT, REDUNDANT_FIXED), (["fmt"], UNTIDY, TIDY)],
    ids=["fix", "fmt"],
)


def fixed(folder, text, *flags, name="a.ltlf"):
    run_in(folder, {name: text}, "check", "--fix", *flags, name)
    return (folder / name).read_text()


@REWRITERS
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        ("", "utf-8"),
        ("\ufeff", "utf-8"),
        ("\ufeff", "utf-16-le"),
        ("\ufeff", "utf-16-be"),
        ("", "cp1252"),
    ],
)
def test_the_file_is_saved_as_it_was(tmp_path, command, before, after, ending, mark, encoding):
    def saved(text):
        return f"{mark}# café €\n{text}".replace("\n", ending).encode(encoding)

    assert run_in(tmp_path, {"a.ltlf": saved(before)}, *command).returncode == 0
    assert (tmp_path / "a.ltlf").read_bytes() == saved(after)


@REWRITERS
@pytest.mark.posix("the file modes of POSIX")
def test_mode_and_links_are_kept_and_the_swap_is_atomic(tmp_path, command, before, after):
    write(tmp_path, {"real/a.ltlf": before})
    target, link = tmp_path / "real/a.ltlf", tmp_path / "link.ltlf"
    target.chmod(0o751)
    link.symlink_to("real/a.ltlf")
    with target.open() as reader:
        assert run(*command, cwd=tmp_path).returncode == 0
        assert reader.read() == before
    assert link.is_symlink()
    assert (target.read_text(), target.stat().st_mode & 0o7777) == (after, 0o751)
    assert os.listdir(target.parent) == ["a.ltlf"]


@REWRITERS
def test_a_file_that_needs_nothing_is_not_touched(tmp_path, command, before, after):
    write(tmp_path, {"a.ltlf": after})
    os.utime(tmp_path / "a.ltlf", (0, 0))
    assert run(*command, cwd=tmp_path).returncode == 0
    assert (tmp_path / "a.ltlf").stat().st_mtime == 0


@REWRITERS
@pytest.mark.posix("a limit on the size of files")
def test_a_write_that_fails_loses_nothing(tmp_path, command, before, after):
    big = before + "# " + "x" * 5000 + "\n"
    result = run_in(
        tmp_path,
        {"big.ltlf": big, "small.ltlf": before},
        *command,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert result.returncode == 2
    assert "big.ltlf: left unchanged: File too large" in result.stderr
    saved = {path.name: path.read_text() for path in tmp_path.iterdir()}
    assert saved == {"big.ltlf": big, "small.ltlf": after}


@REWRITERS
def test_a_read_only_file_is_left_alone(tmp_path, command, before, after):
    write(tmp_path, {"a.ltlf": before})
    (tmp_path / "a.ltlf").chmod(0o444)
    result = run(*command, cwd=tmp_path)
    assert (result.returncode, (tmp_path / "a.ltlf").read_text()) == (2, before)
    assert "a.ltlf: left unchanged" in result.stderr


@REWRITERS
def test_a_file_with_syntax_errors_is_left_alone(tmp_path, command, before, after):
    result = run_in(tmp_path, {"a.ltlf": before + BROKEN}, *command)
    assert result.returncode == (2 if command == ["fmt"] else 1)
    assert (tmp_path / "a.ltlf").read_text() == before + BROKEN
    assert run(*command, "-", stdin=before + BROKEN).stdout == before + BROKEN


@REWRITERS
def test_standard_input_is_filtered(command, before, after):
    assert run(*command, "-", stdin=before).stdout == after
    assert run(*command, "-", stdin=after).stdout == after


@REWRITERS
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_diff_changes_nothing_and_can_be_applied(tmp_path, command, before, after, ending):
    write(tmp_path, {"a b.ltlf": f"# é\n{before}".replace("\n", ending).encode("cp1252")})
    original = (tmp_path / "a b.ltlf").read_bytes()
    diff = run_raw(*command, "--diff", cwd=tmp_path).stdout
    assert (tmp_path / "a b.ltlf").read_bytes() == original
    subprocess.run(["patch", "-p0", "--binary"], input=diff, cwd=tmp_path, check=True)
    expected = f"# é\n{after}".replace("\n", ending).encode("cp1252")
    assert (tmp_path / "a b.ltlf").read_bytes() == expected


@pytest.mark.parametrize("command", [["check", "--fix"], ["fmt"]])
def test_random_diffs_give_what_rewriting_gives(tmp_path, command):
    choose = random.Random(1)
    lines = ["", "", "# note", "G  a", "F a", "b->c->d", *(f"F x{i}" for i in range(40))]
    files = {
        f"{i}.ltlf": "\n".join(choose.choices(lines, k=choose.randrange(60))) for i in range(30)
    }
    run_in(tmp_path / "direct", files, *command)
    diff = run_in(tmp_path / "patched", files, *command, "--diff").stdout
    patch = ["patch", "-p0", "--fuzz=0"]
    subprocess.run(patch, input=diff, text=True, cwd=tmp_path / "patched", check=True)
    assert sorted(os.listdir(tmp_path / "patched")) == sorted(files)
    for name in files:
        assert (tmp_path / "patched" / name).read_text() == (tmp_path / "direct" / name).read_text()


def test_fmt_check_and_diff_fail_on_a_change(tmp_path):
    result = run_in(tmp_path, {"a.ltlf": UNTIDY, "b.ltlf": TIDY}, "fmt", "--check")
    assert (result.returncode, result.stdout) == (1, "Would reformat a.ltlf\n")
    assert result.stderr == "1 file would be reformatted, 1 already formatted.\n"
    result = run("fmt", "--diff", cwd=tmp_path)
    assert result.returncode == 1
    assert result.stdout == f"--- a.ltlf\n+++ a.ltlf\n@@ -1,1 +1,1 @@\n-{UNTIDY}+{TIDY}"
    assert run("fmt", "--check", "b.ltlf", cwd=tmp_path).returncode == 0


def test_fixes_that_uncover_others_converge_in_one_run(tmp_path):
    text = "atoms safe, old, x, y, z, u, v, w\n# why\nG safe\nsafe | old\nx -> y -> z\n"
    assert fixed(tmp_path, text) == "atoms safe, x, y, z\n# why\nG safe\nx -> (y -> z)\n"
    assert reports(tmp_path, {})["a.ltlf"]["diagnostics"] == []


def test_the_report_is_of_the_fixed_file(tmp_path):
    files = {"a.ltlf": REDUNDANT + "assert F other\n"}
    report = reports(tmp_path, files, "--fix")["a.ltlf"]
    assert report["fixed"] == 1
    assert [(f["rule"], f["range"]["start"]["line"]) for f in report["diagnostics"]] == [
        ("assertion", 2)
    ]


@pytest.mark.parametrize(
    "text", [CONFLICT, "atoms grant\nF grant\nF grnat\n", "F a\nG(a -> X a)\n"]
)
def test_fixes_that_change_the_meaning_are_not_applied(tmp_path, text):
    assert fixed(tmp_path, text) == text


def test_a_rule_that_is_off_is_not_fixed(tmp_path):
    assert fixed(tmp_path, REDUNDANT, "--ignore", "redundant") == REDUNDANT


def test_the_only_strong_next_stays_as_it_makes_the_others_weak(tmp_path):
    kept = "G(a -> X a)\nF a\nX[!] b -> X[!] b\n"
    assert fixed(tmp_path, kept + REDUNDANT) == kept + REDUNDANT_FIXED


def test_a_closed_alphabet_keeps_its_activities(tmp_path):
    text = "Existence[a]\nChoice[a, b]\n"
    assert fixed(tmp_path, text, "--alphabet", "closed", name="m.decl") == text
    assert fixed(tmp_path, text, name="m.decl") == "Existence[a]\n"


def test_the_only_sign_of_a_dialect_stays(tmp_path):
    text = "End[b]\nExistence[b, 1]\nPrecedence[b, a]\n"
    assert "Existence[b, 1]" in fixed(tmp_path, text, name="m.decl")
    assert "Existence[b, 1]" not in fixed(tmp_path, text, "--dialect", "alloy", name="m.decl")


def test_no_fix_is_promised_for_a_file_that_would_be_left_alone():
    assert "--fix" in run("check", "-", stdin=CONFLICT + "a -> b -> c\n").stdout
    assert "--fix" not in run("check", "-", stdin=CONFLICT + "a -> b -> c\n" + BROKEN).stdout
