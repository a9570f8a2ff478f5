"""`replay` on an XES log: beside other checkers, with many constraints, and with the log enlarged.

A peer's command gets a .decl file and the log as its last arguments, and prints how many cases
violate each constraint, with blanks between.
"""

import gzip
import itertools
import json
import random
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

from measure import usage, with_peak_memory
from table import duration, markdown

FEW, MANY, COPIES, REPEATS = 10, 1000, 10, 5
TEMPLATES = [
    *(
        f"{kind}{word}"
        for kind in ("", "Alternate ", "Chain ")
        for word in ("Response", "Precedence")
    ),
    *("Responded Existence", "Not Responded Existence", "Not Response", "Not Chain Response"),
]
PLAIN = ["| | |"]
CONDITIONS = [
    "|A.org:resource > 10800 | |",
    "| |same org:resource |",
    "| | |0,2,d",
    "|A.lifecycle:transition is COMPLETE |T.lifecycle:transition is COMPLETE |",
]


def generate(cases: int, path: Path) -> Path:
    """For a run that is given no log."""
    rng = random.Random(1)
    with path.open("w") as log:
        log.write("<log>\n")
        for _ in range(cases):
            log.write("<trace>\n")
            for day in range(1, rng.randint(2, 28)):
                log.write(
                    f'<event><string key="concept:name" value="task {rng.randrange(12)}"/>'
                    f'<int key="org:resource" value="{rng.randrange(10795, 10805)}"/>'
                    f'<date key="time:timestamp" value="2024-02-{day:02}T12:00:00Z"/></event>\n'
                )
            log.write("</trace>\n")
        log.write("</log>\n")
    return path


def enlarge(log: Path, path: Path) -> Path:
    """Each copy turns the events of every case by one more place, so its cases are new ones."""
    data = log.read_bytes()
    data = gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data
    head, *traces = re.split(rb"(?=<trace\b)", data[: data.rindex(b"</log>")])
    with gzip.open(path, "wb", compresslevel=1) as larger:
        larger.write(head)
        for turn, trace in itertools.product(range(COPIES), traces):
            start, *events = re.split(rb"(?=<event\b)", trace.replace(b"</trace>", b""))
            cut = turn % max(1, len(events))
            larger.write(b"".join([start, *events[cut:], *events[:cut], b"</trace>\n"]))
        larger.write(b"</log>\n")
    return path


def write_model(activities: list[str], count: int, fields: list[str], path: Path) -> Path:
    """The smaller models are the first lines of the larger."""
    candidates = list(itertools.product(TEMPLATES, itertools.permutations(activities, 2)))
    random.Random(1).shuffle(candidates)
    chosen = zip(range(count), itertools.cycle(candidates), itertools.cycle(fields))
    path.write_text("".join(f"{name}[{a}, {b}] {rest}\n" for _, (name, (a, b)), rest in chosen))
    return path


@dataclass(frozen=True)
class Replayed:
    events: int
    violated: list[int]
    seconds: float  # Of CPU time.
    megabytes: float


def command_for(program: str, model: Path, log: Path) -> list[str]:
    return [program, "replay", "--no-config", "--format", "json", str(model), str(log)]


def replay(program: str, model: Path, log: Path) -> Replayed:
    result, megabytes = with_peak_memory(command_for(program, model, log))
    report = json.loads(result.output)
    violated = [constraint["violated"] for constraint in report["constraints"]]
    return Replayed(report["events"], violated, result.seconds, megabytes)


def fastest(program: str, models: list[Path], log: Path) -> list[Replayed]:
    """The models take turns, so that a busy moment slows them alike."""
    rounds = [[replay(program, model, log) for model in models] for _ in range(REPEATS)]
    return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds, strict=True)]


def activities_of(program: str, log: Path, folder: Path) -> list[str]:
    (folder / "empty.decl").touch()
    result = usage(command_for(program, folder / "empty.decl", log))
    if not result.output:
        raise SystemExit(result.errors.decode())
    return sorted(entry["name"] for entry in json.loads(result.output)["onlyInLog"])


def row(name: str, run: Replayed, base: Replayed) -> list[object]:
    ratio, memory = f"{run.seconds / base.seconds:.1f}×", f"{run.megabytes:.0f} MB"
    return [name, f"{run.events:,}", f"{len(run.violated):,}", duration(run.seconds), ratio, memory]


def replay_table(
    program: str, given: Path | None, cases: int, peers: dict[str, list[str]], wrong: list[str]
) -> str:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        log = given.resolve() if given else generate(cases, folder / "generated.xes")
        activities = activities_of(program, log, folder)

        def model(count: int, fields: list[str]) -> Path:
            return write_model(activities, count, fields, folder / f"{count}-{len(fields)}.decl")

        rows, bases = [], []
        for label, fields in ("ltlf-lint", PLAIN), ("ltlf-lint, with conditions", CONDITIONS):
            few, many = fastest(program, [model(FEW, fields), model(MANY, fields)], log)
            rows += [row(label, few, few), row(label, many, few)]
            bases.append(few)
        larger = replay(program, model(MANY, PLAIN), enlarge(log, folder / "larger.xes.gz"))
        rows.append(row(f"ltlf-lint, {COPIES} times the log", larger, bases[0]))
        for peer, command in peers.items():
            result, megabytes = with_peak_memory([*command, str(model(FEW, PLAIN)), str(log)])
            counts = [int(word) for word in result.output.split() if word.isdigit()]
            if counts != bases[0].violated:
                wrong.append(f"{peer} counts {counts} in {log.name}, not {bases[0].violated}")
            rows.append(
                row(peer, Replayed(bases[0].events, counts, result.seconds, megabytes), bases[0])
            )
    header = [f"`{log.name}`", "Events", "Constraints", "CPU time", f"Against our {FEW}", "Memory"]
    return markdown(header, rows)
