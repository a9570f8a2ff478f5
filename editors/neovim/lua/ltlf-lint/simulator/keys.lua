-- What each key does in the simulator's window. See :help ltlf-lint-simulator.

local connection = require("ltlf-lint.connection")
local page = require("ltlf-lint.simulator.page")

---@param column { step: integer, count: integer }
---@param action table
---@return table
local function on_column(column, action)
  return vim.tbl_extend("force", action, { step = column.step, count = column.count })
end

---@param session LtlfLint.Session
---@param row table
---@param at integer
local function ask_for_value(session, row, at)
  local column = session.view.columns[at]
  local function set(text)
    if text then
      local value = vim.trim(text) ~= "" and vim.trim(text) or nil
      session:act(on_column(column, { kind = "set", name = row.name, value = value }))
    end
  end
  if row.domain then
    local prompt = ("%s (%s; empty for any): "):format(row.name, row.domain)
    return vim.ui.input({ prompt = prompt, default = row.cells[at] }, set)
  end
  local function label(choice)
    return choice == "" and "any" or choice
  end
  local choices = vim.list_extend(vim.list_slice(row.choices), { "" })
  vim.ui.select(choices, { prompt = row.name, format_item = label }, set)
end

---@param session LtlfLint.Session
---@param cell LtlfLint.Cell
local function ask_for_activity(session, cell)
  local column, names = session.view.columns[cell.column], {}
  for _, row in ipairs(session.view.rows) do
    names[#names + 1] = row.kind == "activity" and row.name or nil
  end
  local count = #names
  names[count + 1] = cell.row and session.view.otherActivity and page.OTHER_ACTIVITY
  vim.ui.select(names, { prompt = "Activity" }, function(name, index)
    if name then
      name = index <= count and name or cell.row.name
      session:act(on_column(column, { kind = "set", name = name, value = index <= count }))
    end
  end)
end

---@param session LtlfLint.Session
---@param cell LtlfLint.Cell
local function toggle(session, cell)
  session:act(function(view)
    local row = vim.iter(view.rows):find(function(each)
      return each.name == cell.row.name
    end)
    local column = row and view.columns[cell.column]
    local holds = column and row.cells[cell.column]
    return column and on_column(column, { kind = "set", name = row.name, value = not holds })
  end)
end

---@param session LtlfLint.Session
---@param range lsp.Range
local function reveal(session, range)
  local client = connection.client(session.source)
  local location = { uri = vim.uri_from_bufnr(session.source), range = range }
  vim.lsp.util.show_document(location, client and client.offset_encoding, { reuse_win = true })
end

---@param session LtlfLint.Session
local function change(session)
  local cell = session.canvas:cell()
  local is_variable = cell.row and cell.row.kind == "variable"
  if cell.constraint then
    reveal(session, cell.constraint.range)
  elseif cell.next then
    local name = not is_variable and cell.row and cell.row.name or nil
    local forced = session.view.layout == "grid"
    session:act({ kind = "insert", forced = forced, name = name, value = true })
  elseif cell.event then
    ask_for_activity(session, cell)
  elseif is_variable then
    ask_for_value(session, cell.row, cell.column)
  elseif cell.row then
    toggle(session, cell)
  end
end

---Away from any step, it is about the last.
---@param choose fun(column: { step: integer, count: integer }): table
---@return fun(session: LtlfLint.Session)
local function at_step(choose)
  return function(session)
    local at = session.canvas:cell().column
    session:act(function(view)
      return choose(view.columns[at] or view.columns[#view.columns] or { step = 0, count = 0 })
    end)
  end
end

---@param session LtlfLint.Session
local function repeat_step(session)
  local function set(text)
    if text then
      at_step(function(column)
        return on_column(column, { kind = "repeat", times = tonumber(text) })
      end)(session)
    end
  end
  if vim.v.count > 0 then
    return set(vim.v.count)
  end
  vim.ui.input({ prompt = "Times: " }, set)
end

---@param accepts boolean
---@return fun(session: LtlfLint.Session)
local function saving(accepts)
  return function(session)
    local prompt = (accepts and "accept" or "reject") .. " (name): "
    vim.ui.input({ prompt = prompt, default = session.scenario }, function(name)
      if name then
        session:save(accepts, vim.trim(name))
      end
    end)
  end
end

---@param items string[]
---@param noun string
---@param take fun(index: integer) From 0.
local function pick(items, noun, take)
  if #items == 0 then
    return vim.notify(("ltlf-lint: The file has no %s."):format(noun))
  end
  vim.ui.select(items, { prompt = "One of the " .. noun }, function(_, index)
    if index then
      take(index - 1)
    end
  end)
end

---@type table<string, fun(session: LtlfLint.Session)>
return {
  ["<CR>"] = change,
  ["<Tab>"] = function(session)
    session.canvas:move(vim.v.count1)
  end,
  ["<S-Tab>"] = function(session)
    session.canvas:move(-vim.v.count1)
  end,
  a = at_step(function(column)
    return { kind = "insert", step = column.step + column.count }
  end),
  i = at_step(function(column)
    return { kind = "insert", step = column.step }
  end),
  x = at_step(function(column)
    return column.count > 0 and on_column(column, { kind = "remove" }) or nil
  end),
  X = function(session)
    session:act(function(view)
      return view.length > 0 and { kind = "remove", step = 0, count = view.length } or nil
    end)
  end,
  r = repeat_step,
  c = function(session)
    session:act({ kind = "complete" })
  end,
  e = function(session)
    session.seed = session.seed + 1
    session:act({ kind = "another", seed = session.seed })
  end,
  u = function(session)
    session:undo()
  end,
  z = function(session)
    session.fold = not session.fold
    session:refresh()
  end,
  s = saving(true),
  S = saving(false),
  o = function(session)
    pick(session.view.scenarios, "scenarios", function(index)
      session:act({ kind = "scenario", index = index })
    end)
  end,
  p = function(session)
    pick(session.view.parts, "components", function(index)
      session.part = index
      session:set_subject(nil)
      session:act({ kind = "start" })
    end)
  end,
}
