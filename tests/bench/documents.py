"""Full checks of requirements documents, beside those of an earlier release, in CPU time."""

import statistics
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import plants
from declare_models import mined_model, ordered_model
from measure import Check, check
from table import duration, markdown

HEADER = ["Files", "Complete", "Median", "Slowest", "Most memory"]


@dataclass(frozen=True)
class Programs:
    ours: str
    baseline: str | None
    limit: float  # Seconds per file.
    sample: int  # The most files of a group that the baseline is given.


@dataclass(frozen=True)
class Group:
    name: str
    paths: Sequence[Path]
    defects: Sequence[set[tuple[str, int]]] = ()  # By file, if they are known.


@contextmanager
def written(documents: dict[str, list[plants.Document]]) -> Iterator[list[Group]]:
    with tempfile.TemporaryDirectory() as folder:
        groups: list[Group] = []
        for name, members in documents.items():
            paths = [Path(folder, f"{len(groups)}-{i}.ltlf") for i in range(len(members))]
            for path, member in zip(paths, members, strict=True):
                path.write_text(member.text)
            groups.append(Group(name, paths, [member.defects for member in members]))
        yield groups


def figures(checks: Sequence[Check]) -> list[object]:
    seconds = [each.seconds for each in checks]
    complete = sum(each.complete for each in checks)
    times = map(duration, (statistics.median(seconds), max(seconds)))
    return [len(checks), complete, *times, f"{max(each.megabytes for each in checks):.0f} MB"]


def check_group(programs: Programs, group: Group, wrong: list[str]) -> list[Check]:
    checks = [check(programs.ours, path, programs.limit) for path in group.paths]
    for each, defects in zip(checks, group.defects, strict=False):
        if each.complete and each.defects != defects:
            wrong.append(f"Wrong findings in {group.name}: {each.defects}, not {defects}")
    return checks


def group_row(programs: Programs, group: Group, wrong: list[str]) -> list[object]:
    checks = check_group(programs, group, wrong)
    row = [group.name, *figures(checks)]
    if programs.baseline:
        sample = group.paths[:: -(-len(group.paths) // programs.sample)]
        before = [check(programs.baseline, path, programs.limit) for path in sample]
        row += [f"{sum(each.complete for each in before)} of {len(before)}", figures(before)[2]]
    return row


def group_table(programs: Programs, groups: Sequence[Group], wrong: list[str]) -> str:
    beside = ["Baseline complete", "Its median"] if programs.baseline else []
    rows = [group_row(programs, group, wrong) for group in groups if group.paths]
    return markdown(["Work", *HEADER, *beside], rows)


def headline_table(programs: Programs, count: int, wrong: list[str]) -> str:
    documents = {f"three lines, bounds of {n:,}": plants.close_calls(n) for n in (30, 500, 5000)}
    for size, longest in (count, 50), (count, 5000), (10 * count, 50), (10 * count, 5000):
        documents[f"{size:,} requirements, bounds to {longest:,}"] = [plants.plant(size, longest)]
    with written(documents) as groups:
        return group_table(programs, groups, wrong)


def shape_table(programs: Programs, count: int, wrong: list[str]) -> str:
    """Each shape at two sizes with short deadlines, and at the smaller with long ones."""
    sizes = (count, 5000), (count, 50), (10 * count, 50)
    documents = {
        name: [plants.plant(*size, shape) for size in sizes]
        for name, shape in plants.SHAPES.items()
    }
    documents["a relay"] = [plants.relay(*size) for size in sizes]
    documents["a relay that takes time"] = [plants.relay(*size, earliest=1) for size in sizes]
    rows = []
    with written(documents) as groups:
        for group in groups:
            checks = check_group(programs, group, wrong)
            times = [duration(each.seconds) if each.complete else "incomplete" for each in checks]
            _, small, large = checks
            growth = large.seconds / small.seconds, large.megabytes / small.megabytes
            rows.append(
                [group.name, *times, f"{large.megabytes:.0f} MB", *map("{:.1f}×".format, growth)]
            )
    header = ["Shape", *(f"{size:,}, bounds to {longest:,}" for size, longest in sizes)]
    return markdown([*header, "Its memory", "Time grew", "Memory grew"], rows)


def model_table(programs: Programs, count: int, wrong: list[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        groups = []
        for name, generate in ("ordered", ordered_model), ("mined", mined_model):
            paths = [Path(folder, f"{name}{seed}.decl") for seed in (1, 2, 3)]
            for seed, path in enumerate(paths, 1):
                path.write_text(generate(5 * count, 35, seed))
            groups.append(Group(f"{5 * count:,} constraints on 35 activities, {name}", paths))
        return group_table(programs, groups, wrong)
