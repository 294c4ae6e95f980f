# One line for each C file of this folder, which adds it to one of three lists:
#   libcore_a_SOURCES     it needs no generated parser, and every stage links it
#   reader_sources        it includes "generated/meta.h", and stages 1 and 2 each compile it
#   libparsuna_a_SOURCES  it needs another generated parser, so only stage 2 has it
libparsuna_a_SOURCES += stage1/read/json.c
