man1_MANS = doc/parsuna.1

# Every page is installed, so none is listed here. The folder keeps its name for the README's links.
doc_DATA = README.md
for_each_page = for page in `cd $(srcdir) && find doc -name '*.md' -o -name '*.svg' -o -name '*.png'`

install-manual:
	@echo ' install $(DESTDIR)$(docdir)/doc'
	@$(for_each_page); do \
	    $(MKDIR_P) '$(DESTDIR)$(docdir)'/$${page%/*} && \
	    $(INSTALL_DATA) $(srcdir)/$$page '$(DESTDIR)$(docdir)'/$$page || exit; \
	done

uninstall-manual:
	@echo ' rm -f $(DESTDIR)$(docdir)/doc/*.md'
	@$(for_each_page); do rm -f '$(DESTDIR)$(docdir)'/$$page; done

.PHONY: install-manual uninstall-manual
