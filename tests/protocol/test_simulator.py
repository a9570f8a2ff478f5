"""The commands `ltlf-lint.simulate` and `ltlf-lint.saveScenario`."""

import json

import pytest

from editing import HARD, Document
from lsp_client import ResponseError
from specimens import SERVICE, VENTILATION, two_components

ORDERS = "activities order, pay, ship\nInit(order)\nprepaid: !ship W pay\nResponse(order, ship)\n"
CLAIMS = """\
activity Claim
bind Claim: amount
activity Review
amount: integer between 0 and 900
Response[Claim, Review] |A.amount > 500 | |
Absence[Review] |A.clerk is Bob |
"""


def steps_of(*written):
    """Each step as in "request load=3 *2"."""
    return [
        {
            "atoms": [word for word in words if word.isidentifier()],
            "values": dict(word.split("=") for word in words if "=" in word),
            "times": next((int(word[1:]) for word in words if word[0] == "*"), 1),
        }
        for words in map(str.split, written)
    ]


def execute(document, command, **argument):
    params = {"command": f"ltlf-lint.{command}", "arguments": [{"uri": document.uri, **argument}]}
    return document.client.request("workspace/executeCommand", params)


def simulate(document, *written, **action):
    more = {"action": action} if action else {}
    return execute(document, "simulate", steps=steps_of(*written), **more)


def start(document, at=None, **more):
    place = {"position": document.position(document.find(at))} if at else {}
    return execute(document, "simulate", action={"kind": "start"}, **place, **more)


def save(document, *written, **more):
    saved = execute(document, "saveScenario", steps=steps_of(*written), **more)
    document.apply(document.client.calls("workspace/applyEdit")[-1]["edit"])
    return saved


def standings(view):
    return {each["name"].strip("`"): each["text"] for each in view["constraints"]}


def by_row(view, key):
    return {row["name"]: row.get(key) for row in view["rows"]}


@pytest.fixture
def service(client):
    return Document(client, SERVICE)


def test_each_constraint_holds_waits_or_is_broken_at_a_step(service):
    view = simulate(service, "request", "load=95", "alarm")
    assert standings(view) == {
        "answered": "waiting",
        "quiet": "holds",
        "calm": "broken at step 2",
    }
    assert view["verdict"] == {
        "standing": "broken",
        "step": 1,
        "text": "Rejected: at step 2, it breaks `calm`.",
    }
    assert [column["breaks"] for column in view["columns"]] == [False, True, False]
    assert view["constraints"][2]["lane"] == ["holds", "broken", "broken"]
    assert service.under(view["constraints"][0]["range"]) == "G(request -> F grant)"


@pytest.mark.parametrize(
    ("text", "written", "verdict"),
    [
        (SERVICE, ["request", "grant"], "Accepted: the trace may end here."),
        (SERVICE, ["request"], "Not finished: `answered` is still waiting."),
        (SERVICE, [], "Not finished: a trace needs a step."),
        (SERVICE, ["", "load=101"], "Rejected: at step 2, `load` has a value outside its domain."),
        (ORDERS, ["order", "pay ship"], "Rejected: step 2 must have at most one activity."),
        (
            "p: G(a -> F b)\nq: G(c -> G !b)\n",
            ["a", "c", ""],
            "Rejected: after step 2, nothing can satisfy `p` and `q` together.",
        ),
        ("p: F a\nq: G !a\n", [], "Rejected: no trace satisfies `p` and `q` together."),
        ("F a\nG(b &\n", ["a"], "Accepted as far as it is checked: the trace may end here."),
    ],
)
def test_the_verdict(client, text, written, verdict):
    assert simulate(Document(client, text), *written)["verdict"]["text"] == verdict


def test_what_may_happen_next(service):
    view = simulate(service, "request alarm")
    assert by_row(view, "next") == {
        "request": "may",
        "grant": "never",
        "alarm": "may",
        "load": "must",
        "mode": "must",
    }
    assert [by_row(view, "nextValues")[name] for name in ("load", "mode")] == ["0..20", "idle, off"]


