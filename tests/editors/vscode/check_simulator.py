"""The simulator, by mouse and by keyboard, in a real VS Code."""

import re

from playwright.sync_api import expect

from program import ROOT
from specimens import SERVICE, two_components
from waiting import eventually

ANSWERED = "atoms request, grant\nanswered: G(request -> X grant)\n"
PUMP = """\
# An infusion pump.
atoms start, pumping, blocked, alarm
var rate: 0..500

consent: G(pumping -> O start)
flows:   G(pumping <-> rate > 0)
limit:   G(rate <= 200)
detects: G(blocked -> F[0,2] alarm)
stops:   G(alarm -> N !pumping)

assert safe: G(rate > 0 -> O start)

reject late: {blocked} {}*2 {alarm}
accept usual:
  {start} {pumping, rate = 80}*3 {}
"""


def simulate(code, name, text):
    code.resize(1300, 800, panel_height=100)
    code.open(name, text)
    expect(code.status).to_be_visible()
    code.run("ltlf-lint: Show Example Trace")
    code.panel.settle()
    return code.panel


def append(code, text):
    code.lines_beside_panel.first.click()
    code.page.keyboard.press("Control+End")
    code.page.keyboard.insert_text(text)


def set_value(panel, name, step, value):
    panel.cell(name, step).fill(value)
    panel.cell(name, step).press("Enter")
    panel.settle()


def test_a_trace_is_built_broken_and_completed_by_clicking(code):
    panel = simulate(code, "service.ltlf", SERVICE)
    expect(panel.verdict).to_contain_text("Accepted")
    example = panel.timeline()
    assert list(example) == ["request", "grant", "alarm", "load", "mode"]
    assert any(example["request"]) and any(example["alarm"])

    panel.press("Clear", "+ next step", "request at step 1")
    expect(panel.standing("answered")).to_have_text("waiting")
    set_value(panel, "load", 1, "95")
    expect(panel.standing("calm")).to_have_text("broken at step 1")
    expect(panel.marked).to_have_text("1 ▼")
    expect(panel.button("Complete")).to_be_disabled()

    panel.press("alarm at step 1")
    expect(panel.button("grant at the next step: must not")).to_be_visible()
    panel.press("load at the next step: 0..20")
    set_value(panel, "load", 2, "7")
    panel.cell("mode", 2).select_option("busy")
    expect(panel.verdict).to_contain_text("Rejected: at step 2, it breaks quiet.")
    panel.press("Undo", "Complete")
    expect(panel.verdict).to_contain_text("Accepted")
    completed = panel.timeline()
    assert (completed["grant"], completed["load"][:2]) == ([False, False, True], ["95", "7"])

    set_value(panel, "load", 2, "101")
    expect(panel.message).to_have_text("load cannot be 101: its values are 0..100.")
    assert panel.timeline() == completed
    panel.press("Another example")
    expect(panel.verdict).to_contain_text("Accepted")
    assert panel.timeline() != completed


def test_steps_are_inserted_repeated_folded_and_removed(code):
    panel = simulate(code, "steps.ltlf", "atoms a, b\nsoon: G(a -> F[0,20] b)\n")
    panel.press("Clear", "a at the next step: may", "Insert after", "Select step 2")
    panel.control("repeat").fill("30")
    panel.control("repeat").press("Enter")
    expect(panel.steps).to_have_text(["1", "2–20", "21 ▼", "22–30", "31"])
    panel.press("Unfold")
    expect(panel.steps).to_have_count(31)
    panel.press("Fold", "Select steps 22–30", "Remove", "b at steps 2–20")
    expect(panel.verdict).to_contain_text("Accepted")
    expect(panel.steps).to_have_text(["1", "2–20", "21", "22"])
    panel.press("Select step 1", "Insert before")
    assert panel.timeline()["a"][:2] == [False, True]


