"""`replay` on random specifications and logs, held to the definitions written out anew."""

import itertools
import operator
import random
from datetime import UTC, datetime, timedelta, timezone
from fractions import Fraction

import pytest

from effort import rounds
from event_logs import NAME, TIME, column, event, report, table, xes

SEEDS = rounds(12)
SIGNS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, "!=": operator.ne, ">": operator.gt}

# A formula is its text, and a function from a trace to its truth at each step.

TERMS = {
    "x": lambda s: s["x"],
    "x + y": lambda s: s["x"] + s["y"],
    "2 * x - y / 3": lambda s: 2 * s["x"] - s["y"] / 3,
    "x * y": lambda s: s["x"] * s["y"],
    "abs(x - y) * max(x, 1)": lambda s: abs(s["x"] - s["y"]) * max(s["x"], 1),
    "min(x * x, y) ^ 2": lambda s: min(s["x"] ** 2, s["y"]) ** 2,
}


def until(p, q, steps):
    """Along these steps, q comes while p lasts."""
    for step in steps:
        if q[step] or not p[step]:
            return q[step]
    return False


def negated(row):
    return [not truth for truth in row]


def temporal(letter, low, high, p, q):
    size, always = len(q), [True] * len(q)

    def steps(i):
        if letter in "FGUR":
            return range(i + low, min(size, i + high + 1))
        return range(i - low, max(-1, i - high - 1), -1)

    p = always if letter in "FO" else negated(always) if letter in "GH" else p
    if letter in "FOUS":
        return [until(p, q, steps(i)) for i in range(size)]
    return [not until(negated(p), negated(q), steps(i)) for i in range(size)]


UNARY = {
    "!": negated,
    "X": lambda p: [*p[1:], False],
    "N": lambda p: [*p[1:], True],
    "Y": lambda p: [False, *p[:-1]],
    "Z": lambda p: [True, *p[:-1]],
}
BINARY = {"&": operator.and_, "|": operator.or_, "->": operator.le, "<->": operator.eq}


def leaf(rng, has_values):
    if not has_values or rng.random() < 0.4:
        name = rng.choice("abc")
        return name, lambda trace: [bool(step[name]) for step in trace]
    if rng.random() < 0.3:
        value = rng.choice(["idle", "run"])
        return f"(m = {value})", lambda trace: [step["m"] == value for step in trace]
    term, sign, bound = (
        rng.choice(list(TERMS)),
        rng.choice(list(SIGNS)),
        rng.choice(["0", "0.3", "1"]),
    )
    return f"({term} {sign} {bound})", lambda trace: [
        SIGNS[sign](TERMS[term](step), Fraction(bound)) for step in trace
    ]


def formula(rng, depth, has_values=True):
    if depth == 0:
        return leaf(rng, has_values)
    left, p = formula(rng, rng.randrange(depth), has_values)
    right, q = formula(rng, depth - 1, has_values)
    word = rng.choice([*UNARY, *BINARY, *"FGURFGOHST"])
    if word in UNARY:
        return f"({word} {right})", lambda trace: UNARY[word](q(trace))
    if word in BINARY:
        return f"({left} {word} {right})", lambda trace: list(map(BINARY[word], p(trace), q(trace)))
    low, high, bounds = 0, 10**6, ""
    if rng.random() < 0.5:
        low = rng.randrange(3)
        high = low + rng.choice([0, 1, 3, 66])
        bounds = f"[{low},{high}]"
    text = f"({left if word in 'URST' else ''} {word}{bounds} {right})"
    return text, lambda trace: temporal(word, low, high, p(trace), q(trace))


def spec_of(formulas):
    lines = [f"r{number}: {text}\n" for number, (text, _) in enumerate(formulas)]
    return "var x, y: real\nvar m: {idle, run, off}\n" + "".join(lines)


def signal_table(runs, columns):
    def written(value):
        return float(value) if isinstance(value, Fraction) else value

    rows = [
        {"run": name, **{key: written(value) for key, value in step.items()}}
        for name, steps in runs.items()
        for step in steps
    ]
    return table(rows, ["run", *columns])


@pytest.mark.parametrize("seed", SEEDS)
def test_formulas_on_signal_tables(tmp_path, seed):
    rng = random.Random(seed)

    def step():
        numbers = {name: Fraction(rng.choice([-10, 0, 1, 2, 3, 10]), 10) for name in "xy"}
        return (
            {n: rng.randrange(2) for n in "abc"}
            | numbers
            | {"m": rng.choice(["idle", "run", "off"])}
        )

    formulas = [formula(rng, rng.randint(1, 4)) for _ in range(30)]
    lengths = [1, 1, 2, 3, 5, 8, 8, 63, 64, 65]
    runs = {f"r{i}": [step() for _ in range(length)] for i, length in enumerate(lengths)}
    runs |= {f"again {name}": steps for name, steps in list(runs.items())[:4]}
    found = report(tmp_path, spec_of(formulas), signal_table(runs, "abcxym"), name="spec.ltlf")
    violating = [[n for n, run in runs.items() if not truth(run)[0]] for _, truth in formulas]
    assert column(found) == list(map(len, violating))
    assert column(found, "examples") == [names[:3] for names in violating]
    assert found["conforming"] == len(set(runs).difference(*violating))
    assert found["undecided"] == 0


