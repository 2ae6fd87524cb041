# SPDX-License-Identifier: GPL-2.0-only
# What the tools' Makefiles share: the compiler's flags, the version, and the static library.
# Tools that are given the same O compile the library once.

TOP := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))..)
DRIVER := $(TOP)/drivers/gpu/drm/epaper
# Absolute, as dependency files name their objects by this path.
O ?= $(TOP)/build/$(notdir $(CURDIR))
PREFIX ?= /usr/local
TARGET := $(DESTDIR)$(PREFIX)
CFLAGS ?= -O2 -g
FLAGS = -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -fPIC -MMD -MP -Wall -Wextra \
	-Wno-unused-parameter -Wno-sign-compare -Wno-missing-field-initializers \
	-I. -I$(TOP)/tools -I$(TOP)/tools/include -I$(DRIVER) $(INCLUDES) $(CPPFLAGS)

.DEFAULT_GOAL := all
.PHONY: all install uninstall

# $(call objects,PATTERN...)
objects = $(patsubst $(TOP)/%.c,$(O)/obj/%.o,$(abspath $(wildcard $(1))))

$(O)/obj/%.o: $(TOP)/%.c $(TOP)/tools/common.mk
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CFLAGS) -c -o $@ $<

# The tables, and the reader and check of panel files, are the driver's own.
LIBRARY := $(O)/libepaper.a
LIBRARY_SOURCES := $(wildcard $(TOP)/tools/lib/*.c $(TOP)/tools/lib/*/*.c) \
	$(wildcard $(DRIVER)/controllers/families/*.c) $(DRIVER)/convert/ink.c \
	$(filter-out %/load.c,$(wildcard $(DRIVER)/panels/*/*.c))

$(LIBRARY): $(call objects,$(LIBRARY_SOURCES))
	rm -f $@ && $(AR) rcs $@ $^

VERSION := $(shell $(TOP)/tools/packaging/version)
$(O)/obj/tools/lib/version.o: override CPPFLAGS += -DEPAPER_VERSION='"$(VERSION)"'
$(O)/obj/tools/lib/version.o: $(O)/version-$(VERSION)

$(O)/version-%:
	@mkdir -p $(@D)
	rm -f $(O)/version-* && touch $@

-include $(shell find $(O) -name '*.d' 2>/dev/null)
