# SPDX-License-Identifier: GPL-2.0-only

O ?= ../../build/epaperctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

# Pictures are dithered by the driver's own code.
DRIVER := ../../drivers/gpu/drm/epaper
vpath %.c $(DRIVER)
vpath no_bus.c ../epaper-panel
# Its tables say what a panel is like when there is no driver to ask.
TABLES := $(addprefix $(DRIVER)/controllers/,large.c solomon.c ultrachip.c ultrachip_like.c) \
	$(DRIVER)/panels/steps/*.c $(DRIVER)/panels/tables/*.c
objects = $(patsubst %.c,$(O)/%.o,$(patsubst $(DRIVER)/%,%,$(wildcard $(1))))

# These folders are plugins, so that their libraries load only when they are needed.
PLUGIN_NAMES := imaging text
PLUGINS := $(PLUGIN_NAMES:%=$(O)/%.so)

all: $(O)/epaperctl $(O)/inky-name $(PLUGINS)

pkg_config = $(shell $(PKG_CONFIG) $(1))
includes = $(patsubst -I%,-isystem %,$(call pkg_config,--cflags $(1)))
INCLUDES := $(call includes,libdrm libpng pangocairo)
$(O)/imaging/%.o: INCLUDES = $(call includes,vips librsvg-2.0)

$(O)/epaperctl: $(call objects,*.c doctor/*.c bug_report/*.c formats/*.c \
		$(addprefix $(DRIVER)/convert/,ink.c dither/*.c dither/*/*.c) $(TABLES)) $(O)/no_bus.o
	$(CC) $(LDFLAGS) -o $@ $^ -lm -lnetpbm $(call pkg_config,--libs lcms2 libdrm libpng)

$(O)/inky-name: $(call objects,setup/inky_name.c doctor/inky_eeprom.c system.c)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/imaging.so: $(call objects,imaging/*.c decoding.c picture.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ \
		$(call pkg_config,--libs vips librsvg-2.0)

$(O)/text.so: $(call objects,text/*.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ \
		$(call pkg_config,--libs pangocairo pangoft2)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -fPIC -MMD -MP \
		-Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Wno-missing-field-initializers \
		-I. -I../include -I$(DRIVER) $(INCLUDES) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

VERSIONED := $(O)/bug_report/versions.o
include ../packaging/version.mk

TARGET := $(DESTDIR)$(PREFIX)
MANUAL := $(TARGET)/share/man/man1/epaperctl.1
COMPLETION := $(TARGET)/share/bash-completion/completions/epaperctl

install: all
	install -D -t $(TARGET)/bin $(O)/epaperctl
	install -D -m 644 -t $(TARGET)/lib/epaperctl $(PLUGINS)
	install -D -t $(TARGET)/lib/epaperctl $(O)/inky-name
	install -D -m 644 epaperctl.1 $(MANUAL)
	install -D -m 644 completion.bash $(COMPLETION)

uninstall:
	rm -rf $(TARGET)/bin/epaperctl $(TARGET)/lib/epaperctl $(MANUAL) $(COMPLETION)

.PHONY: all install uninstall

-include $(wildcard $(O)/*.d $(O)/*/*.d $(O)/convert/dither/*.d $(O)/convert/dither/*/*.d)
