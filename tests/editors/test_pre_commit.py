"""The real pre-commit, in another repository, with the hooks from a git URL of this one."""

import contextlib
import json
import os
import pty
import subprocess
import sys

import pytest

from program import BUILD
from repository import ENVIRONMENT, execute, publish

CONFLICTING = "must_run: F run\nstay_idle: G !run\n"
REPAIRED = "must_run: F run\n"
BUILDING = "Building ltlf-lint"


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    return publish(tmp_path_factory.mktemp("published"))


class Project:
    def __init__(self, folder, published, *hooks):
        self.folder = folder / "my project"
        self.cache = folder / "hook cache"
        self.folder.mkdir()
        url, revision = published
        hooks = [{"id": hook, "verbose": True} for hook in hooks]
        configuration = {"repos": [{"repo": url, "rev": revision, "hooks": hooks}]}
        (self.folder / ".pre-commit-config.yaml").write_text(json.dumps(configuration))
        self.execute("git", "init", "--quiet")
        self.execute(sys.executable, "-m", "pre_commit", "install")

    def execute(self, *command, **options):
        return execute(self.folder, *command, PRE_COMMIT_HOME=str(self.cache), **options)

    def commit(self, files, **variables):
        for name, text in files.items():
            (self.folder / name).write_text(text)
        self.execute("git", "add", ".")
        return self.execute("git", "commit", "--message", "Change", check=False, **variables)

    def commit_on_terminal(self, files):
        """The status, the screen, and whether the build was announced while it was going on."""
        for name, text in files.items():
            (self.folder / name).write_text(text)
        self.execute("git", "add", ".")
        ours, theirs = pty.openpty()
        with subprocess.Popen(
            ["git", "commit", "--message", "Change"],
            cwd=self.folder,
            env={**ENVIRONMENT, "PRE_COMMIT_HOME": str(self.cache), "NO_COLOR": "1"},
            preexec_fn=lambda: os.login_tty(theirs),
        ) as process:
            os.close(theirs)
            screen, in_time = "", False
            with contextlib.suppress(OSError):  # Linux ends a terminal's output with EIO.
                while chunk := os.read(ours, 65536):
                    screen += chunk.decode(errors="replace")
                    is_built = any(self.cache.glob("*/build/pre-commit/ltlf-lint"))
                    in_time |= BUILDING in screen and not is_built
        os.close(ours)
        return process.returncode, screen, in_time

    def commit_count(self):
        return int(self.execute("git", "rev-list", "--all", "--count").stdout)


# One story, because the build is the slow part.
def test_the_hooks_build_once_and_block_what_is_wrong(tmp_path, published):
    project = Project(tmp_path, published, "ltlf-lint", "ltlf-lint-fmt")

    no_headers = project.commit({"my rules.ltlf": REPAIRED}, CPPFLAGS="-nostdinc")
    assert no_headers.returncode == 1
    assert "apt-get install" in no_headers.stdout
    assert "libcjson-dev" in no_headers.stdout

    status, screen, announced_in_time = project.commit_on_terminal({"my rules.ltlf": CONFLICTING})
    assert (status, screen.count(BUILDING), announced_in_time) == (1, 1, True)
    for expected in ("error[unsatisfiable]", "my rules.ltlf:", "must_run", "stay_idle"):
        assert expected in screen
    assert project.commit_count() == 0

    passed = project.commit({"my rules.ltlf": REPAIRED, "notes.txt": "not ( a formula"})
    assert passed.returncode == 0, passed.stdout
    assert BUILDING not in passed.stdout
    assert project.commit_count() == 1

    untidy = project.commit({"my rules.ltlf": "answered:G(req->F   grant)\n"})
    assert untidy.returncode == 1
    assert "files were modified by this hook" in untidy.stdout
    assert (project.folder / "my rules.ltlf").read_text() == "answered: G(req -> F grant)\n"
    assert project.commit({}).returncode == 0
    assert project.commit_count() == 2


def test_the_system_formatter_uses_the_program_on_the_path(tmp_path, published):
    project = Project(tmp_path, published, "ltlf-lint-fmt-system")
    path = f"{BUILD}{os.pathsep}{os.environ['PATH']}"
    assert project.commit({"spec.ltlf": "must_run:F   run\n"}, PATH=path).returncode == 1
    assert (project.folder / "spec.ltlf").read_text() == REPAIRED
    assert project.commit({}, PATH=path).returncode == 0


def test_the_system_hook_uses_the_program_on_the_path(tmp_path, published):
    project = Project(tmp_path, published, "ltlf-lint-system")
    path = f"{BUILD}{os.pathsep}{os.environ['PATH']}"

    blocked = project.commit({"model.decl": "Init[pack]\nInit[ship]\n"}, PATH=path)
    assert blocked.returncode == 1
    assert "error[unsatisfiable]" in blocked.stdout

    odd = {"Model.DECL": "Init[a]\nInit[b]\n", "-draft.ltlf": CONFLICTING, "a.mltl": CONFLICTING}
    blocked = project.commit({"model.decl": "Init[pack]\n", **odd}, PATH=path)
    assert blocked.stdout.count("error[unsatisfiable]") == len(odd)
    for name in odd:
        (project.folder / name).unlink()

    draft = {"draft.ltlf": CONFLICTING, ".ltlf-lint.json": '{"exclude": ["draft.ltlf"]}'}
    passed = project.commit({"model.decl": "Init[pack]\n", **draft}, PATH=path)
    assert passed.returncode == 0, passed.stdout
    assert not list(project.cache.glob("*/build"))
