-- Finds the server that is attached to a buffer, and sends it requests.

local M = {}

---Of the client, and of its configuration.
M.name = "ltlf_lint"

---@param buffer integer
---@return vim.lsp.Client|nil
function M.client(buffer)
  return vim.lsp.get_clients({ bufnr = buffer, name = M.name })[1]
end

---@param buffer integer
---@param method string
---@param params table
---@param on_reply fun(failure: { message: string }|nil, result: any, context?: lsp.HandlerContext)
function M.request(buffer, method, params, on_reply)
  local client = M.client(buffer)
  if not client then
    on_reply({ message = "No server is attached to the specification." })
  elseif vim.fn.has("nvim-0.11") == 1 then
    client:request(method, params, on_reply, buffer)
  else
    client.request(method, params, on_reply, buffer)
  end
end

---Runs one of the server's commands.
---@param buffer integer
---@param command string
---@param argument table
---@param on_reply fun(failure: { message: string }|nil, result: any)
function M.execute(buffer, command, argument, on_reply)
  local params = { command = command, arguments = { argument } }
  M.request(buffer, "workspace/executeCommand", params, on_reply)
end

return M
