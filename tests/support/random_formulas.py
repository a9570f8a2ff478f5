"""Random formulas, and what they mean by the definitions."""

import itertools


def holds(formula, trace, at=0):
    """A formula is a tuple, and a leaf is ("leaf", its text, a test of one step)."""
    op, *parts = formula
    if op == "leaf":
        return parts[1](trace[at])

    def left(step):
        return holds(parts[0], trace, step)

    def right(step):
        return holds(parts[1], trace, step)

    rest = range(at, len(trace))
    return {
        "!": lambda: not left(at),
        "X": lambda: at + 1 < len(trace) and left(at + 1),
        "N": lambda: at + 1 == len(trace) or left(at + 1),
        "F": lambda: any(map(left, rest)),
        "G": lambda: all(map(left, rest)),
        "O": lambda: any(map(left, range(at + 1))),
        "F[0,1]": lambda: any(map(left, rest[:2])),
        "&": lambda: left(at) and right(at),
        "|": lambda: left(at) or right(at),
        "->": lambda: not left(at) or right(at),
        "<->": lambda: left(at) == right(at),
        "U": lambda: any(right(j) and all(map(left, range(at, j))) for j in rest),
    }[op]()


def spell(formula):
    op, *parts = formula
    if op == "leaf":
        return f"({parts[0]})"
    if len(parts) == 1:
        return f"{op} {spell(parts[0])}"
    return f"({spell(parts[0])} {op} {spell(parts[1])})"


def random_formula(rng, leaves, depth=2):
    if depth == 0 or rng.random() < 0.2:
        return ("leaf", *rng.choice(leaves))
    if rng.random() < 0.6:
        op = rng.choice(["!", "X", "N", "F", "G", "G", "O", "F[0,1]"])
        return (op, random_formula(rng, leaves, depth - 1))
    op = rng.choice(["&", "|", "->", "<->", "U"])
    return (op, *(random_formula(rng, leaves, depth - 1) for _ in "ab"))


def clause_over(rng, leaves):
    formula = random_formula(rng, leaves)
    return spell(formula), lambda trace: holds(formula, trace)


def atom(name):
    return name, lambda step: step[name]


def steps_over(**values):
    return [dict(zip(values, each, strict=True)) for each in itertools.product(*values.values())]
