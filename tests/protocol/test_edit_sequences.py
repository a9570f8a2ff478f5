"""The server keeps witnesses and cores across edits. Whatever it remembers, its findings must hold
for the present text, and flag what a fresh check flags wherever the rules leave no choice."""

import random

import pytest

from editing import Document
from effort import assert_variety, rounds
from program import check_text

BINARY = [
    "Response",
    "Precedence",
    "Chain Response",
    "Not Succession",
    "Not Co-Existence",
    "Choice",
]


def formula(chooser, depth=2):
    if depth == 0 or chooser.random() < 0.2:
        return chooser.choice(["a", "b", "c", "d", "!a", "!b", "m"])
    if chooser.random() < 0.5:
        return f"{chooser.choice('XNFFGOY')}({formula(chooser, depth - 1)})"
    operator = chooser.choice(["|", "|", "U", "W", "S", "->"])
    return f"({formula(chooser, depth - 1)} {operator} {formula(chooser, depth - 1)})"


def ltlf_line(chooser):
    return chooser.choices(
        [
            formula(chooser),
            f"G({formula(chooser, 1)} -> {formula(chooser, 1)})",
            f"G !{chooser.choice('abcd')}",
            f"assert n{chooser.getrandbits(30)}: {formula(chooser)}",
            f"let m = {chooser.choice(['a', '!a', 'F b'])}",
            "activities " + ", ".join(chooser.sample("abcd", 2)),
            "a b",
        ],
        weights=[8, 8, 2, 2, 1, 1, 0.5],
    )[0]


def decl_line(chooser):
    first, second = chooser.sample("abcd", 2)
    if chooser.random() < 0.3:
        return f"{chooser.choice(['Existence', 'Absence', 'Absence2', 'Init', 'End'])}[{first}]"
    return f"{chooser.choice(BINARY)}[{first}, {second}]"


def edit(document, chooser, new_line):
    lines = document.text.splitlines(keepends=True)
    index = chooser.randint(0, len(lines))
    start = len("".join(lines[:index]))
    removed = "".join(
        lines[index : index + chooser.choice([0, 0, 1] if len(lines) < 6 else [1, 2])]
    )
    added = "" if len(lines) > 3 and chooser.random() < 0.3 else new_line(chooser) + "\n"
    document.client.change(document.uri, document.splice(start, start + len(removed), added))


class Oracle:
    """Fresh runs of the command line."""

    def __init__(self, folder, language):
        self.folder, self.name = folder, f"spec.{language}"
        self.reports = {}  # Most edits leave most proofs as they were.

    def check(self, text):
        if text not in self.reports:
            self.reports[text] = check_text(self.folder, text, name=self.name)
        return self.reports[text]

    def on_lines(self, text, kept):
        """The report on these lines alone, with the definitions that give them their meaning."""
        lines = enumerate(text.splitlines())
        return self.check(
            "".join(
                f"{line}\n" if number in kept or line.startswith(("let", "activities")) else "\n"
                for number, line in lines
            )
        )


def line_of(item):
    return item["range"]["start"]["line"]


def flagged(report, rules):
    found = [d for d in report["diagnostics"] if d["rule"] in rules]
    return sorted((d["rule"], line_of(d) - 1, d["range"]["start"]["column"] - 1) for d in found)


def verify_proofs(oracle, text, diagnostics):
    conflicts = {
        frozenset(member["start"]["line"] for member in d["data"]["members"])
        for d in diagnostics
        if d["code"] == "unsatisfiable"
    }
    for members in conflicts:
        assert oracle.on_lines(text, members)["verdict"] == "unsat"
        assert all(oracle.on_lines(text, members - {m})["verdict"] != "unsat" for m in members)
    for diagnostic in diagnostics:
        if diagnostic["code"] in ("vacuous", "redundant"):
            own = line_of(diagnostic)
            core = {line_of(r["location"]) for r in diagnostic.get("relatedInformation", [])}
            lines = text.splitlines()
            # Moved to the end, it is the one to be reported among clauses that imply each other.
            report = oracle.on_lines(text + lines[own] + "\n", core - {own} | {len(lines)})
            found = flagged(report, {diagnostic["code"], "vacuous"})
            assert len(lines) in [line for _, line, _ in found], diagnostic


@pytest.mark.parametrize(("language", "new_line"), [("ltlf", ltlf_line), ("decl", decl_line)])
@pytest.mark.parametrize("seed", range(4))
def test_findings_after_random_edits_are_those_of_a_fresh_check(
    client, tmp_path, language, new_line, seed
):
    chooser = random.Random(seed)
    oracle = Oracle(tmp_path, language)
    document = Document(client, "", language=language)
    seen = set()
    for _ in rounds(40):
        for _ in range(chooser.choice([1, 1, 1, 3])):  # A burst cancels checks half way.
            edit(document, chooser, new_line)
        diagnostics, fresh = document.diagnostics(), oracle.check(document.text)
        rules = {diagnostic["code"] for diagnostic in diagnostics}
        seen |= rules
        assert client.statuses[document.uri]["verdict"] == fresh["verdict"], document.text
        # Where conflicts overlap, which of them is reported may vary.
        forced = (rules | {d["rule"] for d in fresh["diagnostics"]}) - {"unsatisfiable"}
        assert flagged(fresh, forced) == sorted(
            (d["code"], line_of(d), d["range"]["start"]["character"])
            for d in diagnostics
            if d["code"] in forced
        ), document.text
        verify_proofs(oracle, document.text, diagnostics)
    assert_variety(seen & {"unsatisfiable", "vacuous", "redundant"})
