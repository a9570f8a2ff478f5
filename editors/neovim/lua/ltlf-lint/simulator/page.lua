-- Lays the server's answer out as text. docs/server.md describes the answer.

---@class LtlfLint.Cell What a piece of text stands for.
---@field row? table An atom, an activity or a variable.
---@field column? integer Into the answer's columns.
---@field event? boolean The activity of that column.
---@field next? boolean The step after the last.
---@field constraint? table

---@class LtlfLint.Piece
---@field text string
---@field group? string
---@field cell? LtlfLint.Cell

---@alias LtlfLint.Line LtlfLint.Piece[]

local M = {}

M.OTHER_ACTIVITY = "(another activity)"

local SIGNS = { holds = "✓", waiting = "…", broken = "✗", absent = "–", unknown = "?" }
local GROUPS = { holds = "LtlfHolds", waiting = "LtlfWaiting", broken = "LtlfBroken" }
local NEXT_WORDS = { must = "must", may = "may", never = "must not", unknown = "?" }
local KEYS = "<CR> change  a/i/x step  c complete  e example  u undo  s/S save  o open  g? help"

---@param text string
---@return LtlfLint.Piece
local function faint(text)
  return { text = text, group = "LtlfFaint" }
end

---@param view table
---@param column table
---@return boolean
local function is_marked(view, column)
  return column.breaks or column.step == view.fatalStep
end

---@param view table
---@param at integer
---@return LtlfLint.Piece
local function heading(view, at)
  local column = view.columns[at]
  local last = column.count > 1 and "-" .. column.step + column.count or ""
  local marked = is_marked(view, column)
  return {
    text = column.step + 1 .. last .. (marked and "▼" or ""),
    group = marked and "LtlfBroken" or "LtlfFaint",
    cell = { column = at },
  }
end

---@param row table
---@param at integer
---@return LtlfLint.Piece
local function cell(row, at)
  local value = row.cells[at]
  local shown = value == true and "●" or value == false and "·" or value == "" and "any" or value
  local group = (value == false or value == "") and "LtlfFaint" or nil
  return { text = shown, group = group, cell = { row = row, column = at } }
end

---@param view table
---@param row table
---@return LtlfLint.Piece
local function next_cell(view, row)
  local words = NEXT_WORDS[row.next]
  if view.verdict.standing == "broken" then
    words = "–"
  elseif row.kind == "variable" and row.next ~= "unknown" then
    words = row.nextValues or (row.next == "may" and "any" or "none")
  end
  local group = row.next == "must" and "LtlfWaiting" or "LtlfFaint"
  return { text = words, group = group, cell = { row = row, next = true } }
end

