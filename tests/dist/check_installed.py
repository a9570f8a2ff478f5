"""This machine's packages, installed as users install them, outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from packages import NATIVE, VERSION, unpack, z3_that_decides
from program import TOOLS

# Outside any virtual environment, which `pip install --user` refuses.
PYTHON = Path(sys.executable).resolve()
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
PINNED_Z3 = ["--no-index", "--find-links", TOOLS / "downloads"]


def install(python, *options, **variables):
    environment = {**os.environ, "PYTHONPATH": "", **variables}
    command = [*PIP, "--python", python, "install", "--no-compile", *options, NATIVE.wheel]
    subprocess.run(command, env=environment, check=True)


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """A fresh one, with whichever Z3 pip chooses today."""
    folder = tmp_path_factory.mktemp("fresh environment é")
    subprocess.run([PYTHON, "-m", "venv", "--without-pip", folder], check=True)
    install(folder / "bin/python")
    return folder


def test_the_wheel_puts_the_program_itself_on_the_path(environment, tmp_path):
    on_path = {"PATH": str(environment / "bin")}
    version = subprocess.check_output(["ltlf-lint", "--version"], env=on_path, text=True)
    assert version.split()[:2] == ["ltlf-lint", VERSION]
    assert (environment / "bin/ltlf-lint").read_bytes().startswith(b"\x7fELF")
    assert z3_that_decides(tmp_path, environment / "bin/ltlf-lint").is_relative_to(environment)


def test_python_runs_it_as_a_module(environment, tmp_path):
    command = [environment / "bin/python", "-m", "ltlf_lint"]
    assert z3_that_decides(tmp_path, *command).is_relative_to(environment)


def test_a_link_such_as_pipx_makes_finds_z3(environment, tmp_path):
    (tmp_path / "ltlf-lint").symlink_to(environment / "bin/ltlf-lint")
    assert z3_that_decides(tmp_path, tmp_path / "ltlf-lint").is_relative_to(environment)


def test_an_install_for_one_user(tmp_path):
    options = ["--user", "--ignore-installed", "--break-system-packages", *PINNED_Z3]
    install(PYTHON, *options, PYTHONUSERBASE=str(tmp_path / ".local"))
    assert z3_that_decides(tmp_path, tmp_path / ".local/bin/ltlf-lint").is_relative_to(tmp_path)
    assert z3_that_decides(tmp_path, PYTHON, "-m", "ltlf_lint").is_relative_to(tmp_path)


def test_an_install_into_a_folder(tmp_path):
    install(PYTHON, "--target", tmp_path, *PINNED_Z3)
    assert z3_that_decides(tmp_path, PYTHON, "-m", "ltlf_lint") == tmp_path / "z3/lib/libz3.so"


@pytest.mark.parametrize(
    "package, inside",
    [(NATIVE.archive, NATIVE.stem), (NATIVE.vsix, "extension/server")],
    ids=["archive", "vsix"],
)
def test_an_unpacked_program_loads_the_z3_beside_it(package, inside, tmp_path):
    folder = unpack(package, tmp_path / "unpacked [1]") / inside
    assert z3_that_decides(tmp_path, folder / "ltlf-lint") == folder / "libz3.so"
