"""Benchmarks ltlf-lint, alone and beside other solvers. docs/performance.md has the method."""

import argparse
import re
import shlex
import sys
from collections.abc import Iterator
from pathlib import Path

import cactus
import editing
import lints
import solvers

Section = tuple[str, str]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("program", type=lambda path: str(Path(path).resolve()))
    add("--out", type=Path, required=True, help="folder for results.md and cactus.png")
    add("--formulas", type=Path, help="folder with a folder of .ltlf files for each family")
    add("--models", type=Path, help="folder of Declare models")
    add("--peer", action="append", default=[], metavar="NAME=COMMAND", help="reads standard input")
    add("--families", default="", metavar="REGEX", help="the families to decide")
    add("--lint-families", default="industrial", metavar="REGEX", help="the families to check")
    add("--limit", type=float, default=10, help="seconds per file")
    add("--jobs", type=int, default=1, help="files decided at a time")
    add("--edits", type=int, default=10_000, help="length of the endurance run")
    add("--sizes", type=int, nargs="+", default=[250, 2500, 25_000], help="for the growth table")
    return parser.parse_args()


def formulas_in(folder: Path | None, families: str) -> list[Path]:
    paths = sorted(folder.resolve().rglob("*.ltlf")) if folder else []
    return [path for path in paths if re.search(families, path.parent.name)]


def models_by_size(folder: Path | None) -> dict[Path, int]:
    """Each model with about the number of its constraints."""
    marks = {".decl": r"(?m)^[^#/\n]*\[", ".json": '"template"', ".xml": "<constraint "}
    paths = sorted(folder.resolve().rglob("*")) if folder else []
    return {
        path: len(re.findall(marks[path.suffix], path.read_text(errors="replace")))
        for path in paths
        if path.suffix in marks
    }


def decide(options: argparse.Namespace, disputed: list[Path]) -> Iterator[Section]:
    paths = formulas_in(options.formulas, options.families)
    if not paths:
        return
    peers = {name: shlex.split(line) for name, line in (p.split("=", 1) for p in options.peer)}
    results = solvers.solve_all(options.program, peers, options.limit, paths, options.jobs)
    disputed += [result.path for result in results if result.disputed]
    cactus.draw(results, [solvers.OURS, *peers], options.limit, options.out / "cactus.png")
    yield "Deciding", solvers.family_table(results, list(peers))
    yield "Where a peer is ahead", solvers.peer_leads(results, list(peers))
    yield "Peak memory", lints.memory_table(options.program, paths, options.limit)


def lint(options: argparse.Namespace) -> Iterator[Section]:
    models = models_by_size(options.models)
    small = [path for path, size in models.items() if 0 < size <= 200]
    groups = {
        f"formulas: {options.lint_families}": formulas_in(options.formulas, options.lint_families),
        "models of up to 200 constraints": small,
        "larger models": [path for path, size in models.items() if size > 200],
    }
    groups = {name: paths for name, paths in groups.items() if paths}
    yield "Full checks", lints.lint_table(options.program, groups, options.limit)
    yield "Growth", lints.growth_table(options.program, options.limit, options.sizes)
    edited = [path for path in small if path.suffix == ".decl"]
    yield "Latency", editing.latency_table(options.program, edited, min(100, options.edits))
    if edited:
        largest = max(edited, key=lambda path: models[path])
        yield "Endurance", editing.endurance_table(options.program, largest, options.edits)


def main() -> int:
    options = parse_arguments()
    options.out.mkdir(parents=True, exist_ok=True)
    disputed: list[Path] = []
    with (options.out / "results.md").open("w") as results:
        for sections in (decide(options, disputed), lint(options)):
            for title, table in sections:
                for stream in (results, sys.stdout):
                    print(f"## {title}\n\n{table}", file=stream, flush=True)
    for path in disputed:
        print(f"The solvers disagree on {path}", file=sys.stderr)
    return 1 if disputed else 0


if __name__ == "__main__":
    sys.exit(main())
