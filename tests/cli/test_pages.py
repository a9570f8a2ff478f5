"""The manual page in groff, and the completions in the real shells."""

import json
import os
import re
import subprocess

import pytest

from cli_support import rule_names, write
from program import HANG_SECONDS, ROOT, run

# Bash splits a line into words itself, so this asks an interactive one to insert every completion.
BASH = """
source ./completion
bind '"\\t": insert-completions'
ltlf-lint() { printf 'FOUND %s\\n' "${@:typed}"; }
"""

# Runs the completion system in a shell on a pseudo-terminal, and lists what it would offer.
ZSH = r"""
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -u -D; source ./spy; echo RE""ADY'
zpty -r shell ignored '*READY*'
zpty -w -n shell "$1"$'\t'
zpty -r shell ignored '*FINISHED*'
"""
ZSH_SPY = r"""
compadd() {
    local -a found
    if [[ ${@[1,(i)(-|--)]} != *-(O|A|D)\ * ]]; then
        builtin compadd -O found "$@"
        (( $#found )) && print -rl -- $found >>offered
    fi
    builtin compadd "$@"
}
_spied_complete() { _main_complete; print FINISHED }
zle -C spied complete-word _spied_complete
bindkey '^I' spied
"""


def shell(folder, *command, **options):
    environment = {**os.environ, "HOME": str(folder), "TERM": "xterm", "INPUTRC": os.devnull}
    return subprocess.run(
        command,
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        check=True,
        timeout=HANG_SECONDS,
        start_new_session=True,
        **options,
    ).stdout


def bash_offers(folder, line):
    script = f"typed={line.count(' ')}{BASH}"
    output = shell(folder, "bash", "--norc", "-i", input=f"{script}{line}\t\n")
    return [word.split("=")[-1] for word in re.findall(r"^FOUND (.+)", output, re.MULTILINE)]


def zsh_offers(folder, line):
    write(folder, {"_ltlf-lint": (folder / "completion").read_text(), "spy": ZSH_SPY})
    shell(folder, "zsh", "-f", "-c", ZSH, "zsh", line)
    return (folder / "offered").read_text().replace("\\ ", " ").splitlines()


def fish_offers(folder, line):
    output = shell(folder, "fish", "--no-config", "-c", f"source completion; complete -C '{line}'")
    return [entry.split("\t")[0].split("=")[-1] for entry in output.splitlines()]


OFFERS = {"bash": bash_offers, "zsh": zsh_offers, "fish": fish_offers}


@pytest.mark.parametrize("name", OFFERS)
@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("ltlf-lint ex", {"explain", "export"}),
        ("ltlf-lint check --max", {"--max-conflicts"}),
        ("ltlf-lint sat --cor", {"--core"}),
        ("ltlf-lint check --format ", {"text", "json", "concise", "sarif", "github", "html"}),
        ("ltlf-lint sat --all", {"--all-cores"}),
        ("ltlf-lint di", {"diff"}),
        ("ltlf-lint replay --date-order ", {"dmy", "mdy", "ymd"}),
        ("ltlf-lint replay my", {"my spec.ltlf"}),
        ("ltlf-lint sat --format ", {"text", "json"}),
        ("ltlf-lint check --engine=cd", {"cdlsc"}),
        ("ltlf-lint check --select vac", {"vacuous"}),
        ("ltlf-lint explain red", {"redundant"}),
        ("ltlf-lint check --fix my", {"my spec.ltlf"}),
    ],
)
@pytest.mark.posix("the shells of POSIX")
def test_completion(tmp_path, name, line, expected):
    write(tmp_path, {"completion": run("generate", name).stdout, "my spec.ltlf": ""})
    assert set(OFFERS[name](tmp_path, line)) == expected


def test_the_manual_page_renders_without_a_warning():
    command = ["groff", "-man", "-ww", "-Tascii", "-P-cbou"]
    page = subprocess.run(
        command, input=run("generate", "man").stdout, text=True, capture_output=True
    )
    assert (page.returncode, page.stderr) == (0, "")
    helps = [run(name, "--help").stdout for name in ("check", "sat", "diff", "replay")]
    options = re.findall(r"--[\w-]+", "".join(helps))
    assert [word for word in options + rule_names() if word not in page.stdout] == []

    schema = json.loads((ROOT / "packaging/ltlf-lint.schema.json").read_text())
    files = page.stdout.partition("\nFILES\n")[2]
    assert set(schema["properties"]) - set(re.findall(r"\w+", files)) <= {"$schema"}
