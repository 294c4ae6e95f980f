check_LIBRARIES += tests/unit/libunit.a
tests_unit_libunit_a_SOURCES = tests/unit/unit.c
LDADD = tests/unit/libunit.a libparsuna.a $(CHECK_LIBS)

# One line for each program, which is built from the C file of the same name.
check_PROGRAMS += tests/unit/base_arena
check_PROGRAMS += tests/unit/base_bitset
check_PROGRAMS += tests/unit/base_diagnostics
check_PROGRAMS += tests/unit/base_interner
check_PROGRAMS += tests/unit/base_text
check_PROGRAMS += tests/unit/base_utf8
check_PROGRAMS += tests/unit/base_vec
check_PROGRAMS += tests/unit/base_value
check_PROGRAMS += tests/unit/emit_names
check_PROGRAMS += tests/unit/emit_literals
check_PROGRAMS += tests/unit/emit_template
check_PROGRAMS += tests/unit/emit_translate
check_PROGRAMS += tests/unit/base_encoding
check_PROGRAMS += tests/unit/base_locator
check_PROGRAMS += tests/unit/base_spelling
check_PROGRAMS += tests/unit/base_report
check_PROGRAMS += tests/unit/base_output
check_PROGRAMS += tests/unit/read_json
check_PROGRAMS += tests/unit/lexer_dfa
check_PROGRAMS += tests/unit/lexer_random
check_PROGRAMS += tests/unit/lexer_unicode
check_PROGRAMS += tests/unit/parser_lookahead
tests_unit_libunit_a_SOURCES += tests/unit/lexer_oracle.c tests/unit/lexer_support.c
