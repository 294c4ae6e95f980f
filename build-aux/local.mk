include build-aux/bootstrap.mk
include build-aux/install/local.mk
include build-aux/wasm/local.mk

# The tarball holds every file under version control, whether or not a fragment names it.
# README is a link, which a checkout may have turned into a stub, so the tarball gets a copy.
dist-hook:
	$(SHELL) $(srcdir)/build-aux/copy-sources $(srcdir) $(distdir)
	rm -f $(distdir)/README && cp $(srcdir)/README.md $(distdir)/README
