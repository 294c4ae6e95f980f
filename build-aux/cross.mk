# In a cross build, stages 0 and 1 are compiled for the machine that builds. They have their own
# config.h, which holds only what is true of any machine, and nothing that configure probed.

bootstrap/native/config.h: config.h
	@$(MKDIR_P) bootstrap/native
	$(AM_V_GEN)grep -E '^.define (PACKAGE_|_XOPEN_SOURCE)' config.h >$@

# Links $@ from libcore's sources and from $$sources, each in the build tree or the source tree.
link_for_build = \
    paths=; \
    for file in $$sources $(libcore_a_SOURCES) $(nodist_libcore_a_SOURCES); do \
        test -f $$file || file=$(srcdir)/$$file; \
        case $$file in *.c) paths="$$paths $$file" ;; esac; \
    done; \
    $(CC_FOR_BUILD) -include bootstrap/native/config.h $(stage1_cppflags) -I$(srcdir)/stage0 \
        $(CPPFLAGS_FOR_BUILD) $(CFLAGS_FOR_BUILD) $(LDFLAGS_FOR_BUILD) -o $@ $$paths

# libcore.a is not linked here. It stands for the sources and headers that it is made from.
$(stage0): $(bootstrap_stage0_SOURCES) bootstrap/native/config.h libcore.a
	$(AM_V_GEN)sources='$(bootstrap_stage0_SOURCES)'; $(link_for_build)

$(stage1): $(stage1_sources) $(stage0_parser_source) $(stage0)
	$(AM_V_GEN)sources='$(stage1_sources) $(stage0_parser_source)'; $(link_for_build)
