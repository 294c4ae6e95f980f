# One line for each C file of this folder.
libcore_a_SOURCES += stage1/parser/compilation.c
