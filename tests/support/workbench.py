"""A real VS Code with the built package, driven through Chromium as a user would."""

import contextlib
import json
import os
import re
import signal
import subprocess
from pathlib import Path

from playwright.sync_api import TimeoutError as PlaywrightTimeout
from playwright.sync_api import expect, sync_playwright

from chromium import launch_chromium
from program import BUILD, HANG_SECONDS
from simulator_page import SimulatorPage
from waiting import PATIENCE_SECONDS, eventually

VSIX = BUILD / "ltlf-lint.vsix"
CODE_SERVER = Path(os.environ["LTLF_LINT_WORKBENCH"]) / "node_modules/code-server"
SERVER_FLAGS = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-workspace-trust",
]
SETTINGS = {
    "telemetry.telemetryLevel": "off",
    "json.schemaDownload.enable": False,
    "extensions.autoCheckUpdates": False,
    "git.enabled": False,
    "files.autoSave": "off",
    "workbench.colorTheme": "Default Dark Modern",
    "workbench.startupEditor": "none",
    "workbench.activityBar.location": "hidden",
    "workbench.layoutControl.enabled": False,
    "workbench.editor.languageDetection": False,
    "window.commandCenter": False,
    "window.menuBarVisibility": "hidden",
    "editor.scrollBeyondLastLine": False,
    "editor.renderLineHighlight": "none",
    "breadcrumbs.enabled": False,
    "editor.autoClosingBrackets": "never",
    "editor.autoClosingQuotes": "never",
    "editor.autoSurround": "never",
    "editor.minimap.enabled": False,
    "editor.fontFamily": "DejaVu Sans Mono",
    "editor.fontSize": 13,
}
ATTEMPT_MS = 5000
EDITOR = ".editor-group-container.active .monaco-editor"

expect.set_options(timeout=PATIENCE_SECONDS * 1000)


