-- Shows a trace in a floating window.

local connection = require("ltlf-lint.connection")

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
  connection.execute(buffer, "ltlf-lint.trace", query, function(failure, trace)
    if failure then
      vim.notify("ltlf-lint: " .. failure.message, vim.log.levels.ERROR)
    elseif not trace then
      vim.notify("ltlf-lint: There is no trace to show. The diagnostics say why.")
    elseif vim.api.nvim_get_current_buf() == buffer then
      open_window(trace)
    end
  end)
end

return M
