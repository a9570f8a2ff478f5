"""The plugin and the real server in a real headless Neovim."""

import json
import shutil

import pytest

from neovim_driver import start_neovim
from program import PROGRAM, ROOT, check
from repository import execute, publish
from specimens import JSON_MODEL, OPENS, SHUTS, VENTILATION, XML_MODEL, fret_project
from waiting import eventually

EXAMPLE = ROOT / "examples/orders.ltlf"
CONFLICT = "must_run: F run\nstay_idle: G !run\n"
TWO_CONFLICTS = "F a\nF b\nG !a\nG !b\n"
# The emoji is 4 bytes, 2 UTF-16 units and 1 code point.
EMOJI = '/* 🚚 é */ F "📦"; /* 🚚 */ G !"📦"\n'


def with_options(options):
    return f"vim.g.ltlf_lint = vim.tbl_extend('force', vim.g.ltlf_lint, {options})"


def test_the_conflict_in_the_example_goes_away_with_a_member(edit):
    [conflict] = [each for each in check(EXAMPLE)["diagnostics"] if each["rule"] == "unsatisfiable"]
    lines = sorted(member["range"]["start"]["line"] for member in conflict["core"])
    editor = edit(EXAMPLE.read_text())
    assert editor.checked()["verdict"] == "unsat"

    editor.command("LtlfConflict")
    assert [item["lnum"] for item in editor.call("getloclist", 0)] == lines
    editor.command("lclose")
    diagnostics = editor.diagnostics("unsatisfiable")
    assert [each["lnum"] + 1 for each in diagnostics] == lines

    editor.command(f"{lines[-1]}delete")
    eventually(lambda: not editor.diagnostics("unsatisfiable"))
    assert editor.checked()["verdict"] == "sat"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_columns_after_an_emoji(edit, encoding):
    offer_one_encoding = f"""
        local capabilities = vim.lsp.protocol.make_client_capabilities()
        capabilities.general.positionEncodings = {{ "{encoding}" }}
        vim.lsp.protocol.make_client_capabilities = function() return capabilities end
    """
    editor = edit(EMOJI, init=offer_one_encoding)
    assert eventually(lambda: editor.underlined("unsatisfiable")) == ['F "📦"', 'G !"📦"']
    assert editor.lua("return vim.lsp.get_clients()[1].offset_encoding") == encoding

    editor.move_to("G !")
    editor.command("normal! i/* 🚲 */ N ")
    editor.command("normal! Ia & ")
    editor.move_to("N G")
    editor.command("normal! 2x")
    assert editor.checked()["verdict"] == "unsat"
    assert editor.underlined("unsatisfiable") == ['F "📦"', 'G !"📦"']

    line = editor.lines()[0].encode()
    editor.command("LtlfConflict")
    columns = [item["col"] - 1 for item in editor.call("getloclist", 0)]
    assert columns == [line.index(b"F "), line.index(b"G ")]


def test_ltlf_is_highlighted_by_its_grammar(edit):
    editor = edit("# note\natoms req\nanswered: G(req -> true)\n")
    assert editor.lua("return vim.treesitter.highlighter.active[vim.fn.bufnr()] ~= nil")
    assert "comment" in editor.captures_at("note")
    assert any(name.startswith("keyword") for name in editor.captures_at("atoms"))
    assert any("operator" in name for name in editor.captures_at("->"))


def test_a_declare_model_is_highlighted_and_checked(edit):
    editor = edit("# note\nactivity Pack\nInit[Pack]\nInit[Ship]\n", "model.decl")
    assert "comment" in editor.captures_at("note")
    assert any(name.startswith("keyword") for name in editor.captures_at("activity"))
    assert eventually(lambda: editor.underlined("unsatisfiable")) == ["Init[Pack]", "Init[Ship]"]


