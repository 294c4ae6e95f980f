# What `make install` brings beside the program. These files name the program and its folder as
# they are at that moment, so they are filled in then: `make install prefix=...` works too.

pkgconfigdir = $(datadir)/pkgconfig
cmakedir = $(datadir)/cmake/parsuna
bashcompletiondir = $(datadir)/bash-completion/completions
zshcompletiondir = $(datadir)/zsh/site-functions
fishcompletiondir = $(datadir)/fish/vendor_completions.d

aclocaldir = $(datadir)/aclocal
aclocal_DATA = build-aux/install/parsuna.m4

# Runs `each TEMPLATE DESTINATION` for every such file.
for_each_template = \
    program=`echo parsuna | sed '$(transform)'` && \
    each build-aux/install/parsuna.pc.in '$(pkgconfigdir)/parsuna.pc' && \
    each build-aux/install/config.cmake.in '$(cmakedir)/parsuna-config.cmake' && \
    each build-aux/install/config-version.cmake.in '$(cmakedir)/parsuna-config-version.cmake' && \
    each doc/completion/parsuna.bash '$(bashcompletiondir)'/"$$program" && \
    each doc/completion/parsuna.zsh '$(zshcompletiondir)'/"_$$program" && \
    each doc/completion/parsuna.fish '$(fishcompletiondir)'/"$$program.fish"

install-data-local: install-manual
	@each() { \
	    destination='$(DESTDIR)'"$$2"; \
	    echo " install $$destination"; \
	    $(MKDIR_P) "$${destination%/*}" && rm -f "$$destination" && \
	    $(SHELL) $(srcdir)/build-aux/install/fill-in program="$$program" exeext='$(EXEEXT)' \
	        version='$(VERSION)' prefix='$(prefix)' bindir='$(bindir)' cmakedir='$(cmakedir)' \
	        examplesdir='$(examplesdir)' <"$(srcdir)/$$1" >"$$destination" && \
	    chmod 644 "$$destination"; \
	}; $(for_each_template)

uninstall-local: uninstall-manual
	@each() { echo " rm -f $(DESTDIR)$$2" && rm -f '$(DESTDIR)'"$$2"; }; $(for_each_template)
