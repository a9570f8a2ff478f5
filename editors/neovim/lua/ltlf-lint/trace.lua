-- Shows a trace in a floating window.

local server = require("ltlf-lint.server")

local M = {}

---@param trace { title: string, text: string }
local function open_window(trace)
  local lines = vim.split(trace.title .. "\n\n" .. trace.text, "\n", { trimempty = true })
  vim.lsp.util.open_floating_preview(lines, "", {
    border = "rounded",
    wrap = false,
    focus_id = "ltlf-lint.trace",
  })
end

---@param buffer integer
---@param query { uri: string, position?: lsp.Position }
function M.show(buffer, query)
  local client = server.client(buffer)
  if not client then
    return
  end
  local function on_reply(failure, trace)
    if failure then
      vim.notify("ltlf-lint: " .. failure.message, vim.log.levels.ERROR)
    elseif not trace then
      vim.notify("ltlf-lint: There is no trace to show. The diagnostics say why.")
    elseif vim.api.nvim_get_current_buf() == buffer then
      open_window(trace)
    end
  end
  local command = { command = "ltlf-lint.trace", arguments = { query } }
  if vim.fn.has("nvim-0.11") == 1 then
    client:request("workspace/executeCommand", command, on_reply, buffer)
  else
    client.request("workspace/executeCommand", command, on_reply, buffer)
  end
end

return M
