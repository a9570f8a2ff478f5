"""The smallest repair and `sat --all-cores`, held to every subset and every short trace."""

import functools
import itertools
import json
import random
import re
import subprocess

import pytest

from cli_support import CLEAN, CONFLICT, pigeonhole, reports, run_in, write
from effort import assert_variety, rounds
from program import HANG_SECONDS, PROGRAM, check_text, run

TWO_CONFLICTS = "a1: F a\nb1: F b\nnone: G !(a | b)\nc1: F c\nc2: G !c\n"

# A trace is a word, in which z is any other activity. None of these needs a long one.
WORDS = ["".join(w) for n in range(1, 7) for w in itertools.product("abcz", repeat=n)]
TEMPLATES = {
    "Existence[A]": ".*A.*",
    "Absence[A]": "[^A]*",
    "Absence2[A]": "[^A]*A?[^A]*",
    "Init[A]": "A.*",
    "End[A]": ".*A",
    "Choice[A, B]": ".*[AB].*",
    "Response[A, B]": "(.*B)?[^A]*",
    "Precedence[A, B]": "[^B]*(A.*)?",
    "Chain Response[A, B]": "([^A]|AB)*",
    "Not Response[A, B]": "[^A]*[^B]*",
    "Not Co-Existence[A, B]": "[^A]*|[^B]*",
}


@functools.cache
def words_matching(pattern):
    """As a bit for each word."""
    matches = re.compile(pattern).fullmatch
    return int("".join("1" if matches(word) else "0" for word in WORDS), 2)


