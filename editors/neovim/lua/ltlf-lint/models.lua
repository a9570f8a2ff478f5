-- Declare models and FRET projects are JSON or XML, and so is much else. The server is attached
-- only to those buffers that look like one.

local M = {}

local JSON_SIGNS = {
  { '"constraints"%s*:%s*%[', '"template"%s*:%s*"', '"parameters"%s*:%s*%[' },
  { '"reqid"%s*:', '"fulltext"%s*:' },
}
-- By file type: a model has all the signs of one list.
local SIGNS = {
  json = JSON_SIGNS,
  jsonc = JSON_SIGNS,
  xml = { { "<model[%s>]", "<assignment[%s>]" } },
}
-- The server reads no larger file.
local MOST_BYTES = 16 * 1024 * 1024

M.filetypes = vim.tbl_keys(SIGNS)

---Whether the buffer is JSON or XML that is none of ours.
---@param buffer integer
---@return boolean
function M.is_foreign(buffer)
  local lists = SIGNS[vim.bo[buffer].filetype]
  if not lists then
    return false
  end
  if vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) > MOST_BYTES then
    return true
  end
  local text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
  return not vim.iter(lists):any(function(signs)
    return vim.iter(signs):all(function(sign)
      return text:find(sign) ~= nil
    end)
  end)
end

return M
