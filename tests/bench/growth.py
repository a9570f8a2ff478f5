"""The memory that `sat` takes, and how that and its time grow with the input."""

import statistics
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from declare_models import sparse_model
from measure import peak_megabytes, run
from table import duration, markdown


def memory_table(program: str, paths: Sequence[Path], limit: float) -> str:
    peaks = [peak_megabytes([program, "sat", "--timeout", str(limit), str(p)]) for p in paths]
    row = ["`sat`", len(peaks), f"{statistics.median(peaks):.0f} MB", f"{max(peaks):.0f} MB"]
    return markdown(["Command", "Files", "Median", "Most"], [row])


def requirements(count: int) -> str:
    shapes = ["G(a{0} -> F b{0})", "!b{0} W a{0}", "G(b{0} -> N !a{0})", "F a{0}"]
    return "".join(f"r{i}: {shapes[i % 4].format(i // 4)}\n" for i in range(count))


GENERATORS: dict[str, Callable[[int], str]] = {".ltlf": requirements, ".decl": sparse_model}


def growth_table(program: str, limit: float, sizes: Sequence[int]) -> str:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for suffix, generate in GENERATORS.items():
            before = None
            for size in sizes:
                path = Path(folder, f"{size}{suffix}")
                path.write_text(generate(size))
                command = [program, "sat", str(path)]
                now = min(run(command, limit).seconds for _ in range(3)), peak_megabytes(command)
                factors = [f"{now[i] / before[i]:.1f}×" if before else "" for i in (0, 1)]
                rows.append([f"`{suffix}`", size, duration(now[0]), f"{now[1]:.0f} MB", *factors])
                before = now
    header = ["Kind", "Constraints", "Time", "Memory", "Time grew", "Memory grew"]
    return markdown(header, rows)
