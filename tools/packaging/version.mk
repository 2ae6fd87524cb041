# SPDX-License-Identifier: GPL-2.0-only
# Gives EPAPER_VERSION to the object $(VERSIONED), and rebuilds it when that changes.

VERSION := $(shell ../packaging/version)

$(VERSIONED): override CPPFLAGS += -DEPAPER_VERSION='"$(VERSION)"'
$(VERSIONED): $(O)/version-$(VERSION)

$(O)/version-%:
	@mkdir -p $(@D)
	rm -f $(O)/version-* && touch $@
