autocmd BufNewFile,BufRead *.parsuna\c setfiletype parsuna
