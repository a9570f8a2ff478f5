-- The trace that the user has for one buffer, and the requests that change it.

local connection = require("ltlf-lint.connection")
local page = require("ltlf-lint.simulator.page")

---@class LtlfLint.Draft
---@field steps table[]
---@field title string
---@field is_example? boolean It is still the server's choice, so an edit replaces it.

---@class LtlfLint.Session
---@field source integer The specification's buffer.
---@field canvas LtlfLint.Canvas
---@field subject? integer An extmark on what the example is to be of.
---@field view? table The server's last answer.
---@field draft LtlfLint.Draft
---@field history LtlfLint.Draft[]
---@field tasks fun()[] The first is running. Each needs the steps that the one before leaves.
---@field scenario? string The name of the one that was loaded.
---@field part integer
---@field seed integer
---@field fold boolean
---@field refresh_waits? boolean
local Session = {}
Session.__index = Session

local NAMESPACE = vim.api.nvim_create_namespace("ltlf-lint.simulator.subject")

---@param source integer
---@param canvas LtlfLint.Canvas
---@return LtlfLint.Session
function Session.new(source, canvas)
  local session = { source = source, canvas = canvas, history = {}, tasks = {} }
  session.draft, session.part, session.seed, session.fold = { steps = {}, title = "" }, 0, 0, true
  return setmetatable(session, Session)
end

---@return boolean
function Session:is_open()
  return vim.api.nvim_buf_is_valid(self.canvas.buffer) and vim.api.nvim_buf_is_valid(self.source)
end

function Session:advance()
  table.remove(self.tasks, 1)
  if self.tasks[1] and self:is_open() then
    self.tasks[1]()
  end
end

---@param command string
---@param make_argument fun(): table|nil Called when its turn comes; nil sends nothing.
---@param on_result fun(result: table)
function Session:request(command, make_argument, on_result)
  table.insert(self.tasks, function()
    local argument = make_argument()
    if not argument then
      return self:advance()
    end
    argument.uri, argument.steps = vim.uri_from_bufnr(self.source), self.draft.steps
    connection.execute(self.source, command, argument, function(failure, result)
      if failure then
        vim.notify("ltlf-lint: " .. failure.message, vim.log.levels.WARN)
      elseif self:is_open() then
        on_result(result)
      end
      self:advance()
    end)
  end)
  if #self.tasks == 1 and self:is_open() then
    self.tasks[1]()
  end
end

---The place moves with the text.
---@param position lsp.Position|nil Nil for the whole file.
function Session:set_subject(position)
  vim.api.nvim_buf_clear_namespace(self.source, NAMESPACE, 0, -1)
  local client = connection.client(self.source)
  self.subject = nil
  if position and client then
    local line = vim.api.nvim_buf_get_lines(self.source, position.line, position.line + 1, false)[1]
    local byte = client.offset_encoding == "utf-8" and position.character
      or vim.fn.byteidx(line or "", position.character, client.offset_encoding == "utf-16")
    self.subject =
      vim.api.nvim_buf_set_extmark(self.source, NAMESPACE, position.line, byte, { strict = false })
  end
end

---@return lsp.Position|nil
function Session:position()
  local client = connection.client(self.source)
  if not (self.subject and client) then
    return nil
  end
  local mark = vim.api.nvim_buf_get_extmark_by_id(self.source, NAMESPACE, self.subject, {})
  local line, byte = mark[1], mark[2]
  local character = vim.lsp.util.character_offset(self.source, line, byte, client.offset_encoding)
  return { line = line, character = character }
end

---@param action table|nil
---@return table
function Session:query(action)
  return { action = action, position = self:position(), part = self.part, fold = self.fold }
end

---@param view table
---@param is_stale? boolean
function Session:show(view, is_stale)
  self.view, self.part = view, view.part
  local lines = page.lay_out(self.draft.title, view, is_stale == true)
  self.canvas:draw(lines, view.layout == "sequence")
end

---@param action table|fun(view: table): table|nil A function sees the answers to earlier actions.
function Session:act(action)
  local chosen
  self:request("ltlf-lint.simulate", function()
    if type(action) == "function" then
      chosen = self.view and action(self.view)
    else
      chosen = action
    end
    return chosen and self:query(chosen)
  end, function(view)
    self.history[#self.history + 1] = self.view and self.draft
    local is_example = chosen.kind == "start"
    self.draft = { steps = view.steps, title = view.title or "Your trace", is_example = is_example }
    if view.title then
      self.scenario = view.scenario
    end
    self:show(view)
  end)
end

---While the text does not parse, the last answer stays.
function Session:refresh()
  if self.refresh_waits then
    return
  end
  self.refresh_waits = true
  self:request("ltlf-lint.simulate", function()
    self.refresh_waits = false
    return self:query(self.draft.is_example and { kind = "start" } or nil)
  end, function(view)
    if view.syntaxErrors > 0 and self.view then
      return self:show(self.view, true)
    end
    self.draft.steps, self.draft.title = view.steps, view.title or self.draft.title
    self:show(view)
  end)
end

function Session:undo()
  self:request("ltlf-lint.simulate", function()
    self.draft = table.remove(self.history) or self.draft
    self.draft.is_example = false
    return self:query(nil)
  end, function(view)
    self:show(view)
  end)
end

---@param accepts boolean
---@param name string
function Session:save(accepts, name)
  self:request("ltlf-lint.saveScenario", function()
    self.draft.is_example = false
    return { accepts = accepts, name = name }
  end, function(saved)
    local verb = saved.replaced and "Updated" or "Added"
    vim.notify(("ltlf-lint: %s the scenario %s."):format(verb, saved.name))
  end)
end

return Session
