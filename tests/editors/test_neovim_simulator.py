"""The simulator's window in a real headless Neovim."""

from program import ROOT
from specimens import SERVICE, two_components
from waiting import eventually

ANSWERED = "atoms request, grant\nanswered: G(request -> X grant)\n"


def shows(editor, *wanted):
    """Waits until the window has a line that starts with each text, blanks aside."""

    def has_all(lines):
        return all(any(line.startswith(text) for line in lines) for text in wanted)

    eventually(lambda: [" ".join(line.split()) for line in editor.lines()], has_all)


def simulate(editor, command="LtlfSimulate!"):
    editor.checked()
    editor.command(command)
    shows(editor, "<CR> change")
    return editor


def clear(editor):
    editor.type("X")
    shows(editor, "… Not finished: a trace needs a step.")


def press_on(editor, text, keys="<CR>"):
    editor.move_to(text)
    editor.type(keys)


def edit_source(editor, *commands):
    for command in ("wincmd p", *commands, "wincmd p"):
        editor.command(command)


def test_a_trace_is_built_broken_and_completed(edit):
    editor = simulate(edit(SERVICE))
    shows(editor, "A trace that satisfies the specification", "✓ Accepted")
    clear(editor)
    press_on(editor, "request ")
    shows(editor, "request ● may", "… answered waiting")
    press_on(editor, "load ", "<CR>95<CR>")
    shows(editor, "step 1▼", "✗ Rejected: at step 1, it breaks `calm`.", "✗ calm broken at step 1")
    press_on(editor, "alarm ")
    shows(editor, "grant · must not", "load 95 0..20", "mode any idle, off")
    press_on(editor, "mode ", "<CR>2<CR>c")
    shows(editor, "✓ Accepted", "grant · · ●", "mode busy")
    editor.type("u")
    shows(editor, "… Not finished: `answered` is still waiting.")
    editor.type("e")
    shows(editor, "Another example", "✓ Accepted")
    press_on(editor, "load ", "<CR><C-u>101<CR>")
    eventually(editor.messages, lambda messages: "`load` cannot be `101`" in messages)


def test_steps_are_inserted_repeated_folded_and_removed(edit):
    editor = simulate(edit("atoms a, b\nsoon: G(a -> F[0,20] b)\n"))
    clear(editor)
    press_on(editor, r"\^a ")
    shows(editor, "a ● may")
    editor.type("a")
    shows(editor, "a ● · may")
    editor.type("<Tab>30r")
    shows(editor, "step 1 2-20 21▼ 22-30 31 next")
    editor.type("z")
    shows(editor, "step 1 2 3 4 5 6")
    editor.type("z")
    shows(editor, "step 1 2-20")
    press_on(editor, "2-20", "x")
    shows(editor, "step 1 2-11 12 next")
    press_on(editor, r"\^step", "i")
    shows(editor, "a · ● · ·")


def test_a_trace_is_saved_as_a_scenario_and_opened_again(edit):
    editor = simulate(edit(ANSWERED))
    clear(editor)
    press_on(editor, "request ")
    shows(editor, "grant · must")
    editor.type("Sunanswered<CR>cs<CR>")
    saved = ["reject unanswered: {request}", "accept good_1: {request} {grant}"]
    eventually(lambda: editor.call("getbufline", 1, 1, "$"), lambda lines: lines[-2:] == saved)
    editor.type("o1<CR>")
    shows(editor, "The scenario `unanswered`, which must be rejected", "request ● may")

    editor.type("q")
    eventually(editor.lenses, lambda shown: "✓ accepted · simulate" in shown)
    editor.move_to("good_1")
    editor.lua("vim.lsp.codelens.run()")
    shows(editor, "The scenario `good_1`", "grant · ●")


def test_the_example_stays_with_its_constraint_and_survives_half_typed_text(edit):
    editor = edit("F start\n/* 🚚 */ answered: G(request -> X grant)\n")
    editor.move_to("request")
    simulate(editor, "LtlfSimulate")
    edit_source(editor, "normal! ggOfirst: F(more &")
    shows(editor, "The file has a syntax error", "✓ answered holds")
    edit_source(editor, "normal! A true)")
    shows(editor, "A trace that triggers `answered`", "✓ first holds")
    press_on(editor, "answered  holds")
    eventually(lambda: editor.call("getline", "."), lambda line: "G(request" in line)


def test_a_declare_trace_is_a_row_of_activities(edit):
    editor = simulate(edit((ROOT / "examples/insurance-claim.decl").read_text(), "claim.decl"))
    clear(editor)
    press_on(editor, "must come next: ")
    shows(editor, "1 Register", "cannot come next: Approve, Reject, Pay, Appeal")
    press_on(editor, "cannot come next: ")
    shows(editor, "1 Register → 2▼ Approve", "✗ Rejected: at step 2")
    press_on(editor, "2▼", "<CR>2<CR>")
    shows(editor, "1 Register → 2 Assess", "may come next: Register, Approve, Reject")


def test_a_component_of_a_project_is_chosen(edit):
    editor = simulate(edit(two_components(), "project.json"))
    shows(editor, "✓ VENT-1")
    editor.type("p2<CR>")
    shows(editor, "✓ VENT-2")
