"""The built package in a real VS Code."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from program import PROGRAM, ROOT, check
from specimens import JSON_MODEL, VENTILATION, XML_MODEL, fret_project
from waiting import eventually

EXAMPLE = ROOT / "examples/orders.ltlf"
CONFLICT = "must_run: F run\nstay_idle: G !run\n"
KEY_MS = 150


def test_the_conflict_is_in_problems_with_its_related_locations(code):
    [conflict] = [each for each in check(EXAMPLE)["diagnostics"] if each["rule"] == "unsatisfiable"]
    starts = [member["range"]["start"] for member in conflict["core"]]
    code.open("orders.ltlf", EXAMPLE.read_text())
    code.resize(1100, 1200, panel_height=900)  # Only the visible rows exist.
    expect(code.problems_of("unsatisfiable")).to_have_count(len(starts))
    for start in starts:
        place = f"[Ln {start['line']}, Col {start['column']}]"
        expect(code.problems_of("unsatisfiable").filter(has_text=place)).to_have_count(1)
        expect(code.problems.filter(has_text=f"orders.ltlf{place}").first).to_be_visible()
    expect(code.status).to_contain_text("1 conflict")


def test_a_quick_fix_removes_the_conflict(code):
    code.open("fix.ltlf", CONFLICT)
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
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


@pytest.mark.parametrize(
    ("text", "column", "title", "mended"),
    [
        (
            "atoms a\nG(a -> brake)",
            9,
            "Declare `brake` as an atom",
            "atoms a, brake\nG(a -> brake)",
        ),
        ("atoms a, b\nG(a -> F b", 2, "`)`", "atoms a, b\nG(a -> F b)"),
        ("atoms a\nstays on: G a", 3, "Name it", 'atoms a\n"stays on": G a'),
    ],
    ids=["undeclared", "unclosed", "name"],
)
def test_a_quick_fix_mends_a_slip(code, text, column, title, mended):
    code.open("slip.ltlf", text)
    expect(code.problems.first).to_be_visible()
    code.go_to(2, column)
    code.quick_fix(title)
    eventually(code.text, lambda shown: shown == mended)
    expect(code.problems).to_have_count(0)


def test_a_mined_model_fades_and_one_click_deletes_what_is_redundant(code):
    pairs = [(a, b) for a in range(7) for b in range(a + 1, 7)]
    code.open("mined.decl", "".join(f"Response[T{a}, T{b}]\n" for a, b in pairs))
    deletion = code.lens.filter(has_text="Delete all 15 redundant constraints")
    expect(deletion).to_be_visible()
    expect(code.page.locator(".squiggly-inline-unnecessary").first).to_be_visible()
    expect(code.problems_of("redundant")).to_have_count(1)
    code.photograph("faded")
    deletion.click()
    kept = [f"Response[T{a}, T{a + 1}]" for a in range(6)]
    eventually(code.text, lambda text: text.strip().splitlines() == kept)


def test_the_code_of_a_rule_opens_its_page(code):
    code.open("linked.ltlf", "a | !a\n")
    code.problems_of("tautology").get_by_text("tautology", exact=True).filter(visible=True).click()
    expect(code.tab).to_contain_text("tautology.md")
    eventually(code.text, lambda text: "What it reports" in text)


def test_hover_explains_a_declaration_and_shows_every_row_of_a_trace(code):
    names = ["request", "grant", "release", "timeout", "retry"]
    code.resize(1100, 800, panel_height=120)
    code.open("five.ltlf", f"atoms {', '.join(names)}\nrule: G(request -> X grant)\n")
    expect(code.status).to_contain_text("Satisfiable")
    code.go_to(1, 2)
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("Declares facts")
    code.go_to(2, 2)
    code.run("Show or Focus Hover")
    timeline = code.hover.locator(".monaco-tokenized-source").filter(has_text="step").last
    expect(timeline).to_contain_text(re.compile(".*".join(names), re.S))
    # VS Code scrolls a hover that is higher than 250 pixels.
    trace, hover = timeline.bounding_box(), code.hover.bounding_box()
    assert trace["y"] + trace["height"] <= hover["y"] + hover["height"]


def test_tests_have_signs_and_a_failing_one_is_in_the_verdict(code):
    text = "G(call -> F answer)\nassert F call -> F answer\nallow twice: F(call & X F call)\n"
    code.open("signs.ltlf", text)
    expect(code.lens).to_have_text(
        [re.compile("^Satisfiable ·"), "✓ holds in every trace", "✓ possible · show how"]
    )
    code.go_to(4, 1)
    code.page.keyboard.insert_text("assert F answer")
    expect(code.status).to_contain_text("Satisfiable, but 1 assertion fails")
    expect(code.status.locator(".codicon-error")).to_be_visible()
    expect(code.lens.first).to_contain_text("but 1 assertion fails")
    code.lens.filter(has_text="show how").click()
    expect(code.panel.standing("twice")).to_have_text("happens here")
    assert sum(code.panel.timeline()["call"]) == 2


def test_the_verdict_above_the_file_keeps_up_with_steady_typing(code):
    code.open("steady.ltlf", "F run\n")
    expect(code.lens).to_contain_text("Satisfiable")
    code.go_to(2, 1)
    code.page.keyboard.type("G !run # ")

    def type_on():
        code.page.keyboard.type("and on ", delay=20)
        return code.lens_cover()

    eventually(type_on, lambda covers: covers == ["Unsatisfiable: 1 conflict"])
    code.photograph("covered")
    eventually(code.lens_cover, lambda covers: covers == [])
    expect(code.lens).to_have_text("Unsatisfiable: 1 conflict")


def test_the_counts_of_a_log_are_inlay_hints(code):
    shutil.copy(ROOT / "examples/logs/claims.csv", code.folder)
    code.configure({"ltlf-lint.log": "claims.csv"})
    code.open("claim.decl", (ROOT / "examples/insurance-claim.decl").read_text())
    eventually(code.text, lambda text: "violated in 1 of 4 cases" in text.splitlines()[9])


def test_a_declare_model_is_checked(code):
    code.open("model.decl", "activity Pack\nactivity Ship\nInit[Pack]\nInit[Ship]\n")
    expect(code.problems_of("unsatisfiable")).to_have_count(2)


@pytest.mark.parametrize(
    ("name", "other", "model"),
    [("json", '{"name": "app"}', JSON_MODEL), ("xml", "<project/>", XML_MODEL)],
    ids=["json", "xml"],
)
def test_json_and_xml_are_checked_only_as_models(code, name, other, model):
    code.open(f"other.{name}", other)
    code.open(f"model.{name}", model)
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    expect(code.lens).to_contain_text("1 conflict")
    code.run("ltlf-lint: Restart Server")
    line, column = next((i, s.find("Ship")) for i, s in enumerate(model.split("\n")) if "Ship" in s)
    code.go_to(line + 1, column + 1)
    code.page.keyboard.press("Control+D")
    code.page.keyboard.type("Pack")
    expect(code.problems_of("redundant")).to_have_count(1)

    code.open(f"other.{name}", other)
    expect(code.status).to_be_hidden()
    expect(code.lens).to_have_count(0)
    expect(code.problems.filter(has_text=f"other.{name}")).to_have_count(0)
    code.page.keyboard.press("Control+A")
    code.page.keyboard.insert_text(model)
    expect(code.problems_of("unsatisfiable")).to_have_count(2)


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
    expect(code.problems_of("unrealizable")).to_have_count(2)
    expect(code.status).to_contain_text("Inputs can force 1 conflict")
    expect(code.status.locator(".codicon-error")).to_be_visible()

    expect(code.lens).to_contain_text("show how")
    code.lens.click()
    expect(code.panel.marked).to_have_text("1 ▼")
    expect(code.panel.locator("tr.input")).to_have_count(3)
    drawn = code.panel.timeline()
    assert (drawn["smoke"], drawn["storm"], drawn["heat"]) == ([True], [True], ["0"])
    assert {"open"} < set(drawn) <= {"smoke", "storm", "heat", "open", "fan", "wanted"}
    code.lines.first.click()
    code.go_to(2, 6)
    code.run("Show or Focus Hover")
    expect(code.hover).to_contain_text("one value of 0..150")


def test_a_fret_project_has_findings_on_its_sentences(code):
    code.open("project.json", fret_project())
    expect(code.problems_of("unrealizable")).to_have_count(2)
    code.go_to(7, 30)
    code.run("ltlf-lint: Show Trace at Cursor")
    expect(code.panel.marked).to_be_visible()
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
    expect(code.problems_of("unsatisfiable")).to_have_count(2)


def test_settings_apply_without_a_restart_and_the_project_file_wins(code):
    code.open("settings.ltlf", "a | !a\n")
    tautology = code.problems_of("tautology")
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
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    code.configure({"ltlf-lint.path": "tools/missing"})
    message = f"names {code.folder}/tools/missing, which was not found. Correct the setting"
    expect(code.notifications).to_contain_text(message)
    expect(code.status).to_contain_text("not running")
    expect(code.problems).to_have_count(0)

    (code.folder / "linked").symlink_to(PROGRAM)
    code.configure({"ltlf-lint.path": "${workspaceFolder}/linked"})
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    expect(code.status).to_contain_text("conflict")


def test_a_server_that_has_lost_its_executable_bit_gets_it_back(code):
    code.open("copied.ltlf", CONFLICT)
    code.configure({"ltlf-lint.path": "tools/missing"})
    expect(code.status).to_contain_text("not running")
    [server] = code.extensions.glob("*/server/ltlf-lint")
    server.chmod(0o644)
    code.configure({"ltlf-lint.path": ""})
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    assert server.stat().st_mode & 0o100


def test_a_missing_server_says_what_to_do(code):
    code.open("missing.ltlf", CONFLICT)
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
    with code.without_bundled_server():
        code.run("ltlf-lint: Restart Server")
        expect(code.notifications).to_contain_text("Install the .vsix for linux-")
    code.notifications.get_by_role("button", name="Try Again").click()
    expect(code.problems_of("unsatisfiable")).to_have_count(2)