@pytest.mark.parametrize(
    ("name", "filetype"),
    [
        ("a.ltlf", "ltlf"),
        ("a.ltlfconj", "ltlf"),
        ("a.mltl", "ltlf"),
        ("a.decl", "decl"),
        ("A.DECL", "decl"),
    ],
)
def test_file_types_and_comments(edit, name, filetype):
    editor = edit("Init\n", name)
    assert editor.lua("return vim.bo.filetype") == filetype
    editor.command("normal gcc")
    assert editor.lines() == ["# Init"]


@pytest.mark.parametrize(
    ("name", "typed", "menu", "accept", "expected"),
    [
        ("a.ltlf", "F re", ["ready", "request"], "<C-n><C-y>", "F request"),
        ("a.ltlf", "F lo", ["log in"], "<C-y>", 'F "log in"'),
        ("a.ltlf", "F lo", ["log in"], " & a", 'F "log in" & a'),
        ("a.ltlf", "ChainResp", ["ChainResponse"], "<C-y>", "ChainResponse(A, B)"),
        ("a.ltlf", "# ltlf-lint: read-at l", ["last"], "<C-y>", "# ltlf-lint: read-at last"),
        ("a.decl", "Init[Pa", ["Pack box"], "<C-y>", "Init[Pack box"),
        ("a.decl", "Init[Pack b", ["Pack box"], "]", "Init[Pack box]"),
    ],
)
def test_completion_while_typing(edit, name, typed, menu, accept, expected):
    names = {"a.ltlf": 'atoms ready, request, "log in"', "a.decl": "activity Pack box"}
    editor = edit(names[name] + "\n", name, init="vim.o.completeopt = 'menuone'")
    editor.checked()
    editor.type(f"o{typed}<C-x><C-o>")
    assert editor.menu() == menu
    editor.type(accept)
    eventually(editor.lines, lambda lines: lines == [names[name], expected])


@pytest.mark.parametrize("interfaces", ["", "vim.lsp.enable = nil; vim.lsp.config = nil"])
@pytest.mark.parametrize(
    ("name", "other", "model"),
    [("m.json", '{"name": "app"}', JSON_MODEL), ("m.xml", "<project/>", XML_MODEL)],
    ids=["json", "xml"],
)
def test_json_and_xml_are_checked_only_as_models(edit, tmp_path, interfaces, name, other, model):
    editor = edit(other, name, init=interfaces)
    editor.command("write")
    assert editor.lua("return vim.lsp.get_clients({ _uninitialized = true })") == []
    editor.call("setline", 1, model.splitlines())
    editor.command("write")
    assert len(eventually(lambda: editor.diagnostics("unsatisfiable"))) == 2
    editor.move_to("Ship")
    editor.type("cwPack<Esc>")
    eventually(lambda: not editor.diagnostics("unsatisfiable"))

    (tmp_path / f"other {name}").write_text(model)
    editor.command("write")
    editor.open(tmp_path / f"other {name}")
    assert editor.checked()["verdict"] == "unsat"


def test_a_specification_with_values_and_inputs_is_typed(edit):
    editor = edit("", init="vim.o.completeopt = 'menuone'; vim.o.formatoptions = ''")
    editor.checked()
    editor.type(
        "i" + VENTILATION.replace("<", "<lt>").replace("\n", "<CR>") + "F fan = s<C-x><C-o>"
    )
    assert editor.menu() == ["slow"]
    editor.type("<C-y><Esc>")
    eventually(editor.lines, lambda lines: lines == [*VENTILATION.splitlines(), "F fan = slow"])
    assert editor.checked()["summary"] == "Inputs can force 1 conflict"
    assert editor.underlined("unrealizable") == ["G(smoke -> open)", "G(storm -> !open)"]
    for word, capture in [
        *((word, "keyword") for word in ["inputs", "var", "const", "assume"]),
        ("0..150", "type"),
        ("60", "number"),
        ("<=", "operator"),
        ("VENT-1", "label"),
        ("cools", "comment"),
    ]:
        assert capture in editor.captures_at(word)

    editor.move_to("G(smoke")
    editor.command("LtlfTrace")
    assert max(map(len, editor.floating_text().splitlines())) <= 80
    rows = [line.split() for line in editor.floating_text().splitlines()]
    assert (
        rows.index(["inputs"])
        < rows.index(["heat", "0"])
        < rows.index(["outputs"])
        < rows.index(["▲"])
    )
    editor.command("LtlfConflict")
    assert [item["text"][:6] for item in editor.call("getloclist", 0)] == ["VENT-1", "VENT-2"]


