# One line for each C file of this folder.
libcore_a_SOURCES += stage1/emit/embedded.c
