# SPDX-License-Identifier: GPL-2.0-only

include ../common.mk

all: $(O)/epaper-setup

$(O)/epaper-setup: $(call objects,*.c) $(LIBRARY)
	$(CC) $(LDFLAGS) -o $@ $^

install: all
	install -D -t $(TARGET)/sbin $(O)/epaper-setup
	install -D -m 644 -t $(TARGET)/share/man/man8 epaper-setup.8
