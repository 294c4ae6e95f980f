# The tarball holds every file under version control, whether or not a fragment names it.
dist-hook:
	$(SHELL) $(srcdir)/build-aux/copy-sources $(srcdir) $(distdir)
