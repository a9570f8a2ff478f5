"""The language server as an editor meets it: latency after an edit, and memory after many."""

import random
import re
import statistics
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from documents import Programs
from lsp_client import Client, Json, replacement
from plants import Document
from table import duration, markdown

URI = "untitled:bench"
LATENCY_HEADER = ["Samples", "Median", "95%", "Slowest"]


def retyping(number: int, line: str, changed: str) -> Iterator[Json]:
    """Delete the line, retype half of it, finish it, change it, and undo that."""
    shown = line
    for text in ("", line[: len(line) // 2], line, changed, line):
        yield replacement((number, 0), (number, len(shown.encode("utf-16-le")) // 2), text)
        shown = text


def model_edits(lines: Sequence[str], rng: random.Random) -> Iterator[Json]:
    """For ever. The change swaps a constraint's activities."""
    constraints = [n for n, line in enumerate(lines) if "[" in line and line[0] not in "#/"]
    while True:
        number = rng.choice(constraints)
        head, _, rest = lines[number].partition("[")
        arguments, _, tail = rest.partition("]")
        swapped = f"{head}[{', '.join(a.strip() for a in reversed(arguments.split(',')))}]{tail}"
        yield from retyping(number, lines[number], swapped)


def requirement_edits(lines: Sequence[str], rng: random.Random) -> Iterator[Json]:
    """For ever. The change is to a bound, or negates a name."""
    while True:
        number = rng.randrange(len(lines))
        line = lines[number]
        changed = re.sub(r"\d+\]", "7]", line) if "[" in line else line.replace("s", "!s", 1)
        yield from retyping(number, line, changed)


def timed_edits(
    client: Client, changes: Iterator[Json], count: int
) -> Iterator[tuple[float, float]]:
    """For each edit, the time until its final diagnostics and the server's CPU time."""
    servers_clock = ~client.process.pid << 3 | 2  # As clock_getcpuclockid has it on Linux.
    client.checked(URI)
    for _, edit in zip(range(count), changes, strict=False):
        start, spent = time.perf_counter(), time.clock_gettime(servers_clock)
        client.change(URI, edit)
        client.checked(URI)
        yield time.perf_counter() - start, time.clock_gettime(servers_clock) - spent
        client.received.clear()


def edit_latencies(client: Client, model: Path, count: int) -> list[float]:
    text = model.read_text()
    client.open(URI, text, "decl")
    changes = model_edits(text.splitlines(), random.Random(1))
    return [latency for latency, _ in timed_edits(client, changes, count)]


def document_table(programs: Programs, document: Document, count: int) -> str:
    """The baseline gets only a few edits, since each may use up its time-out."""
    rows = []
    sides = ("", programs.ours, count), ("baseline: ", programs.baseline, min(count, 2))
    for name, program, edit_count in sides:
        if program is None:
            continue
        with Client(program) as client:
            client.initialize()
            client.open(URI, document.text, "ltlf")
            changes = requirement_edits(document.lines, random.Random(1))
            latencies, spent = zip(*timed_edits(client, changes, edit_count), strict=True)
        rows.append(latency_row(f"{name}edit to final diagnostics", latencies))
        rows.append(latency_row(f"{name}the server's CPU time for it", spent))
    return markdown([f"{len(document.lines):,} lines", *LATENCY_HEADER], rows)


def latency_row(name: str, latencies: Sequence[float]) -> list[object]:
    ordered = sorted(latencies)
    figures = statistics.median(ordered), ordered[len(ordered) * 95 // 100], ordered[-1]
    return [name, len(ordered), *map(duration, figures)]


def pigeonhole(holes: int) -> str:
    """Keeps any SAT solver busy for hours."""
    pigeons = range(holes + 1)
    lines = ["(" + " | ".join(f"p{p}_{h}" for h in range(holes)) + ")" for p in pigeons]
    lines += [f"!p{p}_{h} | !p{q}_{h}" for h in range(holes) for p in pigeons for q in range(p)]
    return "\n".join(lines) + "\n"


def busy_latencies(client: Client, rounds: int) -> tuple[list[float], list[float]]:
    """While a hard check runs: the time to answer a request, and to check a new, easy text."""
    requests, changes = [], []
    client.open(URI, "F a\n", "ltlf")
    for _ in range(rounds):
        client.change(URI, pigeonhole(14))
        time.sleep(0.3)
        start = time.perf_counter()
        client.request("textDocument/codeLens", {"textDocument": {"uri": URI}})
        answered = time.perf_counter()
        client.change(URI, "F a\n")
        client.checked(URI)
        requests.append(answered - start)
        changes.append(time.perf_counter() - answered)
    return requests, changes


def latency_table(program: str, models: Sequence[Path], edits_per_model: int) -> str:
    latencies = []
    for model in models:
        with Client(program) as client:
            client.initialize()
            latencies += edit_latencies(client, model, edits_per_model)
    with Client(program) as client:
        client.initialize()
        requests, changes = busy_latencies(client, 20)
    rows = [
        latency_row("a request during a hard check", requests),
        latency_row("a new edit during a hard check", changes),
    ]
    if latencies:
        rows.insert(0, latency_row(f"edit to final diagnostics, {len(models)} models", latencies))
    return markdown(["What", *LATENCY_HEADER], rows)


def resident_megabytes(client: Client) -> float:
    status = Path(f"/proc/{client.process.pid}/status").read_text()
    return int(status.partition("VmRSS:")[2].split()[0]) / 1024


def endurance_table(program: str, model: Path, count: int) -> str:
    text = model.read_text()
    marks = [count // 10, count // 2, count]
    memory = []
    with Client(program) as client:
        client.initialize()
        client.open(URI, text, "decl")
        for done, edit in enumerate(model_edits(text.splitlines(), random.Random(2)), 1):
            client.change(URI, edit)
            client.checked(URI)
            client.received.clear()
            if done in marks:
                memory.append(f"{resident_megabytes(client):.1f} MB")
            if done == count:
                break
    return markdown(["Edits", *map(str, marks)], [["Resident memory", *memory]])
