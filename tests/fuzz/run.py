"""Runs the fuzz targets: briefly and repeatably, or for a given time each."""

import argparse
import re
import resource
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
# Instrumented frames are several times the size of plain ones.
STACK_BYTES = 256 << 20
SECONDS_PER_INPUT = 60
PROGRESS = re.compile(r"#\d+\t|\tNEW_FUNC|INFO:|stat::|.* in fuzzer::")


@dataclass(frozen=True)
class Target:
    seeds: tuple[str, ...]  # Extensions of the fixtures and examples that it starts from.
    dictionary: str | None
    longest_input: int
    smoke_runs: int


TARGETS = {
    "differential": Target((".ltlf",), None, 128, 1500),
    "values": Target((".lsp",), None, 16, 40),
    "games": Target((".ltlf",), "specification", 256, 300),
    "lint": Target((".ltlf", ".decl"), "specification", 256, 600),
    "ltlf": Target((".ltlf", ".ltlfconj"), "specification", 512, 4000),
    "formatter": Target((".ltlf", ".ltlfconj", ".decl"), "specification", 384, 3000),
    "decl": Target((".decl",), "specification", 512, 4000),
    "json": Target((".json",), "json", 2048, 10000),
    "xml": Target((".xml",), "xml", 4096, 5000),
    "xes": Target((".xes",), "xes", 2048, 5000),
    "csv": Target((".csv",), "csv", 512, 5000),
    "transport": Target((".lsp", ".json"), "json", 1024, 20000),
}


def fresh_seeds(name: str, folder: Path) -> Path:
    """Gather the fixtures, the examples and the inputs that once failed."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    places = (ROOT / "tests/fixtures", ROOT / "tests/cli", ROOT / "examples", HERE / "seeds")
    paths = [p for place in places for p in place.rglob("*") if p.suffix in TARGETS[name].seeds]
    if not paths:
        sys.exit(f"{name} has no seeds")
    for number, path in enumerate(sorted(paths) + kept_inputs(name)):
        shutil.copyfile(path, folder / f"{number:04}")
    return folder


def kept_inputs(name: str) -> list[Path]:
    return sorted((HERE / "kept" / name).glob("*"))


def commands(name: str, build: Path, seconds: int | None) -> list[list[str]]:
    target, work = TARGETS[name], build / "work" / name
    seeds = fresh_seeds(name, work / "seeds")
    common = [str(build / name), f"-timeout={SECONDS_PER_INPUT}", f"-artifact_prefix={work}/"]
    search = [*common, f"-max_len={target.longest_input}", "-print_final_stats=1"]
    if target.dictionary:
        search.append(f"-dict={HERE / 'dictionaries' / target.dictionary}.dict")
    if seconds is None:
        search += ["-seed=1", f"-runs={target.smoke_runs}"]
    else:
        (work / "corpus").mkdir(exist_ok=True)
        search += [f"-max_total_time={seconds}", str(work / "corpus")]
    replay = [[*common, *map(str, kept_inputs(name))]] if kept_inputs(name) else []
    return [*replay, [*search, str(seeds)]]


def fuzz(name: str, build: Path, seconds: int | None) -> bool:
    for command in commands(name, build, seconds):
        result = subprocess.run(command, capture_output=True, text=True, errors="replace")
        (build / "work" / name / "log").write_text(result.stderr)
        if result.returncode != 0:
            lines = [line for line in result.stderr.splitlines() if not PROGRESS.match(line)]
            print(f"{name}: FAILED", *lines[-80:], sep="\n", flush=True)
            return False
    runs = re.findall(r"number_of_executed_units: (\d+)", result.stderr)[-1]
    edges = re.findall(r" cov: (\d+)", result.stderr)[-1]
    print(f"{name}: {int(runs):,} inputs, {int(edges):,} edges", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder with the targets")
    parser.add_argument("targets", nargs="+", choices=list(TARGETS))
    parser.add_argument("--seconds", type=int, help="per target; without it, a short seeded pass")
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()

    _, most = resource.getrlimit(resource.RLIMIT_STACK)
    stack = STACK_BYTES if most == resource.RLIM_INFINITY else min(STACK_BYTES, most)
    resource.setrlimit(resource.RLIMIT_STACK, (stack, most))
    with ThreadPoolExecutor(options.jobs) as pool:
        passed = list(pool.map(lambda n: fuzz(n, options.build, options.seconds), options.targets))
    print(f"{passed.count(True)} passed, {passed.count(False)} failed")
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
