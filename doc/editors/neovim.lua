-- Starts the language server for each parsuna grammar. Works in Neovim 0.7 and later.
local config = { name = "parsuna", cmd = { "parsuna", "lsp" }, root_dir = vim.fn.getcwd() }
local client

vim.api.nvim_create_autocmd("FileType", {
  pattern = "parsuna",
  callback = function()
    if vim.lsp.start then
      vim.lsp.start(config)
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(0, client)
    end
  end,
})
