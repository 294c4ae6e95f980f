# Every file under runtime/ is embedded in the program, so none is listed here.
# The script leaves its output alone while the files are the same.
generated/runtime_files.c: FORCE
	@$(MKDIR_P) generated
	@AWK='$(AWK)' $(SHELL) $(srcdir)/build-aux/embed $(srcdir)/runtime $@

nodist_libcore_a_SOURCES += generated/runtime_files.c
CLEANFILES += generated/runtime_files.c

# `parsuna parse` runs the same engine that generated C parsers hold.
libparsuna_a_SOURCES += runtime/c/api/interpreter.c