class Model:
    """Sets of constraints are sets of line numbers."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.text, self.consistent = "", {frozenset(): -1}
        for line, template in enumerate(rng.choices(list(TEMPLATES), k=rng.randint(7, 11)), 1):
            names = str.maketrans("AB", "".join(rng.sample("abc", 2)))
            name, arguments = template.split("[")
            self.text += f"{name}[{arguments.translate(names)}\n"
            allowed = words_matching(TEMPLATES[template].translate(names))
            larger = {lines | {line}: left & allowed for lines, left in self.consistent.items()}
            self.consistent |= {lines: left for lines, left in larger.items() if left}
        self.lines = frozenset(range(1, self.text.count("\n") + 1))

    def cores(self):
        larger = {lines | {line} for lines in self.consistent for line in self.lines}
        return {
            lines
            for lines in larger - self.consistent.keys()
            if all(lines - {line} in self.consistent for line in lines)
        }

    def smallest_repairs(self):
        most = max(map(len, self.consistent))
        return [self.lines - lines for lines in self.consistent if len(lines) == most]


def lines_of(members):
    return frozenset(member["range"]["start"]["line"] for member in members)


def test_every_core_is_listed_once(tmp_path):
    counts = []
    for model in map(Model, rounds(40)):
        flags = ["--all-cores", "--format", "json"]
        answer = json.loads(
            run_in(tmp_path, {"m.decl": model.text}, "sat", *flags, "m.decl").stdout
        )
        cores = list(map(lines_of, answer["cores"]))
        assert answer["complete"] and len(cores) == len(set(cores))
        assert set(cores) == model.cores(), model.text
        counts.append(len(cores))
    assert_variety(min(counts) == 0 and max(counts) > 10)


def test_the_repair_is_smallest_and_among_those_the_latest(tmp_path):
    models = {f"{seed}.decl": Model(seed) for seed in rounds(60)}
    found = reports(tmp_path, {path: model.text for path, model in models.items()})
    sizes = set()
    for path, model in models.items():
        repair = found[path].get("repair", {"remove": [], "smallest": True})
        removed, best = lines_of(repair["remove"]), model.smallest_repairs()
        assert repair["smallest"] and removed in best, model.text
        assert sum(removed) == max(map(sum, best)), model.text
        sizes.add(len(removed))
    assert_variety(sizes >= {0, 1, 2, 3})


def test_the_edits_of_the_repair_leave_a_consistent_file(tmp_path):
    text = TWO_CONFLICTS
    for edit in reversed(check_text(tmp_path, text)["repair"]["fix"]["edits"]):
        start, end = (edit["range"][side]["offset"] for side in ("start", "end"))
        text = text[:start] + edit["text"] + text[end:]
    assert text == "a1: F a\nb1: F b\nc1: F c\n"


def test_the_repair_is_shown_once_and_fix_leaves_it_alone(tmp_path):
    files = {"s.ltlf": TWO_CONFLICTS}
    text = run_in(tmp_path, files, "check", "--fix").stdout
    assert (tmp_path / "s.ltlf").read_text() == TWO_CONFLICTS
    assert text.count("error[unsatisfiable]") == 2 and text.count("= repair:") == 1
    assert "removing `none` and `c2` ends every conflict, and no fewer would (lines 3, 5)" in text
    log = json.loads(run_in(tmp_path, files, "check", "--format", "sarif").stdout)
    fixes = [fix for result in log["runs"][0]["results"] for fix in result["fixes"]]
    (repair,) = [fix for fix in fixes if "every conflict" in fix["description"]["text"]]
    assert not repair["properties"]["keepsMeaning"]


def test_the_repair_covers_conflicts_that_are_not_shown(tmp_path):
    text = "".join(f"F a{i}\nG !a{i}\n" for i in range(60))
    report = check_text(tmp_path, text)
    assert sum(finding["rule"] == "unsatisfiable" for finding in report["diagnostics"]) < 60
    assert lines_of(report["repair"]["remove"]) == set(range(2, 121, 2))


@pytest.mark.parametrize("doubtful", [0, 1])
def test_the_least_confident_constraint_goes(tmp_path, doubtful):
    constraints = [
        {"template": "Init", "parameters": [[name]], "confidence": 0.6 if i == doubtful else 0.9}
        for i, name in enumerate("ab")
    ]
    rows = ",\n".join(map(json.dumps, constraints))
    report = check_text(tmp_path, f'{{"constraints": [\n{rows}\n]}}', name="mined.json")
    assert lines_of(report["repair"]["remove"]) == {2 + doubtful}


def test_no_promise_is_made_for_what_was_only_partly_checked(tmp_path):
    model = "Existence[a]\nAbsence[a]\nResponse[b, c] | | |0,5,s\n"
    repair = check_text(tmp_path, model, name="model.decl")["repair"]
    assert not repair["sufficient"] and not repair["smallest"]
    assert "others may hide" in repair["message"]
    answer = run("sat", "--all-cores", "--format", "json", tmp_path / "model.decl").stdout
    assert len(json.loads(answer)["cores"]) == 1 and not json.loads(answer)["complete"]


def test_cores_are_listed_by_name_and_line():
    result = run("sat", "--all-cores", stdin=TWO_CONFLICTS)
    verdict, *cores, last = result.stdout.splitlines()
    assert (result.returncode, verdict, last) == (1, "unsat", "3 minimal cores; there is no other")
    assert {core.split(": ")[1] for core in cores} == {
        "`a1` (line 1), `none` (line 3)",
        "`b1` (line 2), `none` (line 3)",
        "`c1` (line 4), `c2` (line 5)",
    }
    assert run("sat", "--all-cores", stdin=CLEAN).stdout == run("sat", stdin=CLEAN).stdout


def countless_cores(links=30):
    """Each link of a chain is there twice."""
    return "a0\n" + "".join(f"a{i} -> a{i + 1}\n" * 2 for i in range(links)) + f"!a{links}\n"


def test_a_list_that_time_cuts_short_says_so():
    flags = ["sat", "--all-cores", "--timeout", "2"]
    text = CONFLICT + pigeonhole()
    answer = json.loads(run(*flags, "--format", "json", stdin=text).stdout)
    assert list(map(lines_of, answer["cores"])) == [{1, 2}] and not answer["complete"]
    result = run(*flags, stdin=text)
    assert result.stdout.endswith("so far; time ran out, so there may be more\n")


def test_cores_come_as_they_are_found_and_stop_when_nobody_reads(tmp_path):
    write(tmp_path, {"s.ltlf": countless_cores()})
    command = [PROGRAM, "sat", "--all-cores", "--timeout", "0", tmp_path / "s.ltlf"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            lines = [process.stdout.readline() for _ in range(3)]
            process.stdout.close()
            process.wait(HANG_SECONDS)
        finally:
            process.kill()
    assert [line[:7] for line in lines] == ["unsat\n", "core 1:", "core 2:"]
