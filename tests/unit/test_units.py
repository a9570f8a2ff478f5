"""Runs each C unit test in a process of its own."""

import subprocess

import pytest

from program import BUILD, HANG_SECONDS

UNIT_TESTS = BUILD / "unit-tests"


@pytest.mark.parametrize("name", subprocess.check_output([UNIT_TESTS, "--list"], text=True).split())
def test_unit(name):
    result = subprocess.run([UNIT_TESTS, name], capture_output=True, timeout=HANG_SECONDS)
    assert result.returncode == 0, result.stderr.decode(errors="replace")
