"""The simulator's page in VS Code, by the names that a screen reader would say."""

from playwright.sync_api import expect


class SimulatorPage:
    def __init__(self, page):
        self.frame = page.frame_locator("iframe.webview").frame_locator("#active-frame")
        self.locator = self.frame.locator
        self.body = self.locator("body")
        self.title = self.locator("h1")
        self.verdict = self.frame.get_by_role("status")
        self.message = self.locator("[role=alert]")
        self.steps = self.locator("thead th[scope=col]:not(.next)")
        self.marked = self.locator("thead th.marked")
        self.focused = self.locator(":focus")

    def control(self, label):
        return self.frame.get_by_label(label, exact=True)

    def cell(self, name, step):
        return self.control(f"{name} at step {step}")

    def button(self, label):
        return self.frame.get_by_role("button", name=label, exact=True)

    def press(self, *labels):
        """Clicks each button, and waits for the server's answer."""
        for label in labels:
            self.button(label).click()
            self.settle()

    def settle(self):
        expect(self.verdict).to_be_visible()
        expect(self.locator("main")).to_have_attribute("aria-busy", "false")

    def standing(self, constraint):
        return self.locator(".constraint").filter(has_text=constraint).locator(".standing")

    def timeline(self):
        """The grid, as {name: [whether it holds, or its value, in each column]}."""
        self.settle()
        return dict(
            self.locator("tr.signal").evaluate_all("""rows => rows.map(row => [
                row.querySelector("th").textContent,
                [...row.querySelectorAll("td:not(.next) > *")].map(cell =>
                    cell.ariaPressed ? cell.ariaPressed === "true" : cell.value),
            ])""")
        )

    def activities(self):
        """The row of activities."""
        self.settle()
        return self.locator(".events li > select").evaluate_all("all => all.map(at => at.value)")
