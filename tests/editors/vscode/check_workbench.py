"""The built package in a real VS Code. The tests share one window, since it is slow to start."""

import json
import re

import pytest
from playwright.sync_api import expect

from program import BUILD, PROGRAM, ROOT, check
from specimens import JSON_MODEL, VENTILATION, XML_MODEL, fret_project
from waiting import eventually
from workbench import start_workbench

EXAMPLE = ROOT / "examples/orders.ltlf"
CONFLICT = "must_run: F run\nstay_idle: G !run\n"
KEY_MS = 150
SCREENSHOTS = BUILD / "screenshots"


@pytest.fixture(scope="module")
def window(tmp_path_factory):
    with start_workbench(tmp_path_factory.mktemp("vscode")) as workbench:
        workbench.run("View: Close Primary Side Bar")
        workbench.run("View: Focus Problems (Errors, Warnings, Infos)")
        yield workbench


@pytest.fixture
def code(window, request):
    window.resize(1100, 800, panel_height=300)
    yield window
    window.page.screenshot(path=SCREENSHOTS / f"{request.node.originalname}.png")
    (window.folder / ".ltlf-lint.json").unlink(missing_ok=True)
    window.reset()


def rule(code, name):
    return code.problems.filter(has=code.page.locator(".marker-code", has_text=name))


def test_the_conflict_is_in_problems_with_its_related_locations(code):
    [conflict] = [each for each in check(EXAMPLE)["diagnostics"] if each["rule"] == "unsatisfiable"]
    starts = [member["range"]["start"] for member in conflict["core"]]
    code.open("orders.ltlf", EXAMPLE.read_text())
    code.resize(1100, 1200, panel_height=900)  # Only the visible rows exist.
    expect(rule(code, "unsatisfiable")).to_have_count(len(starts))
    for start in starts:
        place = f"[Ln {start['line']}, Col {start['column']}]"
        expect(rule(code, "unsatisfiable").filter(has_text=place)).to_have_count(1)
        expect(code.problems.filter(has_text=f"orders.ltlf{place}").first).to_be_visible()
    expect(code.status).to_contain_text("1 conflict")


# `make screenshot` copies the picture that this leaves into the docs.
def test_the_example_beside_a_trace_of_its_repair(code):
    code.resize(1120, 480, panel_height=192)
    *repaired, _ = EXAMPLE.read_text().splitlines(keepends=True)
    code.open("repaired.ltlf", "".join(repaired))
    expect(code.lens).to_contain_text("Satisfiable")
    code.lens.click()
    expect(code.panel.locator("td.holds").first).to_be_visible()
    code.lines.first.click()
    code.open("orders.ltlf", EXAMPLE.read_text())
    expect(rule(code, "unsatisfiable").first).to_be_visible()
    expect(code.page.locator(".codelens-decoration")).to_contain_text("1 conflict")
    expect(code.panel.locator("body")).to_contain_text("repaired.ltlf")
    code.page.mouse.move(0, 0)


def test_a_quick_fix_removes_the_conflict(code):
    code.open("fix.ltlf", CONFLICT)
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    code.go_to(2, 13)
    code.quick_fix(re.compile("(Remove|Delete).*stay_idle"))
    expect(code.problems).to_have_count(0)
    assert code.text().strip() == "must_run: F run"
    expect(code.status.locator(".codicon-check")).to_be_visible()


def test_hover_shows_a_trace(code):
    code.open("hover.ltlf", "F start\nanswered: G(request -> X grant)\n")
    expect(code.status.locator(".codicon-check")).to_be_visible()
    code.go_to(2, 3)
    code.run("Show or Focus Hover")
    timelines = code.hover.locator(".monaco-tokenized-source").filter(has_text="step")
    expect(timelines).to_have_count(2)
    expect(timelines.first).to_contain_text("start")


def test_the_lens_opens_a_timeline_that_follows_edits(code):
    markup = "<img src=x> & <b>"
    code.open("trace.ltlf", f'a & !"{markup}" & X(!a & "{markup}" & last)\n')
    code.lens.click()
    expect(code.panel.locator("td.holds")).to_have_count(2)
    assert code.timeline() == {"a": [True, False], markup: [False, True]}
    expect(code.panel.locator("img, b, script")).to_have_count(0)
    drawn, themed = code.panel.locator("td.holds").first.evaluate("""cell => {
        cell.style.color = "var(--vscode-charts-blue)";
        return [getComputedStyle(cell, "::after").backgroundColor, getComputedStyle(cell).color];
    }""")
    assert drawn == themed

    code.lines.first.click()
    code.go_to(2, 1)
    code.page.keyboard.insert_text("G power")
    expect(code.panel.locator("td.holds")).to_have_count(4)
    assert code.timeline()["power"] == [True, True]
    code.page.keyboard.insert_text(" & F !power")
    expect(code.panel.locator("h1")).to_contain_text("no trace")


