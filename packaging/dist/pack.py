"""The steps of `make dist` that follow the compiler. mk/dist.mk puts them in order."""

import argparse
import base64
import gzip
import hashlib
import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
Z3_PINS: dict[str, Any] = tomllib.loads((HERE / "z3.toml").read_text())

# One date for every file, so that the same sources give the same bytes. Zip has none earlier.
DATE = (1980, 1, 2, 0, 0, 0)
DATE_IN_SECONDS = 315_619_200
COMPRESSION = 6

MICROSOFT_NOTICE = """
======== Microsoft Visual C++ runtime ========

msvcp140.dll and vcruntime140*.dll are Microsoft's, and Z3 needs them. They are passed on as Z3's
release has them, and Microsoft's terms for the distributable code of Visual Studio govern them.
"""

Files = dict[str, bytes]


def mode_of(name: str) -> int:
    return 0o755 if Path(name).stem == "ltlf-lint" or "libz3" in name else 0o644


def write_zip(output: Path, files: Files) -> None:
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name, DATE)
            entry.external_attr = (0o100000 | mode_of(name)) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED, COMPRESSION)


def write_tar(output: Path, files: Files) -> None:
    with (
        gzip.GzipFile(output, "wb", COMPRESSION, mtime=0) as compressed,
        tarfile.open(fileobj=compressed, mode="w") as archive,
    ):
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size, entry.mode, entry.mtime = len(data), mode_of(name), DATE_IN_SECONDS
            archive.addfile(entry, io.BytesIO(data))


def z3_wheel(pin: dict[str, Any], downloads: Path) -> Path:
    """Downloads the wheel unless it is there. pip refuses one with another checksum."""
    pattern = f"z3_solver-{pin['version']}-*-{pin['wheel']}.whl"
    for wheel in downloads.glob(pattern):
        if hashlib.sha256(wheel.read_bytes()).hexdigest() == pin["sha256"]:
            return wheel
    with tempfile.NamedTemporaryFile("w", suffix=".txt") as requirement:
        print(f"z3-solver=={pin['version']} --hash=sha256:{pin['sha256']}", file=requirement)
        requirement.flush()
        pip = [sys.executable, "-m", "pip", "download", "--quiet", "--disable-pip-version-check"]
        choice = ["--no-deps", "--only-binary=:all:", "--platform", pin["wheel"]]
        if subprocess.call([*pip, *choice, "--dest", downloads, "-r", requirement.name]):
            sys.exit(f"{HERE}/z3.toml: cannot get {pattern} as it is pinned")
    return next(downloads.glob(pattern))


def stage(platform: str, program: str, z3_licence: str, downloads: str, output: str) -> None:
    """Fills a folder with what the archive holds."""
    pin = Z3_PINS[platform]
    notices = Path(program).with_name("THIRD-PARTY-NOTICES").read_text()
    notices += f"\n======== Z3 {pin['version']} ========\n\n{Path(z3_licence).read_text()}"
    notices += MICROSOFT_NOTICE if "msvcp140.dll" in pin["files"] else ""
    files = {"THIRD-PARTY-NOTICES": notices.encode()}
    with zipfile.ZipFile(z3_wheel(pin, Path(downloads))) as wheel:
        files |= {name: wheel.read(f"z3/lib/{name}") for name in pin["files"]}
    for file in Path(program), ROOT / "LICENSE", HERE / "README.txt":
        files[file.name] = file.read_bytes()

    folder = Path(output)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)
        (folder / name).chmod(mode_of(name))


def archive(folder: str, output: str) -> None:
    """Packs a folder, under the archive's own name."""
    top = Path(output).name.removesuffix(".zip").removesuffix(".tar.gz")
    files = {f"{top}/{file.name}": file.read_bytes() for file in sorted(Path(folder).iterdir())}
    (write_zip if output.endswith(".zip") else write_tar)(Path(output), files)


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def wheel(program: str, output: str) -> None:
    """Packs the program as a script, which pip puts on the PATH with no Python in its way."""
    name, version, tag = Path(output).stem.split("-", 2)
    info = f"{name}-{version}.dist-info"
    copied = {f"{name}/{file.name}": file for file in sorted(HERE.glob(f"python/{name}/*.py"))}
    copied[f"{name}-{version}.data/scripts/{Path(program).name}"] = Path(program)
    for file in ROOT / "LICENSE", Path(program).with_name("THIRD-PARTY-NOTICES"):
        copied[f"{info}/licenses/{file.name}"] = file
    files = {name: file.read_bytes() for name, file in copied.items()}

    metadata = (HERE / "python/METADATA").read_text().format(version=version)
    files[f"{info}/METADATA"] = metadata.encode() + (ROOT / "README.md").read_bytes()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: ltlf-lint\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    )
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    write_zip(Path(output), files | {f"{info}/RECORD": record.encode()})


def checksums(*packages: str) -> None:
    """Prints what `sha256sum --check` reads."""
    for package in sorted(map(Path, packages)):
        print(f"{hashlib.sha256(package.read_bytes()).hexdigest()}  {package.name}")


def main() -> None:
    steps: list[Callable[..., None]] = [stage, archive, wheel, checksums]
    by_name = {step.__name__: step for step in steps}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("step", choices=by_name)
    parser.add_argument("operands", nargs="+")
    arguments = parser.parse_args()
    by_name[arguments.step](*arguments.operands)


if __name__ == "__main__":
    main()