def test_a_fret_project_has_findings_on_its_sentences(edit):
    editor = edit(fret_project(), "project.json")
    assert eventually(lambda: editor.underlined("unrealizable")) == [OPENS, SHUTS]
    assert editor.lua("return vim.bo.filetype") == "json"


def test_a_buffer_with_no_name_is_checked_once_it_has_one(edit):
    editor = edit("", "notes.txt")
    editor.command("enew | setlocal filetype=ltlf")
    editor.call("setline", 1, CONFLICT.splitlines())
    assert editor.lua("return vim.lsp.get_clients({ _uninitialized = true })") == []
    editor.command("write named.ltlf")
    assert eventually(lambda: editor.underlined("unsatisfiable")) == ["F run", "G !run"]
    editor.command("LtlfConflict")
    editor.command("llast")
    assert editor.call("getline", ".") == "stay_idle: G !run"


def test_an_sgml_declaration_is_left_alone(edit):
    editor = edit('<!SGML "ISO 8879:1986"\n', "html.decl")
    assert editor.lua("return vim.bo.filetype") == "sgmldecl"


def test_a_code_action_repairs_the_text(edit):
    editor = edit('G("🚚" -> b -> c)\n')
    editor.checked()
    editor.move_to("b ->")
    editor.lua("""
        vim.lsp.buf.code_action({
          apply = true,
          filter = function(action) return action.isPreferred end,
        })
    """)
    eventually(editor.lines, lambda lines: lines == ['G("🚚" -> (b -> c))'])
    eventually(lambda: not editor.diagnostics("ambiguous-chain"))


def test_the_conflict_nearest_to_the_cursor_is_listed(edit):
    editor = edit(TWO_CONFLICTS)
    editor.checked()
    for member, expected in (("G !b", ["F b", "G !b"]), ("F a", ["F a", "G !a"])):
        editor.move_to(member)
        editor.command("LtlfConflict")
        assert [item["text"] for item in editor.call("getloclist", 0)] == expected
        editor.command("lclose")


def test_a_large_conflict_is_listed_whole(edit):
    chain = [f"a{index} -> a{index + 1}" for index in range(98)]
    editor = edit("\n".join(["a0", *chain, "!a98"]))
    editor.checked()
    editor.move_to("!a98")
    editor.command("LtlfConflict")
    assert [item["lnum"] for item in editor.call("getloclist", 0)] == list(range(1, 101))


def test_the_commands_say_when_there_is_nothing_to_show(edit):
    editor = edit(CONFLICT)
    editor.checked()
    editor.command("LtlfTrace!")
    eventually(editor.messages, lambda messages: "no trace to show" in messages)
    editor.command("2delete")
    editor.checked()
    editor.command("LtlfConflict")
    assert "No conflict" in editor.messages()
    editor.command("new | LtlfTrace")
    assert "No server is attached" in editor.messages()


def test_the_trace_at_the_cursor_is_about_that_constraint(edit):
    editor = edit("F start\nanswered: G(request -> X grant)\n")
    editor.checked()
    editor.move_to("request")
    editor.command("LtlfTrace")
    text = editor.floating_text()
    assert all(word in text for word in ("answered", "request", "grant"))


def test_the_lens_and_the_status_give_the_verdict(edit):
    editor = edit("start & X finish\n")
    summary = editor.checked()["summary"]
    assert summary
    assert editor.lua("return require('ltlf-lint').status()") == summary
    eventually(lambda: editor.lua("return vim.lsp.codelens.get(0)"))
    editor.lua("vim.lsp.codelens.run()")
    assert "finish" in editor.floating_text()