def test_the_trace_at_the_cursor_stays_with_its_constraint(code):
    code.open("cursor.ltlf", "F start\nanswered: G(request -> X grant)\n")
    code.go_to(2, 14)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.locator("h1")).to_contain_text("answered")
    code.go_to(1, 1)
    code.page.keyboard.insert_text("first: F something_else\n")
    expect(code.panel.locator("tbody")).to_contain_text("something_else")
    expect(code.panel.locator("h1")).to_contain_text("answered")


def test_an_endless_trace_shows_where_it_repeats(code):
    code.open("endless.ltlf", "G F a\nG F !a\n")
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.locator("body")).to_contain_text("repeat for ever")
    repeated = code.panel.locator("th.loop").count()
    assert set(code.timeline()["a"][-repeated:]) == {True, False}


def test_a_huge_trace_says_what_is_not_drawn(code):
    idle = " & ".join(f"G !idle{index}" for index in range(220))
    code.open("huge.ltlf", f"start & X[300] finish\n{idle}\n")
    code.run("ltlf-lint: Show Example Trace")
    expect(code.panel.locator("body")).to_contain_text("Only the first 250 steps are drawn.")
    expect(code.panel.locator("body")).to_contain_text("more atoms, false at these steps.")
    assert len(code.timeline()["start"]) == 250


def test_a_declare_model_is_checked(code):
    code.open("model.decl", "activity Pack\nactivity Ship\nInit[Pack]\nInit[Ship]\n")
    expect(rule(code, "unsatisfiable")).to_have_count(2)


@pytest.mark.parametrize(
    ("name", "other", "model"),
    [("json", '{"name": "app"}', JSON_MODEL), ("xml", "<project/>", XML_MODEL)],
    ids=["json", "xml"],
)
def test_json_and_xml_are_checked_only_as_models(code, name, other, model):
    code.open(f"other.{name}", other)
    code.open(f"model.{name}", model)
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    expect(code.lens).to_contain_text("1 conflict")
    code.run("ltlf-lint: Restart Server")
    line, column = next((i, s.find("Ship")) for i, s in enumerate(model.split("\n")) if "Ship" in s)
    code.go_to(line + 1, column + 1)
    code.page.keyboard.press("Control+D")
    code.page.keyboard.type("Pack")
    expect(rule(code, "redundant")).to_have_count(1)

    code.open(f"other.{name}", other)
    expect(code.status).to_be_hidden()
    expect(code.lens).to_have_count(0)
    expect(code.problems.filter(has_text=f"other.{name}")).to_have_count(0)
    code.page.keyboard.press("Control+A")
    code.page.keyboard.insert_text(model)
    expect(rule(code, "unsatisfiable")).to_have_count(2)


def test_a_specification_with_values_and_inputs_is_typed(code):
    code.resize(1300, 800, panel_height=220)
    code.open("vent.ltlf", "")
    code.lines.first.click()
    code.page.keyboard.type(VENTILATION)
    code.page.keyboard.type("F fan = ", delay=KEY_MS)
    expect(code.suggestions).to_have_count(4)
    code.page.keyboard.type("sl")
    expect(code.suggestions).to_have_count(1)
    code.page.keyboard.press("Tab")
    eventually(code.text, lambda text: text == VENTILATION + "F fan = slow")
    expect(rule(code, "unrealizable")).to_have_count(2)
    expect(code.status).to_contain_text("Inputs can force 1 conflict")
    expect(code.status.locator(".codicon-error")).to_be_visible()

    expect(code.lens).to_contain_text("show how")
    code.lens.click()
    expect(code.panel.locator("th.fatal")).to_have_text("1 ▼")
    expect(code.panel.locator(".inputs th[scope=row]")).to_have_count(3)
    drawn = code.timeline()
    assert (drawn["smoke"], drawn["storm"], drawn["heat"]) == ([True], [True], ["0"])
    assert {"open"} < set(drawn) <= {"smoke", "storm", "heat", "open", "fan", "wanted"}
    code.lines.first.click()
    code.go_to(2, 6)
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("one value of 0..150")