@pytest.mark.parametrize(
    ("domain", "rule", "values"),
    [
        ("int", "x > 3", "≥ 4"),
        ("int", "x != 3", "≤ 2, ≥ 4"),
        ("0..9", "x > 2.5 & x < 3.5", "3"),
        ("real", "x > 1 & x <= 2.5", "> 1 and ≤ 2.5"),
    ],
)
def test_the_values_that_may_come_next(client, domain, rule, values):
    view = simulate(Document(client, f"var x: {domain}\nX({rule})\n"), "")
    assert by_row(view, "nextValues") == {"x": values}


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        (["*3"], {"kind": "set", "step": 1, "name": "grant", "value": True}, ["", "grant", ""]),
        (["grant", ""], {"kind": "set", "step": 0, "name": "grant", "value": False}, ["*2"]),
        (
            ["*3"],
            {"kind": "set", "step": 1, "count": 2, "name": "mode", "value": "off"},
            ["", "mode=off *2"],
        ),
        (["load=3"], {"kind": "set", "step": 0, "name": "load", "value": None}, [""]),
        (["grant load=3"], {"kind": "insert"}, ["grant load=3", "load=3"]),
        (["grant"], {"kind": "insert", "step": 0}, ["", "grant"]),
        (["grant *2"], {"kind": "insert", "step": 1}, ["grant", "", "grant"]),
        ([], {"kind": "insert", "name": "alarm", "value": True}, ["alarm"]),
        (["grant", "alarm *3", "grant"], {"kind": "remove", "step": 1, "count": 3}, ["grant *2"]),
        (["grant"], {"kind": "remove", "step": 0}, []),
        (["grant", ""], {"kind": "repeat", "step": 0, "times": 9}, ["grant *9", ""]),
        (["*9", "grant"], {"kind": "repeat", "step": 0, "count": 9, "times": 2}, ["*2", "grant"]),
        (
            ["gone x=1"],
            {"kind": "set", "step": 0, "name": "grant", "value": True},
            ["gone grant x=1"],
        ),
    ],
)
def test_edits(service, before, action, after):
    assert simulate(service, *before, **action)["steps"] == steps_of(*after)


def test_a_forced_step_has_what_must_hold(client):
    document = Document(client, "G(a -> X b)\nF c\n")
    assert simulate(document, "a", kind="insert", forced=True)["steps"] == steps_of("a", "b")


def test_a_completion_keeps_the_trace_and_is_accepted(service):
    view = simulate(service, "request alarm load=97", kind="complete")
    assert (view["verdict"]["standing"], view["length"]) == ("holds", 3)
    assert by_row(view, "cells")["load"][0] == "97"
    assert by_row(view, "cells")["grant"] == [False, False, True]
    with pytest.raises(ResponseError, match="No more steps could mend"):
        simulate(service, "load=97", kind="complete")


def test_other_examples_differ_and_are_accepted(service):
    view, seen = start(service), set()
    for seed in range(1, 7):
        action = {"kind": "another", "seed": seed}
        before, view = view, execute(service, "simulate", steps=view["steps"], action=action)
        assert view["steps"] != before["steps"]
        assert view["verdict"]["standing"] == "holds"
        seen.add(json.dumps(view["steps"]))
    assert len(seen) >= 4


def test_the_only_trace_has_no_other(client):
    with pytest.raises(ResponseError, match="No other trace"):
        simulate(Document(client, "a & last\n"), "a", kind="another")


def test_equal_steps_are_folded_around_the_one_that_breaks(client):
    document = Document(client, "G(a -> F[0,50] b)\n")
    columns = simulate(document, "a", "*99")["columns"]
    assert [(each["step"], each["count"], each["breaks"]) for each in columns] == [
        (0, 1, False),
        (1, 49, False),
        (50, 1, True),
        (51, 48, False),
        (99, 1, False),
    ]
    assert len(execute(document, "simulate", steps=steps_of("*99"), fold=False)["columns"]) == 99


def test_rows_keep_the_order_of_declaration(client):
    text = "G(c -> b & x > 1 & a)\natoms a\nvar x: int\natoms b, c\n"
    assert list(by_row(start(Document(client, text)), "cells")) == ["a", "x", "b", "c"]


def test_activities_are_a_sequence_and_exclude_each_other(client):
    document = Document(client, ORDERS)
    view = simulate(document, "pay", kind="set", step=0, name="order", value=True)
    assert (view["layout"], view["steps"]) == ("sequence", steps_of("order"))
    assert by_row(view, "next") == {"order": "may", "pay": "may", "ship": "never"}
    assert view["otherActivity"] == {"next": "may"}
    assert by_row(simulate(document), "next")["order"] == "must"


