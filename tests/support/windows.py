"""What Windows has around the program: drives, shared folders and other programs."""

import contextlib
import os
import subprocess
from pathlib import Path

from program import BUILD, EMULATED, spelt

NEIGHBOUR = BUILD / "neighbour.exe"
SHARE_NOTHING, SHARE_READING_AND_WRITING, SHARE_ALL = 0, 3, 7

# Tests that run side by side have one Windows between them.
WORKER = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw"))
DRIVE = chr(ord("E") + WORKER) + ":"
SERVER = f"server{WORKER}"


@contextlib.contextmanager
def mounted(folder, name):
    link = Path(os.environ["WINEPREFIX"], "dosdevices", name)
    link.parent.mkdir(parents=True, exist_ok=True)
    folder.mkdir(exist_ok=True)
    link.symlink_to(folder)
    try:
        yield folder
    finally:
        link.unlink()


def as_drive(folder):
    return mounted(folder, DRIVE.lower())


def as_share(folder):
    """The folder is //SERVER/share."""
    return mounted(folder, f"unc/{SERVER}/share")


def windows_command(program, *arguments):
    return [os.environ["LTLF_LINT_EMULATOR"], program, *map(str, arguments)]


@contextlib.contextmanager
def neighbour(*holding):
    """Runs another program, which may hold a file open, and gives its process id."""
    command = windows_command(NEIGHBOUR, "hold", *holding)
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        yield int(process.stdout.readline())


def on_pipes(*arguments):
    """A command in which the program has Windows's pipes, and not those of this machine."""
    return windows_command(NEIGHBOUR, "pipe", spelt(EMULATED), *arguments)
