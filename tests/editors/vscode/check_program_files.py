"""Where the extension looks for its server on the systems that the workbench does not run on."""

import json
import subprocess

import pytest

from program import ROOT

EXTENSION = ROOT / "editors/vscode"
WINDOWS = {"platform": "win32", "home": r"C:\Users\me"}


@pytest.fixture(scope="module")
def files_for():
    esbuild = [EXTENSION / "node_modules/.bin/esbuild", "--format=cjs"]
    module = subprocess.check_output([*esbuild, EXTENSION / "src/program-files.ts"], text=True)

    def call(name, **machine):
        arguments = json.dumps([name, machine])
        script = f"{module}\nconsole.log(JSON.stringify(filesFor(...{arguments})))"
        return json.loads(subprocess.check_output(["node", "--eval", script]))

    return call


def test_windows_never_looks_in_the_current_folder(files_for):
    assert files_for("ltlf-lint", **WINDOWS, searchPath=r'.;;tools;"C:\My Tools";D:\bin') == [
        r"C:\My Tools\ltlf-lint.exe",
        r"D:\bin\ltlf-lint.exe",
        r"C:\Users\me\.local\bin\ltlf-lint.exe",
    ]


def test_a_whole_path_on_windows_may_leave_out_the_suffix(files_for):
    assert files_for(r"C:\bin\ltlf-lint", **WINDOWS) == [r"C:\bin\ltlf-lint.exe"]
    assert files_for(r"\\host\share\LINT.EXE", **WINDOWS) == [r"\\host\share\LINT.EXE"]


def test_macos_adds_the_folders_that_the_desktop_leaves_off_the_path(files_for):
    assert files_for("lint", platform="darwin", home="/Users/me", searchPath="/usr/local/bin") == [
        "/usr/local/bin/lint",
        "/Users/me/.local/bin/lint",
        "/opt/homebrew/bin/lint",
    ]
