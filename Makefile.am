# One Makefile for the whole tree. Each folder adds its C files in its own local.mk.

source_cppflags = -I$(srcdir)/stage1 -I$(srcdir)
AM_CPPFLAGS = -include config.h -Ibootstrap/by-stage1 $(source_cppflags) $(CHECK_CFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS)
if HAVE_PREFIX_MAP
AM_CFLAGS += '-ffile-prefix-map=$(srcdir)/=' '-ffile-prefix-map=$(abs_builddir)=.'
endif

# Append, as objects of different folders may have the same name.
ARFLAGS = cq

# The part of the compiler that needs no generated parser. Every stage links these same objects.
noinst_LIBRARIES = libcore.a
libcore_a_SOURCES =
nodist_libcore_a_SOURCES =

# The files that turn the events of the generated reader into a grammar.
reader_sources =

# Stage 2 but for its `main`: the program and the unit tests link it.
noinst_LIBRARIES += libparsuna.a
libparsuna_a_SOURCES = $(reader_sources)
nodist_libparsuna_a_SOURCES = $(own_parser_sources)
libparsuna_a_LIBADD = $(libcore_a_OBJECTS)

bin_PROGRAMS = parsuna
parsuna_SOURCES = stage1/cli/main.c stage1/cli/wasm_main.c
parsuna_LDADD = libparsuna.a

EXTRA_PROGRAMS =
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
include doc/local.mk
include build-aux/local.mk

FORCE:
