"""A real headless Neovim, driven over its RPC socket."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile

import pynvim

from waiting import eventually

# The pinned one is on the PATH of `make test`.
NVIM = os.environ.get("LTLF_LINT_NVIM") or shutil.which("nvim")


class Neovim:
    def __init__(self, session):
        self.command = session.command
        self.call = session.call
        self.lua = session.exec_lua
        self.type = session.input

    def open(self, path):
        self.command(f"edit {self.call('fnameescape', str(path))}")

    def checked(self):
        """Wait until the current text is fully checked, and return the status."""
        return eventually(
            lambda: self.lua("""
                local status = vim.b.ltlf_lint_status
                local fresh = status and status.version == vim.lsp.util.buf_versions[vim.fn.bufnr()]
                return fresh and status.verdict ~= "checking" and status
            """)
        )

    def diagnostics(self, rule):
        found = [each for each in self.lua("return vim.diagnostic.get(0)") if each["code"] == rule]
        return sorted(found, key=lambda each: (each["lnum"], each["col"]))

    def underlined(self, rule):
        """The text under each diagnostic of a rule."""
        corners = ("lnum", "col", "end_lnum", "end_col")
        return [
            "\n".join(self.call("nvim_buf_get_text", 0, *(each[key] for key in corners), {}))
            for each in self.diagnostics(rule)
        ]

    def lines(self):
        return self.call("getline", 1, "$")

    def move_to(self, text):
        self.call("cursor", 1, 1)
        assert self.call("search", rf"\V{text}", "c")

    def captures_at(self, text):
        self.move_to(text)
        return self.lua("""
            vim.treesitter.get_parser():parse()
            return vim.treesitter.get_captures_at_cursor()
        """)

    def floating_text(self):
        return eventually(
            lambda: self.lua("""
                for _, window in ipairs(vim.api.nvim_list_wins()) do
                  if vim.api.nvim_win_get_config(window).relative ~= "" then
                    return table.concat(vim.fn.getbufline(vim.fn.winbufnr(window), 1, "$"), "\\n")
                  end
                end
            """)
        )

    def virtual_texts(self, namespace):
        """What is drawn beside the text by the namespaces whose names match a Lua pattern."""
        return self.lua(
            """
            local texts = {}
            for name, id in pairs(vim.api.nvim_get_namespaces()) do
              local marks = vim.api.nvim_buf_get_extmarks(0, id, 0, -1, { details = true })
              for _, mark in ipairs(name:find(...) and marks or {}) do
                local pieces = vim.tbl_map(function(piece) return piece[1] end, mark[4].virt_text)
                table.insert(texts, vim.trim(table.concat(pieces)))
              end
            end
            return texts
            """,
            namespace,
        )

    def lenses(self):
        return self.virtual_texts("codelens")

    def menu(self):
        """The entries of the completion menu, once it is open."""
        items = eventually(lambda: self.call("complete_info", ["items"])["items"])
        return [item["abbr"] for item in items]

    def messages(self):
        return self.call("execute", "messages")

    def health(self):
        self.command("checkhealth ltlf-lint")
        return "\n".join(self.lines())


def accepts_connections(address):
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(address) == 0


@contextlib.contextmanager
def start_neovim(home, init):
    """Neovim with all its folders under `home`, and `init` as its init.lua."""
    (home / "config/nvim").mkdir(parents=True, exist_ok=True)
    (home / "config/nvim/init.lua").write_text(init)
    folders = {
        f"XDG_{kind.upper()}_HOME": str(home / kind)
        for kind in ("config", "data", "state", "cache")
    }
    # A socket's path must be short.
    with tempfile.TemporaryDirectory() as scratch:
        address = f"{scratch}/nvim"
        process = subprocess.Popen(
            [NVIM, "--headless", "-n", "--listen", address],
            cwd=home,
            env={**os.environ, **folders},
            stdin=subprocess.DEVNULL,
            start_new_session=True,
        )
        try:
            eventually(lambda: accepts_connections(address))
            with pynvim.attach("socket", path=address) as session:
                eventually(lambda: session.vvars["vim_did_enter"])
                yield Neovim(session)
                assert session.vvars["errmsg"] == ""
        finally:
            os.killpg(process.pid, signal.SIGTERM)
            process.wait()
