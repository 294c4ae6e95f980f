# `make fuzz` runs each target for ten minutes. `make fuzz FUZZ='--seconds 30 parser'` passes options.

EXTRA_PROGRAMS += tests/fuzz/grammar tests/fuzz/replay-grammar
tests_fuzz_grammar_SOURCES = tests/fuzz/grammar.c tests/fuzz/steps.c
tests_fuzz_grammar_LDADD = libparsuna.a
tests_fuzz_grammar_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_replay_grammar_SOURCES = $(tests_fuzz_grammar_SOURCES) tests/fuzz/replay.c
tests_fuzz_replay_grammar_LDADD = libparsuna.a

EXTRA_PROGRAMS += tests/fuzz/antlr tests/fuzz/replay-antlr
tests_fuzz_antlr_SOURCES = tests/fuzz/antlr.c tests/fuzz/steps.c
tests_fuzz_antlr_LDADD = libparsuna.a
tests_fuzz_antlr_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_replay_antlr_SOURCES = $(tests_fuzz_antlr_SOURCES) tests/fuzz/replay.c
tests_fuzz_replay_antlr_LDADD = libparsuna.a

.PHONY: fuzz
fuzz: all
	@PARSUNA='$(abs_builddir)/parsuna$(EXEEXT)' PARSUNA_BUILD='$(abs_builddir)' \
	    PYTHONPATH='$(abs_srcdir)/tests' $(PYTHON) -B -m fuzz $(FUZZ)
