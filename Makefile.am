# One Makefile for the whole tree. Each folder adds its C files in its own local.mk.

AM_CPPFLAGS = -include config.h -I$(srcdir)/stage1 -I$(srcdir) $(CHECK_CFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS)
ARFLAGS = cr

# The part of the compiler that needs no generated parser. Every stage links these same objects.
noinst_LIBRARIES = libcore.a
libcore_a_SOURCES =
nodist_libcore_a_SOURCES =

# The files that turn the events of the generated reader into a grammar.
reader_sources =

# The rest of the installed program, but for its `main`.
EXTRA_LIBRARIES = libparsuna.a
libparsuna_a_SOURCES = $(reader_sources)

CLEANFILES =

include grammar/local.mk
include stage0/local.mk
include stage1/base/local.mk
include stage1/grammar/local.mk
include stage1/read/local.mk
include stage1/check/local.mk
include stage1/lexer/local.mk
include stage1/parser/local.mk
include stage1/emit/local.mk
include stage1/tools/local.mk
include stage1/cli/local.mk
include runtime/local.mk
include tests/local.mk
include build-aux/local.mk

FORCE:
