"""The command `replay`: what it counts, what it says, and how it draws a case."""

import json
import os
import threading
import time

import pytest

from cli_support import on_terminal, run_in, write
from event_logs import column, complaint, event, replay, report, xes
from fret_project import project, requirement, variable
from program import ROOT, run

SETTINGS = ".ltlf-lint.json"


def ltlf(folder, spec, log, *flags):
    return report(folder, spec, log, *flags, name="spec.ltlf")


def test_the_json_of_a_named_and_an_unnamed_constraint(tmp_path):
    spec = "paid: G(order -> F pay) & F order\n!ship W pay\nassert F pay\naccept {order} {pay}\n"
    cases = {"1": ["order", "pay"], "2": ["order", "ship"], "3": ["pay"], "4": []}
    found = ltlf(tmp_path, spec, xes(cases))
    assert [found[key] for key in ("cases", "events", "conforming", "emptyCases")] == [3, 5, 1, 1]
    assert found["constraints"][0] == {
        "name": "paid",
        "range": {
            "start": {"line": 1, "column": 7, "offset": 6},
            "end": {"line": 1, "column": 34, "offset": 33},
        },
        "violated": 2,
        "activated": 2,
        "examples": ["2", "3"],
    }
    second = found["constraints"][1:]
    assert [(c["name"], c["violated"], c["activated"]) for c in second] == [(None, 1, None)]


def test_several_logs_add_up(tmp_path):
    write(tmp_path, {"more.csv": "case,activity\nx,b\ny,a\n"})
    found = report(tmp_path, "Init[a]\n", xes({"1": "a", "2": "b"}), "more.csv")
    assert (found["cases"], column(found, "examples")) == (4, [["2", "x"]])


def test_each_declare_format_counts_as_its_export_does(tmp_path):
    for suffix in ".decl", ".json", ".xml":
        model = ROOT / f"tests/cli/models/claims{suffix}"
        exported = run("export", "--to", "ltlf", model).stdout
        strange = report(tmp_path, model.read_text(), xes({"1": "?"}), name=model.name)
        names = [entry["name"] for entry in strange["onlyInSpecification"]]
        log = xes({str(i): (names * 2)[i : i + 3] for i in range(len(names))})
        direct = report(tmp_path, model.read_text(), log, name=model.name)
        assert any(column(direct))
        assert column(direct) == column(ltlf(tmp_path, exported, log))


def test_names_that_only_one_side_has_come_with_the_nearest(tmp_path):
    spec, log = "Response[Sned Fine, Appeal]\n", xes({"1": ["Create", "Send Fine"]})
    found = report(tmp_path, spec, log)
    assert found["onlyInSpecification"] == [
        {"name": "Sned Fine", "nearest": "Send Fine"},
        {"name": "Appeal", "nearest": None},
    ]
    assert [entry["nearest"] for entry in found["onlyInLog"]] == [None, "Sned Fine"]
    said = "only the specification has `Sned Fine` (the log has `Send Fine`) and `Appeal`"
    assert said in replay(tmp_path, spec, log).stdout


def test_attributes_that_no_event_has_are_pointed_out(tmp_path):
    log = "case,activity,amount,case:region\n1,a,5,north\n"
    spec = "Existence[a] |A.amuont > 1 |\nExistence[a] |A.region is north |\n"
    assert report(tmp_path, spec, log)["notes"][1:] == [
        "no event has the attribute `amuont`; did you mean `amount`?",
        "no event has the attribute `region`; did you mean `case:region`?",
    ]
    assert column(report(tmp_path, "trace region: north, south\n" + spec, log)) == [1, 0]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Choice[a, b] |A.n > 1 | |", "Choice and Exclusive Choice; here the first tests both"),
        ("Succession[a, b] | |same n |", "the Successions; here `A` is always the first activity"),
        ("Precedence[a, b] | |A.n > 1 |", "here `A` is the second activity in both conditions"),
        ("Response[a, b] |A.n > 1 |same n |", None),
        ("Succession[a, b] | | |", None),
    ],
)
def test_the_reading_is_stated_where_tools_disagree(tmp_path, line, words):
    notes = report(tmp_path, line, xes({"1": [event("a", n=2), event("b", n=2)]}))["notes"]
    assert [words in note for note in notes] == ([True] if words else [])


def test_a_window_includes_its_ends_and_needs_times(tmp_path):
    spec = "Response[a, b] | | |1,2,h\nExistence[b] | |b,2,2,h\n"
    ends = {"short": "00:59:59.999", "least": "01:00", "most": "02:00", "long": "02:00:00.001"}
    cases = {n: [event("a", "2024-01-01"), event("b", f"2024-01-01T{t}")] for n, t in ends.items()}
    found = report(tmp_path, spec, xes(cases))
    assert column(found, "examples") == [["short", "long"], ["short", "least", "long"]]
    untimed = xes({"1": [event("a", "2024-01-01"), "b"]})
    assert complaint(replay(tmp_path, spec, untimed)).startswith("log:5: this event has no time")


