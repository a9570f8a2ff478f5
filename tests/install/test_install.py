"""The program works once it is installed, by `make install` or from the Debian package."""

import os
import shutil
import subprocess

import pytest

from cli_support import CONFLICT, write
from program import BUILD, ROOT

FILES = {
    "bin/ltlf-lint",
    "share/bash-completion/completions/ltlf-lint",
    "share/doc/ltlf-lint/THIRD-PARTY-LICENSES.md",
    "share/fish/vendor_completions.d/ltlf-lint.fish",
    "share/ltlf-lint/ltlf-lint.schema.json",
}


def call(*command):
    environment = {name: value for name, value in os.environ.items() if "MAKE" not in name}
    environment["PATH"] += ":/usr/sbin:/sbin"  # dpkg looks for ldconfig.
    result = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def files_under(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def assert_lints(program, folder):
    write(folder, {"a.ltlf": CONFLICT, "m.decl": "Init[a]\nInit[b]\n"})
    result = subprocess.run([program, "check"], cwd=folder, env={}, capture_output=True, text=True)
    assert (result.returncode, result.stdout.count("error[unsatisfiable]")) == (1, 2)


def test_install_from_a_clone_that_is_then_deleted(tmp_path):
    clone, stage = tmp_path / "clone", tmp_path / "staged here"
    variables = [f"DESTDIR={stage}", "PREFIX=/opt/lint"]
    call("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), clone)
    call("make", "-C", clone, "-j2", "install", "BUILD=build", "CFLAGS=-O0", *variables)
    shutil.rmtree(clone)

    prefix = stage / "opt/lint"
    assert_lints(prefix / "bin/ltlf-lint", tmp_path / "specs")
    assert files_under(prefix) == FILES | {
        "share/doc/ltlf-lint/LICENSE",
        "share/doc/ltlf-lint/THIRD-PARTY-NOTICES",
        "share/man/man1/ltlf-lint.1",
        "share/zsh/site-functions/_ltlf-lint",
    }
    notices = (prefix / "share/doc/ltlf-lint/THIRD-PARTY-NOTICES").read_text(errors="replace")
    for holder in [
        "Sorensson",
        "Brunsfeld",
        "Gamble",
        "Thai Open Source",
        "Public Software",
        "GCC",
    ]:
        assert holder in notices

    call("make", "-C", ROOT, "uninstall", *variables)
    assert files_under(stage) == set()


@pytest.mark.skipif(not shutil.which("apt-get"), reason="a Debian package is built only on Debian")
def test_install_from_the_debian_package(tmp_path):
    built = call("make", "-C", ROOT, "deb", f"BUILD={os.path.relpath(BUILD, ROOT)}")
    package = ROOT / built.split("DEB  ")[1].splitlines()[0]
    depends = call("dpkg-deb", "--field", package, "Depends")
    libraries = ["minisat", "libtree-sitter", "libcjson1", "libexpat1", "libutf8proc", "libz3"]
    for library in [*libraries, "libc6"]:
        assert library in depends

    # A root of its own, with a copy of the machine's list of packages to meet the dependencies.
    root = tmp_path / "root"
    database = root / "var/lib/dpkg"
    for folder in ["info", "updates"]:
        (database / folder).mkdir(parents=True)
    shutil.copy("/var/lib/dpkg/status", database)
    (database / "info/format").write_text("1\n")
    dpkg = ["dpkg", f"--root={root}", "--force-not-root", f"--log={tmp_path}/log"]
    call(*dpkg, "--path-include=*", "--install", package)

    assert_lints(root / "usr/bin/ltlf-lint", tmp_path / "specs")
    assert files_under(root / "usr") == FILES | {
        "share/doc/ltlf-lint/copyright",
        "share/man/man1/ltlf-lint.1.gz",
        "share/zsh/vendor-completions/_ltlf-lint",
    }
    call(*dpkg, "--purge", "ltlf-lint")
    assert not (root / "usr/bin/ltlf-lint").exists()


def test_without_apt_get_only_what_is_missing_is_asked_for(tmp_path):
    for program in ["git", "groff"]:
        (tmp_path / program).symlink_to(shutil.which(program))

    def install(*packages):
        command = [ROOT / "scripts/install-packages", *packages]
        return subprocess.run(command, env={"PATH": str(tmp_path)}, capture_output=True, text=True)

    present = install("git", "groff-base", "dpkg-dev", "libz3-dev")
    assert present.returncode == 0
    assert present.stderr.endswith("installed: dpkg-dev libz3-dev\n")
    absent = install("git", "zsh", "lua-check")
    assert absent.returncode == 1
    assert absent.stderr.endswith("try again: zsh luacheck\n")
