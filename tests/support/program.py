"""The program under test."""

import json
import os
import re
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LTLF_LINT_BUILD", ROOT / "build"))
TOOLS = Path(os.environ.get("LTLF_LINT_TOOLS", Path.home() / ".cache" / "ltlf-lint"))
# A program of another system is started through a script of the same name (mk/foreign.mk).
EMULATED = os.environ.get("LTLF_LINT_EMULATED", "")
ON_WINDOWS = EMULATED.endswith(".exe")
PROGRAM = (ROOT / "tests" / "foreign" if EMULATED else BUILD) / "ltlf-lint"
HANG_SECONDS = 120


def seconds(usual):
    """A time-out within which the program must get some way. qemu translates it as it goes."""
    return usual * 3 if EMULATED and not ON_WINDOWS else usual


def spelt(path):
    """An absolute path as the program writes it. Wine shows this machine's files as drive Z."""
    return f"Z:{path}" if ON_WINDOWS else str(path)


def uri_of(path):
    return path.as_uri().replace("file://", "file:///Z:" if ON_WINDOWS else "file://", 1)


def allowed_name(name):
    """Without the characters that the system forbids in the name of a file."""
    return re.sub('[<>:"|?*]', "", name) if ON_WINDOWS else name


def run(*arguments, stdin="", **options):
    """Run ltlf-lint to its end. A crash or a sanitizer's report fails the test."""
    result = subprocess.run(
        [PROGRAM, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        timeout=HANG_SECONDS,
        **options,
    )
    assert result.returncode in (0, 1, 2, 3), result.stderr
    return result


def check(path, *flags):
    """The JSON report on one file."""
    result = run("check", "--format", "json", *flags, path)
    assert result.returncode in (0, 1), result.stderr
    return json.loads(result.stdout)["files"][0]


def check_text(folder, text, *flags, name="spec.ltlf"):
    """The JSON report on a file with this text."""
    path = folder / name
    path.write_bytes(text.encode())
    return check(path, *flags)
