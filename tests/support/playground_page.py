"""The playground in a browser, by the names that a screen reader would say."""

import re

from playwright.sync_api import expect

# Each card's severity, rule, first line number, message and reasoning, with code in backticks.
CARDS = """cards => {
    const prose = element => [...element.childNodes].map(
        node => node.tagName === "CODE" ? "`" + node.textContent + "`" : node.textContent).join("");
    return cards.map(card => ({
        severity: card.querySelector(".severity").textContent,
        rule: card.querySelector(".rule").textContent,
        message: prose(card.querySelector(".statement")),
        lines: [...card.querySelectorAll("button .line")].map(at => +at.textContent.slice(5)),
        reasoning: [...card.querySelectorAll(".reasoning li")].map(prose),
    }));
}"""


class PlaygroundPage:
    def __init__(self, page):
        self.page = page
        self.editor = page.get_by_role("textbox", name="Specification")
        self.chooser = page.get_by_label("File", exact=True)
        self.verdict = page.locator(".outcome > :last-child")
        self.panel = page.locator("#Findings")
        self.cards = page.locator(".finding")
        self.notice = page.locator(".notice")

    def button(self, label):
        return self.page.get_by_role("button", name=label, exact=True)

    def settle(self):
        """Waits for the findings and their reasoning."""
        expect(self.panel).to_have_attribute("aria-busy", "false")

    def choose(self, label):
        self.chooser.select_option(label=label)
        self.settle()

    def write(self, text):
        """Replaces the text, and does not wait for the check."""
        self.editor.press("Control+a")
        self.page.keyboard.insert_text(text)

    def append(self, keys):
        self.editor.press("Control+End")
        self.page.keyboard.type(keys)

    def open(self, name, content):
        content = content if isinstance(content, bytes) else content.encode()
        with self.page.expect_file_chooser() as chooser:
            self.button("Open").click()
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})

    def expect_file(self, name):
        expect(self.page).to_have_title(re.compile(f"^{re.escape(name)} ·"))

    def expect_text(self, text):
        expect(self.editor.locator(".cm-line")).to_have_text(text.split("\n"))

    def save(self):
        with self.page.expect_download() as download:
            self.button("Save").click()
        return download.value.suggested_filename, download.value.path().read_bytes()

    def share(self):
        self.button("Share").click()
        return self.page.get_by_label("Link").input_value()

    def findings(self):
        self.settle()
        closed = self.page.locator(".finding:not([open]) summary")
        while closed.count():
            closed.first.click()
        expect(self.cards.locator(".details")).to_have_count(self.cards.count())
        return self.cards.evaluate_all(CARDS)

    def simulate(self, *labels):
        """Turns to the simulator, clicks each button, and returns what it says of the trace."""
        simulator = self.page.locator("#Simulator main")
        for control in [self.page.get_by_role("tab", name="Simulator"), *map(self.button, labels)]:
            control.click()
            expect(simulator).to_have_attribute("aria-busy", "false")
        return simulator.get_by_role("status")
