"""Declare conditions, held to their meaning on events that carry values."""

import functools
import itertools
import json
import random
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import pytest

from effort import assert_variety, rounds
from program import check_text, run

Event = dict[str, str]
Test = Callable[[Event, Event], bool]

HEADER = "bind a, b: n, hue\nn: integer between 1 and 2\nhue: red, blue\n"
# Nothing is bound to c, so it may have any value, or none.
EVENTS = [
    *({"name": x, "n": n, "hue": h} for x in "ab" for n in "12" for h in ("red", "blue")),
    *({"name": "c", **n} for n in ({}, {"n": "1"}, {"n": "7"}, {"n": "many"})),
]


def above_one(event: Event) -> bool:
    try:
        return float(event["n"]) > 1
    except (KeyError, ValueError):
        return False


OF_ONE: dict[str, Callable[[Event], bool]] = {
    "": lambda e: True,
    "@.n > 1": above_one,
    "not @.n>1": lambda e: not above_one(e),
    "@.n != 1": lambda e: e.get("n", "1") != "1",
    "@.n is not 1": lambda e: e.get("n") != "1",
    "@.hue is blue": lambda e: e.get("hue") == "blue",
    "@.hue not in (blue) and @.n = 1": lambda e: e.get("hue") != "blue" and e.get("n") == "1",
}
OF_TWO: dict[str, Test] = {
    "same hue": lambda a, t: a["hue"] == t["hue"],
    "different n": lambda a, t: a["n"] != t["n"],
    "A.n < T.n": lambda a, t: a["n"] < t["n"],
    "not same n and (A.hue is red or same hue)": lambda a, t: (
        a["n"] != t["n"] and a["hue"] in ("red", t["hue"])
    ),
}
COUNTS: dict[str, Callable[[list[bool]], bool]] = {
    "Existence": any,
    "Existence2": lambda hits: sum(hits) >= 2,
    "Absence": lambda hits: not any(hits),
    "Exactly1": lambda hits: sum(hits) == 1,
    "Init": lambda hits: hits[0],
    "End": lambda hits: hits[-1],
}
RELATIONS = [
    f"{kind}{way}"
    for kind in ("", "Alternate ", "Chain ", "Not ", "Not Chain ")
    for way in ("Response", "Precedence")
] + ["Responded Existence", "Not Responded Existence"]


@dataclass
class Constraint:
    template: str
    names: list[str]  # The activation first.
    fields: list[str]
    negated: bool
    timed: bool

    def __str__(self) -> str:
        names = self.names[::-1] if "Precedence" in self.template else self.names
        fields = [f.replace("@", subject) for f, subject in zip(self.fields, "AT", strict=False)]
        written = " |".join([*fields, "0,1,h" * self.timed])
        return f"{'!' * self.negated}{self.template}[{', '.join(names)}] |{written}\n"

    def is_target(self, activation: Event, event: Event) -> bool:
        field = self.fields[1]
        return event["name"] == self.names[1] and (
            OF_TWO[field](activation, event) if field in OF_TWO else OF_ONE[field](event)
        )

    def reach(self, hits: list[bool], at: int) -> list[int]:
        """The steps at which a target counts for the activation at this one."""
        if "Existence" in self.template:
            return list(range(len(hits)))
        steps = range(at + 1, len(hits)) if "Response" in self.template else range(at - 1, -1, -1)
        if "Alternate" in self.template:
            return list(itertools.takewhile(lambda step: not hits[step], steps))
        return list(steps[:1] if "Chain" in self.template else steps)

    def holds(self, trace: list[Event], slow: int = -1) -> bool:
        """The event at the step `slow` misses the time window."""
        in_time = [not self.timed or step != slow for step in range(len(trace))]
        hits = [e["name"] == self.names[0] and OF_ONE[self.fields[0]](e) for e in trace]
        if self.template in COUNTS:
            counted = [hit and in_time[step] for step, hit in enumerate(hits)]
            return COUNTS[self.template](counted) != self.negated
        answered = (
            any(in_time[s] and self.is_target(trace[at], trace[s]) for s in self.reach(hits, at))
            for at, hit in enumerate(hits)
            if hit
        )
        is_met = not any(answered) if self.template.startswith("Not") else all(answered)
        return is_met != self.negated


