# `make bench` runs every section. `make bench BENCH='-s c_json data.json'` passes options.
.PHONY: bench
bench: all
	@PARSUNA='$(abs_builddir)/parsuna$(EXEEXT)' CC='$(CC)' PYTHONPATH='$(abs_srcdir)/tests' \
	    $(PYTHON) -B -m bench $(BENCH)
