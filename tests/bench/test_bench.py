"""The benchmark runs, and notices a peer that disagrees. Nothing here is timed."""

import os
import subprocess
import sys

from program import PROGRAM, ROOT


def test_a_small_run_writes_its_tables_and_reports_a_dispute(tmp_path):
    family = tmp_path / "formulas" / "tiny"
    family.mkdir(parents=True)
    (family / "yes.ltlf").write_text("F a\n")
    (family / "no.ltlf").write_text("F a & G !a\n")
    (tmp_path / "model.decl").write_text("Response[a, b] | | |\nExistence[a] | |\n")
    result = subprocess.run(
        [sys.executable, ROOT / "tests/bench/bench.py", PROGRAM, "--out", tmp_path / "out"]
        + ["--formulas", family.parent, "--models", tmp_path, "--edits", "20", "--sizes", "40"]
        + ["--requirements", "30", "--baseline", PROGRAM, "--sample", "1", "--limit", "60"]
        + ["--peer", "optimist=sh -c 'cat >/dev/null; echo sat'"]
        + ["--log-peer", "zero=sh -c 'echo 0'"]
        + ["--core-peer", """blamer=sh -c 'echo {\\"conjuncts\\": []}'"""],
        env={**os.environ, "PYTHONPATH": str(ROOT / "tests" / "support")},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 1, result.stderr
    assert f"disagree on {family / 'no.ltlf'}" in result.stderr
    assert f"disagree on {family / 'yes.ltlf'}" not in result.stderr
    assert "blamer has other cores for generated" in result.stderr
    assert "zero counts [0] in generated.xes" in result.stderr
    assert "Wrong findings" not in result.stderr
    tables = (tmp_path / "out" / "results.md").read_text()
    assert "| tiny | 2 | 2 |" in tables
    assert "| three lines, bounds of 5,000 | 12 | 12 |" in tables
    assert "| 300 requirements, bounds to 5,000 | 1 | 1 |" in tables
    assert "| a relay that takes time |" in tables and "incomplete" not in tables
    assert "| `mined-30-with-12-added.decl` |" in tables
    assert "| edit to final diagnostics, 1 models | 20 |" in tables
    assert "| ltlf-lint, 10 times the log |" in tables
    assert (tmp_path / "out" / "cactus.png").read_bytes().startswith(b"\x89PNG")
