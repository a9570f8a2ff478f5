"""Time and peak memory of one whole process."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path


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


@dataclass(frozen=True)
class Usage:
    output: bytes
    errors: bytes  # Only their last line.
    seconds: float  # Of CPU time.


def usage(command: list[str]) -> Usage:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        _, process.returncode, spent = os.wait4(process.pid, 0)
        output.seek(0)
        errors.seek(0)
        last_line = b"".join(errors.read().splitlines()[-1:])
        return Usage(output.read(), last_line, spent.ru_utime + spent.ru_stime)


def cpu_seconds(command: list[str]) -> float:
    return usage(command).seconds


def with_peak_memory(command: list[str]) -> tuple[Usage, float]:
    """In megabytes. Linux counts a forked interpreter's pages too, so GNU time forks."""
    gnu_time = shutil.which("time")
    if gnu_time is None:
        raise SystemExit("measuring memory needs GNU time (Debian: time)")
    result = usage([gnu_time, "--format", "%M", *command])
    return result, int(result.errors) / 1024


def peak_megabytes(command: list[str]) -> float:
    return with_peak_memory(command)[1]


@dataclass(frozen=True)
class Check:
    complete: bool
    defects: set[tuple[str, int]]  # Rules about whole clauses, with their lines.
    seconds: float  # Of CPU time.
    megabytes: float


def check(program: str, path: Path, limit: float) -> Check:
    """A full check, with every rule on. One that cannot read the file is not complete."""
    command = [program, "check", "--format", "json", "--timeout", str(limit), str(path)]
    result, megabytes = with_peak_memory(command)
    report = json.loads(result.output)["files"][0]
    defects = {
        (found["rule"], found["range"]["start"]["line"])
        for found in report["diagnostics"]
        if found["rule"] in ("unsatisfiable", "tautology", "vacuous", "redundant", "assertion")
    }
    complete = report["complete"] and report["verdict"] != "invalid"
    return Check(complete, defects, result.seconds, megabytes)
