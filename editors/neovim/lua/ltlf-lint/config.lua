-- The user's options, and where the plugin finds what `make neovim` built.

---@class LtlfLint.Options
---@field path? string The program. By default the one built in this clone, else the one on $PATH.
---@field settings? table<string, any> The keys of .ltlf-lint.json.
---@field autostart? boolean Whether the server starts by itself. True by default.

local M = {}

local is_windows = vim.fn.has("win32") == 1
local this_file = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p"))

---The clone that holds editors/neovim/lua/ltlf-lint.
M.root = vim.fs.normalize(vim.fn.fnamemodify(this_file, ":h:h:h:h:h"), { expand_env = false })

M.build_advice = ("Run `make neovim` in %s"):format(M.root)

---@param name string
---@return string
function M.built(name)
  return vim.fs.joinpath(M.root, "build", name)
end

---@return LtlfLint.Options
function M.get()
  return vim.tbl_extend("keep", vim.g.ltlf_lint or {}, { autostart = true })
end

---@return string
function M.program()
  local path = M.get().path
  if path then
    return vim.fs.normalize(path)
  end
  local built = M.built(is_windows and "ltlf-lint.exe" or "ltlf-lint")
  return vim.fn.executable(built) == 1 and built or "ltlf-lint"
end

---How to get a program that runs. On Windows few people have `make`.
---@return string
function M.program_advice()
  local ready_made = "ltlf-lint on the PATH, or set vim.g.ltlf_lint.path to the program."
  return (is_windows and "Put " or M.build_advice .. ", put ") .. ready_made
end

return M
