"""Serves the built page below a sub-path, and fails any test in which it asks for more."""

import functools
import http.server
import threading

import pytest

from chromium import launch_chromium
from program import BUILD

OWN_FILES = ["", "playground.css", "playground.js"]
PATIENCE_MS = 30_000


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def address():
    handler = functools.partial(QuietHandler, directory=BUILD)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/playground/"
        server.shutdown()


# `make test` reads this file too, and has no Playwright.
@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def context(browser, address):
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.requested, context.complaints = set(), []
    context.on("request", lambda request: context.requested.add(request.url.split("#")[0]))
    context.on("weberror", lambda error: context.complaints.append(error.error.message))
    context.on("console", lambda message: context.complaints.append(message.text))
    yield context
    context.close()
    remote = {url for url in context.requested if not url.startswith(("blob:", "data:", "file:"))}
    assert remote <= {address + name for name in OWN_FILES}
    assert context.complaints == []


@pytest.fixture
def visit(context, address):
    from playground_page import PlaygroundPage

    def visit(url=address):
        playground = PlaygroundPage(context.new_page())
        playground.page.goto(url)
        playground.settle()
        return playground

    return visit


@pytest.fixture
def playground(visit):
    return visit()
