# SPDX-License-Identifier: GPL-2.0-only
# Clients that the tests run in the guest.

O ?= ../../../build/guest

all: $(patsubst %.c,$(O)/%,$(wildcard *.c))

$(O)/%: %.c
	@mkdir -p $(O)
	$(CC) -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Wextra -o $@ $< -Wl,--as-needed \
		$(shell pkg-config --cflags --libs libdrm)
