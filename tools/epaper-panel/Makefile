# SPDX-License-Identifier: GPL-2.0-only

include ../common.mk

all: $(O)/epaper-panel

$(O)/epaper-panel: $(call objects,*.c) $(LIBRARY)
	$(CC) $(LDFLAGS) -o $@ $^

FUZZ_CC ?= clang
SANITIZERS := -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
FUZZED := $(filter-out main.c,$(wildcard *.c)) fuzz/round_trip.c \
	$(filter-out %/version.c,$(LIBRARY_SOURCES))

fuzzers: $(O)/fuzz-binary $(O)/fuzz-text

$(O)/fuzz-%: $(O)/fuzz/tools/epaper-panel/fuzz/fuzz_%.o \
		$(subst /obj/,/fuzz/,$(call objects,$(FUZZED)))
	$(FUZZ_CC) $(SANITIZERS) -o $@ $^

$(O)/fuzz/%.o: $(TOP)/%.c
	@mkdir -p $(@D)
	$(FUZZ_CC) $(FLAGS) -DFUZZ_TARGET=LLVMFuzzerTestOneInput -O1 -g $(SANITIZERS) -c -o $@ $<

install: all
	install -D -t $(TARGET)/bin $(O)/epaper-panel
	install -D -m 644 -t $(TARGET)/share/man/man1 epaper-panel.1

uninstall:
	rm -f $(TARGET)/bin/epaper-panel $(TARGET)/share/man/man1/epaper-panel.1

.PHONY: fuzzers
.SECONDARY:
