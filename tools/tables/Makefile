# SPDX-License-Identifier: GPL-2.0-only
# Rewrites the lists of products in the overlay, the binding and the manual.

include ../common.mk

overlay := $(TOP)/dts-overlays/epaper-overlay.dts
binding := $(TOP)/Documentation/devicetree/bindings/display/gooddisplay,epaper.yaml
manual := $(TOP)/Documentation/panels.md

all: $(O)/lists

overlay binding manual: $(O)/lists
	$< $@ $(TOP)/tools/testing/data/evidence.txt <$($@) >$(O)/$@
	cmp -s $(O)/$@ $($@) || cp $(O)/$@ $($@)

$(O)/lists: $(call objects,*.c) $(LIBRARY)
	$(CC) $(LDFLAGS) -o $@ $^

.PHONY: overlay binding manual
