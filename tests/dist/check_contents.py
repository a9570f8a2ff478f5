"""What each platform's packages hold, read without running any of it."""

import base64
import csv
import hashlib
import json
import shutil
import struct
import subprocess
from types import SimpleNamespace
from xml.etree import ElementTree

import lief
import pytest

from packages import BUILT, DIST, VERSION, unpack

TEXTS = {"LICENSE", "README.txt", "THIRD-PARTY-NOTICES"}
LIBRARIES = ["minisat", "tree-sitter", "cjson", "expat", "utf8proc", "zlib", "Zig's"]
RUNTIMES = {"linux": ["glibc"], "windows": ["MinGW-w64", "winpthreads", "gdtoa"], "macos": []}
NPM = ["vscode-languageclient", "vscode-jsonrpc", "preact"]

# What a fresh Ubuntu 20.04, Windows 10 or macOS 13 has; for glibc, what the wheels' tag promises.
NEWEST_SYMBOLS = {"GLIBC": (2, 28), "GLIBCXX": (3, 4, 28), "CXXABI": (1, 3, 12), "GCC": (7, 0, 0)}
LINUX_HAS = ("libc.so", "libm.so", "libdl.so", "libpthread.so", "ld-", "libstdc++.", "libgcc_s.")
WINDOWS_HAS = ("api-ms-win-", "kernel32.", "advapi32.", "shell32.", "user32.", "ntdll.")
MACOS_HAS = {"/usr/lib/libSystem.B.dylib", "/usr/lib/libc++.1.dylib"}


@pytest.fixture(scope="module", params=BUILT, ids=str)
def release(request, tmp_path_factory):
    platform, folder = request.param, tmp_path_factory.mktemp("unpacked")
    [top] = unpack(platform.archive, folder / "archive").iterdir()
    assert top.name == platform.stem
    yield SimpleNamespace(
        platform=platform,
        archive=top,
        binaries=[file for file in top.iterdir() if file.name not in TEXTS],
        vsix=unpack(platform.vsix, folder / "vsix"),
        wheel=unpack(platform.wheel, folder / "wheel"),
    )
    shutil.rmtree(folder)


def check_linux(file, processor):
    binary = lief.ELF.parse(file)
    assert binary.header.machine_type.name == {"x86_64": "X86_64", "arm64": "AARCH64"}[processor]
    assert binary.header.file_type.name == "DYN"
    assert all(name.startswith(LINUX_HAS) for name in binary.libraries), binary.libraries
    versions = [
        version.name.split("_")
        for library in binary.symbols_version_requirement
        for version in library.get_auxiliary_symbols()
    ]
    assert versions
    for family, number in versions:
        assert tuple(map(int, number.split("."))) <= NEWEST_SYMBOLS[family], (family, number)
    if file.name == "ltlf-lint":
        assert not binary.has_section(".symtab")
        assert "memset" in {symbol.name for symbol in binary.imported_symbols}


def check_windows(file, processor):
    binary = lief.PE.parse(file)
    assert binary.header.machine.name == {"x86_64": "AMD64", "arm64": "ARM64"}[processor]
    for name in (library.name.lower() for library in binary.imports):
        assert name.startswith(WINDOWS_HAS) or file.with_name(name).exists(), name
    if file.suffix == ".exe":
        assert binary.optional_header.subsystem.name == "WINDOWS_CUI"
        assert "memset" in {function.name for function in binary.imported_functions}


def check_signature(file, signature):
    """On arm64, macOS kills a program unless each page has the hash that its signature lists."""
    blob, data = bytes(signature.content), file.read_bytes()
    directory = blob[struct.unpack_from(">I", blob, 16)[0] :]
    magic, flags, hashes, pages, limit, page_bits = struct.unpack_from(">I8xII8xII3xB", directory)
    assert (magic, flags & 2, limit) == (0xFADE0C02, 2, signature.data_offset)  # 2 is "ad hoc".
    signed, size = data[:limit], 1 << page_bits
    found = (hashlib.sha256(signed[at : at + size]).digest() for at in range(0, limit, size))
    assert b"".join(found) == directory[hashes : hashes + 32 * pages]


