include build-aux/bootstrap.mk
include build-aux/install/local.mk

# The tarball holds every file under version control, whether or not a fragment names it.
dist-hook:
	$(SHELL) $(srcdir)/build-aux/copy-sources $(srcdir) $(distdir)