@pytest.mark.parametrize(
    ("written", "standing"),
    [
        (["Claim amount=500"], "holds"),
        (["Claim amount=501"], "waiting"),
        (["Claim"], "holds"),
        (["Claim amount=501", "Review clerk=(none)"], "holds"),
        (["Claim amount=501", "Review clerk=(other)"], "holds"),
        (["Claim amount=501", "Review clerk=Bob"], "broken"),
    ],
)
def test_the_attributes_of_events_count(client, written, standing):
    view = simulate(Document(client, CLAIMS, language="decl"), *written)
    assert view["verdict"]["standing"] == standing
    assert by_row(view, "cells")["clerk"][0] is None
    assert not view["canSave"]


def test_an_unchecked_condition_is_not_said_to_hold(client):
    text = "activity a\nactivity b\nResponse[a, b] | | |1,5,s\n"
    [constraint] = simulate(Document(client, text, language="decl"), "a", "b")["constraints"]
    assert (constraint["standing"], constraint["text"]) == (
        "unknown",
        "holds, as far as it is checked",
    )


def test_a_counterexample_has_its_step_marked(client):
    document = Document(client, "!b & X X a\nassert never: G !a\nallow both: F(a & b)\n")
    view = start(document, "never")
    step = by_row(view, "cells")["a"].index(True)
    assert standings(view)["never"] == f"broken at step {step + 1}"
    assert [each["step"] for each in view["columns"] if each["breaks"]] == [step]
    assert standings(start(document, "both"))["both"] == "happens here"


def test_the_inputs_that_force_a_conflict_end_in_a_fatal_step(client):
    view = start(Document(client, VENTILATION), "smoke -> open")
    assert (view["fatalStep"], view["verdict"]["standing"]) == (0, "broken")
    assert [row["name"] for row in view["rows"] if row["input"]] == ["smoke", "storm", "heat"]


def test_without_an_example_the_steps_stay(client):
    view = simulate(Document(client, "F a\nG !a\n"), "a", kind="start")
    assert (view["title"], view["steps"]) == ("There is no example trace", steps_of("a"))


def test_each_component_of_a_project_is_simulated_by_itself(client):
    document = Document(client, two_components(), language="json")
    views = [start(document, part=part) for part in (0, 1)]
    assert [list(standings(view)) for view in views] == [["VENT-1"], ["VENT-2"]]
    assert start(document, "Whenever storm")["part"] == 1


def test_a_trace_is_saved_loaded_and_replaced(service):
    assert save(service, "request load=3", "*3", "grant", accepts=True)["name"] == "good_1"
    save(service, "request", accepts=False, name="left open")
    assert service.text.endswith(
        '\naccept good_1: {request, load = 3} {}*3 {grant}\nreject "left open": {request}\n'
    )
    assert "scenario" not in [each["code"] for each in service.diagnostics()]

    view = simulate(service, kind="scenario", index=0)
    assert view["scenarios"] == ["accept good_1", "reject left open"]
    assert (
        view["steps"] == steps_of("request load=3", "*3", "grant") == start(service, "*3")["steps"]
    )
    assert save(service, "grant", accepts=True, name=view["scenario"])["replaced"]
    assert '\naccept good_1: {grant}\nreject "left' in service.text


@pytest.mark.parametrize(
    ("text", "saved"),
    [
        ("F a", "F a\n\naccept good_1: {a}\n"),
        ("F a\r\n", "F a\r\n\r\naccept good_1: {a}\r\n"),
        ("F a # why\n", "F a # why\n\naccept good_1: {a}\n"),
    ],
)
def test_a_saved_scenario_keeps_the_line_breaks(client, text, saved):
    document = Document(client, text)
    save(document, "a", accepts=True)
    assert document.text == saved


