"""Logs for the tests of `replay`. A case is a list of events; an event is a name or a dict."""

import json
from xml.sax.saxutils import quoteattr

from cli_support import run_in

NAME, TIME, STAGE = "concept:name", "time:timestamp", "lifecycle:transition"
TYPES = {bool: "boolean", int: "int", float: "float", str: "string"}


def event(name, time=None, stage=None, **attributes):
    given = {NAME: name, TIME: time, STAGE: stage, **attributes}
    return {key: value for key, value in given.items() if value is not None}


def attribute(key, value):
    kind = "date" if key == TIME else TYPES[type(value)]
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return f"<{kind} key={quoteattr(key)} value={quoteattr(text)}/>"


def xes(cases, preamble=""):
    """With a line for each event. The first is on line 4."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f"<log>{preamble}"]
    for name, events in cases.items():
        lines.append(f"<trace>{attribute(NAME, name)}")
        for given in events:
            pairs = (event(given) if isinstance(given, str) else given).items()
            lines.append(f"<event>{''.join(attribute(*pair) for pair in pairs)}</event>")
        lines.append("</trace>")
    return "\n".join([*lines, "</log>\n"])


def table(rows, columns):
    lines = [columns, *([row.get(column, "") for column in columns] for row in rows)]
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


def replay(folder, spec, log, *flags, name="spec.decl"):
    """The finished process. The log is called `log`: its content says what it is."""
    return run_in(folder, {name: spec, "log": log}, "replay", name, "log", *flags)


def report(folder, spec, log, *flags, name="spec.decl"):
    result = replay(folder, spec, log, "--format", "json", *flags, name=name)
    assert result.returncode != 2, result.stderr
    found = json.loads(result.stdout)
    violating = found["cases"] - found["conforming"] - found["undecided"]
    assert result.returncode == (1 if violating else 3 if found["undecided"] else 0)
    return found


def column(found, key="violated"):
    return [constraint.get(key, 0) for constraint in found["constraints"]]


def complaint(result):
    """Of a run that must have failed without any count."""
    assert (result.returncode, result.stdout) == (2, "")
    return result.stderr.removeprefix("ltlf-lint: ").removesuffix("\n")
