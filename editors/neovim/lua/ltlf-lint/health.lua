-- :checkhealth ltlf-lint

local buffer = require("ltlf-lint.buffer")
local config = require("ltlf-lint.config")
local connection = require("ltlf-lint.connection")
local server = require("ltlf-lint.server")

local M = {}

local VERSION_TIMEOUT_MS = 10000
local OPTION_TYPES = { path = "string", settings = "table", autostart = "boolean" }

local function check_options()
  for key, value in pairs(config.get()) do
    if not OPTION_TYPES[key] then
      local advice = "The options are path, settings and autostart."
      vim.health.warn(("vim.g.ltlf_lint.%s is not an option"):format(key), advice)
    elseif type(value) ~= OPTION_TYPES[key] then
      vim.health.error(("vim.g.ltlf_lint.%s must be a %s"):format(key, OPTION_TYPES[key]))
    end
  end
end

local function check_program()
  local program, fault = server.program(), server.program_fault()
  if fault then
    vim.health.error(fault)
  elseif program then
    local result = vim.system({ program, "--version" }, { text = true }):wait(VERSION_TIMEOUT_MS)
    if result.code == 0 and vim.startswith(result.stdout, "ltlf-lint") then
      vim.health.ok(("%s at %s"):format(vim.trim(result.stdout), vim.fn.exepath(program)))
    else
      local complaint = ("%s does not run as ltlf-lint. %s"):format(program, result.stderr or "")
      vim.health.error(complaint, config.program_advice())
    end
  end
  local running = vim.lsp.get_clients({ name = connection.name })
  vim.health.info(("Servers running: %d"):format(#running))
end

---@param language string
local function check_highlighting(language)
  local fault = buffer.highlighting_fault(language)
  if not fault then
    vim.health.ok("Parser and highlights for " .. language)
  elseif #vim.api.nvim_get_runtime_file(("parser/%s.*"):format(language), false) == 0 then
    vim.health.info(("No parser for %s, so only the server colours it"):format(language))
  else
    local complaint = ("The parser for %s does not work: %s"):format(language, fault)
    vim.health.warn(complaint, config.build_advice)
  end
end

function M.check()
  vim.health.start("Server")
  check_options()
  check_program()
  vim.health.start("Tree-sitter")
  check_highlighting("ltlf")
  check_highlighting("decl")
end

return M