def check_macos(file, processor):
    [binary] = slices = lief.MachO.parse(file, lief.MachO.ParserConfig.quick)
    assert slices.size == 1
    assert binary.header.cpu_type.name == processor.upper()
    assert tuple(binary.build_version.minos) <= (13, 0, 0)
    assert {library.name for library in binary.libraries} - {file.name} <= MACOS_HAS
    if processor == "arm64":
        check_signature(file, binary.code_signature)


def check_notices(file, platform, *more):
    parts = file.read_text().split("========")
    licences = dict(zip(parts[1::2], parts[2::2], strict=True))
    for name in [*LIBRARIES, *RUNTIMES[platform.system], *more]:
        [text, *_] = [text for title, text in licences.items() if name in title]
        assert "copyright" in text.lower() or name == "Microsoft", name


def brought_with_z3(platform):
    return ["Z3", "Microsoft"] if platform.system == "windows" else ["Z3"]


def is_executable(file):
    return file.stat().st_mode & 0o111 == 0o111


def test_the_binaries_suit_the_platform_and_need_only_what_it_has(release):
    platform = release.platform
    check = {"linux": check_linux, "windows": check_windows, "macos": check_macos}[platform.system]
    assert {platform.program, platform.z3} <= {file.name for file in release.binaries}
    for file in release.binaries:
        check(file, platform.processor)


def test_the_archive(release):
    platform, folder = release.platform, release.archive
    assert {file.name for file in folder.iterdir()} > TEXTS
    assert is_executable(folder / platform.program)
    assert VERSION.encode() in (folder / platform.program).read_bytes()
    check_notices(folder / "THIRD-PARTY-NOTICES", platform, *brought_with_z3(platform))


def test_the_extension_has_the_archives_binaries(release):
    platform, folder = release.platform, release.vsix / "extension"
    identity = ElementTree.parse(release.vsix / "extension.vsixmanifest").find(".//{*}Identity")
    assert (identity.get("TargetPlatform"), identity.get("Version")) == (platform.vscode, VERSION)
    assert (folder / json.loads((folder / "package.json").read_text())["main"]).is_file()
    assert len(list((folder / "server").iterdir())) == len(release.binaries)
    assert all(
        (folder / "server" / file.name).read_bytes() == file.read_bytes()
        for file in release.binaries
    )
    assert is_executable(folder / "server" / platform.program)
    assert (folder / "LICENSE.txt").is_file()
    check_notices(folder / "THIRD-PARTY-NOTICES", platform, *brought_with_z3(platform), *NPM)


def test_the_wheel_has_the_archives_program_and_a_true_record(release):
    platform, folder = release.platform, release.wheel
    info = folder / f"ltlf_lint-{VERSION}.dist-info"
    program = folder / f"ltlf_lint-{VERSION}.data/scripts/{platform.program}"
    assert is_executable(program)
    assert program.read_bytes() == (release.archive / platform.program).read_bytes()
    assert f"Tag: py3-none-{platform.tag}" in (info / "WHEEL").read_text().splitlines()
    assert "Requires-Dist: z3-solver" in (info / "METADATA").read_text()
    check_notices(info / "licenses/THIRD-PARTY-NOTICES", platform)
    assert (info / "licenses/LICENSE").is_file()

    rows = csv.reader((info / "RECORD").read_text().splitlines())
    record = {folder / name: (digest, size) for name, digest, size in rows}
    assert set(record) == {file for file in folder.rglob("*") if file.is_file()}
    del record[info / "RECORD"]
    for file, (digest, size) in record.items():
        data = file.read_bytes()
        assert base64.urlsafe_b64decode(digest.removeprefix("sha256=") + "=") == (
            hashlib.sha256(data).digest()
        )
        assert int(size) == len(data)


def test_the_checksums_cover_every_package():
    verified = subprocess.check_output(["sha256sum", "--check", "SHA256SUMS"], cwd=DIST, text=True)
    for platform in BUILT:
        for package in platform.archive, platform.vsix, platform.wheel:
            assert f"{package.name}: OK" in verified
