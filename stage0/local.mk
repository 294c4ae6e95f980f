# The reader that starts the bootstrap. Stage 1 uses main.c too, with the generated reader.
stage0_sources = stage0/reader.c stage0/scanner.c
early_main = stage0/main.c

# The tarball holds re2c's output, so that it builds without re2c.
stage0/scanner.c: stage0/scanner.re
	@test '$(RE2C)' != false || { echo 'install re2c, and run configure again' >&2; exit 1; }
	@$(MKDIR_P) stage0
	$(AM_V_GEN)(cd $(srcdir) && $(RE2C) -W -i --no-generation-date --no-version \
	    stage0/scanner.re) >$@.tmp && mv $@.tmp $@

MAINTAINERCLEANFILES = stage0/scanner.c
