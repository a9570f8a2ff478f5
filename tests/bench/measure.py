"""Time and peak memory of one whole process."""

import re
import shutil
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Run:
    output: str | None  # None after a time-out.
    seconds: float  # A time-out counts as the whole limit.

    @property
    def verdict(self) -> str | None:
        found = re.search(r"^(sat|unsat)\b", self.output or "", re.IGNORECASE | re.MULTILINE)
        return found[1].lower() if found else None


def run(command: list[str], limit: float, stdin: str = "") -> Run:
    """Run in an empty folder, since some solvers leave files behind."""
    pipe = subprocess.PIPE
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        with subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True, cwd=folder
        ) as process:
            # communicate(timeout=...) polls, which would add milliseconds to every run.
            alarm = threading.Timer(limit, process.kill)
            alarm.start()
            output, _ = process.communicate(stdin)
            seconds = time.perf_counter() - start
            alarm.cancel()
    return Run(output, seconds) if seconds < limit else Run(None, limit)


def peak_megabytes(command: list[str]) -> float:
    """Peak resident memory. Linux counts a forked interpreter's pages too, so GNU time forks."""
    gnu_time = shutil.which("time")
    if gnu_time is None:
        raise SystemExit("measuring memory needs GNU time (Debian: time)")
    result = subprocess.run(
        [gnu_time, "--format", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
    )
    return int(result.stderr.split()[-1]) / 1024
