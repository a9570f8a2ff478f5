"""The tests share one window, since it is slow to start."""

import pytest


@pytest.fixture(scope="session")
def window(tmp_path_factory):
    # Not at the top: `make test` reads this file too, and has no Playwright.
    from workbench import start_workbench

    with start_workbench(tmp_path_factory.mktemp("vscode")) as workbench:
        workbench.run("View: Close Primary Side Bar")
        workbench.reset()
        yield workbench


@pytest.fixture
def code(window, request):
    window.resize(1100, 800, panel_height=300)
    yield window
    window.photograph(request.node.name)
    (window.folder / ".ltlf-lint.json").unlink(missing_ok=True)
    window.reset()