@pytest.mark.parametrize("seed", SEEDS)
def test_a_verdict_stands_however_the_empty_cells_are_filled(tmp_path, seed):
    rng = random.Random(seed)
    formulas = [formula(rng, rng.randint(1, 3), has_values=False) for _ in range(60)]
    run = [{name: rng.randrange(2) for name in "abcx"} for _ in range(4)]
    holes = [(step, rng.choice("abc")) for step in rng.sample(range(4), 3)]

    def filled(cells):
        given = dict(zip(holes, cells, strict=True))
        return [{n: given.get((i, n), v) for n, v in step.items()} for i, step in enumerate(run)]

    log = signal_table({"only": filled([""] * 3)}, "abc")
    found = report(tmp_path, spec_of(formulas), log, name="spec.ltlf")
    undecided = column(found, "undecided")
    assert 0 < sum(undecided) < len(formulas)
    for (text, truth), violated, is_open in zip(formulas, column(found), undecided, strict=True):
        possible = {truth(filled(cells))[0] for cells in itertools.product([0, 1], repeat=3)}
        assert is_open or possible == {not violated}, text


# A condition is its text, and a test of the activation and the target.


def both(key, test):
    return lambda a, t: key in a and key in t and test(t[key], a[key])


def condition_on(rng, subject):
    def on(test):
        return lambda a, t: test(a if subject == "A" else t)

    sign, bound = rng.choice(list(SIGNS)), rng.randrange(3)
    text, test = rng.choice(
        [
            (f"@n {sign} {bound}", lambda e: "n" in e and SIGNS[sign](e["n"], bound)),
            ("@who is Ada", lambda e: e.get("who") == "Ada"),
            ("@who not in (Ada, Ben)", lambda e: e.get("who") not in ("Ada", "Ben")),
            ("@late is true", lambda e: e.get("late") is True),
            ("@n > 1 or @who is not Ben", lambda e: e.get("n", 0) > 1 or e.get("who") != "Ben"),
        ]
    )
    return f"({text.replace('@', f'{subject}.')})", on(test)


NO_CONDITION = ("", lambda a, t: True)
CORRELATIONS = [
    ("same who", both("who", operator.eq)),
    ("different who", both("who", operator.ne)),
    ("T.n < A.n", both("n", operator.lt)),
    ("T.n >= A.n * 2 - 1", both("n", lambda t, a: t >= a * 2 - 1)),
]


def no_other(own, steps):
    return not any(step in own for step in steps)


# Whether the activation i, one of `own`, can have j for its partner.
AHEAD = {
    "Responded Existence": lambda i, j, own: True,
    "Response": lambda i, j, own: j >= i,
    "Alternate Response": lambda i, j, own: j > i and no_other(own, range(i + 1, j)),
    "Chain Response": lambda i, j, own: j == i + 1,
    "Not Responded Existence": lambda i, j, own: True,
    "Not Response": lambda i, j, own: j > i,
    "Not Chain Response": lambda i, j, own: j == i + 1,
}
BACK = {
    "Precedence": lambda i, j, own: j <= i,
    "Alternate Precedence": lambda i, j, own: j <= i and no_other(own, range(j, i)),
    "Chain Precedence": lambda i, j, own: j == i - 1,
    "Not Precedence": lambda i, j, own: j < i,
    "Not Chain Precedence": lambda i, j, own: j == i - 1,
}
MUTUAL = {
    name.replace("Response", "Succession"): (
        AHEAD[name],
        BACK[name.replace("Response", "Precedence")],
    )
    for name in AHEAD
    if "Response" in name
} | dict.fromkeys(["Co-Existence", "Not Co-Existence"], (AHEAD["Responded Existence"],) * 2)
COUNTING = {
    "Existence2": lambda a, b, size: len(a) >= 2,
    "Absence": lambda a, b, size: not a,
    "Absence3": lambda a, b, size: len(a) < 3,
    "Exactly1": lambda a, b, size: len(a) == 1,
    "Init": lambda a, b, size: 0 in a,
    "End": lambda a, b, size: size - 1 in a,
    "Choice": lambda a, b, size: bool(a or b),
    "Exclusive Choice": lambda a, b, size: bool(a) != bool(b),
}