def test_the_lenses_keep_up_with_typing(edit):
    editor = edit("F run\nassert F run\n")
    eventually(editor.lenses, lambda shown: shown[1:] == ["✓ holds in every trace"])
    editor.type("Go")
    for key in "G !run":
        editor.type(key)
        editor.checked()
    eventually(editor.lenses, lambda shown: shown == ["Unsatisfiable: 1 conflict", "not decided"])


def test_settings_reach_the_server(edit):
    settings = with_options("{ settings = { rules = { tautology = 'error' } } }")
    editor = edit("a | !a\n", init=settings)
    [diagnostic] = eventually(lambda: editor.diagnostics("tautology"))
    assert diagnostic["severity"] == editor.lua("return vim.diagnostic.severity.ERROR")


def test_the_counts_of_a_log_are_inlay_hints(edit, tmp_path):
    shutil.copy(ROOT / "examples/logs/claims.csv", tmp_path)
    (tmp_path / ".ltlf-lint.json").write_text("{}")
    model = (ROOT / "examples/insurance-claim.decl").read_text()
    editor = edit(model, "claim.decl", with_options("{ settings = { log = 'claims.csv' } }"))

    def hints():
        editor.command("redraw")
        return editor.virtual_texts("inlayhint")

    assert eventually(hints, lambda shown: len(shown) == 9)[1].startswith("violated in 1 of 4")
    editor.command("10delete")
    eventually(hints, lambda shown: len(shown) == 8)


def test_the_project_file_applies_when_it_is_saved(edit, tmp_path):
    editor = edit("a | !a\n")
    eventually(lambda: editor.diagnostics("tautology"))
    editor.command(f"split {tmp_path}/.ltlf-lint.json")
    editor.call("setline", 1, json.dumps({"rules": {"tautology": "off"}}))
    editor.command("wq")
    eventually(lambda: not editor.diagnostics("tautology"))


def test_the_server_starts_without_the_interfaces_of_0_11(edit):
    editor = edit(CONFLICT, init="vim.lsp.enable = nil; vim.lsp.config = nil")
    assert eventually(lambda: editor.underlined("unsatisfiable")) == ["F run", "G !run"]


def test_without_autostart_the_user_enables_the_server(edit):
    editor = edit(CONFLICT, init=with_options("{ autostart = false }"))
    assert editor.lua("return vim.lsp.get_clients({ _uninitialized = true })") == []
    editor.lua("vim.lsp.enable('ltlf_lint')")
    assert editor.checked()["verdict"] == "unsat"


def test_a_missing_server_and_a_misspelt_option_are_explained(edit):
    editor = edit(CONFLICT, init="vim.g.ltlf_lint = { path = '/nowhere/ltlf-lint', setting = {} }")
    assert "Cannot run /nowhere/ltlf-lint. Run `make neovim`" in editor.messages()
    health = editor.health()
    assert "ERROR Cannot run /nowhere/ltlf-lint" in health
    assert "vim.g.ltlf_lint.setting is not an option" in health


def test_the_help_tags_are_fresh(edit, tmp_path):
    manual = ROOT / "editors/neovim/doc"
    shutil.copy(manual / "ltlf-lint.txt", tmp_path)
    edit("").command(f"helptags {tmp_path}")
    assert (manual / "tags").read_text() == (tmp_path / "tags").read_text()


def unbuilt_plugin(home):
    """A package with the plugin's files and nothing built, in a folder with a blank."""
    clone = home / "data/nvim/site/pack/my plugins/start/ltlf-lint"
    for folder in "plugin", "editors/neovim":
        shutil.copytree(ROOT / folder, clone / folder)
    return clone


def colours_at(editor, text):
    """The colours that the server's tokens come to, under the default scheme."""
    editor.move_to(text)
    return editor.lua("""
        vim.cmd.redraw()
        return vim.tbl_map(function(mark)
          return vim.api.nvim_get_hl(0, { name = mark.opts.hl_group, link = false }).fg
        end, vim.inspect_pos().semantic_tokens)
    """)


