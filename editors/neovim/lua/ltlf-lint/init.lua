-- The plugin's public functions. See :help ltlf-lint.

local connection = require("ltlf-lint.connection")

local M = {}

---@return vim.lsp.Client|nil
local function client_or_complaint()
  local client = connection.client(0)
  if not client then
    local complaint = "ltlf-lint: No server is attached to this buffer. Try :checkhealth ltlf-lint"
    vim.notify(complaint, vim.log.levels.WARN)
  end
  return client
end

---Asks for the trace at the cursor, or for that of the whole file.
---@param options? { whole?: boolean }
---@return { uri: string, position?: lsp.Position }|nil
local function trace_query(options)
  local client = client_or_complaint()
  if not client then
    return nil
  end
  local cursor = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local query = { uri = cursor.textDocument.uri }
  if not (options and options.whole) then
    query.position = cursor.position
  end
  return query
end

---Shows a trace for the finding or the constraint under the cursor, or for the whole file.
---@param options? { whole?: boolean }
function M.show_trace(options)
  local query = trace_query(options)
  if query then
    require("ltlf-lint.trace").show(vim.api.nvim_get_current_buf(), query)
  end
end

---Opens the simulator on the same trace as show_trace would show.
---@param options? { whole?: boolean }
function M.simulate(options)
  local query = trace_query(options)
  if query then
    require("ltlf-lint.simulator").open(vim.api.nvim_get_current_buf(), query.position)
  end
end

---Puts the members of the conflict nearest to the cursor in the location list.
function M.list_conflict()
  local client = client_or_complaint()
  if client then
    require("ltlf-lint.conflict").list(client)
  end
end

---The verdict in a few words, for a status line. Empty where no server is attached.
---@param buffer? integer
---@return string
function M.status(buffer)
  local status = vim.b[buffer or 0].ltlf_lint_status
  return status and connection.client(buffer or 0) and status.summary or ""
end

return M