class Workbench:
    def __init__(self, page, home):
        self.page = page
        self.folder = home / "my project"
        self.extensions = home / "extensions"
        self.settings_file = self.folder / ".vscode/settings.json"
        self.status = page.locator('[id="ltlf-lint.ltlf-lint.verdict"]')
        self.problems = page.locator(".markers-panel .monaco-list-row")
        self.hover = page.locator(".monaco-hover:visible")
        self.suggestions = page.locator(".suggest-widget.visible .monaco-list-row")
        self.notifications = page.locator(".notifications-toasts")
        self.tab = page.locator(".editor-group-container.active .tab.active")
        self.lines = page.locator(f"{EDITOR} .view-line")
        self.lines_beside_panel = page.locator(".editor-instance .view-line")
        self.lens = page.locator(f"{EDITOR} .codelens-decoration a")
        self.panel = SimulatorPage(page)

    def problems_of(self, rule):
        return self.problems.filter(has=self.page.locator(".marker-code", has_text=rule))

    def choose(self, text, label, keys=None):
        """Type into the picker that `keys` opens, or that is opening, and take a row."""
        field = self.page.locator(".quick-input-box input")
        rows = self.page.locator(".quick-input-list .label-name")

        # An editor that is opening or closing takes the focus late, which shuts the picker.
        def attempt():
            if keys and not field.is_visible():
                self.page.keyboard.press(keys)
            with contextlib.suppress(PlaywrightTimeout):
                field.fill(text, timeout=ATTEMPT_MS)
                row = rows.get_by_text(label, exact=True).filter(visible=True).first
                row.dispatch_event("click", timeout=ATTEMPT_MS)
                return True

        eventually(attempt)

    def run(self, command):
        self.choose(f">{command}", command, "F1")

    def open(self, name, text):
        path = self.folder / name
        path.write_text(text, encoding="utf-8")
        self.choose(str(path), path.name, "Control+P")
        expect(self.tab).to_contain_text(path.name)
        expect(self.lines.first).to_be_visible()

    def go_to(self, line, column):
        self.page.keyboard.press("Control+G")
        self.page.locator(".quick-input-box input").fill(f":{line}:{column}")
        expect(self.page.locator(".quick-input-list")).to_contain_text(f"line {line}")
        self.page.keyboard.press("Enter")
        expect(self.page.locator('[id="status.editor.selection"]')).to_contain_text(f"Ln {line},")

    def configure(self, settings):
        """Goes through the editor, since this VS Code has no native file watcher."""
        text = json.dumps(settings)
        self.run("Preferences: Open Workspace Settings (JSON)")
        expect(self.tab).to_contain_text("settings.json")
        self.lines.first.click()
        self.page.keyboard.press("Control+A")
        self.page.keyboard.insert_text(text)
        self.page.keyboard.press("Control+S")
        eventually(self.settings_file.read_text, lambda saved: saved == text)
        self.run("View: Revert and Close Editor")
        expect(self.tab.filter(has_text="settings.json")).to_have_count(0)

    def resize(self, width, height, panel_height):
        self.page.set_viewport_size({"width": width, "height": height})
        status_bar = self.page.locator(".part.statusbar")
        bottom = eventually(
            status_bar.bounding_box, lambda box: box["y"] + box["height"] == height
        )["y"]
        self.page.mouse.move(width / 3, self.page.locator(".part.panel").bounding_box()["y"])
        self.page.mouse.down()
        self.page.mouse.move(width / 3, bottom - panel_height)
        self.page.mouse.up()

    def photograph(self, name):
        self.page.screenshot(path=BUILD / f"screenshots/{name}.png")

    def pose(self, width, height):
        """For a picture of the editors alone. The next reset brings the problems back."""
        self.page.locator(".part.panel").get_by_label("Hide Panel").click()
        self.page.set_viewport_size({"width": width, "height": height})
        status_bar = self.page.locator(".part.statusbar")
        eventually(status_bar.bounding_box, lambda box: box["y"] + box["height"] == height)
        self.page.mouse.move(0, 0)

    def quick_fix(self, title):
        self.page.keyboard.press("Control+.")
        row = self.page.locator(".action-widget .monaco-list-row").filter(has_text=title)
        # The menu ignores a pointer that has not moved since it opened.
        row.hover(force=True)
        row.click()

    def reset(self):
        self.page.keyboard.press("Escape")
        tabs = self.page.locator(".tabs-container .tab")
        # Closed without focusing it: a webview takes the focus late, and would shut the palette.
        trace = tabs.get_by_text("Simulator", exact=True)
        if trace.count():
            trace.click(button="middle")
            expect(trace).to_have_count(0)
        if not self.page.locator(".markers-panel").is_visible():
            self.run("View: Focus Problems (Errors, Warnings, Infos)")
        if json.loads(self.settings_file.read_text()):
            self.configure({})
        self.run("Notifications: Clear All Notifications")
        while count := tabs.count():
            tabs.last.click()
            self.run("View: Revert and Close Editor")
            expect(tabs).to_have_count(count - 1)

    @contextlib.contextmanager
    def without_bundled_server(self):
        [server] = self.extensions.glob("*/server")
        hidden = server.rename(server.with_name("hidden"))
        try:
            yield
        finally:
            hidden.rename(server)

    def text(self):
        """The visible lines of the active editor, which keeps their elements in any order."""
        return self.lines.evaluate_all("""lines => lines
            .sort((a, b) => a.offsetTop - b.offsetTop)
            .map(line => line.textContent.replaceAll("\\u00a0", " "))
            .join("\\n")""")

    def lens_cover(self):
        """The texts that are drawn over the first lens."""
        return self.page.locator(f"{EDITOR} .view-line span").evaluate_all("""all => all
            .map(each => getComputedStyle(each, "::before"))
            .filter(style => style.position === "absolute" && style.content !== "none")
            .map(style => JSON.parse(style.content))""")

    def colours(self, *words):
        """The colour in which the active editor draws each word."""
        return self.page.locator(f"{EDITOR} .view-line span span").evaluate_all(
            """(tokens, words) => words.map(word => {
                const token = tokens.find(each => each.textContent.split(/\\s/).includes(word));
                return token && getComputedStyle(token).color;
            })""",
            words,
        )


@contextlib.contextmanager
def serve(home):
    """Install the package in a new VS Code under `home`, start it, and give its URL."""
    folders = ["--user-data-dir", home / "data", "--extensions-dir", home / "extensions"]
    own_folders = {"XDG_CONFIG_HOME": str(home), "XDG_CACHE_HOME": str(home / "cache")}
    environment = {**os.environ, **own_folders, "EXTENSIONS_GALLERY": "{}"}
    # VS Code's own command line: code-server's gives up on an installation after one second.
    installer = ["node", CODE_SERVER / "lib/vscode/out/server-main.js", "--server-data-dir", home]
    installation = subprocess.run(
        [*installer, *folders, "--install-extension", VSIX],
        env=environment,
        capture_output=True,
        text=True,
        timeout=HANG_SECONDS,
    )
    assert "successfully installed" in installation.stdout, installation.stderr
    log = home / "server.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            ["node", CODE_SERVER / "out/node/entry.js", *folders, *SERVER_FLAGS],
            env=environment,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
    try:
        yield eventually(lambda: re.search(r"listening on (http://\S+)", log.read_text()))[1]
    finally:
        os.killpg(process.pid, signal.SIGTERM)
        process.wait()


@contextlib.contextmanager
def start_workbench(home):
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        page = browser.new_page()
        page.set_default_timeout(PATIENCE_SECONDS * 1000)
        workbench = Workbench(page, home)
        user_file = home / "data/User/settings.json"
        for file, settings in ((user_file, SETTINGS), (workbench.settings_file, {})):
            file.parent.mkdir(parents=True)
            file.write_text(json.dumps(settings))
        with serve(home) as url:
            page.goto(f"{url}?folder={workbench.folder}")
            page.locator(".explorer-folders-view").wait_for(state="attached")
            yield workbench
