-- Read by vim.lsp.enable("ltlf_lint"), in Neovim 0.11 and later.
return require("ltlf-lint.server").config()