def test_the_keyboard_alone_will_do(code):
    code.open("keys.ltlf", "atoms a, b\nvar n: 0..9\nrule: a & X(b & n = 3 & last)\n")
    code.run("ltlf-lint: Open Simulator")
    panel = code.panel
    panel.settle()

    def keys(*names):
        for name in names:
            code.page.keyboard.press(name)
        panel.settle()

    expect(panel.focused).to_have_accessible_name("Select step 1")
    keys("ArrowDown", "Space")
    expect(panel.verdict).to_contain_text("Rejected: at step 1")
    keys("Control+Z")
    expect(panel.verdict).to_contain_text("Accepted")
    keys("ArrowRight", "ArrowDown", "ArrowDown", "4", "Enter")
    expect(panel.verdict).to_contain_text("Rejected: at step 2")
    keys("ArrowUp", "Delete")
    expect(panel.verdict).to_contain_text("Not finished")
    expect(panel.focused).to_have_accessible_name("b at the next step: must")
    keys("Enter", "Insert")
    assert panel.timeline()["b"] == [False, True, False]
    keys("Shift+Tab")
    expect(panel.focused).to_have_accessible_name("repeat")
    append(code, "F a")
    expect(code.page.locator(".part.statusbar")).not_to_contain_text("OVR")


def test_a_trace_is_saved_as_a_scenario_and_loaded_again(code):
    panel = simulate(code, "saved.ltlf", ANSWERED)
    panel.press("Clear", "request at the next step: may")
    panel.control("The scenario's name").fill("unanswered")
    panel.press("Save as reject", "+ next step", "Save as accept")
    expect(panel.message).to_have_text("Added accept good_1 in saved.ltlf.")
    panel.press("Clear")
    panel.control("Load a scenario").select_option(label="reject unanswered")
    expect(panel.title).to_have_text("The scenario unanswered, which must be rejected")
    assert panel.timeline() == {"request": [True], "grant": [False]}

    panel.locator(".constraint").get_by_role("button").click()
    expect(code.tab).to_contain_text("saved.ltlf")
    assert code.text().strip().splitlines()[-2:] == [
        "reject unanswered: {request}",
        "accept good_1: {request} {grant}",
    ]
    code.lens.filter(has_text="✓ accepted").click()
    expect(panel.title).to_contain_text("good_1")


def test_an_example_follows_edits_and_survives_half_typed_text(code):
    markup = "<img src=x> & <b>"
    code.open("trace.ltlf", f'a & !"{markup}" & X(!a & "{markup}" & last)\n')
    code.lens.click()
    panel = code.panel
    drawn = {"a": [True, False], markup: [False, True]}
    assert panel.timeline() == drawn
    expect(panel.locator("main").locator("img, b, script")).to_have_count(0)

    append(code, "G(power &")
    expect(panel.message).to_contain_text("syntax error")
    assert panel.timeline() == drawn
    code.page.keyboard.insert_text(" true)")
    eventually(panel.timeline, lambda rows: rows == {**drawn, "power": [True, True]})
    code.page.keyboard.insert_text("\nF !power")
    expect(panel.title).to_have_text("There is no example trace")
    expect(panel.verdict).to_contain_text("Rejected")


def test_each_file_keeps_its_trace_while_it_is_edited_or_left(code):
    panel = simulate(code, "first.ltlf", ANSWERED)
    panel.press("Clear", "grant at the next step: may")
    append(code, "asked: G(grant -> O request)")
    expect(panel.standing("asked")).to_have_text("broken at step 1")
    code.open("second.ltlf", "F other\n")
    expect(panel.body).to_contain_text("second.ltlf")
    assert panel.timeline() == {"other": [True]}
    code.page.locator(".tab", has_text="first.ltlf").click()
    expect(panel.body).to_contain_text("first.ltlf")
    assert panel.timeline() == {"request": [False], "grant": [True]}


def test_the_trace_at_the_cursor_stays_with_its_constraint(code):
    code.open("cursor.ltlf", "F start\nanswered: G(request -> X grant)\n")
    code.go_to(2, 14)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.title).to_contain_text("answered")
    code.go_to(1, 1)
    code.page.keyboard.insert_text("first: F something_else\n")
    expect(code.panel.body).to_contain_text("something_else")
    expect(code.panel.title).to_contain_text("answered")


def test_an_endless_trace_shows_where_it_repeats(code):
    code.open("endless.ltlf", "G F a\nG F !a\n")
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.body).to_contain_text("repeat for ever")
    repeated = code.panel.locator("th.loop").count()
    assert set(code.panel.timeline()["a"][-repeated:]) == {True, False}


