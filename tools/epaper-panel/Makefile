# SPDX-License-Identifier: GPL-2.0-only

# Absolute, as the tests give it: dependency files name their objects by this path.
O ?= $(abspath ../../build/epaper-panel)
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
FUZZ_CC ?= clang
SANITIZERS := -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all

# The tables, the parser and the check are the driver's own.
DRIVER := ../../drivers/gpu/drm/epaper
SHARED := $(filter-out main.c,$(wildcard *.c)) controllers/solomon.c controllers/ultrachip.c \
	controllers/ultrachip_like.c controllers/large.c convert/ink.c \
	$(patsubst $(DRIVER)/%,%,$(filter-out %/load.c,$(wildcard $(DRIVER)/panels/*/*.c)))
SOURCES := main.c $(SHARED)
FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers -MMD -MP -I. -I../include -I$(DRIVER)
vpath %.c $(DRIVER) fuzz

$(O)/epaper-panel: $(SOURCES:%.c=$(O)/%.o)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

VERSIONED := $(O)/main.o
include ../packaging/version.mk

fuzzers: $(O)/fuzz-binary $(O)/fuzz-text

$(O)/fuzz-%: $(addprefix $(O)/fuzz/,fuzz_%.o round_trip.o $(SHARED:.c=.o))
	$(FUZZ_CC) $(SANITIZERS) -o $@ $^

$(O)/fuzz/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(FUZZ_CC) $(FLAGS) -DFUZZ_TARGET=LLVMFuzzerTestOneInput -O1 -g $(SANITIZERS) -c -o $@ $<

install: $(O)/epaper-panel
	install -D $(O)/epaper-panel $(DESTDIR)$(PREFIX)/bin/epaper-panel
	install -D -m 644 epaper-panel.1 $(DESTDIR)$(PREFIX)/share/man/man1/epaper-panel.1

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/epaper-panel $(DESTDIR)$(PREFIX)/share/man/man1/epaper-panel.1

.PHONY: fuzzers install uninstall
.SECONDARY:

-include $(wildcard $(O)/*.d $(O)/*/*.d $(O)/fuzz/*/*.d)
