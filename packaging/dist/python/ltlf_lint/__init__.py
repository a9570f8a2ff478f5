"""Finds the ltlf-lint program that pip installed with this package."""

from importlib.metadata import files
from pathlib import Path

PROGRAM_NAMES = ("ltlf-lint", "ltlf-lint.exe")


def find_program() -> Path:
    """Where the program is, whether or not that folder is on the PATH."""
    recorded = [Path(file.locate()) for file in files("ltlf-lint") or []]
    # `pip install --target` moves the program after it has recorded the place.
    moved = [Path(__file__).parent.parent / "bin" / name for name in PROGRAM_NAMES]
    for path in moved + recorded:
        if path.name in PROGRAM_NAMES and path.is_file():
            return path.resolve()
    raise FileNotFoundError("the ltlf-lint program is missing; install its wheel again")
