"""`diff` on random pairs, held to the definitions by going through every short trace."""

import itertools
import json
import operator
import random
from dataclasses import dataclass, field, replace
from fractions import Fraction

import pytest

from cli_support import run_in
from effort import assert_variety, rounds
from random_formulas import atom, clause_over, steps_over

PAIRS = 50
RELATIONS = {
    (False, False): "equivalent",
    (True, False): "stronger",
    (False, True): "weaker",
    (True, True): "incomparable",
}


@dataclass
class Version:
    name: str
    header: str
    admits: object  # Tests one step.
    clauses: list = field(default_factory=list)  # Each a text and a test of a trace.

    def text(self):
        return self.header + "".join(f"{text}\n" for text, _ in self.clauses)

    def allows(self, trace):
        return all(map(self.admits, trace)) and all(test(trace) for _, test in self.clauses)


class Alphabets:
    steps = steps_over(a=[False, True], b=[False, True], c=[False, True])
    longest, exact = 3, True

    def header(self, rng):
        activities = rng.choice(["", "", "ab", "bc", "abc"])
        closed = activities and rng.random() < 0.3
        text = "# ltlf-lint: alphabet closed\n" if closed else ""
        text += f"activities {', '.join(activities)}\n" if activities else ""
        text += "".join(f"atoms {name}\n" for name in "abc" if name not in activities)
        counts = (1,) if closed else (0, 1)
        return Version("ltlf", text, lambda step: sum(step[x] for x in activities) in counts)

    def clause(self, rng):
        return clause_over(rng, [atom(name) for name in "abc"])


class Values:
    steps = steps_over(x=[Fraction(n, 2) for n in range(-1, 8)], m=["idle", "run", "safe", "off"])
    longest, exact = 2, True

    def header(self, rng):
        low, high, whole = rng.choice([0, 0, 1]), rng.choice([2, 3, 3]), rng.random() < 0.6
        names = ["idle", "run", *rng.sample(["safe", "off"], rng.randint(0, 2))]
        rng.shuffle(names)
        point = "" if whole else ".0"
        return Version(
            "ltlf",
            f"var x: {low}{point}..{high}{point}\nvar m: {{{', '.join(names)}}}\n",
            lambda s: low <= s["x"] <= high and s["m"] in names and not (whole and s["x"] % 1),
        )

    def clause(self, rng):
        signs = {"<": operator.lt, ">=": operator.ge, "=": operator.eq, ">": operator.gt}
        leaves = [
            (f"x {sign} {n}", lambda step, sign=sign, n=n: signs[sign](step["x"], n))
            for sign in signs
            for n in (1, 2)
        ]
        leaves += [(f"m = {v}", lambda step, v=v: step["m"] == v) for v in ("idle", "run")] * 3
        return clause_over(rng, leaves)


class Unknowns:
    steps = steps_over(p=[False, True], x=[0, 1, 2], y=[0, 1])
    longest, exact = 2, False

    def header(self, _):
        return Version("ltlf", "atoms p\nvar x: 0..2\nvar y: 0..1\n", lambda _: True)

    def clause(self, rng):
        leaves = [
            atom("p"),
            atom("p"),
            ("x > 0", lambda step: step["x"] > 0),
            ("x * y > 0", lambda step: step["x"] * step["y"] > 0),
            ("x * x > 1", lambda step: step["x"] > 1),
            ("y * y > 1", lambda _: False),
        ]
        return clause_over(rng, leaves)


def each(trace, activates, is_met):
    return all(is_met(i) for i, event in enumerate(trace) if activates(event))


# By name: a test of a trace, given tests of an activation, and of a target for an activation.
TEMPLATES = {
    "Existence": lambda t, a, _: any(map(a, t)),
    "Absence": lambda t, a, _: not any(map(a, t)),
    "Init": lambda t, a, _: a(t[0]),
    "Response": lambda t, a, b: each(t, a, lambda i: any(b(t[i], e) for e in t[i + 1 :])),
    "Chain Response": lambda t, a, b: each(
        t, a, lambda i: any(b(t[i], e) for e in t[i + 1 : i + 2])
    ),
    "Not Response": lambda t, a, b: each(t, a, lambda i: not any(b(t[i], e) for e in t[i + 1 :])),
    "Precedence": lambda t, a, b: each(t, a, lambda i: any(b(t[i], e) for e in t[:i])),
}
CONDITIONS = {
    "": lambda _: True,
    "@.n > 1": lambda event: event["n"] > 1,
    "@.n <= 2": lambda event: event["n"] <= 2,
    "@.k is red": lambda event: event["k"] == "red",
    "@.k is not blue": lambda event: event["k"] != "blue",
}


