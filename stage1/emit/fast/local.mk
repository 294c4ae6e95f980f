# One line for each C file of this folder.
libcore_a_SOURCES += stage1/emit/fast/blocks.c
libcore_a_SOURCES += stage1/emit/fast/byte_sets.c
libcore_a_SOURCES += stage1/emit/fast/choices.c
libcore_a_SOURCES += stage1/emit/fast/code.c
libcore_a_SOURCES += stage1/emit/fast/fast.c
libcore_a_SOURCES += stage1/emit/fast/flow.c
libcore_a_SOURCES += stage1/emit/fast/moves.c
libcore_a_SOURCES += stage1/emit/fast/packed_entries.c
libcore_a_SOURCES += stage1/emit/fast/packed_moves.c
libcore_a_SOURCES += stage1/emit/fast/scan_code.c
libcore_a_SOURCES += stage1/emit/fast/scan_graph.c
libcore_a_SOURCES += stage1/emit/fast/scanners.c
libcore_a_SOURCES += stage1/emit/fast/states.c
libcore_a_SOURCES += stage1/emit/fast/steps.c
libcore_a_SOURCES += stage1/emit/fast/tails.c
libcore_a_SOURCES += stage1/emit/fast/word_hash.c
libcore_a_SOURCES += stage1/emit/fast/words.c
