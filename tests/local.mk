# `make check` runs the unit programs and every test_*.py under tests/.
# `make check ONLY='base_text test_cli'` runs those whose names hold one of the words.

check_PROGRAMS =
check_LIBRARIES =
if HAVE_CHECK
include tests/unit/local.mk
endif

check-local: $(check_PROGRAMS) tests/fuzz/replay-grammar$(EXEEXT) \
    tests/fuzz/replay-antlr$(EXEEXT)
	@PARSUNA='$(abs_builddir)/parsuna$(EXEEXT)' PARSUNA_BUILD='$(abs_builddir)' \
	    $(PYTHON) -B $(srcdir)/tests/run.py $(ONLY) --unit $(check_PROGRAMS)

include tests/bench/local.mk
include tests/fuzz/local.mk
