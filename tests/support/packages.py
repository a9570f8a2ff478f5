"""The packages of `make dist`, under the names that a release promises."""

import json
import os
import re
import subprocess
import tarfile
import zipfile
from dataclasses import dataclass
from pathlib import Path

from program import BUILD, HANG_SECONDS, ROOT

DIST = BUILD / "dist"
VERSION = re.search(r'"(.*)"', (ROOT / "host/version.h").read_text())[1]


@dataclass(frozen=True)
class Platform:
    system: str
    processor: str
    vscode: str
    tag: str

    def __str__(self):
        return f"{self.system}-{self.processor}"

    @property
    def program(self):
        return "ltlf-lint.exe" if self.system == "windows" else "ltlf-lint"

    @property
    def z3(self):
        return "libz3." + {"linux": "so", "windows": "dll", "macos": "dylib"}[self.system]

    @property
    def stem(self):
        return f"ltlf-lint-{VERSION}-{self}"

    @property
    def archive(self):
        return DIST / f"{self.stem}.{'zip' if self.system == 'windows' else 'tar.gz'}"

    @property
    def vsix(self):
        return DIST / f"{self.stem}.vsix"

    @property
    def wheel(self):
        return DIST / f"ltlf_lint-{VERSION}-py3-none-{self.tag}.whl"


ALL = {
    str(platform): platform
    for platform in (
        Platform("linux", "x86_64", "linux-x64", "manylinux_2_28_x86_64"),
        Platform("linux", "arm64", "linux-arm64", "manylinux_2_28_aarch64"),
        Platform("windows", "x86_64", "win32-x64", "win_amd64"),
        Platform("windows", "arm64", "win32-arm64", "win_arm64"),
        Platform("macos", "x86_64", "darwin-x64", "macosx_13_0_x86_64"),
        Platform("macos", "arm64", "darwin-arm64", "macosx_13_0_arm64"),
    )
}
BUILT = [ALL[name] for name in os.environ["LTLF_LINT_PLATFORMS"].split()]
NATIVE = ALL["linux-" + os.uname().machine.replace("aarch64", "arm64")]


def unpack(package, folder):
    """Unpacks any of the three kinds, with its files' modes."""
    if package.suffix == ".gz":
        with tarfile.open(package) as archive:
            archive.extractall(folder)
    else:
        with zipfile.ZipFile(package) as archive:
            for entry in archive.infolist():
                Path(archive.extract(entry, folder)).chmod(entry.external_attr >> 16)
    return folder


def check_in(folder, command, **variables):
    """The verdict on a file that only Z3 can refute, and what the loader said."""
    (folder / "chain.ltlf").write_text("var x, y, z: real\nG(x < y & y < z)\nF(z < x)\n")
    result = subprocess.run(
        [*command, "check", "--format=json", "chain.ltlf"],
        cwd=folder,
        env={"PATH": os.defpath, "HOME": str(folder), "LD_DEBUG": "files", **variables},
        capture_output=True,
        text=True,
        timeout=HANG_SECONDS,
    )
    assert result.returncode in (0, 1), result.stderr[-2000:]
    return json.loads(result.stdout)["files"][0]["verdict"], result.stderr


def z3_that_decides(folder, *command):
    """The file of Z3 with which the command refutes what it cannot refute without."""
    assert check_in(folder, command, LTLF_LINT_Z3="none")[0] == "sat"
    verdict, loading = check_in(folder, command)
    assert verdict == "unsat"
    [library] = re.findall(r"calling init: (.*libz3.*)", loading)
    return Path(library).resolve()