class Constraint:
    def __init__(self, rng):
        self.name = rng.choice([*AHEAD, *BACK, *MUTUAL, *COUNTING])
        self.is_negated = rng.random() < 0.1
        is_binary = self.name not in COUNTING or "Choice" in self.name
        self.arguments = [rng.choice(["a", "b", "c", "ab"]) for _ in range(1 + is_binary)]
        is_plain = rng.random() < 0.25

        def maybe(choice, otherwise=NO_CONDITION):
            return otherwise if is_plain or rng.random() < 0.5 else choice

        self.first = maybe(condition_on(rng, "A"))
        self.second = maybe(condition_on(rng, "T")) if is_binary else NO_CONDITION
        self.link = NO_CONDITION if self.name in COUNTING else maybe(rng.choice(CORRELATIONS))
        self.window = maybe(sorted([rng.choice([0, 0, 1, 2]), rng.choice([0, 2, 5, 30])]), None)

    def text(self):
        names = ", ".join(f"{{{', '.join(a)}}}" if len(a) > 1 else a for a in self.arguments)
        second = " and ".join(text for text, _ in (self.second, self.link) if text)
        window = "{},{},m".format(*self.window) if self.window else ""
        fields = [self.first[0], second, window] if self.arguments[1:] else [self.first[0], window]
        return f"{'!' * self.is_negated}{self.name}[{names}] |{' |'.join(fields)}\n"

    def is_near(self, one, other):
        return not self.window or self.window[0] <= abs(one["at"] - other["at"]) <= self.window[1]

    def judge_counts(self, case):
        tests = [self.first, self.second if self.second[0] else self.first]
        a, b = (
            [
                i
                for i, e in enumerate(case)
                if e[NAME] in names and test(e, e) and self.is_near(case[0], e)
            ]
            for names, (_, test) in zip((self.arguments * 2)[:2], tests, strict=True)
        )
        return COUNTING[self.name](a, b, len(case)), None

    def judge_pairs(self, case):
        own, other = self.arguments[:: -1 if self.name in BACK else 1]
        subjects = [i for i, e in enumerate(case) if e[NAME] in own and self.first[1](e, None)]
        targets = [i for i, e in enumerate(case) if e[NAME] in other and self.second[1](None, e)]
        pairs = [
            (i, j)
            for i, j in itertools.product(subjects, targets)
            if self.link[1](case[i], case[j]) and self.is_near(case[i], case[j])
        ]
        forth, back = MUTUAL.get(self.name) or ((AHEAD | BACK)[self.name], None)
        wanted = not self.name.startswith("Not")
        met = {i for i, j in pairs if forth(i, j, subjects)}
        holds = met == (set(subjects) if wanted else set())
        if back:
            met = {j for i, j in pairs if back(j, i, targets)}
            holds &= met == (set(targets) if wanted else set())
        return holds, bool(subjects or (back and targets))

    def judge(self, case):
        """Whether it holds, and whether it is activated."""
        holds, is_activated = (self.judge_counts if self.name in COUNTING else self.judge_pairs)(
            case
        )
        return (not holds, None) if self.is_negated else (holds, is_activated)


def random_case(rng, length, is_sorted):
    minutes = list(itertools.accumulate(rng.choice([0, 1, 1, 3]) for _ in range(length)))
    if not is_sorted:
        rng.shuffle(minutes)
    events = []
    for minute in minutes:
        zone = timezone(timedelta(hours=rng.choice([-5, 0, 2])))
        time = datetime(2024, 2, 29, 23, 55, tzinfo=UTC) + timedelta(minutes=minute)
        values = {
            "n": [0, 1, 2, None],
            "who": ["Ada", "Ben", "Cy", None],
            "late": [True, False, None],
        }
        chosen = {key: rng.choice(choices) for key, choices in values.items()}
        events.append(
            event(rng.choice("aabbcd"), time.astimezone(zone).isoformat(), at=minute, **chosen)
        )
    return events


def interleaved_table(rng, cases):
    turns = [name for name, events in cases.items() for _ in events]
    rng.shuffle(turns)
    pending = {name: iter(events) for name, events in cases.items()}
    rows = [{"case": name, **next(pending[name])} for name in turns]
    return table(rows, ["who", NAME, "case", "n", TIME, "late"])


@pytest.mark.parametrize("seed", SEEDS)
def test_declare_constraints_on_event_logs(tmp_path, seed):
    rng = random.Random(seed)
    is_csv = seed % 2
    constraints = [Constraint(rng) for _ in range(70)]
    lengths = [rng.randint(1, 7) for _ in range(25)] + [130]
    cases = {
        f"c{i}": random_case(rng, length, is_csv or rng.random() < 0.7)
        for i, length in enumerate(lengths)
    }
    spec = "# ltlf-lint: dialect rum\n" + "".join(c.text() for c in constraints)
    log = interleaved_table(rng, cases) if is_csv else xes(cases)
    found = report(tmp_path, spec, log)
    verdicts = {name: [c.judge(case) for c in constraints] for name, case in cases.items()}
    for index, counted in enumerate(found["constraints"]):
        holding, activating = zip(*(row[index] for row in verdicts.values()), strict=True)
        expected = holding.count(False), None if None in activating else sum(activating)
        assert (counted["violated"], counted["activated"]) == expected, constraints[index].text()
    assert len(found["constraints"]) == len(constraints)
    for name in "c0", "c25":
        drawn = report(tmp_path, spec, log, "--case", name)["case"]
        marked = {violation["constraint"] for violation in drawn["violations"]}
        assert marked == {i for i, (holds, _) in enumerate(verdicts[name]) if not holds}
