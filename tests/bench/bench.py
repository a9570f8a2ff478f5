"""Benchmarks ltlf-lint, alone and beside other programs. docs/performance.md has the method."""

import argparse
import re
import shlex
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import cactus
import cores
import documents
import editing
import games
import logs
import plants
import solvers
from growth import growth_table, memory_table

Section = tuple[str, str]
Part = Callable[[argparse.Namespace, list[str]], Iterator[Section]]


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


def programs(options: argparse.Namespace) -> documents.Programs:
    return documents.Programs(options.program, options.baseline, options.limit, options.sample)


def commands(given: list[str]) -> dict[str, list[str]]:
    return {name: shlex.split(line) for name, line in (pair.split("=", 1) for pair in given)}


def headline(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    yield "Documents", documents.headline_table(programs(options), options.requirements, wrong)


def shapes(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    yield "Shapes", documents.shape_table(programs(options), options.requirements, wrong)


def models(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    yield "Dense models", documents.model_table(programs(options), options.requirements, wrong)


def files(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    sizes = models_by_size(options.models)
    groups = {
        f"formulas: {family}": formulas_in(options.formulas, family)
        for family in options.lint_families
    }
    groups["models of up to 200 constraints"] = [p for p, n in sizes.items() if 0 < n <= 200]
    groups["larger models"] = [path for path, size in sizes.items() if size > 200]
    for name, folder in (given.split("=", 1) for given in options.check):
        groups[name] = sorted(Path(folder).resolve().rglob("*.*ltl*"))
    listed = [documents.Group(name, paths) for name, paths in groups.items()]
    yield "Full checks", documents.group_table(programs(options), listed, wrong)


def inputs(options: argparse.Namespace, _: list[str]) -> Iterator[Section]:
    if options.projects or options.writer:
        table = games.games_table(options.program, options.projects, options.writer, options.limit)
        yield "Inputs", table


def conflicts(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    program, count, limit = options.program, options.requirements, options.limit
    yield "Repairs", cores.repair_table(program, list(models_by_size(options.models)), count, limit)
    cases = cores.conjunctions(program, formulas_in(options.formulas, "conjunction"), count, limit)
    yield "All cores", cores.census_table(program, commands(options.core_peer), cases, limit, wrong)


def edits(options: argparse.Namespace, _: list[str]) -> Iterator[Section]:
    count = min(100, options.edits)
    document = plants.plant(10 * options.requirements, 50)
    yield "Edits in a document", editing.document_table(programs(options), document, count)
    sizes = {p: n for p, n in models_by_size(options.models).items() if 0 < n <= 200}
    edited = [path for path in sizes if path.suffix == ".decl"]
    yield "Latency", editing.latency_table(options.program, edited, count)
    if edited:
        largest = max(edited, key=lambda path: sizes[path])
        yield "Endurance", editing.endurance_table(options.program, largest, options.edits)


def replay(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    cases, peers = 10 * options.requirements, commands(options.log_peer)
    yield "Replaying", logs.replay_table(options.program, options.log, cases, peers, wrong)


def growth(options: argparse.Namespace, _: list[str]) -> Iterator[Section]:
    yield "Growth", growth_table(options.program, options.limit, options.sizes)


def release(options: argparse.Namespace, _: list[str]) -> Iterator[Section]:
    paths = formulas_in(options.formulas, options.families)
    if paths and options.baseline:
        table = solvers.release_table(options.program, options.baseline, paths, options.limit)
        yield "Deciding, beside the baseline", table


def decide(options: argparse.Namespace, wrong: list[str]) -> Iterator[Section]:
    paths = formulas_in(options.formulas, options.families)
    if not paths:
        return
    peers = commands(options.peer)
    results = solvers.solve_all(options.program, peers, options.limit, paths, options.jobs)
    wrong += [f"The solvers disagree on {result.path}" for result in results if result.disputed]
    cactus.draw(results, [solvers.OURS, *peers], options.limit, options.out / "cactus.png")
    yield "Deciding", solvers.family_table(results, list(peers))
    yield "Where a peer is ahead", solvers.peer_leads(results, list(peers))
    yield "Peak memory", memory_table(options.program, paths, options.limit)


PARTS: dict[str, Part] = {
    part.__name__: part
    for part in (
        headline,
        shapes,
        models,
        files,
        inputs,
        conflicts,
        edits,
        replay,
        growth,
        release,
        decide,
    )
}


def parse_arguments() -> argparse.Namespace:
    def program(path: str) -> str:
        return str(Path(path).resolve())

    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("program", type=program)
    add("--out", type=Path, required=True, help="folder for results.md and cactus.png")
    add("--parts", nargs="+", choices=list(PARTS), default=list(PARTS))
    add("--baseline", type=program, help="an earlier ltlf-lint")
    add("--sample", type=int, default=4, help="the most files of a group for the baseline")
    add("--formulas", type=Path, help="folder with a folder of .ltlf files for each family")
    add("--models", type=Path, help="folder of Declare models")
    add("--projects", type=Path, help="folder of FRET projects")
    add("--writer", type=Path, help="a program that writes documents; see games.py")
    add("--check", action="append", default=[], metavar="NAME=FOLDER", help="of .ltlf or .mltl")
    add("--peer", action="append", default=[], metavar="NAME=COMMAND", help="reads standard input")
    add("--core-peer", action="append", default=[], metavar="NAME=COMMAND", help="see cores.py")
    add("--log", type=Path, help="an XES file to replay, in place of a generated one")
    add("--log-peer", action="append", default=[], metavar="NAME=COMMAND", help="see logs.py")
    add("--families", default="", metavar="REGEX", help="the families to decide")
    add("--lint-families", nargs="*", default=["industrial", "mined"], help="those to check")
    add("--limit", type=float, default=10, help="seconds per file")
    add("--jobs", type=int, default=1, help="files decided at a time")
    add("--requirements", type=int, default=200, help="in the smaller generated documents")
    add("--edits", type=int, default=10_000, help="length of the endurance run")
    add("--sizes", type=int, nargs="+", default=[250, 2500, 25_000], help="for the growth table")
    return parser.parse_args()


def main() -> int:
    options = parse_arguments()
    options.out.mkdir(parents=True, exist_ok=True)
    wrong: list[str] = []
    with (options.out / "results.md").open("w") as results:
        for part in options.parts:
            for title, table in PARTS[part](options, wrong):
                for stream in (results, sys.stdout):
                    print(f"## {title}\n\n{table}", file=stream, flush=True)
    for fault in wrong:
        print(fault, file=sys.stderr)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
