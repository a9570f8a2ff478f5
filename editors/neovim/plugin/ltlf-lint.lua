if vim.g.loaded_ltlf_lint then
  return
end
vim.g.loaded_ltlf_lint = true

if vim.fn.has("nvim-0.10") == 0 then
  vim.notify("The ltlf-lint plugin needs Neovim 0.10 or later.", vim.log.levels.WARN)
  return
end

---SGML declarations share the extension.
---@param buffer integer|nil
---@return string
local function decl_filetype(_, buffer)
  local loaded = buffer and buffer > 0 and vim.api.nvim_buf_is_loaded(buffer)
  for _, line in ipairs(loaded and vim.api.nvim_buf_get_lines(buffer, 0, 3, false) or {}) do
    if line:lower():find("^<!sgml") then
      return "sgmldecl"
    end
  end
  return "decl"
end

-- The command line takes an extension in any case, and models from Windows often have capitals.
vim.filetype.add({
  extension = {
    ltlf = "ltlf",
    LTLF = "ltlf",
    ltlfconj = "ltlf",
    mltl = "ltlf",
    MLTL = "ltlf",
    decl = decl_filetype,
    DECL = decl_filetype,
  },
})

vim.api.nvim_create_user_command("LtlfTrace", function(command)
  require("ltlf-lint").show_trace({ whole = command.bang })
end, { bang = true, desc = "Show a trace for what is under the cursor (!: for the whole file)" })

vim.api.nvim_create_user_command("LtlfSimulate", function(command)
  require("ltlf-lint").simulate({ whole = command.bang })
end, { bang = true, desc = "Edit that trace, and see how the constraints stand" })

vim.api.nvim_create_user_command("LtlfConflict", function()
  require("ltlf-lint").list_conflict()
end, { desc = "Put the members of a conflict in the location list" })

vim.opt.runtimepath:append(require("ltlf-lint.config").built("neovim"))
if require("ltlf-lint.config").get().autostart then
  require("ltlf-lint.server").enable()
end
