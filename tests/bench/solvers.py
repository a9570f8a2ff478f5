"""`ltlf-lint sat` beside its peers and an earlier release, on the same formulas."""

import statistics
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from measure import cpu_seconds, run
from table import duration, markdown

OURS = "ltlf-lint"
WITH_CORES = "ltlf-lint --core"


@dataclass(frozen=True)
class Result:
    """Every solver's verdict (None if it gave none) and time on one file."""

    path: Path
    verdicts: dict[str, str | None]
    seconds: dict[str, float]

    @property
    def family(self) -> str:
        return self.path.parent.name

    @property
    def disputed(self) -> bool:
        return len(set(self.verdicts.values()) - {None}) > 1


def solve(program: str, peers: dict[str, list[str]], limit: float, path: Path) -> Result:
    ours = [program, "sat", "--timeout", "0", str(path)]
    runs = {OURS: run(ours, limit), WITH_CORES: run([*ours, "--core"], limit)}
    if peers:
        export = [program, "export", str(path), "--to", "formula"]
        formula = subprocess.run(export, capture_output=True, text=True, check=True).stdout
        runs |= {name: run(command, limit, formula) for name, command in peers.items()}
    result = Result(
        path,
        {name: each.verdict for name, each in runs.items()},
        {name: each.seconds if each.verdict else limit for name, each in runs.items()},
    )
    print(path.name, *(f"{seconds:.3f}" for seconds in result.seconds.values()), file=sys.stderr)
    return result


def solve_all(
    program: str, peers: dict[str, list[str]], limit: float, paths: Sequence[Path], jobs: int
) -> list[Result]:
    with ThreadPoolExecutor(jobs) as pool:
        return list(pool.map(lambda path: solve(program, peers, limit, path), paths))


def ratio(results: Sequence[Result], peer: str, ours: str = OURS) -> str:
    """The peer's total time over ours, without the files that neither solves."""
    compared = [r for r in results if r.verdicts[peer] or r.verdicts[ours]]
    if not compared:
        return "-"
    theirs = sum(r.seconds[peer] for r in compared)
    return f"{theirs / sum(r.seconds[ours] for r in compared):.1f}×"


def solved(results: Sequence[Result], solver: str) -> int:
    return sum(r.verdicts[solver] is not None for r in results)


def family_row(family: str, results: Sequence[Result], peers: Sequence[str]) -> list[object]:
    median = statistics.median(r.seconds[OURS] for r in results)
    row: list[object] = [family, len(results), solved(results, OURS), duration(median)]
    for peer in peers:
        row += [solved(results, peer), ratio(results, peer), ratio(results, peer, WITH_CORES)]
    return row


def family_table(results: Sequence[Result], peers: Sequence[str]) -> str:
    header = ["Family", "Files", "Solved", "Median"]
    for peer in peers:
        header += [f"{peer} solved", f"{peer} ÷ ours", "with cores"]
    families = sorted({r.family for r in results})
    rows = [family_row(f, [r for r in results if r.family == f], peers) for f in families]
    return markdown(header, [*rows, family_row("**all**", results, peers)])


def peer_leads(results: Sequence[Result], peers: Sequence[str]) -> str:
    """Where a peer is ahead by more than noise."""
    rows = [
        [f"{r.family}/{r.path.name}", peer, duration(r.seconds[peer]), duration(r.seconds[OURS])]
        for r in results
        for peer in peers
        if r.verdicts[peer] and r.seconds[OURS] > 1.2 * r.seconds[peer] + 0.002
    ]
    return markdown(["File", "Peer", "Its time", "Ours"], rows) if rows else "Nowhere.\n"


def release_table(ours: str, baseline: str, paths: Sequence[Path], limit: float) -> str:
    """`sat` by family: the sum over its files of the best of three runs."""
    totals: dict[str, list[float]] = {}
    for path in paths:
        total = totals.setdefault(path.parent.name, [0, 0])
        for side, program in enumerate((ours, baseline)):
            command = [program, "sat", "--timeout", str(limit), str(path)]
            total[side] += min(cpu_seconds(command) for _ in range(3))
    rows = [
        [family, duration(now), duration(before), f"{now / before:.2f}"]
        for family, (now, before) in sorted(totals.items())
    ]
    return markdown(["Family", "Ours", "Baseline", "Ours ÷ baseline"], rows)
