"""Git repositories for the tests that install from a URL."""

import os
import shutil
import subprocess

from program import HANG_SECONDS, ROOT

# Without what the user's Git, an enclosing hook or an enclosing make would bring in.
ENVIRONMENT = {
    **{
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("GIT_", "MAKE", "MFLAGS", "PRE_COMMIT", "BUILD"))
    },
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_CONFIG_NOSYSTEM": "1",
    "GIT_AUTHOR_NAME": "test",
    "GIT_AUTHOR_EMAIL": "test@example.invalid",
    "GIT_COMMITTER_NAME": "test",
    "GIT_COMMITTER_EMAIL": "test@example.invalid",
    "CFLAGS": "-O0",
}


def execute(folder, *command, check=True, **variables):
    """Run a command in a folder. Its `stdout` holds both streams."""
    result = subprocess.run(
        command,
        cwd=folder,
        env={**ENVIRONMENT, **variables},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        timeout=5 * HANG_SECONDS,
    )
    assert result.returncode == 0 or not check, result.stdout
    return result


def publish(folder):
    """Commit the files of this checkout, as they are now, in `folder`; return URL and revision."""
    listing = execute(
        ROOT, "git", "-c", f"safe.directory={ROOT}", "ls-files", "-zco", "--exclude-standard"
    )
    for name in listing.stdout.split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    execute(folder, "git", "init", "--quiet")
    execute(folder, "git", "add", ".")
    execute(folder, "git", "commit", "--quiet", "--message", "Publish")
    return folder.as_uri(), execute(folder, "git", "rev-parse", "HEAD").stdout.strip()
