"""Line ends and terminal controls in a file's own words never reach a message as they are."""

import json
import re

import pytest

from cli_support import run_raw, write
from fret_project import project, requirement, variable
from program import check
from specimens import JSON_MODEL, XML_MODEL

COMMANDS = [
    ["check"],
    ["check", "--format", "concise"],
    ["check", "--format", "github"],
    ["sat", "--core"],
    ["export"],
]
# Each word that a test puts into a file has this around its control character.
SPLIT = re.compile(rb"Left[\x00-\x1f]+Right")


def fret(word):
    requirements = [
        requirement(word, "(LAST V (dry -> on))", word, word),
        requirement(f"R-{word}", "(dry & (! on))", word, word),
        requirement(f"other {word}", "(LAST V (f(x) > 2))", word, f"other {word}"),
        requirement(f"empty {word}", ""),
    ]
    return project(requirements, [variable("x", "Internal", "real", word, f"other {word}")])


def files_with(control):
    word = f"Left{control}Right"
    return {
        "fret.json": fret(word),
        "unread.json": project([requirement(word, f"({word} $")]),
        "minerful.json": JSON_MODEL.replace('"Pack"', json.dumps(word)),
        "template.json": JSON_MODEL.replace('"Init"', json.dumps(word), 1),
        "model.xml": XML_MODEL.replace("Pack", f"Left&#{ord(control)};Right"),
        "model.decl": f"Init[{word}]\nInit[Ship]\n",
        "spec.ltlf": f'"{word}": F "{word}"\nG !"{word}"\naccept {{"{word}"}}\n',
    }


def strings(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            yield from strings(item)


@pytest.mark.parametrize("control", ["\n", "\r", "\x1b"])
@pytest.mark.parametrize("name", files_with("\n"))
def test_a_word_stays_on_its_line_and_steers_no_terminal(tmp_path, name, control):
    write(tmp_path, files_with(control))
    report = check(tmp_path / name)
    assert report["diagnostics"]
    assert [text for text in strings(report) if re.search(r"Left[\r\n]Right", text)] == []
    for command in COMMANDS:
        result = run_raw(*command, tmp_path / name)
        assert result.returncode in (0, 1, 2)
        # An export is a file, whose names must stay what they are.
        shown = result.stderr + (b"" if command == ["export"] else result.stdout)
        assert not SPLIT.search(shown), command


def test_a_comment_gets_the_line_ends_of_its_file():
    once = run_raw("fmt", "-", input=b"\r\n/* one\ntwo\r*/ a\nb\n").stdout
    assert once == b"/* one\r\ntwo\r\n*/ a\r\nb\r\n"