---The first and the last column are flush left, and the steps flush right.
---@param lines LtlfLint.Line[]
local function align(lines)
  for at = 1, #lines[1] do
    local widest = 0
    for _, line in ipairs(lines) do
      widest = math.max(widest, vim.fn.strdisplaywidth(line[at].text))
    end
    for _, line in ipairs(lines) do
      local text = line[at].text
      local gap = (" "):rep(widest - vim.fn.strdisplaywidth(text))
      line[at].text = at == 1 and text .. gap or "  " .. (at < #line and gap or "") .. text
    end
  end
end

---@param view table
---@return LtlfLint.Line[]
local function grid(view)
  local lines = { { faint("step") } }
  for at in ipairs(view.columns) do
    table.insert(lines[1], heading(view, at))
  end
  table.insert(lines[1], { text = "next", group = "LtlfFaint", cell = { next = true } })
  for _, row in ipairs(view.rows) do
    local line = { { text = row.name .. (row.input and " (input)" or "") } }
    for at in ipairs(view.columns) do
      table.insert(line, cell(row, at))
    end
    table.insert(line, next_cell(view, row))
    table.insert(lines, line)
  end
  align(lines)
  return lines
end

---@param view table
---@param at integer
---@param line LtlfLint.Line
local function add_event(view, at, line)
  local number = heading(view, at)
  local activity = { text = number.text .. " " .. M.OTHER_ACTIVITY, cell = number.cell }
  activity.cell.event = true
  activity.group = is_marked(view, view.columns[at]) and "LtlfBroken" or nil
  vim.list_extend(line, { faint(at > 1 and " → " or ""), activity })
  for _, row in ipairs(view.rows) do
    if row.cells[at] == true then
      activity.text, activity.cell.row = number.text .. " " .. row.name, row
    elseif type(row.cells[at]) == "string" then
      vim.list_extend(line, { faint(" " .. row.name .. "="), cell(row, at) })
    end
  end
end

---@param view table
---@param outlook string
---@param label string
---@return LtlfLint.Line|nil
local function candidates(view, outlook, label)
  local line = {}
  local other = view.otherActivity and { kind = "activity", next = view.otherActivity.next }
  for _, row in ipairs(vim.list_extend(vim.list_slice(view.rows), { other })) do
    if row.kind == "activity" and row.next == outlook then
      table.insert(line, faint(#line == 0 and label or ", "))
      table.insert(line, { text = row.name or M.OTHER_ACTIVITY, cell = { row = row, next = true } })
    end
  end
  return #line > 0 and line or nil
end

---@param view table
---@return LtlfLint.Line[]
local function sequence(view)
  local lines = { {}, {} }
  for at in ipairs(view.columns) do
    add_event(view, at, lines[1])
  end
  lines[#lines + 1] = candidates(view, "must", "must come next: ")
  lines[#lines + 1] = candidates(view, "may", "may come next: ")
  lines[#lines + 1] = candidates(view, "never", "cannot come next: ")
  lines[#lines + 1] = candidates(view, "unknown", "not decided: ")
  return lines
end

---@param view table
---@param is_stale boolean
---@return LtlfLint.Line[]
local function notes(view, is_stale)
  local last = view.columns[#view.columns]
  local drawn = last and last.step + last.count or 0
  local lines = {}
  local function note(applies, format, number)
    lines[#lines + 1] = applies and { faint(format:format(number)) } or nil
  end
  note(view.fatalStep, "▼ Step %d leaves no way out.", view.length)
  note(view.loopStart, "The steps from %d on repeat for ever.", (view.loopStart or 0) + 1)
  note(drawn < view.length, "Only the first %d steps are drawn.", drawn)
  note(view.hiddenRows > 0, "Rows not drawn: %d.", view.hiddenRows)
  note(is_stale, "The file has a syntax error, so this is for its last version without one.")
  note(view.syntaxErrors > 0 and not is_stale, "Statements with syntax errors are left out.")
  return lines
end

---@param judgement { standing: string }
---@return LtlfLint.Piece
local function sign(judgement)
  return { text = SIGNS[judgement.standing] .. " ", group = GROUPS[judgement.standing] }
end

---@param constraint table
---@return LtlfLint.Line
local function constraint_line(constraint)
  local kind = constraint.kind == "constraint" and "" or constraint.kind .. " "
  local group = constraint.standing ~= "holds" and GROUPS[constraint.standing] or "LtlfFaint"
  return {
    sign(constraint),
    { text = kind .. constraint.name:gsub("`", ""), cell = { constraint = constraint } },
    { text = "  " .. constraint.text, group = group },
  }
end

---@param title string
---@param view table
---@param is_stale boolean The text has changed since, and does not parse.
---@return LtlfLint.Line[]
function M.lay_out(title, view, is_stale)
  local lines = { { { text = title, group = "Title" } }, { faint(KEYS) }, {} }
  vim.list_extend(lines, view.layout == "grid" and grid(view) or sequence(view))
  vim.list_extend(lines, notes(view, is_stale))
  vim.list_extend(lines, { {}, { sign(view.verdict), { text = view.verdict.text } }, {} })
  return vim.list_extend(lines, vim.tbl_map(constraint_line, view.constraints))
end

return M
