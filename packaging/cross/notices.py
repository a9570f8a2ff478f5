"""Prints the licence of all that a cross build compiles into the program."""

import argparse
import tomllib
from pathlib import Path

# By a word of zig's name for the target: the parts of the C runtime that are linked in, and the
# file under zig's lib/libc that holds the licence of each.
RUNTIMES = {
    "linux": {"The start-up code of glibc": "glibc/csu/elf-init-2.33.c"},
    "macos": {},
    "windows": {
        "The MinGW-w64 runtime": "mingw/COPYING",
        "winpthreads": "include/any-windows-any/pthread.h",
        "gdtoa": "mingw/gdtoa/gdtoa.c",
    },
    "wasi": {
        "wasi-libc": "wasi/LICENSE",
        "wasi-libc, under the MIT licence": "wasi/LICENSE-MIT",
        "cloudlibc": "wasi/libc-bottom-half/cloudlibc/LICENSE",
        "musl": "musl/COPYRIGHT",
    },
}


def licence_in(file: Path) -> str:
    """A licence file whole, or the comments that open a source file."""
    text = file.read_text(encoding="utf-8")
    return text.partition("\n#")[0] if file.suffix in (".c", ".h") else text


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pins", type=Path)
    parser.add_argument("sources", type=Path)
    parser.add_argument("zig", type=Path)
    parser.add_argument("target")
    arguments = parser.parse_args()

    parts = {
        f"{name} {pin['version']}": [arguments.sources / name / file for file in pin["licences"]]
        for name, pin in tomllib.loads(arguments.pins.read_text()).items()
    }
    parts["Zig's compiler runtime"] = [arguments.zig / "LICENSE"]
    (runtime,) = (files for system, files in RUNTIMES.items() if system in arguments.target)
    parts |= {title: [arguments.zig / "lib/libc" / file] for title, file in runtime.items()}

    print("The licences of the work of others in this copy of ltlf-lint.")
    for title, files in parts.items():
        print(f"\n======== {title} ========")
        for file in files:
            print(f"\n{licence_in(file).strip()}")


if __name__ == "__main__":
    main()
