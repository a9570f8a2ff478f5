"""Declare models for the tests of the HTML report."""

import random

# All but the last line conflict.
ORDERS = """\
Init[Order]
Response[Order, Ship]
Precedence[Pay, Ship]
Precedence[Ship, Pay]
Not Co-Existence[Ship, Cancel]
"""

AWKWARD_NAMES = [
    "<script>alert(1)</script>",
    '"><img src=x onerror=alert(2)>',
    "</title></text></svg><!--",
    "R&D &amp; &#60;",
    'a" -> "b\\N',
    "100%s %n $a 'it'",
    "Prüfung 受付",
]


def minerful(constraints):
    """Only this format lets a name hold any character."""
    rows = [
        {"template": template, "parameters": [[name] for name in names]}
        for template, *names in constraints
    ]
    return {"name": "Model", "constraints": rows}


def circle(names):
    """A conflict that has every name."""
    pairs = zip(names, names[1:] + names[:1], strict=True)
    return minerful([("Existence", names[0]), *(("Response", a, b) for a, b in pairs)])


def forward(constraints, activities, seed=1):
    """A consistent model, in which work only moves on."""
    chance = random.Random(seed)
    lines = []
    for _ in range(constraints):
        earlier, later = sorted(chance.sample(range(activities), 2))
        lines.append(f"{chance.choice(['Response', 'Precedence'])}[Task {earlier}, Task {later}]\n")
    return "".join(lines)


# Only its last three lines conflict.
LARGE = forward(597, 60) + "Existence[Ask]\nResponse[Ask, Answer]\nResponse[Answer, Ask]\n"