def test_a_program_on_the_path_needs_no_build(tmp_path):
    unbuilt_plugin(tmp_path)
    (tmp_path / "bin").mkdir()
    program = shutil.copy(PROGRAM, tmp_path / "bin")
    (tmp_path / "a.ltlf").write_text("# note\n" + CONFLICT)
    (tmp_path / "a.decl").write_text("# note\nInit[Pack]\nInit[Ship]\n")
    with start_neovim(tmp_path, f"vim.env.PATH = [[{tmp_path}/bin]]") as editor:
        for name in "a.ltlf", "a.decl":
            editor.open(tmp_path / name)
            assert editor.checked()["verdict"] == "unsat"
            assert editor.lua("return vim.treesitter.highlighter.active[vim.fn.bufnr()] == nil")
            comment = editor.lua("return vim.api.nvim_get_hl(0, { name = 'Comment' }).fg")
            assert eventually(lambda: colours_at(editor, "note")) == [comment]
        assert eventually(lambda: colours_at(editor, "Init")) != [comment]
        assert "ltlf-lint:" not in editor.messages()
        health = editor.health()
    assert f"at {program}" in health
    assert "No parser for ltlf, so only the server colours it" in health
    assert "ERROR" not in health
    assert "WARNING" not in health


def test_a_parser_that_does_not_load_is_explained(tmp_path):
    parsers = unbuilt_plugin(tmp_path) / "build/neovim/parser"
    parsers.mkdir(parents=True)
    (parsers / "ltlf.so").write_text("built for another system")
    (tmp_path / "a.ltlf").write_text(CONFLICT)
    with start_neovim(tmp_path, f"vim.g.ltlf_lint = {{ path = [[{PROGRAM}]] }}") as editor:
        editor.open(tmp_path / "a.ltlf")
        assert editor.checked()["verdict"] == "unsat"
        assert "WARNING The parser for ltlf does not work" in editor.health()


def test_a_file_with_windows_line_ends_keeps_them(edit, tmp_path):
    editor = edit("F a\r\nb | !b\r\nG  !c\r\n")
    assert eventually(lambda: editor.underlined("tautology")) == ["b | !b"]
    editor.lua("vim.lsp.buf.format()")
    editor.move_to("b |")
    editor.checked()
    editor.lua("""vim.lsp.buf.code_action({
        apply = true, filter = function(action) return action.title:find("^Ignore") ~= nil end,
    })""")
    eventually(lambda: not editor.diagnostics("tautology"))
    editor.command("write")
    saved = (tmp_path / "my spec.ltlf").read_bytes()
    assert saved == b"F a\r\n# ltlf-lint: ignore tautology\r\nb | !b\r\nG !c\r\n"


def test_it_installs_as_a_native_package_from_the_git_url(tmp_path):
    url, _ = publish(tmp_path / "published")
    clone = tmp_path / "data/nvim/site/pack/ltlf/start/ltlf-lint"
    execute(tmp_path, "git", "clone", "--quiet", url, clone)
    with start_neovim(tmp_path, "") as editor:
        editor.open(EXAMPLE)
        assert editor.lua("return vim.bo.filetype") == "ltlf"
        assert "No parser for ltlf" in editor.health()

    execute(tmp_path, "make", "-C", clone, "neovim")
    assert execute(clone, "git", "status", "--porcelain").stdout == ""
    with start_neovim(tmp_path, "") as editor:
        editor.open(EXAMPLE)
        assert editor.checked()["verdict"] == "unsat"
        assert "comment" in editor.captures_at("#")
        editor.command("help :LtlfTrace")
        assert editor.call("expand", "%:t") == "ltlf-lint.txt"
        health = editor.health()
    assert f"at {clone}/build/ltlf-lint" in health
    assert "Parser and highlights for decl" in health
    assert "ERROR" not in health
    assert "WARNING" not in health
