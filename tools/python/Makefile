# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
# Whatever the prefix: the only folder that Debian's Python reads in every release.
PACKAGES := $(DESTDIR)/usr/lib/python3/dist-packages

install:
	for file in $(wildcard epaper/*.py epaper/*/*.py) epaper/py.typed; do \
		install -D -m 644 $$file $(PACKAGES)/$$file || exit; \
	done
	sed 's/^version=$$/&$(shell ../packaging/version)/' epaper-run | \
		install -D /dev/stdin $(DESTDIR)$(PREFIX)/bin/epaper-run
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/share/man/man1 epaper-run.1

.PHONY: install