def test_a_window_in_one_long_case(tmp_path):
    rows = "".join(f"1,{'ab'[step % 2]},{step * 10}\n" for step in range(200_000))
    spec = "Not Co-Existence[a, b] | | |0,9,s\nNot Response[a, b] | | |11,29,s\n"
    spec += "Precedence[a, b] | | |10,10,s\nResponse[a, b] | | |30,30,s\n"
    assert column(report(tmp_path, spec, "case,activity,time\n" + rows)) == [0, 0, 0, 1]


def test_text_in_place_of_a_number(tmp_path):
    spec = "Existence[a] |A.n > 1 |\n"
    found = report(tmp_path, spec, xes({"1": [event("a", n="UNKNOWN")], "2": [event("a", n="2")]}))
    assert column(found) == [1]
    assert "log:4 has `UNKNOWN`" in found["notes"][0]
    dressed = replay(tmp_path, spec, xes({"1": [event("a", n="1,250")]}))
    assert complaint(dressed).startswith("log:4: expected a number")


def test_a_condition_that_cannot_be_read_is_undecided(tmp_path):
    spec, log = "Init[a]\nResponse[a, b] | | |soon\n", xes({"1": "ab"})
    found = report(tmp_path, spec, log)
    assert (found["conforming"], column(found, "undecided")) == (0, [0, 1])
    assert "undecided: line 2, as `soon` is no time window" in replay(tmp_path, spec, log).stdout


def test_variables_and_flags_are_the_attributes_of_events(tmp_path):
    spec = "G(pay -> amount <= 100 | approved)\n"
    cases = {
        "small": ["order", event("pay", amount=99.5)],
        "approved": [event("pay", amount=101, approved=True)],
        "large": [event("pay", amount=101, approved=False)],
        "unsaid": ["pay"],
    }
    found = ltlf(tmp_path, spec, xes(cases))
    assert (found["conforming"], found["undecided"], column(found, "examples")) == (
        2,
        1,
        [["large"]],
    )
    assert found["constraints"][0]["reason"] == "events of case `unsaid` have no `amount`"


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("x + y = 0.3", "holds"),
        ("x * y = 0.02 & y / x = 2", "holds"),
        ("sqrt(y) > 0.447 & sqrt(y) < 0.448", "holds"),
        ("big > 1000000000000 & big * x > 5", "holds"),
        ("x / (y - 0.2) > 0", "a term has no value"),
        ("own(x) > 0", "`own(x)` cannot be worked out"),
        ("given(x) = 7", "holds"),
        ("blank > 0", "log:2 has no value for `blank`"),
        ("blank > 0 | x > 0", "holds"),
    ],
)
def test_terms(tmp_path, term, expected):
    log = "x,y,big,given(x),blank\n0.1,0.2,1.2345678901234567e40,7,NaN\n"
    [counted] = ltlf(tmp_path, f"r: {term}\n", log)["constraints"]
    assert counted["violated"] == 0
    assert counted.get("reason", "holds").startswith(expected)


@pytest.mark.parametrize(
    ("spec", "log", "reason"),
    [
        (
            "var n: 0..5\nF a",
            "a,n\n1,5\n1,6\n",
            "log:3: `n` is `6`, which is outside its domain 0..5",
        ),
        ("var n: int\nn > 0", "n\n1.5\n", "log:2: `n` is `1.5`, which is outside its domain int"),
        ("var m: {on, off}\nm != on", "m\nof\n", "log:2: `m` is `of`, which is outside its domain"),
        ("activities a, b\nF a", "a,b\n1,1\n", "log:2: `a` and `b` happen together"),
        ("# ltlf-lint: alphabet closed\nactivities a\na", xes({"1": "ab"}), "log:5: `b` is not in"),
    ],
)
def test_a_case_may_violate_only_the_declarations(tmp_path, spec, log, reason):
    found = ltlf(tmp_path, spec, log)
    assert (found["conforming"], column(found), found["declarations"]["violated"]) == (0, [0], 1)
    assert found["declarations"]["reason"].startswith(reason)
    assert "1 case violates the declarations" in replay(tmp_path, spec, log, name="s.ltlf").stdout


def test_a_fret_project_with_previous_and_computed_values(tmp_path):
    requirements = [
        requirement("RISE", "(LAST V (level >= preReal(0, level)))"),
        requirement("TRIP", "(LAST V (high -> alarm))"),
        requirement("SPIN", "(LAST V (level & on))", component="fan"),
    ]
    variables = [
        variable("high", "Internal", "boolean", "level > limit"),
        variable("level", "Input", "double"),
    ]
    spec, log = (
        project(requirements, variables),
        "level,high,alarm\n1,false,0\n3,true,1\n2,true,1\n",
    )
    found = report(tmp_path, spec, log, "--component", "pump", name="p.json")
    assert [(c["name"], c["violated"]) for c in found["constraints"]] == [("RISE", 1), ("TRIP", 0)]
    assert not any(column(found, "undecided"))
    whole = report(tmp_path, spec, log.replace("level", "pump.level"), name="p.json")
    assert (column(whole), column(whole, "undecided")) == ([1, 0, 0], [0, 0, 1])
    wrong = replay(tmp_path, spec, log, "--component", "pmup", name="p.json")
    assert complaint(wrong).endswith("there is no component `pmup`; expected `pump` or `fan`")