def test_a_fret_project_has_findings_on_its_sentences(code):
    code.open("project.json", fret_project())
    expect(rule(code, "unrealizable")).to_have_count(2)
    code.go_to(7, 30)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.locator("th.fatal")).to_be_visible()
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("step 1 leaves no way out")


def test_enter_starts_a_new_line_and_tab_completes(code):
    code.open("typed.mltl", "F request\n")
    code.go_to(2, 1)
    for typed, key in [("F request", "Enter"), ("G req", "Enter"), ("X requ", "Tab")]:
        code.page.keyboard.type(typed, delay=KEY_MS)
        expect(code.suggestions.first).to_contain_text("request")
        code.page.keyboard.press(key)
    eventually(code.text, lambda text: text == "F request\nF request\nG req\nX request")


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        (
            "colours.ltlf",
            "# note\natoms Gate\nrule: G Gate\n",
            ["note", "atoms", "Gate", "rule", "G"],
        ),
        (
            "values.ltlf",
            "-- note\nvar level: int\nconst top = 12.5\nG level > top\n",
            ["note", "var", "level", "int", "top", "12.5", "G"],
        ),
        (
            "colours.decl",
            "# note\nactivity Pack\nEnd[Pack] |A.x > 17\n",
            ["note", "activity", "Pack", "End", "17"],
        ),
    ],
    ids=["ltlf", "values", "decl"],
)
def test_each_kind_of_word_has_its_colour_and_comments_toggle(code, name, text, words):
    code.configure({"editor.semanticHighlighting.enabled": False})
    code.open(name, text)
    eventually(lambda: code.colours(*words), lambda found: len(set(found) - {None}) == len(words))
    code.go_to(2, 1)
    code.page.keyboard.press("Control+/")
    eventually(lambda: code.text().splitlines()[1] == "# " + text.splitlines()[1])


def test_an_untitled_document_is_checked_and_has_snippets(code):
    code.run("File: New Untitled Text File")
    code.run("Change Language Mode")
    code.choose("LTLf", "LTLf")
    code.run("Snippets: Insert Snippet")
    code.choose("never", "never")
    eventually(lambda: code.text() == "name: G !event")
    code.page.keyboard.press("Control+End")
    code.page.keyboard.insert_text("\nF event")
    expect(rule(code, "unsatisfiable")).to_have_count(2)


def test_settings_apply_without_a_restart_and_the_project_file_wins(code):
    code.open("settings.ltlf", "a | !a\n")
    tautology = rule(code, "tautology")
    expect(tautology.locator(".codicon-warning")).to_have_count(1)
    code.configure({"ltlf-lint.rules": {"tautology": "error"}})
    expect(tautology.locator(".codicon-error")).to_have_count(1)

    project_file = code.folder / ".ltlf-lint.json"
    code.open(project_file.name, "{}")
    code.page.keyboard.press("Control+A")
    code.page.keyboard.insert_text(json.dumps({"rules": {"tautology": "info"}}))
    code.page.keyboard.press("Control+S")
    expect(tautology.locator(".codicon-info")).to_have_count(1)

    project_file.unlink()
    code.configure({})
    expect(tautology.locator(".codicon-warning")).to_have_count(1)


def test_the_project_file_is_checked_against_the_schema(code):
    code.open(".ltlf-lint.json", '{"next": "feeble"}')
    expect(code.problems.filter(has_text='"strong"')).to_have_count(1)


def test_a_wrong_path_says_what_to_do_and_a_right_one_starts_the_server(code):
    code.open("path.ltlf", CONFLICT)
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    code.configure({"ltlf-lint.path": "tools/missing"})
    message = f"names {code.folder}/tools/missing, which was not found. Correct the setting"
    expect(code.notifications).to_contain_text(message)
    expect(code.status).to_contain_text("not running")
    expect(code.problems).to_have_count(0)

    (code.folder / "linked").symlink_to(PROGRAM)
    code.configure({"ltlf-lint.path": "${workspaceFolder}/linked"})
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    expect(code.status).to_contain_text("conflict")


def test_a_missing_server_says_what_to_do(code):
    code.open("missing.ltlf", CONFLICT)
    expect(rule(code, "unsatisfiable")).to_have_count(2)
    with code.without_bundled_server():
        code.run("ltlf-lint: Restart Server")
        expect(code.notifications).to_contain_text("Run `make install`")
    code.notifications.get_by_role("button", name="Try Again").click()
    expect(rule(code, "unsatisfiable")).to_have_count(2)
