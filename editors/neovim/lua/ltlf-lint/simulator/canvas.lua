-- A scratch buffer that shows pieces of text, and knows what each stands for.

---@class LtlfLint.Place
---@field line integer From 1.
---@field start integer The first byte that is no blank, from 0.
---@field finish integer
---@field cell LtlfLint.Cell

---@class LtlfLint.Canvas
---@field buffer integer
---@field places LtlfLint.Place[]
local Canvas = {}
Canvas.__index = Canvas

local NAMESPACE = vim.api.nvim_create_namespace("ltlf-lint.simulator")
local LINKS = {
  LtlfHolds = "DiagnosticOk",
  LtlfWaiting = "DiagnosticWarn",
  LtlfBroken = "DiagnosticError",
  LtlfFaint = "Comment",
}

---Opens it in a new window, which becomes the current one.
---@return LtlfLint.Canvas
function Canvas.open()
  for group, link in pairs(LINKS) do
    vim.api.nvim_set_hl(0, group, { link = link, default = true })
  end
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_open_win(buffer, true, { split = "below" })
  vim.bo[buffer].bufhidden = "wipe"
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].filetype = "ltlf-simulator"
  vim.cmd("setlocal nonumber norelativenumber nolist nospell linebreak")
  return setmetatable({ buffer = buffer, places = {} }, Canvas)
end

---The cell under the cursor, else the next on its line, else the last there.
---@return integer|nil index Into `places`.
function Canvas:index_at_cursor()
  local window = vim.fn.bufwinid(self.buffer)
  if window == -1 then
    return nil
  end
  local line, byte = unpack(vim.api.nvim_win_get_cursor(window))
  local found
  for index, place in ipairs(self.places) do
    if place.line == line and not (found and byte < self.places[found].finish) then
      found = index
    end
  end
  return found
end

---@return LtlfLint.Cell
function Canvas:cell()
  local place = self.places[self:index_at_cursor()]
  return place and place.cell or {}
end

---@param place LtlfLint.Place|nil
function Canvas:go_to(place)
  local window = vim.fn.bufwinid(self.buffer)
  if place and window ~= -1 then
    vim.api.nvim_win_set_cursor(window, { place.line, place.start })
  end
end

---@param offset integer
function Canvas:move(offset)
  self:go_to(self.places[((self:index_at_cursor() or 0) + offset - 1) % #self.places + 1])
end

---@param line integer
---@return LtlfLint.Place[]
function Canvas:places_on(line)
  return vim.tbl_filter(function(place)
    return place.line == line
  end, self.places)
end

---@param lines LtlfLint.Line[]
function Canvas:write(lines)
  local texts, marks = {}, {}
  self.places = {}
  for number, line in ipairs(lines) do
    local text = ""
    for _, piece in ipairs(line) do
      local start = #text + #piece.text:match("^ *")
      text = text .. piece.text:gsub("%c", " ")
      local place = { line = number, start = start, finish = #text, cell = piece.cell }
      self.places[#self.places + 1] = piece.cell and place or nil
      marks[#marks + 1] = piece.group and { place, piece.group } or nil
    end
    texts[number] = text
  end
  vim.bo[self.buffer].modifiable = true
  vim.api.nvim_buf_clear_namespace(self.buffer, NAMESPACE, 0, -1)
  vim.api.nvim_buf_set_lines(self.buffer, 0, -1, false, texts)
  vim.bo[self.buffer].modifiable = false
  for _, mark in ipairs(marks) do
    local options = { end_col = mark[1].finish, hl_group = mark[2] }
    vim.api.nvim_buf_set_extmark(self.buffer, NAMESPACE, mark[1].line - 1, mark[1].start, options)
  end
end

---The cursor stays on its cell, though the bytes before it change.
---@param lines LtlfLint.Line[]
---@param wraps boolean
function Canvas:draw(lines, wraps)
  local is_first, before = #self.places == 0, self.places[self:index_at_cursor()]
  local rank = before and #vim.tbl_filter(function(place)
    return place.start <= before.start
  end, self:places_on(before.line))
  self:write(lines)
  local after = before and self:places_on(before.line) or {}
  self:go_to(is_first and self.places[1] or after[math.min(rank or 0, #after)])
  for _, window in ipairs(vim.fn.win_findbuf(self.buffer)) do
    vim.wo[window][0].wrap = wraps
  end
end

return Canvas
