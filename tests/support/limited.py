"""Runs the program under caps on its address space, its stack and its processor time."""

import json
import subprocess

import pytest

from program import HANG_SECONDS, PROGRAM

ADDRESS_SPACE_KIB, STACK_KIB, CPU_SECONDS = 1 << 20, 256, 20

capped_or_not = pytest.mark.parametrize(
    "capped", [pytest.param(True, marks=pytest.mark.address_limit), False], ids=["capped", "free"]
)


def run_limited(folder, text, capped, *arguments):
    path = folder / "spec.ltlf"
    path.write_text(text, encoding="utf-8")
    limits = f"ulimit -v {ADDRESS_SPACE_KIB} -s {STACK_KIB} -t {CPU_SECONDS};" if capped else ""
    return subprocess.run(
        ["bash", "-c", f'{limits} exec "$@"', "bash", PROGRAM, *arguments, path],
        capture_output=True,
        encoding="utf-8",
        timeout=HANG_SECONDS,
    )


def report_of(result):
    assert result.returncode in (0, 1), result.stderr
    return json.loads(result.stdout)["files"][0]