def random_constraint(rng: random.Random, timed: bool) -> Constraint:
    is_unary = rng.random() < 0.45
    names = rng.sample("abc" if rng.random() < 0.3 else "ab", 1 if is_unary else 2)
    fields = [rng.choice([*OF_ONE]) for _ in names]
    if not is_unary and "c" not in names and rng.random() < 0.6:
        fields[1] = rng.choice([*OF_TWO])
    template = rng.choice([*COUNTS] if is_unary else RELATIONS)
    return Constraint(template, names, fields, rng.random() < 0.2, timed and rng.random() < 0.5)


def random_models(count: int, timed: bool = False):
    rng = random.Random(1)
    for _ in rounds(count):
        model = [random_constraint(rng, timed) for _ in range(rng.randint(3, 6))]
        yield model, HEADER + "".join(map(str, model))


@functools.cache
def decide(text: str, name: str = "m.decl"):
    result = run("sat", "-", "--stdin-filename", name, "--format", "json", stdin=text)
    return json.loads(result.stdout)


def has_short_trace(model: list[Constraint]) -> bool:
    return any(
        all(constraint.holds(list(trace), slow) for constraint in model)
        for length in (1, 2, 3)
        for trace in itertools.product(EVENTS, repeat=length)
        for slow in (range(-1, length) if any(c.timed for c in model) else [-1])
    )


def events_of(answer) -> list[Event]:
    """A value that the witness leaves out does not matter."""
    shown = answer.get("witnessValues") or [{} for _ in answer["witness"]]
    return [
        {"name": "".join(step), **({} if step == ["c"] else {"n": "1", "hue": "red"}), **values}
        for step, values in zip(answer["witness"], shown, strict=True)
    ]


def test_a_witness_meets_the_conditions_and_a_conflict_has_no_trace():
    seen: Counter[str] = Counter()
    for model, text in random_models(150):
        answer = decide(text)
        seen[answer["verdict"]] += 1
        assert "partlyChecked" not in answer, text
        if answer["verdict"] == "sat":
            assert all(constraint.holds(events_of(answer)) for constraint in model), text
        else:
            assert not has_short_trace(model), text
    assert_variety(min(seen["sat"], seen["unsat"]) > 30)


def test_a_time_window_invents_no_conflict():
    conflicts = [m for m, text in random_models(100, True) if decide(text)["verdict"] == "unsat"]
    assert_variety(len(conflicts) > 10)
    assert not [list(map(str, model)) for model in conflicts if has_short_trace(model)]


@pytest.mark.parametrize(
    ("target", "name"), [("ltlf", "m.ltlf"), ("formula", "m.ltlf"), ("decl", "m.decl")]
)
def test_an_export_keeps_the_verdict(tmp_path, target, name):
    seen: Counter[str] = Counter()
    for _, text in [*random_models(40), *random_models(20, True)]:
        (tmp_path / "m.decl").write_text(text)
        exported = run("export", tmp_path / "m.decl", "--to", target).stdout
        verdict = decide(text)["verdict"]
        seen[verdict] += 1
        assert decide(exported, name)["verdict"] == verdict, text
    assert_variety(min(seen["sat"], seen["unsat"]) > 10)


def test_a_misspelt_value_is_pointed_at_and_does_not_fail_the_check(tmp_path):
    report = check_text(tmp_path, HEADER + "Init[a] |A.hue in (red, bleu) |\n", name="m.decl")
    (slip,) = report["diagnostics"]
    assert (slip["rule"], slip["severity"], report["verdict"]) == ("syntax", "info", "sat")
    assert (slip["range"]["start"]["column"], slip["range"]["end"]["column"]) == (25, 29)
    assert slip["help"] == "did you mean `blue`?"