class Models:
    steps = (
        *(
            {"a": name == "a", "b": name == "b", **values}
            for name in "ab"
            for values in steps_over(n=[1, 2, 3], k=["red", "blue", "grey"])
        ),
        {"a": False, "b": False},
    )
    longest, exact = 2, True
    windows = ("",)

    def header(self, rng):
        most, colours = rng.choice([2, 3, 3]), ["red", "blue", *rng.choice([[], ["grey"]])]
        rng.shuffle(colours)
        text = "activity a\nactivity b\nbind a: n, k\nbind b: n, k\n"
        text += f"n: integer between 1 and {most}\nk: {', '.join(colours)}\n"
        return Version(
            "decl", text, lambda s: not (s["a"] or s["b"]) or (s["n"] <= most and s["k"] in colours)
        )

    def clause(self, rng):
        name, (a, b) = rng.choice(list(TEMPLATES)), rng.sample("ab", 2)
        first, second = (rng.choice(["", *CONDITIONS]) for _ in "12")
        window = rng.choice(self.windows)
        if name in ("Existence", "Absence", "Init"):
            text = f"{name}[{a}] |{first.replace('@', 'A')} |{window}"
        else:
            arguments = f"{b}, {a}" if name == "Precedence" else f"{a}, {b}"
            text = f"{name}[{arguments}] |{first.replace('@', 'A')} "
            text += f"|{second.replace('@', 'T')} |{window}"
        # Every event is at the same time, so only a window that starts at 0 lets any through.
        in_time, unary = not window.startswith("1"), "," not in text.split("|")[0]
        return text, lambda trace: TEMPLATES[name](
            trace,
            lambda event: event[a] and CONDITIONS[first](event) and (in_time or not unary),
            lambda _, event: event[b] and CONDITIONS[second](event) and in_time,
        )


class TimedModels(Models):
    exact = False
    windows = ("", "", "0,5,h", "1,5,h")


def random_pair(kind, rng):
    old = kind.header(rng)
    old.clauses = [kind.clause(rng) for _ in range(rng.randint(1, 3))]
    new = replace(kind.header(rng) if rng.random() < 0.3 else old)
    new.clauses = [clause for clause in old.clauses if rng.random() < 0.7]
    new.clauses += [kind.clause(rng) for _ in range(rng.randint(0, 1))]
    rng.shuffle(new.clauses)
    return old, new


def completions(kind, answer, key, version):
    """For a few ways to fill in the values that were left out, the trace."""
    options = []
    for position, atoms in enumerate(answer[key]):
        shown = answer.get(key + "Values", [{}] * len(answer[key]))[position]
        known = {name: Fraction(v) if v[-1].isdigit() else v for name, v in shown.items()}
        fitting = [
            {**step, **known}
            for step in kind.steps
            if all(value == (name in atoms) for name, value in step.items() if type(value) is bool)
        ]
        options.append([step for step in fitting if version.admits(step)])
    return [[choices[end] for choices in options] for end in (0, -1)]


def check_direction(kind, answer, key, ours, theirs):
    if key in answer:
        for trace in completions(kind, answer, key, ours):
            assert ours.allows(trace)
            assert not theirs.allows(trace)
        first_line = theirs.header.count("\n") + 1
        for member in answer[key + "Breaks"]:
            _, test = theirs.clauses[member["range"]["start"]["line"] - first_line]
            assert not test(trace)
        assert answer[key + "Breaks"] or answer[key + "BreaksDeclarations"]
    elif answer["relation"] != "unknown":
        for length in range(1, kind.longest + 1):
            for trace in itertools.product(kind.steps, repeat=length):
                assert theirs.allows(trace) or not ours.allows(trace)


@pytest.mark.parametrize("kind", [Alphabets, Values, Unknowns, Models, TimedModels])
def test_every_claim_agrees_with_the_definitions(tmp_path, kind):
    kind, rng, seen = kind(), random.Random(PAIRS), set()
    for _ in rounds(PAIRS):
        old, new = random_pair(kind, rng)
        files = {f"old.{old.name}": old.text(), f"new.{new.name}": new.text()}
        result = run_in(tmp_path, files, "diff", "--format", "json", *files)
        print(files, result.stdout, result.stderr)
        answer = json.loads(result.stdout)
        if kind.exact or answer["relation"] != "unknown":
            assert answer["relation"] == RELATIONS["onlyOld" in answer, "onlyNew" in answer]
        check_direction(kind, answer, "onlyOld", old, new)
        check_direction(kind, answer, "onlyNew", new, old)
        seen.add(answer["relation"])
    assert_variety(seen >= {"equivalent", "stronger", "weaker"})
