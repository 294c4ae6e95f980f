# One line for each C file of this folder.
libcore_a_SOURCES += stage1/emit/embedded.c
libcore_a_SOURCES += stage1/emit/emit.c
libcore_a_SOURCES += stage1/emit/filters.c
libcore_a_SOURCES += stage1/emit/literals.c
libcore_a_SOURCES += stage1/emit/model.c
libcore_a_SOURCES += stage1/emit/names.c
libcore_a_SOURCES += stage1/emit/target.c
libcore_a_SOURCES += stage1/emit/targets/c.c
libcore_a_SOURCES += stage1/emit/template/expression.c
libcore_a_SOURCES += stage1/emit/template/line.c
libcore_a_SOURCES += stage1/emit/template/render.c
libcore_a_SOURCES += stage1/emit/template/substitute.c
libcore_a_SOURCES += stage1/emit/values.c
libcore_a_SOURCES += stage1/emit/depfile.c
libcore_a_SOURCES += stage1/emit/template/files.c
