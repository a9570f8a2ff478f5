"""The cactus plot: how many files each solver decides within a given time."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure

from solvers import Result


def draw(results: Sequence[Result], solvers: Sequence[str], limit: float, path: Path) -> None:
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for solver in solvers:
        times = sorted(r.seconds[solver] for r in results if r.verdicts[solver])
        axes.plot(range(1, len(times) + 1), times, label=f"{solver} ({len(times)})", linewidth=2)
    axes.set(xlabel=f"files decided, of {len(results)}", ylabel="seconds per file", yscale="log")
    axes.set(xlim=(0, len(results)), ylim=(None, limit))
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=110)