def test_a_huge_trace_says_what_is_not_drawn(code):
    panel = simulate(code, "huge.ltlf", "start & X[300] finish\n")
    expect(panel.steps).to_have_text(["1", "2–300", "301"])
    panel.press("Unfold")
    expect(panel.body).to_contain_text("Only the first 250 steps are drawn.")
    code.lines_beside_panel.first.click()
    code.open("wide.ltlf", "F start" + "".join(f" & G !idle{index}" for index in range(221)))
    expect(panel.body).to_contain_text("Not drawn: 22 more rows.")


def test_of_many_constraints_those_that_wait_come_first(code):
    panel = simulate(code, "many.decl", "".join(f"Response[A{i}, B{i}]\n" for i in range(40)))
    panel.press("Clear", "A30: may come next")
    expect(panel.locator(".constraint:visible")).to_have_text(re.compile("A30.*waiting"))
    panel.frame.get_by_text("No complaint from 39 constraints").click()
    expect(panel.locator(".constraint:visible")).to_have_count(40)


def test_a_component_of_a_project_is_chosen(code):
    panel = simulate(code, "project.json", two_components())
    expect(panel.locator(".constraint")).to_contain_text("VENT-1")
    panel.control("Component").select_option(index=1)
    expect(panel.locator(".constraint")).to_contain_text("VENT-2")


def test_an_event_has_its_attributes(code):
    model = (
        "activity Claim\nbind Claim: amount\nactivity Review\namount: integer between 0 and 900\n"
    )
    panel = simulate(code, "claims.decl", model + "Response[Claim, Review] |A.amount > 500 | |\n")
    panel.press("Clear", "Claim: may come next")
    set_value(panel, "amount", 1, "501")
    expect(panel.standing("Claim")).to_have_text("waiting")
    panel.control("The activity at step 1").select_option("Review")
    expect(panel.standing("Claim")).to_have_text("holds, never set off")
    expect(panel.button("Save as accept")).to_have_count(0)


# `make screenshot` copies what the next three leave into the docs.
def test_picture_of_a_conflict(code):
    code.resize(1080, 472, panel_height=188)
    code.open("orders.ltlf", (ROOT / "examples/orders.ltlf").read_text())
    expect(code.problems_of("unsatisfiable").first).to_be_visible()
    expect(code.page.locator(".codelens-decoration")).to_contain_text("1 conflict")
    expect(code.page.locator(".squiggly-error")).to_have_count(5)
    code.page.mouse.move(0, 0)


def test_picture_of_the_simulator(code):
    code.open("pump.ltlf", PUMP)
    code.lens.filter(has_text="✓ accepted").click()
    panel = code.panel
    panel.press("blocked at step 2", "Select step 4", "Insert after", "pumping at step 5")
    panel.press("alarm at step 5")
    panel.control("The scenario's name").clear()
    expect(panel.standing("detects")).to_have_text("broken at step 4")
    code.pose(1080, 530)


def test_picture_of_a_declare_trace(code):
    code.configure({"workbench.colorTheme": "Default Light Modern"})
    _, model = (ROOT / "examples/insurance-claim.decl").read_text().split("\n", 1)
    panel = simulate(code, "claim.decl", model)
    panel.press("Clear", "Register: must come next", "Assess: may come next")
    panel.press("Pay: cannot come next")
    expect(panel.locator(".events .marked")).to_contain_text("3 ▼")
    panel.control("The activity at step 3").select_option("Approve")
    assert panel.activities() == ["Register", "Assess", "Approve"]
    expect(panel.standing("followed by Pay")).to_have_text("waiting")
    code.pose(1300, 520)


def test_the_colours_follow_the_theme(code):
    panel = simulate(code, "pump.ltlf", PUMP)
    panel.control("Load a scenario").select_option(label="reject late")
    expect(panel.marked).to_have_text("3 ▼")
    for theme, kind in [("Light Modern", "light"), ("High Contrast", "high-contrast")]:
        code.configure({"workbench.colorTheme": f"Default {theme}"})
        expect(panel.body).to_have_class(re.compile(f"vscode-{kind}"))
        drawn, themed = panel.cell("blocked", 1).evaluate("""cell => {
            cell.style.color = "var(--vscode-charts-blue)";
            const [bar, own] = [getComputedStyle(cell, "::after"), getComputedStyle(cell)];
            return [bar.backgroundColor, own.color];
        }""")
        assert drawn == themed
        code.photograph(kind)
