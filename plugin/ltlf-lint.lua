-- Neovim's package managers load the root of a repository. This leads them to editors/neovim.

local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h")
local plugin = root .. "/editors/neovim"
vim.opt.runtimepath:append(plugin)
dofile(plugin .. "/plugin/ltlf-lint.lua")
