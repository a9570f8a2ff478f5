"""What the page says of a text: the same as the native program, or plainly nothing."""

import re

from playwright.sync_api import expect

from cli_support import CLEAN, CONFLICT, REDUNDANT, REDUNDANT_FIXED, pigeonhole
from program import ROOT, check, check_text
from specimens import JSON_MODEL, XML_MODEL, fret_project

CONFLICTS = ("unsatisfiable", "unrealizable")
VERDICTS = {"sat": "^(Satisfiable|Inputs can force|No conflict found)", "unsat": "^Unsatisfiable"}


def expect_same(playground, native):
    """A card words a conflict from its first member, so that message is not compared."""

    def essence(finding, lines, reasoning):
        message = "" if finding["rule"] in CONFLICTS else finding["message"]
        return finding["severity"], finding["rule"], sorted(set(lines)), message, reasoning

    def places(finding):
        own = [] if finding["rule"] in CONFLICTS else [finding]
        return [*own, *finding.get("core", []), *(own and finding.get("related", []))]

    shown = [essence(card, card["lines"], card["reasoning"]) for card in playground.findings()]
    assert sorted(shown) == sorted(
        essence(
            finding,
            [place["range"]["start"]["line"] for place in places(finding)],
            [step["text"] for step in finding.get("reasoning", [])],
        )
        for finding in native["diagnostics"]
    )
    expect(playground.verdict).to_have_text(re.compile(VERDICTS[native["verdict"]]))


def test_every_example_has_the_findings_of_the_native_program(playground):
    examples = sorted((ROOT / "examples").glob("*.*"))
    offered = playground.chooser.locator("[label=Examples] option")
    expect(offered).to_have_text([f"{path.name} (example)" for path in examples])
    for path in examples:
        playground.choose(f"{path.name} (example)")
        expect_same(playground, check(path))


def test_json_and_xml_are_read_and_coloured(playground, tmp_path):
    for name, text in {"m.json": JSON_MODEL, "m.xml": XML_MODEL, "f.json": fret_project()}.items():
        playground.open(name, text)
        playground.expect_file(name)
        expect_same(playground, check_text(tmp_path, text, name=name))
        expect(playground.editor.locator(".tok-string").first).to_be_visible()
    playground.open("package.json", '{"name": "no model"}')
    expect(playground.verdict).to_have_text("Not checked")
    expect(playground.panel).to_contain_text("this JSON is not a")


def test_findings_follow_the_typing(playground):
    playground.button("New").click()
    expect(playground.panel).to_have_text("Findings appear here as you type.")
    playground.append("start: F run\n")
    playground.settle()
    expect(playground.page.locator(".outcome.is-good")).to_contain_text("Satisfiable")
    playground.append("stop: G(")
    expect(playground.verdict).to_have_text("Invalid: 1 syntax error")
    playground.append("!run)")
    expect(playground.verdict).to_have_text("Unsatisfiable: 1 conflict")
    expect(playground.editor.locator(".cm-lintRange-error")).to_have_text(["F run", "G(!run)"])
    expect(playground.editor.locator(".tok-property")).to_have_text(["start", "stop"])
    playground.cards.get_by_role("button", name="Line 2").click()
    assert playground.page.evaluate("String(getSelection())") == "G(!run)"


def test_a_fix_edits_the_text_and_can_be_undone(playground):
    playground.write(REDUNDANT)
    playground.button("Delete weak").click()
    playground.expect_text(REDUNDANT_FIXED)
    expect(playground.cards).to_have_count(0)
    playground.editor.press("Control+z")
    playground.expect_text(REDUNDANT)


def test_the_editor_has_the_help_of_the_server(playground):
    keyboard = playground.page.keyboard
    playground.write("answered:   G( request->F grant )\n")
    playground.editor.get_by_text("answered", exact=True).hover()
    expect(playground.page.locator(".cm-tooltip-hover")).to_contain_text("request")
    playground.append("soon: F gra")
    expect(playground.page.get_by_role("option", name="grant")).to_be_visible()
    # For a moment after the list appears, CodeMirror takes no key as a choice.
    playground.page.get_by_role("option", name="grant").click()
    keyboard.press("F2")
    playground.page.get_by_label("New name").fill("reply")
    keyboard.press("Enter")
    expect(playground.editor).to_contain_text("soon: F reply")
    playground.button("Format").click()
    playground.expect_text("answered: G(request -> F reply)\nsoon: F reply\n")


def test_a_slow_check_blocks_nothing_and_gives_way(playground):
    playground.write(CLEAN)
    expect(playground.verdict).to_have_text("Satisfiable")
    playground.open("hard.ltlf", "a U b U c\n" + pigeonhole(11))
    # What needs no solver is shown while the check goes on.
    expect(playground.cards).to_contain_text("ambiguous-chain")
    expect(playground.verdict).to_have_text("Checking…")
    with playground.page.expect_worker():
        playground.append("fresh: F p0_0")
    expect(playground.editor.locator(".tok-property")).to_have_text("fresh")
    expect(playground.verdict).to_have_text("Checking…")
    playground.write(CONFLICT)
    expect(playground.verdict).to_have_text("Unsatisfiable: 1 conflict")
    expect(playground.cards).to_have_count(1)


def test_a_formula_too_deep_for_the_browser_gets_no_verdict(playground, tmp_path):
    deep = "deep: " + "X(a & " * 4900 + "b" + ")" * 4900 + "\nG a\n"
    assert check_text(tmp_path, deep, "--select", "syntax")["diagnostics"] == []
    for recover in (playground.write, lambda text: playground.open("other.ltlf", text)):
        playground.write(deep)
        expect(playground.panel).to_contain_text("nests too deeply for a browser")
        expect(playground.verdict).to_have_text("Not checked")
        recover(CONFLICT)
        expect(playground.verdict).to_have_text("Unsatisfiable: 1 conflict")
        expect(playground.editor.locator(".tok-property")).to_have_text(["start", "stop"])


def test_what_needs_z3_is_said_to_be_partly_checked(playground):
    playground.write("var a, b, c: 0..9\nloop: G(a < b & b < c & c < a)\n")
    expect(playground.verdict).to_have_text("No conflict found (only partly checked)")
    expect(playground.page.locator(".outcome.is-warning")).to_be_visible()
    expect(playground.cards.first).to_contain_text("Z3, which the playground does not have")
    expect(playground.cards.first).to_contain_text("to check it in full, install ltlf-lint")
    expect(playground.panel).not_to_contain_text("libz3")


def test_the_simulator_judges_a_trace_and_saves_it(playground):
    playground.write("safe: G !(hot & open)\n")
    verdict = playground.simulate("hot at step 1", "open at step 1")
    expect(verdict).to_contain_text("breaks safe")
    playground.simulate("Save as reject")
    expect(playground.editor).to_contain_text(re.compile(r"reject \w+: \{hot, open\}"))
    playground.write("safe: G(hot | open)\n")
    expect(verdict).to_contain_text("Accepted")


def test_a_finding_leads_to_its_trace(playground):
    playground.choose("greenhouse.ltlf (example)")
    playground.cards.last.get_by_text("Show it in the simulator").click()
    expect(playground.page.locator("#Simulator h1")).to_contain_text("save_fuel")
