-- Configures and starts the language server.

local config = require("ltlf-lint.config")
local connection = require("ltlf-lint.connection")
local models = require("ltlf-lint.models")
local status = require("ltlf-lint.status")

local M = {}

local FILETYPES = { "ltlf", "decl", unpack(models.filetypes) }
local ROOT_MARKERS = { ".ltlf-lint.json", ".git" }

---@param command lsp.Command
---@param context { bufnr: integer }
local function on_lens(command, context)
  -- A test's trace says little without how each constraint stands on it.
  local query = command.arguments[1]
  if query.position then
    require("ltlf-lint.simulator").open(context.bufnr, query.position)
  else
    require("ltlf-lint.trace").show(context.bufnr, query)
  end
end

---Neovim gives all unnamed buffers one URI and cannot route diagnostics to them, so they wait.
---So does JSON or XML that is no model yet.
---@param buffer integer
---@param start fun(root: string|nil)
local function with_root(buffer, start)
  if vim.api.nvim_buf_get_name(buffer) ~= "" and not models.is_foreign(buffer) then
    return start(vim.fs.root(buffer, ROOT_MARKERS))
  end
  -- Not buffer-local: those are dropped when :write names the buffer. Returning true removes it.
  vim.api.nvim_create_autocmd("BufWritePost", {
    group = vim.api.nvim_create_augroup("ltlf-lint.waiting." .. buffer, {}),
    callback = function(event)
      local ready = event.buf == buffer
        and vim.list_contains(FILETYPES, vim.bo[buffer].filetype)
        and not models.is_foreign(buffer)
      if ready then
        with_root(buffer, start)
      end
      return ready or not vim.api.nvim_buf_is_valid(buffer)
    end,
  })
end

---Neovim inserts an item's label while it is only selected, and a name's label has no quotes.
---@param item lsp.CompletionItem
---@return table
local function spell_whole(item)
  local text = item.textEdit and item.textEdit.newText or ""
  return text:find("^\".*\"$") and { word = (text:gsub("\\([$}\\])", "%1")) } or {}
end

---Without this, accepting an item of CTRL-X CTRL-O expands no snippet. The user's own call wins.
---@param client vim.lsp.Client
---@param buffer integer
local function on_attach(client, buffer)
  if vim.lsp.completion and not vim.list_contains(models.filetypes, vim.bo[buffer].filetype) then
    vim.lsp.completion.enable(true, client.id, buffer, { convert = spell_whole })
  end
  -- There are hints only with the `log` setting, and whoever sets that wants to see them.
  vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
end

---@return table config For vim.lsp.config and vim.lsp.start.
function M.config()
  local settings = config.get().settings
  return {
    name = connection.name,
    cmd = { config.program(), "server" },
    filetypes = FILETYPES,
    root_dir = with_root,
    on_attach = on_attach,
    settings = settings and next(settings) and { ["ltlf-lint"] = settings },
    capabilities = vim.tbl_extend("force", vim.lsp.protocol.make_client_capabilities(), {
      experimental = { ltlfLintStatus = true, ltlfLintShowTrace = true },
    }),
    handlers = { ["ltlf-lint/status"] = status.on_notification },
    commands = { ["ltlf-lint.showTrace"] = on_lens },
  }
end

---The program that will be started, after any vim.lsp.config() of the user's.
---@return string|nil program Nil if the user's `cmd` is a function.
function M.program()
  local command = (vim.lsp.config and vim.lsp.config[connection.name] or M.config()).cmd
  return type(command) == "table" and command[1] or nil
end

---@return string|nil fault What to do about a missing program.
function M.program_fault()
  local program = M.program()
  if program and vim.fn.executable(program) == 0 then
    return ("Cannot run %s. %s"):format(program, config.program_advice())
  end
end

---@param event { buf: integer }
local function on_filetype(event)
  if vim.bo[event.buf].buftype ~= "" then
    return
  end
  local fault = M.program_fault()
  if fault and not models.is_foreign(event.buf) then
    vim.notify_once("ltlf-lint: " .. fault, vim.log.levels.WARN)
  elseif not fault and not vim.lsp.enable then
    with_root(event.buf, function(root)
      local resolved = M.config()
      resolved.root_dir = root
      vim.lsp.start(resolved, { bufnr = event.buf })
    end)
  end
end

---Attaches the server to every buffer of our file types.
function M.enable()
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("ltlf-lint", {}),
    pattern = FILETYPES,
    callback = on_filetype,
  })
  if vim.lsp.enable then
    vim.lsp.enable(connection.name)
  end
end

return M
