bin_PROGRAMS = outside
outside_SOURCES = main.c
nodist_outside_SOURCES = sum.c sum.h
BUILT_SOURCES = sum.c

sum.c: sum.parsuna tokens.parsuna
	$(PARSUNA) $(srcdir)/sum.parsuna generate c
