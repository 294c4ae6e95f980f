autocmd BufNewFile,BufRead *.parsuna setfiletype parsuna
