# The bootstrap. Each stage is libcore.a with another reader:
#
#   stage 0   the re2c reader               writes bootstrap/by-stage0/: the meta reader
#   stage 1   the reader from by-stage0/    writes bootstrap/by-stage1/: all of grammar/local.mk
#   stage 2   the parsers from by-stage1/   writes bootstrap/by-stage2/: the same again
#
# Stage 2 is `parsuna`. A generated file is replaced only when it changes, so a `stamp` beside it
# records when its stage last ran.

generate_parsers = $(SHELL) $(srcdir)/build-aux/generate-parsers $(srcdir)
stage0_parser_source = bootstrap/by-stage0/generated/meta.c
stage1_sources = $(early_main) $(reader_sources)
stage1_cppflags = -Ibootstrap/by-stage0 $(source_cppflags)

EXTRA_PROGRAMS += bootstrap/stage0 bootstrap/stage1
bootstrap_stage0_SOURCES = $(early_main) $(stage0_sources)
bootstrap_stage0_CPPFLAGS = -include config.h -I$(srcdir)/stage0 $(source_cppflags)
bootstrap_stage0_LDADD = libcore.a
bootstrap_stage1_SOURCES = $(stage1_sources)
nodist_bootstrap_stage1_SOURCES = $(stage0_parser_source)
bootstrap_stage1_CPPFLAGS = -include config.h $(stage1_cppflags)
bootstrap_stage1_LDADD = libcore.a

if CROSS_COMPILING
stage0 = bootstrap/native/stage0$(EXEEXT_FOR_BUILD)
stage1 = bootstrap/native/stage1$(EXEEXT_FOR_BUILD)
include build-aux/cross.mk
else
stage0 = bootstrap/stage0$(EXEEXT)
stage1 = bootstrap/stage1$(EXEEXT)
all-local: bootstrap/fixed-point
endif

bootstrap/by-stage0/stamp: $(stage0) grammar/parsuna.parsuna
	$(AM_V_GEN)$(generate_parsers) ./$(stage0) bootstrap/by-stage0 $(meta_grammar)

$(stage0_parser_source) $(stage0_parser_source:.c=.h): bootstrap/by-stage0/stamp
	@:
$(bootstrap_stage1_OBJECTS): $(stage0_parser_source:.c=.h)

if WITH_PARSUNA
bootstrap/by-stage1/stamp: $(own_grammar_files) Makefile
	$(AM_V_GEN)$(generate_parsers) '$(PARSUNA_FOR_BUILD)' bootstrap/by-stage1 $(own_grammars)
else
bootstrap/by-stage1/stamp: $(stage1) $(own_grammar_files) Makefile
	$(AM_V_GEN)$(generate_parsers) ./$(stage1) bootstrap/by-stage1 $(own_grammars)
endif

$(own_parser_sources) $(own_parser_sources:.c=.h): bootstrap/by-stage1/stamp
	@:
$(libparsuna_a_OBJECTS) $(parsuna_OBJECTS): $(own_parser_sources:.c=.h)

bootstrap/by-stage2/stamp: parsuna$(EXEEXT) bootstrap/by-stage1/stamp
	$(AM_V_GEN)$(generate_parsers) ./parsuna$(EXEEXT) bootstrap/by-stage2 $(own_grammars)

bootstrap/fixed-point: bootstrap/by-stage2/stamp
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/compare-stages \
	    bootstrap/by-stage1/generated bootstrap/by-stage2/generated
	@touch $@

# Builds all from nothing, then a stage 3 from the output of stage 2. Stage 3 is compiled under
# the same file names, so its objects and its program must be the same bytes.
stage2_files = parsuna$(EXEEXT) $(parsuna_OBJECTS) $(libparsuna_a_OBJECTS)
.PHONY: bootstrap
bootstrap:
	$(MAKE) $(AM_MAKEFLAGS) clean
	$(MAKE) $(AM_MAKEFLAGS) all
	$(MAKE) $(AM_MAKEFLAGS) bootstrap/fixed-point
	$(MKDIR_P) bootstrap/objects2 bootstrap/objects3
	tar -cf - $(stage2_files) | (cd bootstrap/objects2 && tar -xf -)
	rm -f $(stage2_files)
	cp bootstrap/by-stage2/generated/* bootstrap/by-stage1/generated
	$(MAKE) $(AM_MAKEFLAGS) all
	tar -cf - $(stage2_files) | (cd bootstrap/objects3 && tar -xf -)
	$(SHELL) $(srcdir)/build-aux/compare-stages bootstrap/objects2 bootstrap/objects3
	@echo 'Stages 2 and 3 are the same: sources, objects and program.'

CLEANFILES += $(EXTRA_PROGRAMS) bootstrap/fixed-point
CLEANFILES += bootstrap/by-stage?/stamp bootstrap/by-stage?/generated/*.[ch]
clean-local: clean-wasm
	rm -rf bootstrap/by-stage2 bootstrap/native bootstrap/objects2 bootstrap/objects3
