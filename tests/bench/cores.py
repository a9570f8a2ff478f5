"""The smallest repair, and `sat --all-cores` beside a program that lists minimal cores too."""

import contextlib
import json
import os
import random
import re
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from declare_models import spoilt_model
from measure import run, usage
from table import duration, markdown

Core = frozenset[str]

PEER_FOUND_ALL = 10  # The exit status with which mus2muc says so.
PATTERNS = [
    "F {0}",
    "F {0} | F {1}",
    "G({0} -> F {1})",
    "G({0} -> X {1})",
    "G({0} -> !F {1})",
    "F {0} -> F {1}",
    "!(F {0} & F {1})",
    "(!{1} U {0}) | G !{1}",
]


def is_unsat(program: str, path: Path, limit: float) -> bool:
    return run([program, "sat", str(path)], limit).verdict == "unsat"


def repair_row(program: str, path: Path, limit: float) -> list[object]:
    command = [program, "check", "--timeout", str(limit), str(path), "--format"]
    explained, bare = usage([*command, "json"]), usage([*command, "concise"])
    repair = json.loads(explained.output)["files"][0].get("repair")
    found = [len(repair["remove"]), "yes" if repair["smallest"] else "no"] if repair else ["", ""]
    return [f"`{path.name}`", *found, duration(explained.seconds), duration(bare.seconds)]


def repair_table(program: str, models: Sequence[Path], count: int, limit: float) -> str:
    """CPU time of a check with the repair and the reasoning, and of one without."""
    with tempfile.TemporaryDirectory() as folder:
        paths = list(models)
        for size, mistakes in (count, 3), (count, 12), (3 * count, 3), (3 * count, 12):
            paths.append(Path(folder, f"mined-{size}-with-{mistakes}-added.decl"))
            paths[-1].write_text(spoilt_model(size, mistakes))
        rows = [repair_row(program, p, limit) for p in paths if is_unsat(program, p, limit)]
    return markdown(["Model", "Removes", "Smallest", "Check", "Without explaining"], rows)


def conjuncts(formula: str) -> list[str]:
    """Both programs must take the same parts of a formula as the members of its cores."""
    formula = formula.strip()
    depth, outside = 0, ""
    for character in formula:
        depth += character == "("
        outside += " " if depth else character
        depth -= character == ")"
    if not outside.strip():
        return conjuncts(formula[1:-1])
    if "&" not in outside or re.search(r"\||->", outside):
        return [formula]
    cut = outside.index("&")
    return conjuncts(formula[:cut]) + conjuncts(formula[cut + 1 :])


def random_patterns(count: int) -> list[str]:
    rng = random.Random(count)
    atoms = [f"p{i}" for i in range(max(3, count // 5))]
    drawn = (rng.choice(PATTERNS).format(*rng.sample(atoms, 2)) for _ in range(count))
    return list(dict.fromkeys(drawn))


@dataclass(frozen=True)
class Census:
    cores: set[Core]
    complete: bool
    seconds: float

    def cells(self) -> list[object]:
        return [f"{len(self.cores):,}{'' if self.complete else '+'}", duration(self.seconds)]

    def disputes(self, other: "Census") -> bool:
        return self.complete and not other.cores <= self.cores


def our_census(program: str, path: Path, limit: float) -> Census:
    start = time.perf_counter()
    command = [program, "sat", "--all-cores", "--format", "json", "--timeout", str(limit)]
    output = usage([*command, str(path)]).output
    seconds = time.perf_counter() - start
    answer = json.loads(output)
    cores = {frozenset(member["name"] for member in core) for core in answer["cores"]}
    return Census(cores, answer["complete"], seconds)


def peer_census(command: list[str], path: Path, limit: float) -> Census:
    """The peer writes a line of JSON for each core, and may leave helper processes behind."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            [*command, str(path)], stdout=output, stderr=subprocess.DEVNULL, start_new_session=True
        )
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(limit)
        seconds = time.perf_counter() - start
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        complete = process.wait() == PEER_FOUND_ALL
        output.seek(0)
        lines = [line for line in output if line.endswith("}\n")]
    return Census({frozenset(json.loads(line)["conjuncts"]) for line in lines}, complete, seconds)


def conjunctions(
    program: str, formulas: Sequence[Path], count: int, limit: float
) -> Iterator[tuple[str, list[str]]]:
    """Generated ones, and about as many again of the unsatisfiable `formulas`."""
    sizes = [count * tenths // 10 for tenths in (1, 2, 3, 5)]
    yield from (("generated", random_patterns(size)) for size in sizes)
    unsat = [path for path in formulas if is_unsat(program, path, limit)]
    unsat.sort(key=lambda path: (path.stat().st_size, path))
    for path in unsat[:: len(unsat) // (2 * len(sizes)) + 1]:
        yield f"`{path.name}`", conjuncts(path.read_text())


def census_table(
    program: str,
    peers: dict[str, list[str]],
    cases: Iterator[tuple[str, list[str]]],
    limit: float,
    wrong: list[str],
) -> str:
    """Wall time. A count ends in + if the list is not known to be whole."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "cores.ltlfconj")
        for name, parts in cases:
            path.write_text("".join(f"c{i} := {part};\n" for i, part in enumerate(parts)))
            ours = our_census(program, path, limit)
            rows.append([name, len(parts), *ours.cells()])
            for peer, command in peers.items():
                theirs = peer_census(command, path, limit)
                rows[-1] += theirs.cells()
                if ours.disputes(theirs) or theirs.disputes(ours):
                    wrong.append(f"{peer} has other cores for {name} with {len(parts)} conjuncts")
    columns = [title for peer in peers for title in (f"{peer}: cores", "Time")]
    return markdown(["Formula", "Conjuncts", "Cores", "Time", *columns], rows)
