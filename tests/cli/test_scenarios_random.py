"""The rule `scenario` on random files, held to the definitions by trying every open value and
every short continuation."""

import itertools
import random
import re
from dataclasses import dataclass

import pytest

from effort import assert_variety, rounds
from program import check_text
from random_formulas import atom, clause_over, steps_over

FILES = rounds(30)
SCENARIOS = 8
# A claim that nothing mends a trace is tried with few steps. To find what does may take more.
FEW_STEPS, MANY_STEPS = 2, 6


@dataclass
class World:
    header: str
    leaves: list
    steps: list  # Those that the declarations admit.
    values: tuple = ()  # What a scenario may say that `x` is; None leaves it open.


BOTH = steps_over(a=[False, True], b=[False, True])
ATOMS = [atom("a"), atom("b")]
WORLDS = {
    "atoms": World("atoms a, b\n", ATOMS, BOTH),
    "activities": World("activities a, b\n", ATOMS, [s for s in BOTH if not all(s.values())]),
    "closed": World(
        "activities a, b # ltlf-lint: alphabet closed\n",
        ATOMS,
        [step for step in BOTH if sum(step.values()) == 1],
    ),
    "values": World(
        "atoms a\nvar x: 0..2\n",
        [atom("a"), ("x > 0", lambda s: s["x"] > 0), ("x = 1", lambda s: s["x"] == 1)],
        steps_over(a=[False, True], x=[0, 1, 2]),
        (None, None, None, None, 0, 0, 1, 1, 2, 2, 3),
    ),
}


def random_step(rng, world):
    step = dict(rng.choice(world.steps if world.values or rng.random() < 0.9 else BOTH))
    if world.values:
        step["x"] = rng.choice(world.values)
    return {name: value for name, value in step.items() if value is not None}


def spell_steps(steps):
    def spell(step):
        listed = [f"x = {v}" if name == "x" else name for name, v in step.items() if v is not False]
        return "{" + ", ".join(listed) + "}"

    runs = [(text, len(list(run))) for text, run in itertools.groupby(map(spell, steps))]
    return " ".join(text if times == 1 else f"{text}*{times}" for text, times in runs)


def can_satisfy(world, tests, steps, more=0):
    """Whether some values, and at most that many more steps, make all the tests pass."""
    choices = [[s for s in world.steps if step.items() <= s.items()] for step in steps]
    return any(
        trace and all(test(trace) for test in tests)
        for added in range(more + 1)
        for trace in itertools.product(*choices, *[world.steps] * added)
    )


def check_breach(world, tests, steps, message, core):
    everything = tests.values()
    if fatal := re.search(r"step (\d+)", message):
        step = int(fatal[1])
        assert not can_satisfy(world, everything, steps[:step], FEW_STEPS)
        assert step == 1 or can_satisfy(world, everything, steps[: step - 1], MANY_STEPS)
    else:
        assert can_satisfy(world, everything, steps, MANY_STEPS)
    if not can_satisfy(world, [], steps):
        return
    broken = [name for name, test in tests.items() if not can_satisfy(world, [test], steps)]
    assert re.findall(r"`(c\d)`", message) == (broken or core)
    assert not can_satisfy(world, [tests[name] for name in core], steps)
    for spared in core:
        assert can_satisfy(world, [tests[name] for name in core if name != spared], steps)


def try_file(folder, rng, world):
    """Returns how many scenarios failed."""
    # The `| false` makes each constraint one clause.
    clauses = {f"c{i}": clause_over(rng, world.leaves) for i in range(rng.randint(1, 3))}
    tests = {name: test for name, (_, test) in clauses.items()}
    scenarios = [
        (rng.random() < 0.7, [random_step(rng, world) for _ in range(rng.randint(1, 4))])
        for _ in range(SCENARIOS)
    ]
    text = world.header + "".join(f"{name}: {c[0]} | false\n" for name, c in clauses.items())
    first_line = text.count("\n") + 1
    for accepts, steps in scenarios:
        text += f"{'accept' if accepts else 'reject'} {spell_steps(steps)}\n"
    print(text)
    report = check_text(folder, text, "--verify", "--select", "scenario")
    assert report["complete"] and report["verdict"] in ("sat", "unsat")
    findings = {d["range"]["start"]["line"]: d for d in report["diagnostics"]}
    for line, (accepts, steps) in enumerate(scenarios, first_line):
        fails = report["verdict"] == "sat" and accepts != can_satisfy(world, tests.values(), steps)
        assert (line in findings) == fails, line
        if fails and accepts:
            core = [member["name"] for member in findings[line].get("core", [])]
            check_breach(world, tests, steps, findings[line]["message"], core)
    return len(findings)


@pytest.mark.parametrize("kind", WORLDS)
def test_findings_agree_with_the_definitions(tmp_path, kind):
    failed = [try_file(tmp_path, random.Random(f"{kind}{n}"), WORLDS[kind]) for n in FILES]
    assert_variety(1 < sum(failed) / len(FILES) < SCENARIOS - 1)