@pytest.mark.parametrize(
    ("text", "language", "argument", "message"),
    [
        (SERVICE, "ltlf", {"name": "calm"}, "`calm` is taken"),
        (SERVICE + "reject odd: {request}", "ltlf", {"name": "odd"}, "`odd` is taken"),
        (SERVICE, "ltlf", {"steps": []}, "needs a step"),
        (SERVICE, "ltlf", {"steps": steps_of("load=((")}, "would not be read"),
        (SERVICE + "/* open", "ltlf", {}, "would not be read"),
        (SERVICE, "ltlf", {"accepts": "yes"}, "`accepts` must be"),
        (SERVICE, "ltlf", {"name": 3}, "`name` must be"),
        (SERVICE, "ltlf", {"steps": {}}, "`steps` must be"),
        (CLAIMS, "decl", {}, "Only a .ltlf file"),
    ],
)
def test_what_cannot_be_saved_changes_nothing(client, text, language, argument, message):
    document = Document(client, text, language=language)
    with pytest.raises(ResponseError, match=message):
        execute(document, "saveScenario", **{"steps": [{}], "accepts": True, **argument})
    assert client.calls("workspace/applyEdit") == []


def test_a_client_that_applies_no_edits_cannot_save(connect):
    document = Document(connect({"workspace": None}), SERVICE)
    assert not simulate(document, "")["canSave"]
    with pytest.raises(ResponseError, match="cannot apply"):
        save(document, "", accepts=True)


@pytest.mark.parametrize(
    ("argument", "message"),
    [
        ({"steps": "a"}, "`steps` must be an array"),
        ({"steps": [{}, 3]}, r"in `steps\[1\]`, it must be an object"),
        ({"steps": [{"atoms": [1]}]}, "`atoms` must be"),
        ({"steps": [{"atoms": {"a": "b"}}]}, "`atoms` must be"),
        ({"steps": [{"values": {"load": 3}}]}, "`values` must be"),
        ({"steps": [{"values": ["load"]}]}, "`values` must be"),
        ({"steps": [{"times": 0}]}, "`times` must be"),
        ({"steps": [{"times": 2**40}] * 3}, "may have 100000 steps"),
        ({"steps": [{"times": 100000}], "action": {"kind": "insert"}}, "may have 100000 steps"),
        ({"part": -1}, "`part` must be"),
        ({"position": 3}, "`position` must"),
        ({"uri": "untitled:other"}, "not open"),
        ({"action": 3}, "`action.kind` must be `start`, "),
        ({"action": {"kind": "dance"}}, "`action.kind` must be"),
        ({"action": {"kind": "another", "seed": "x"}}, "`action.seed`"),
        ({"action": {"kind": "scenario", "index": 0}}, "0 scenarios"),
        ({"action": {"kind": "remove", "step": 2}}, "`action.step` .* from 0 to 1"),
        ({"action": {"kind": "remove", "step": 1, "count": 2}}, "`action.count`"),
        ({"steps": [], "action": {"kind": "remove", "step": 0}}, "has no steps"),
        ({"action": {"kind": "insert", "step": -1}}, "`action.step`"),
        ({"action": {"kind": "repeat", "step": 0}}, "`action.times`"),
        ({"action": {"kind": "set", "step": 0}}, "`action.name`"),
        ({"action": {"kind": "set", "step": 0, "name": "grant", "value": "1"}}, "`action.name`"),
        ({"action": {"kind": "set", "step": 0, "name": "load", "value": True}}, "`action.name`"),
        (
            {"action": {"kind": "set", "step": 0, "name": "load", "value": "1/0"}},
            r"`load` cannot be `1/0`: its values are `0\.\.100`",
        ),
    ],
)
def test_bad_arguments_are_named(service, argument, message):
    with pytest.raises(ResponseError, match=message):
        execute(service, "simulate", **{"steps": [{"times": 2}], **argument})


def test_a_request_does_not_wait_for_a_slow_check_and_can_be_cancelled(client):
    document = Document(client, HARD)
    params = {"command": "ltlf-lint.simulate", "arguments": [{"uri": document.uri, "steps": [{}]}]}
    asked = client.ask("workspace/executeCommand", params)
    client.notify("$/cancelRequest", {"id": asked})
    assert client.response(asked)["error"]["code"] == -32800
    assert simulate(document, "")["verdict"]["standing"] == "unknown"


def test_a_scenario_without_a_name_is_listed_by_its_line(client):
    document = Document(client, "F a\naccept {a}\n")
    assert simulate(document)["scenarios"] == ["accept (line 2)"]
