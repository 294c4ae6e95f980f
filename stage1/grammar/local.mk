# One line for each C file of this folder.
libcore_a_SOURCES += stage1/grammar/expr.c
libcore_a_SOURCES += stage1/grammar/grammar.c
libcore_a_SOURCES += stage1/grammar/reach.c
libcore_a_SOURCES += stage1/grammar/symbol_table.c
