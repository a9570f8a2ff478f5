-- Puts the members of a conflict in the location list.

local M = {}

---@param diagnostic vim.Diagnostic
---@return lsp.Range[]|nil
local function members_of(diagnostic)
  local ours = diagnostic.source == "ltlf-lint"
  return ours and vim.tbl_get(diagnostic, "user_data", "lsp", "data", "members") or nil
end

---How far the cursor is from a diagnostic: in lines, and then in columns.
---@param diagnostic vim.Diagnostic
---@param line integer
---@param column integer
---@return integer lines, integer columns
local function distance(diagnostic, line, column)
  local before = line == diagnostic.lnum and diagnostic.col - column or 0
  local after = line == diagnostic.end_lnum and column - diagnostic.end_col + 1 or 0
  return math.max(0, diagnostic.lnum - line, line - diagnostic.end_lnum), math.max(0, before, after)
end

---@return lsp.Range[]|nil
local function nearest_members()
  local cursor = vim.api.nvim_win_get_cursor(0)
  local nearest, fewest_lines, fewest_columns = nil, math.huge, math.huge
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    local members = members_of(diagnostic)
    local lines, columns = distance(diagnostic, cursor[1] - 1, cursor[2])
    if members and (lines < fewest_lines or lines == fewest_lines and columns < fewest_columns) then
      nearest, fewest_lines, fewest_columns = members, lines, columns
    end
  end
  return nearest
end

---In a large conflict only one diagnostic lists every member; the others list their neighbours.
---@param some lsp.Range[]
---@return lsp.Range[]
local function all_members(some)
  local function is_first(range)
    return vim.deep_equal(range, some[1])
  end
  local most = some
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    local members = members_of(diagnostic)
    if members and #members > #most and vim.iter(members):any(is_first) then
      most = members
    end
  end
  return most
end

---@param client vim.lsp.Client Attached to the current buffer.
function M.list(client)
  local members = nearest_members()
  if not members then
    vim.notify("ltlf-lint: No conflict has been found in this buffer.")
    return
  end
  local uri = vim.uri_from_bufnr(0)
  local locations = vim.tbl_map(function(range)
    return { uri = uri, range = range }
  end, all_members(members))
  vim.fn.setloclist(0, {}, " ", {
    title = "ltlf-lint: these cannot all hold",
    items = vim.lsp.util.locations_to_items(locations, client.offset_encoding),
  })
  vim.cmd.lopen()
end

return M
