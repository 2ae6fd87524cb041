# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/epaperctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
LIBRARIES := libdrm libpng

# Pictures are dithered by the driver's own code.
DRIVER := ../../drivers/gpu/drm/epaper
SOURCES := $(wildcard *.c) epaper_ink.c $(notdir $(wildcard $(DRIVER)/epaper_dither*.c))
OBJECTS := $(SOURCES:%.c=$(O)/%.o)
vpath %.c $(DRIVER)

$(O)/epaperctl: $(OBJECTS)
	$(CC) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES))

$(O)/%.o: %.c Makefile
	@mkdir -p $(O)
	$(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -MMD -MP \
		-I../include -I$(DRIVER) $(shell $(PKG_CONFIG) --cflags $(LIBRARIES)) \
		$(CPPFLAGS) $(CFLAGS) -c -o $@ $<

install: $(O)/epaperctl
	install -D $(O)/epaperctl $(DESTDIR)$(PREFIX)/bin/epaperctl

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/epaperctl

.PHONY: install uninstall

-include $(OBJECTS:.o=.d)
