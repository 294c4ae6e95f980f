# One line for each C file of this folder, which adds it to one of three lists:
#   libcore_a_SOURCES     it needs no generated parser, and every stage links it
#   reader_sources        it includes "generated/meta.h", and stages 1 and 2 each compile it
#   libparsuna_a_SOURCES  it needs another generated parser, so only stage 2 has it
libparsuna_a_SOURCES += stage1/read/json.c
reader_sources += stage1/read/import_path.c
reader_sources += stage1/read/read.c
reader_sources += stage1/read/model/action.c
reader_sources += stage1/read/model/declaration.c
reader_sources += stage1/read/model/description.c
reader_sources += stage1/read/model/escape.c
reader_sources += stage1/read/model/expression.c
reader_sources += stage1/read/model/layout.c
reader_sources += stage1/read/model/literal.c
reader_sources += stage1/read/model/repeat.c
reader_sources += stage1/read/model/salvage.c
reader_sources += stage1/read/syntax/advice.c
reader_sources += stage1/read/syntax/character.c
reader_sources += stage1/read/syntax/explain.c
reader_sources += stage1/read/syntax/habit.c
reader_sources += stage1/read/syntax/idiom_attribute.c
reader_sources += stage1/read/syntax/idiom_label.c
reader_sources += stage1/read/syntax/idiom_list.c
reader_sources += stage1/read/syntax/lexeme.c
reader_sources += stage1/read/syntax/mend.c
reader_sources += stage1/read/syntax/node.c
reader_sources += stage1/read/syntax/piece.c
reader_sources += stage1/read/syntax/place.c
reader_sources += stage1/read/syntax/regex_hint.c
reader_sources += stage1/read/syntax/suffix.c
reader_sources += stage1/read/syntax/syntax.c
reader_sources += stage1/read/syntax/tree.c
libparsuna_a_SOURCES += stage1/read/notation/characters.c
libparsuna_a_SOURCES += stage1/read/notation/containers.c
libparsuna_a_SOURCES += stage1/read/notation/expressions.c
libparsuna_a_SOURCES += stage1/read/notation/markdown.c
libparsuna_a_SOURCES += stage1/read/notation/notation.c
libparsuna_a_SOURCES += stage1/read/notation/pages.c
libparsuna_a_SOURCES += stage1/read/notation/quantifiers.c
libparsuna_a_SOURCES += stage1/read/notation/syntax.c