@pytest.mark.parametrize(
    ("name", "spec", "steps"),
    [
        ("spec.decl", "Response[a, c]", [2, 4]),
        ("spec.decl", "Precedence[c, b]", [0]),
        ("spec.decl", "Not Chain Succession[a, b]", [3]),
        ("spec.decl", "Absence2[b]", [3]),
        ("spec.decl", "Existence2[c]", [None]),
        ("spec.decl", "End[b]", [4]),
        ("spec.ltlf", "G(a -> X b)", [4]),
        ("spec.ltlf", "G !b & !F c", [0, 1, 3]),
        ("spec.ltlf", "b -> X(c U b)", [2]),
        ("spec.ltlf", "F[0,2](a & Y a)", [2]),
        ("spec.ltlf", "F d", [None]),
        ("spec.ltlf", "# ltlf-lint: read-at last\nH(a -> Y b)", [2]),
    ],
)
def test_the_steps_that_are_marked(tmp_path, name, spec, steps):
    found = report(tmp_path, spec, xes({"other": "d", "1": "bcaba"}), "--case", "1", name=name)
    assert (found["cases"], [v["step"] for v in found["case"]["violations"]]) == (1, steps)


def test_a_long_case_is_drawn_around_its_marks(tmp_path):
    log = "ok\n" + "".join(f"{int(step != 500)}\n" for step in range(1, 1001))
    result = replay(
        tmp_path, "safe: G ok\nends: F !ok & F(last & !ok)\n", log, "--case", "log", name="s.ltlf"
    )
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert lines[6:9] == ["4 5 1", "⋮", "497 498 1"]
    assert lines[11:13] == ["✗ 500 501 0", "└ violates `safe` (s.ltlf:1)"]
    assert len(lines) < 30


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "`replay` needs a specification first, and then the logs"),
        (["a.xes", "a.decl"], "`replay` needs a specification first, and then the logs"),
        (["a.decl"], "`replay` needs a log after the specification, or the setting `log`"),
        (["-", "-"], "only one file can be standard input"),
        (["a.decl", "a.xes", "--case", "2"], "no case with events has the id `2`"),
        (["bad.ltlf", "a.xes"], "bad.ltlf: not replayed because of 1 syntax error"),
        (["a.decl", "."], ".: Is a directory"),
    ],
)
def test_misuse(tmp_path, arguments, message):
    files = {"a.decl": "Init[a]\n", "a.xes": xes({"1": "a"}), "bad.ltlf": "G(a ->\n"}
    assert complaint(run_in(tmp_path, files, "replay", *arguments)).endswith(message)


def test_the_help_promises_no_order_of_dates():
    assert "9.3.10: dmy, mdy or ymd\n" in run("replay", "--help").stdout


def test_the_setting_names_the_logs_and_a_flag_wins_over_it(tmp_path):
    files = {
        SETTINGS: json.dumps(
            {"log": {"path": ["logs/1.csv"], "dateOrder": "dmy", "caseColumn": 1}}
        ),
        "logs/1.csv": "who,activity,time\n1,a,1/2/2024\n1,b,2/1/2024\n",
        "specs/a.decl": "Init[b]\n",
    }
    write(tmp_path, files)
    assert run("replay", "a.decl", cwd=tmp_path / "specs").returncode == 0
    assert run("replay", "specs/a.decl", "--date-order", "mdy", cwd=tmp_path).returncode == 1
    wrong = {SETTINGS: '{"log": {"path": "x",\n"dateorder": "dmy"}}'}
    said = complaint(run_in(tmp_path, wrong, "replay", "specs/a.decl"))
    assert said.endswith(":2:1: unknown key `dateorder`; did you mean `dateOrder`?")


def test_control_characters_in_a_log_do_not_reach_the_terminal(tmp_path):
    log = "case,activity,n\n\x1b[2J,\x1b[31mb,\x1b[0m\n"
    for flags in [], ["--case", "\x1b[2J"]:
        result = replay(tmp_path, "Init[a] |A.n is 1 |\n", log, *flags)
        assert result.returncode == 1
        assert "\x1b" not in result.stdout and "\\x1b[2J" in result.stdout


def test_a_slow_log_shows_progress_on_a_terminal(tmp_path):
    write(tmp_path, {"a.decl": "Init[a]\n"})
    os.mkfifo(tmp_path / "slow.xes")

    def feed():
        with (tmp_path / "slow.xes").open("w") as pipe:
            pipe.write(xes({"1": "a"}))
            pipe.flush()
            time.sleep(1.5)

    feeder = threading.Thread(target=feed)
    feeder.start()
    screen = on_terminal(tmp_path, "replay", "a.decl", "slow.xes", NO_COLOR="1")
    feeder.join()
    progress, _, rest = screen.rpartition("\r\x1b[K")
    assert "working on a.decl: slow.xes 0 MB" in progress
    assert rest.startswith("line  constraint")
