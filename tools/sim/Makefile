# SPDX-License-Identifier: GPL-2.0-only
# The simulator's host programs: make -C tools/sim [O=DIR]

O ?= ../../build/host
# One spelling of each target, or the recorded header dependencies would not apply.
out := $(abspath $(O))

CFLAGS ?= -O2 -g
# Callbacks share signatures, so not each one needs every parameter; the kernel does the same.
sim_cflags := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -MMD -MP
sim_libs := -lpng -lz -lm

common := $(wildcard models/*.c) \
	$(addprefix host/,events.c picture.c recorder.c settings.c text.c trace_write.c)
replay := $(addprefix host/,replay.c trace_read.c)
board := $(addprefix host/,board.c control.c panel.c panel_bus.c)

objects = $(patsubst %.c,$(out)/%.o,$(1))

all: $(out)/sim-replay $(out)/sim-board

$(out)/sim-replay: $(call objects,$(common) $(replay))
$(out)/sim-board: $(out)/host/server.o $(out)/libboard.a

# tools/testing/hosted links it too.
$(out)/libboard.a: $(call objects,$(common) $(board))
	rm -f $@.new && $(AR) rcs $@.new $^
	mv $@.new $@

# Renamed into place, so that a run in progress never meets half a program.
$(out)/sim-replay $(out)/sim-board:
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@.new $^ $(sim_libs)
	mv $@.new $@

$(out)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(sim_cflags) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

clean:
	rm -rf $(addprefix $(out)/,models host libboard.a sim-replay sim-board)

-include $(wildcard $(out)/models/*.d $(out)/host/*.d)

.PHONY: all clean
