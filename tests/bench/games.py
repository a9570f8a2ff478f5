"""The rule `unrealizable`: FRET projects, and documents with inputs."""

import json
import re
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import run
from table import duration, markdown

INPUT = re.compile(r"\w+_(?:start|stop|fault|reset|ack)\b")
ONLY_GAMES = ["--select", "unrealizable,undecided"]
CLASH = "G(u7_reset -> !u7_valve)\nG(u7_ack -> u7_valve)\n"
REPEATS = 3

Case = tuple[str, Path, list[str]]  # A name, a file and flags.


def document_cases(writer: Path, folder: Path) -> Iterator[Case]:
    """`writer --write COUNT BOUND` prints a document about machines u0, u1 and so on."""
    for count, bound in (200, 50), (2000, 50):
        plain = subprocess.check_output([writer, "--write", str(count), str(bound)], text=True)
        inputs = sorted(set(INPUT.findall(plain)))
        declared = f"inputs {', '.join(inputs)}\n{plain}"
        calm = "".join(f"assume !{name}\n" for name in inputs if name.endswith("_start"))
        texts = {
            "with inputs": declared,
            "with a clash added": declared + CLASH,
            "with no start at the first step": declared + calm,
            "without inputs": plain,
        }
        for number, (kind, text) in enumerate(texts.items()):
            path = folder / f"{count}-{number}.ltlf"
            path.write_text(text)
            yield f"{count} rules, bounds to {bound}, {kind}", path, ONLY_GAMES


def best_run(program: str, path: Path, flags: list[str], limit: float) -> tuple[float, str | None]:
    command = [program, "check", "--format", "json", *flags, str(path.resolve())]
    runs = [run(command, 2 * limit) for _ in range(REPEATS)]
    return min(r.seconds for r in runs), runs[0].output


def row(program: str, case: Case, limit: float) -> list[object]:
    name, path, flags = case
    seconds, output = best_run(program, path, flags, limit)
    without, _ = best_run(program, path, [*flags, "--ignore", "unrealizable"], limit)
    if output is None:
        return [name, "no", "", duration(seconds), ""]
    report = json.loads(output)["files"][0]
    found = sum(finding["rule"] == "unrealizable" for finding in report["diagnostics"])
    complete = "yes" if report["complete"] else "no"
    return [name, complete, found, duration(seconds), f"{seconds / without:.1f}×"]


def games_table(program: str, projects: Path | None, writer: Path | None, limit: float) -> str:
    """Projects get every rule, and documents only this one."""
    with tempfile.TemporaryDirectory() as folder:
        paths = sorted(projects.glob("*.json")) if projects else []
        cases: list[Case] = [(f"`{path.name}`", path, []) for path in paths]
        cases += document_cases(writer, Path(folder)) if writer else []
        rows = [row(program, case, limit) for case in cases]
    return markdown(["File", "Complete", "Conflicts", "Time", "Against the rule off"], rows)
