# One line for each C file of this folder, in libparsuna_a_SOURCES: only stage 2 links them.
libparsuna_a_SOURCES += stage1/cli/arguments.c
libparsuna_a_SOURCES += stage1/cli/call.c
libparsuna_a_SOURCES += stage1/cli/command.c
libparsuna_a_SOURCES += stage1/cli/commands/check.c
libparsuna_a_SOURCES += stage1/cli/commands/debug.c
libparsuna_a_SOURCES += stage1/cli/commands/fmt.c
libparsuna_a_SOURCES += stage1/cli/commands/generate.c
libparsuna_a_SOURCES += stage1/cli/commands/model.c
libparsuna_a_SOURCES += stage1/cli/commands/parse.c
libparsuna_a_SOURCES += stage1/cli/commands/test.c
libparsuna_a_SOURCES += stage1/cli/help.c
libparsuna_a_SOURCES += stage1/cli/options.c
libparsuna_a_SOURCES += stage1/cli/commands/tree_sitter.c
libparsuna_a_SOURCES += stage1/cli/commands/lsp.c
libparsuna_a_SOURCES += stage1/cli/commands/doc.c
libparsuna_a_SOURCES += stage1/cli/commands/mdbook.c
libparsuna_a_SOURCES += stage1/cli/markdown.c
