-- The simulator: a window with a trace to edit, one for each specification.

local Canvas = require("ltlf-lint.simulator.canvas")
local KEYS = require("ltlf-lint.simulator.keys")
local Session = require("ltlf-lint.simulator.session")

local M = {}

---@type table<integer, LtlfLint.Session> By the specification's buffer.
local sessions = {}

---@param source integer
---@return LtlfLint.Session
local function start_session(source)
  local session = Session.new(source, Canvas.open())
  local options = { buffer = session.canvas.buffer, nowait = true }
  for key, run in pairs(KEYS) do
    vim.keymap.set("n", key, function()
      if session.view then
        run(session)
      end
    end, options)
  end
  vim.keymap.set("n", "q", "<Cmd>close<CR>", options)
  vim.keymap.set("n", "g?", "<Cmd>help ltlf-lint-simulator<CR>", options)
  vim.api.nvim_create_autocmd("User", {
    pattern = "LtlfLintChecked",
    -- Returning true removes it.
    callback = function(event)
      if session:is_open() and event.data.buf == source then
        session:refresh()
      end
      return not session:is_open()
    end,
  })
  return session
end

---@param source integer
---@param position lsp.Position|nil What the first example is to be of.
function M.open(source, position)
  local session = sessions[source]
  local window = session and vim.fn.win_findbuf(session.canvas.buffer)[1]
  if window then
    vim.api.nvim_set_current_win(window)
  else
    session = start_session(source)
    sessions[source] = session
  end
  session:set_subject(position)
  session:act({ kind = "start" })
end

return M
