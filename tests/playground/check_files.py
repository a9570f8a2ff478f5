"""The user's text: on disk, in links and in the browser's storage, and nowhere else."""

from playwright.sync_api import expect

from cli_support import CLEAN, CONFLICT
from program import BUILD

ACCENTED = 'start: F "café"\r\nstop: G !"café"\r\n'
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]


def test_a_file_is_saved_as_it_was_opened(playground):
    for encoding in ENCODINGS:
        name = f"my {encoding} #1.ltlf"
        playground.open(name, ACCENTED.encode(encoding))
        playground.expect_file(name)
        playground.expect_text(ACCENTED.replace("\r", ""))
        expect(playground.verdict).to_have_text("Unsatisfiable: 1 conflict")
        playground.append("# né")
        assert playground.save() == (name, (ACCENTED + "# né").encode(encoding))
    playground.append("→")
    assert playground.save()[1] == (ACCENTED + "# né→").encode()
    expect(playground.notice).to_contain_text("Saved as UTF-8")


def test_what_is_no_text_is_refused_and_replaces_nothing(playground):
    playground.write(CLEAN)
    playground.open("photo.ltlf", bytes(range(256)))
    expect(playground.notice).to_contain_text("Cannot open photo.ltlf: this is a binary file")
    playground.expect_text(CLEAN)


def test_a_dropped_file_is_opened(playground):
    transfer = playground.page.evaluate_handle("""() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(["Init[Pay] | |"], "dropped.decl"));
        return transfer;
    }""")
    playground.editor.dispatch_event("drop", {"dataTransfer": transfer})
    playground.expect_file("dropped.decl")
    playground.expect_text("Init[Pay] | |")


def test_a_link_holds_the_text(playground, visit):
    text = "Init[Café] | |\nInit[😀] | |\n"
    playground.open("model.decl", text)
    playground.expect_file("model.decl")
    link = playground.share()
    playground.button("Remove").click()

    guest = visit(link)
    guest.expect_text(text)
    expect(guest.verdict).to_have_text("Unsatisfiable: 1 conflict")
    guest.append("# mine")
    guest.page.reload()
    guest.expect_text(text + "# mine")


def test_a_damaged_link_says_so(playground, address):
    playground.write(CONFLICT)
    link = playground.share()
    flipped = link[:-20] + ("A" if link[-20] != "A" else "B") + link[-19:]
    for damaged in (link[:-4], flipped, link + "%", address + "#file=", address + "#other"):
        playground.button("Close").click()
        playground.page.goto(damaged)
        expect(playground.notice).to_contain_text("This link is damaged")
        playground.expect_text(CONFLICT)


def test_the_text_outlasts_a_reload_an_example_and_a_removal(playground):
    playground.write(CLEAN)
    playground.page.reload()
    playground.expect_text(CLEAN)
    playground.choose("orders.ltlf (example)")
    expect(playground.editor).to_contain_text("web shop")
    playground.choose("orders.ltlf")
    playground.expect_text(CLEAN)
    playground.button("Remove").click()
    expect(playground.editor).to_contain_text("web shop")
    playground.button("Undo").click()
    playground.expect_text(CLEAN)


def test_two_tabs_do_not_write_over_each_other(playground, visit):
    playground.write(CLEAN)
    other = visit()
    other.append("# second")
    expect(playground.chooser.locator("[label^=Yours] option")).to_have_count(1)
    playground.append("# first")
    for tab, own in ((playground, "# first"), (other, "# second")):
        tab.page.reload()
        tab.expect_text(CLEAN + own)


def test_a_full_storage_is_announced(playground):
    playground.page.evaluate("""() => {
        for (let size = 1 << 23, key = 0; size > 0; )
            try { localStorage.setItem(key++, "x".repeat(size)); } catch { size >>= 1; }
    }""")
    playground.write(CLEAN)
    expect(playground.notice).to_contain_text("will not keep your text")
    playground.choose("lift.ltlf (example)")
    playground.choose("orders.ltlf")
    playground.expect_text(CLEAN)


def test_the_policy_lets_neither_the_page_nor_a_worker_fetch(playground, context, address):
    attempt = "url => fetch(url).then(() => 'fetched', () => 'refused')"
    own_file = address + "playground.css"
    scopes = [playground.page, *playground.page.workers]
    assert [scope.evaluate(attempt, own_file) for scope in scopes] == ["refused"] * 3
    assert any("Content Security Policy" in complaint for complaint in context.complaints)
    context.complaints.clear()


def test_it_needs_no_server(visit):
    playground = visit((BUILD / "playground" / "index.html").as_uri())
    expect(playground.verdict).to_have_text("Unsatisfiable: 1 conflict")


def test_it_carries_its_licences():
    licences = (BUILD / "playground" / "licences.txt").read_text(encoding="utf-8").lower()
    for name in ("minisat", "tree-sitter", "expat", "wasi-libc", "@codemirror/view", "preact"):
        assert name in licences
