-- Keeps the verdict of each check in `b:ltlf_lint_status`, and tells those who show it.

local connection = require("ltlf-lint.connection")

local M = {}

---@param buffer integer
local function refresh_lens(buffer)
  -- From 0.12 on, lenses are switched on once and then keep themselves fresh.
  if vim.lsp.codelens.enable then
    return vim.lsp.codelens.enable(true, { bufnr = buffer })
  end
  -- vim.lsp.codelens.refresh does nothing while an earlier request is open, and so lags.
  local status = vim.b[buffer].ltlf_lint_status
  local params = { textDocument = { uri = status.uri } }
  connection.request(buffer, "textDocument/codeLens", params, function(failure, lenses, context)
    if context and vim.lsp.util.buf_versions[buffer] == status.version then
      vim.lsp.codelens.on_codelens(failure, lenses, context)
    end
  end)
end

---@param status { uri: string, verdict: string, summary: string }
---@param context lsp.HandlerContext
function M.on_notification(_, status, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  for buffer in pairs(client and client.attached_buffers or {}) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.uri_from_bufnr(buffer) == status.uri then
      vim.b[buffer].ltlf_lint_status = status
      if status.verdict ~= "checking" then
        refresh_lens(buffer)
        vim.api.nvim_exec_autocmds("User", { pattern = "LtlfLintChecked", data = { buf = buffer } })
      end
      vim.cmd.redrawstatus({ bang = true })
    end
  end
end

return M
