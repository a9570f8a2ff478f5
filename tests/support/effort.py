"""TEST_EFFORT=N makes a slow run shorter, or a search for faults longer.

The random tests play N percent of their rounds. Under an emulator, where each start of the program
is dear, an N below 100 also keeps N cases of each parametrised test. Every test runs.
"""

import math
import os
from typing import TypeVar

Case = TypeVar("Case")

PERCENT = int(os.environ.get("TEST_EFFORT") or 100)


def rounds(usual: int) -> range:
    return range(math.ceil(usual * PERCENT / 100))


def sample(cases: list[Case]) -> list[Case]:
    """Spread evenly, as like cases stand together."""
    if min(len(cases), 100) <= PERCENT:
        return cases
    return [cases[index * len(cases) // PERCENT] for index in range(PERCENT)]


def assert_variety(is_varied: object) -> None:
    """Holds a generator to a mix of outcomes, which only its usual rounds can promise."""
    assert is_varied or PERCENT < 100
