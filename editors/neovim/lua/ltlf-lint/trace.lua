-- Shows a trace in a floating window.

local server = require("ltlf-lint.server")

local M = {}

local TITLE_COLUMNS = 76

---The window must not wrap the timeline, so the title is broken here.
---@param title string
---@return string
local function wrapped(title)
  local lines = {}
  for word in title:gmatch("%S+") do
    if #lines > 0 and vim.fn.strdisplaywidth(lines[#lines] .. " " .. word) <= TITLE_COLUMNS then
      lines[#lines] = lines[#lines] .. " " .. word
    else
      table.insert(lines, word)
    end
  end
  return table.concat(lines, "\n")
end

---@param trace { title: string, text: string }
local function open_window(trace)
  local lines = vim.split(wrapped(trace.title) .. "\n\n" .. trace.text, "\n", { trimempty = true })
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
