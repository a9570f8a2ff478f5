"""Editors answer when they are ready, so the tests poll."""

import time

PATIENCE_SECONDS = 60


def eventually(read, accept=bool):
    """The first value of read() that is accepted."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not accept(value := read()):
        assert time.monotonic() < deadline, f"still {value!r}"
        time.sleep(0.02)
    return value
