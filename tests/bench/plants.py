"""Generated requirements documents of several shapes, with known defects at their end."""

import random
from collections.abc import Callable
from dataclasses import dataclass, field

# In a rule, `$` starts a name of this station, `^` one of the station that feeds it, and each `#`
# is a new deadline. `~` is a short delay, a tenth of a deadline.
STATION = (
    "$off",
    "G($off | $filling | $halted)",
    "G($off -> !$filling & !$halted)",
    "G !($filling & $halted)",
    "G($off & $demand & !$leak -> N $filling)",
    "G($filling & $full & !$leak -> N $off)",
    "G($halted & !$repaired -> N $halted)",
    "G($pump -> $filling)",
    "G($dose -> $pump)",
    "G($leak -> F[0,#] $siren)",
    "G($siren & !$muted -> N $siren)",
)
DEADLINES = ("G($leak -> F[0,#] $halted)", "G($full -> G[1,#] !$pump)", "G($pump -> O $demand)")
FEED = ("G(^halted -> F[0,#] !$pump)", "G($filling -> O ^filling)")


@dataclass(frozen=True)
class Shape:
    rules: tuple[str, ...]
    declarations: tuple[str, ...] = ()
    feeder: Callable[[random.Random, int], int] = field(default=lambda rng, n: rng.randrange(n))
    feed: tuple[str, ...] = FEED


SHAPES = {
    "deadlines": Shape(DEADLINES),
    "windows": Shape(
        ("G($leak -> F[~,#] $halted)", "G($full -> G[~,#] !$pump)", "G($demand -> F[~,#] $logged)")
    ),
    "bounded past": Shape(
        (
            "G($pump -> O[~,#] $demand)",
            "G($dose -> H[0,#] !$muted)",
            "G($repaired -> ($halted S[0,#] $leak))",
        )
    ),
    "nested bounds": Shape(
        (
            "G($leak -> F[0,#] G[0,#] !$pump)",
            "G(G[0,#] $full & X[~] true -> F[0,#] $drain)",
            "G($drain -> G[0,#] F[0,~] $logged)",
        )
    ),
    "bounded until": Shape(
        (
            "G($leak -> (!$dose U[0,#] $halted))",
            "G($drain -> ($open U[~,#] $empty))",
            "G($full -> N($empty R[0,#] !$pump))",
        )
    ),
    "values": Shape(
        (
            "G($level > 90 -> F[0,#] $full)",
            "G($level < 10 & $grade = fine -> F[0,#] $demand)",
            "G($pump -> $level <= 95 & $grade in {fine, coarse})",
        ),
        ("var $level: 0..100", "var $grade: {none, fine, coarse}"),
    ),
    "activities": Shape(DEADLINES, ("activities $demand, $full, $repaired, $muted",)),
    "one hub": Shape((*DEADLINES, "G($pump -> power)", "G(outage -> F[0,#] $halted)")),
    "a line of stations": Shape(DEADLINES, feeder=lambda _, n: n - 1),
    "every station runs": Shape((*DEADLINES, "F $pump")),
}


@dataclass(frozen=True)
class Document:
    lines: list[str]
    defects: set[tuple[str, int]]  # Rules, with the lines that they must report.

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"


def spell(rule: str, station: int, feeder: int, longest: int, rng: random.Random) -> str:
    rule = rule.replace("$", f"s{station}_").replace("^", f"s{feeder}_")
    rule = rule.replace("~", str(max(1, longest // 10)))
    while "#" in rule:
        rule = rule.replace("#", str(rng.randint(max(2, longest // 4), longest)), 1)
    return rule


def plant(count: int, longest: int, shape: Shape = SHAPES["deadlines"]) -> Document:
    """About `count` requirements on stations that feed each other, with deadlines to `longest`."""
    rng, lines, stations, requirements = random.Random(count + longest), [], 0, 0
    while requirements < count - 4:
        rules = STATION + shape.rules + (shape.feed if stations else ())
        feeder = shape.feeder(rng, stations) if stations else 0
        lines += [spell(r, stations, feeder, longest, rng) for r in shape.declarations + rules]
        stations, requirements = stations + 1, requirements + len(rules)
    middle, last, end = f"s{stations // 2}_", f"s{stations - 1}_", len(lines)
    lines += [
        f"G({middle}test -> {middle}leak & G[0,{longest}] !{middle}siren)",
        f"G({last}leak -> F[0,{longest + 1}] {last}siren)",
        f"G({last}rinse -> F[0,{longest}] {last}dose)",
        f"assert G({last}rinse -> F[0,{longest - 1}] {last}pump)",
    ]
    return Document(lines, {("vacuous", end + 1), ("redundant", end + 2), ("assertion", end + 4)})


def relay(count: int, longest: int, earliest: int = 0) -> Document:
    """Each stage sets off the next, and the last line follows from the first five."""
    lines = [f"G(stage{i} -> F[{earliest},{longest}] stage{i + 1})" for i in range(count - 1)]
    return Document([*lines, f"G(stage0 -> F[0,{5 * longest}] stage5)"], {("redundant", count)})


def close_calls(n: int) -> list[Document]:
    """Small files in pairs. One step more or less decides whether there is a finding."""
    documents = []
    for spare in (0, 1):
        cases = [
            (
                [f"G(ask -> F[1,{n + spare}] tell)", f"G(ask -> G[1,{n}] !tell)"],
                {("vacuous", 1), ("vacuous", 2)},
            ),
            (
                [f"G(p -> F[0,{n}] q)", f"G(q -> (r U[0,{n}] s))"]
                + [f"G(p -> F[0,{2 * n - spare}] s)"],
                {("redundant", 3)},
            ),
            (
                [f"G(paid -> O[{n},{2 * n}] billed)", f"G(billed -> O[0,{n}] sent)"]
                + [f"assert G(paid -> O[{n},{3 * n - 1 + spare}] sent)"],
                {("assertion", 3)},
            ),
            (
                ["G(trip & !reset -> N trip)", f"G(surge -> trip & G[0,{n}] !reset)"]
                + [f"allow F(surge & X[{n + 1 + spare}] !trip)"],
                {("assertion", 3)},
            ),
            (
                ["G(on & !stop -> X on)", f"G(go -> X on & G[0,{n}] !stop)"]
                + [f"allow F(go & F[1,{n + 1 + spare}] !on)"],
                {("assertion", 3)},
            ),
            (
                ["G(!up & !push -> N !up)", f"G(test -> !up & G[0,{n}] !push)"]
                + [f"assert G(test -> G[0,{n + 2 - spare}] !up)"],
                {("assertion", 3)},
            ),
        ]
        documents += [Document(lines, set() if spare else found) for lines, found in cases]
    return documents
