"""Generated Declare models."""

import random
from collections.abc import Callable


def mined_model(count: int, activities: int, seed: int = 1) -> str:
    """Declare constraints that all hold on a log of traces which loosely follow one order."""
    rng = random.Random(seed)
    log = []
    for _ in range(30):
        present = [a for a in range(activities) if a % 3 or rng.random() < 0.7]
        log.append(sorted(present, key=lambda a: a + rng.uniform(0, activities / 5)))
    tests: dict[str, Callable[[int | None, int | None], bool]] = {
        "Response": lambda a, b: a is None or (b is not None and a < b),
        "Precedence": lambda a, b: b is None or (a is not None and a < b),
        "Alternate Response": lambda a, b: a is None or (b is not None and a < b),
        "Responded Existence": lambda a, b: a is None or b is not None,
        "Not Response": lambda a, b: a is None or b is None or b < a,
        "Not Chain Succession": lambda a, b: a is None or b != a + 1,
    }
    places = [{activity: place for place, activity in enumerate(trace)} for trace in log]
    lines = [
        f"{template}[A{a}, A{b}] | | |"
        for template, holds in tests.items()
        for a in range(activities)
        for b in range(activities)
        if a != b and all(holds(trace.get(a), trace.get(b)) for trace in places)
    ]
    return "\n".join(rng.sample(lines, min(count, len(lines)))) + "\n"


def spoilt_model(count: int, mistakes: int) -> str:
    """A mined model in which everything happens, with orderings added that run against it."""
    activities = max(10, count // 12)
    rng = random.Random(count)
    pairs = (sorted(rng.sample(range(activities), 2)) for _ in range(mistakes))
    lines = [f"Existence[A{a}] | |\n" for a in range(activities)]
    lines += [f"Precedence[A{late}, A{early}] | | |\n" for early, late in pairs]
    return mined_model(count, activities) + "".join(lines)


def ordered_model(count: int, activities: int, seed: int = 1) -> str:
    """Declare constraints between random pairs of activities, which all agree with one order."""
    rng = random.Random(seed)
    forwards = ["Response", "Precedence", "Responded Existence", "Alternate Precedence"]
    backwards = ["Not Response", "Not Chain Succession"]
    pairs = [(a, b) for b in range(activities) for a in range(b)]
    lines = [f"{template}[A{a}, A{b}] | | |" for a, b in pairs for template in forwards]
    lines += [f"{template}[A{b}, A{a}] | | |" for a, b in pairs for template in backwards]
    return "\n".join(rng.sample(lines, min(count, len(lines)))) + "\n"


def sparse_model(count: int) -> str:
    """Orderings that all follow one hidden sequence, so that the model has a trace."""
    rng = random.Random(count)
    lines = ["Existence[A0] | |"]
    while len(lines) < count:
        early, late = sorted(rng.sample(range(count // 10), 2))
        template = rng.choice(["Precedence", "Not Response", "Not Chain Succession"])
        first, second = (early, late) if template == "Precedence" else (late, early)
        lines.append(f"{template}[A{first}, A{second}] | | |")
    return "\n".join(lines) + "\n"
