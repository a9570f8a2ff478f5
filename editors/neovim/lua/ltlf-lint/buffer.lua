-- What both file types set in their buffers.

local M = {}

---Neovim 0.10 throws for a missing parser, and later versions return the error.
---@param language string
---@return string|nil fault Why the language cannot be highlighted.
function M.highlighting_fault(language)
  local loaded, result, fault = pcall(vim.treesitter.language.add, language)
  if not loaded or fault then
    return fault or tostring(result)
  end
  local parsed, query = pcall(vim.treesitter.query.get, language, "highlights")
  if not parsed then
    return tostring(query)
  end
  return not query and "there is no highlights query" or nil
end

---@param language string
---@param comments string A value for 'comments'.
function M.set_up(language, comments)
  vim.bo.commentstring = "# %s"
  vim.bo.comments = comments
  vim.b.undo_ftplugin = "setlocal commentstring< comments<"
  -- Without a parser the server's semantic tokens still colour the text; :checkhealth tells.
  if not M.highlighting_fault(language) then
    vim.treesitter.start(0, language)
    vim.b.undo_ftplugin = vim.b.undo_ftplugin .. " | call v:lua.vim.treesitter.stop()"
  end
end

return M
