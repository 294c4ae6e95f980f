-- Edits main.parsuna in Neovim, and writes what the editor saw to seen.json.
local seen = {}

local function await(condition)
  assert(vim.wait(20000, condition, 10), "timed out")
end

local function diagnostics_number(count)
  return function()
    return #vim.diagnostic.get(0) == count
  end
end

local function ask(method, line, column, more)
  vim.api.nvim_win_set_cursor(0, { line, column })
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000))
  return response.result
end

local function groups_in_line(line)
  local groups = {}
  for column = 1, #vim.fn.getline(line) do
    local group = vim.fn.synIDattr(vim.fn.synID(line, column, 1), "name"):gsub("^parsuna", "")
    if group ~= "" and group ~= "Actions" and group ~= "Modes" and group ~= groups[#groups] then
      table.insert(groups, group)
    end
  end
  return table.concat(groups, " ")
end

local function session()
  vim.cmd("edit main.parsuna")
  seen.syntax = { groups_in_line(2), groups_in_line(3) }

  await(diagnostics_number(1))
  local fault = vim.diagnostic.get(0)[1]
  seen.fault = vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col)
  vim.api.nvim_buf_set_text(0, fault.lnum, fault.col, fault.lnum, fault.end_col, { "_DIGIT" })
  await(diagnostics_number(0))

  seen.definition = vim.uri_to_fname(ask("definition", 3, fault.col)[1].uri)
  seen.hover = ask("hover", 2, 0).contents.value
  local renaming = ask("rename", 3, fault.col, { newName = "_D" })
  vim.lsp.util.apply_workspace_edit(renaming, "utf-16")
  local layout = ask("formatting", 1, 0, { options = { tabSize = 4, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(layout, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("wall")
end

seen.failure = select(2, pcall(session))
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
