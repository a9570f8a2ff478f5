import contextlib

import pytest

from neovim_driver import start_neovim
from program import BUILD, PROGRAM, ROOT


@pytest.fixture
def edit(tmp_path):
    """Opens a file with this text in a Neovim that has the plugin from this checkout."""
    with contextlib.ExitStack() as editors:

        def open_text(text, name="my spec.ltlf", init=""):
            (tmp_path / name).write_text(text, encoding="utf-8")
            set_up = f"""
                vim.opt.runtimepath:prepend({{ [[{ROOT}/editors/neovim]], [[{BUILD}/neovim]] }})
                vim.g.ltlf_lint = {{ path = [[{PROGRAM}]] }}
            """
            editor = editors.enter_context(start_neovim(tmp_path, set_up + init))
            editor.open(tmp_path / name)
            return editor

        yield open_text
