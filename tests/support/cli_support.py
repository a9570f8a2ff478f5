"""What the tests of the command line share."""

import contextlib
import fcntl
import itertools
import json
import os
import pty
import re
import struct
import subprocess
import termios

from program import HANG_SECONDS, PROGRAM, run

CLEAN = "answered: G(req -> F grant)\n"
CONFLICT = "start: F run\nstop: G !run\n"
REDUNDANT = "strong: G safe\nweak: F safe\n"
REDUNDANT_FIXED = "strong: G safe\n"
VACUOUS = "never: G !req\nanswered: G(req -> F grant)\n"
BROKEN = "open: G(a ->\n"


def pigeonhole(holes=16):
    """A conflict that takes a SAT solver hours to prove."""
    pigeons = range(holes + 1)
    lines = [" | ".join(f"p{p}_{h}" for h in range(holes)) for p in pigeons]
    for h, (p, q) in itertools.product(range(holes), itertools.combinations(pigeons, 2)):
        lines.append(f"!p{p}_{h} | !p{q}_{h}")
    return "\n".join(lines) + "\n"


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())


def run_in(folder, files, *arguments, **options):
    write(folder, files)
    return run(*arguments, cwd=folder, **options)


def run_raw(*arguments, **options):
    """As `run`, but with bytes, and the streams may be redirected."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.run([PROGRAM, *arguments], timeout=HANG_SECONDS, **options)


def reports(folder, files, *arguments, **options):
    """The JSON reports of `check`, by path."""
    result = run_in(folder, files, "check", "--format", "json", *arguments, **options)
    return {file["path"]: file for file in json.loads(result.stdout)["files"]}


def rules_of(report):
    return [finding["rule"] for finding in report["diagnostics"]]


def rule_names():
    lines = run("explain").stdout.splitlines()
    return [line.split()[0] for line in lines if line[:1].isalpha()]


def on_terminal(folder, *arguments, columns=80, **variables):
    """What a terminal is sent, on both streams."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, columns, 0, 0))
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
    streams = {"stdin": subprocess.DEVNULL, "stdout": theirs, "stderr": theirs}
    with subprocess.Popen([PROGRAM, *arguments], cwd=folder, env=environment, **streams) as process:
        os.close(theirs)
        screen = b""
        with contextlib.suppress(OSError):  # Linux ends a terminal's output with EIO.
            while chunk := os.read(ours, 65536):
                screen += chunk
    os.close(ours)
    assert process.returncode in (0, 1, 2, 3)
    # Wine's console hides the cursor while it draws.
    return re.sub(r"\x1b\[\?25[hl]", "", screen.decode()).replace("\r\n", "\n")
