"""`python -m ltlf_lint` runs the program."""

import os
import signal
import subprocess
import sys

from . import find_program


def main() -> int:
    try:
        command = [str(find_program()), *sys.argv[1:]]
        if sys.platform == "win32":
            # There, exec would not wait for the program. Ctrl+C reaches it too, and is left to it.
            signal.signal(signal.SIGINT, lambda *_: None)
            return subprocess.call(command)
        os.execv(command[0], command)
    except OSError as error:
        print(f"ltlf-lint: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
