# SPDX-License-Identifier: GPL-2.0-only
# hosted-driver: the driver but for kms/, on stand-ins for the kernel, with the simulator's board.

TOP := $(abspath ../../..)
DRIVER := $(TOP)/drivers/gpu/drm/epaper
O ?= $(TOP)/build/hosted
# The simulator's own build, without sanitizers: the models are not what is tested here.
SIM ?= $(TOP)/build/host

CFLAGS ?= -Og -g1
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
# The kernel is built with these too.
DIALECT := -std=gnu11 -funsigned-char -fno-strict-aliasing -Wno-pointer-sign
FLAGS = $(DIALECT) $(SANITIZE) -D_GNU_SOURCE -MMD -MP -Wall \
	-Werror=implicit-function-declaration -I. -I$(TOP)/tools $(STAND_INS) $(CPPFLAGS)
# The stand-ins follow Linux 6.12.
STAND_INS := -DLINUX_VERSION_CODE=0x060c00 -include kernel/kernel.h \
	-I$(TOP)/tools/include -I$(DRIVER) -I$(O)/empty \
	$(shell pkg-config --cflags libdrm)

driver_sources := $(filter-out $(DRIVER)/kms/% %/neon.c %.mod.c,$(shell find $(DRIVER) -name '*.c'))
sources := $(driver_sources) $(TOP)/tools/sim/guest/sim_spi.c $(TOP)/tools/lib/kernel_string.c \
	$(abspath $(wildcard *.c kernel/*.c))
objects := $(patsubst $(TOP)/%.c,$(O)/obj/%.o,$(sources))

# kernel/kernel.h declares what these would. The system's own headers need the three left out.
named := $(shell sed -nE 's,^\#include <((linux|drm|trace)/.*)>,\1,p' \
	$(shell find $(DRIVER) $(TOP)/tools/sim/guest -name '*.[ch]'))
given := $(patsubst $(TOP)/tools/include/%,%,$(wildcard $(TOP)/tools/include/*/*.h))
empty_headers := $(addprefix $(O)/empty/,$(filter-out $(given) linux/errno.h linux/limits.h \
	linux/swab.h, $(sort $(named))))

$(O)/hosted-driver: $(objects) $(SIM)/libboard.a
	$(CC) $(SANITIZE) $(CFLAGS) $(LDFLAGS) -o $@.new $^ -lfdt -lpng -lz -lm
	mv $@.new $@

$(SIM)/libboard.a:
	$(MAKE) -C $(TOP)/tools/sim O=$(SIM)

$(O)/obj/tools/testing/hosted/panels.o: STAND_INS :=

# With this check in its condition, GCC warns that it cannot unroll a loop.
$(O)/obj/%/it8951/draw.o: SANITIZE += -fno-sanitize=integer-divide-by-zero

$(O)/obj/%.o: $(TOP)/%.c Makefile | $(empty_headers)
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CFLAGS) -c -o $@ $<

$(empty_headers):
	@mkdir -p $(@D) && touch $@

-include $(objects:.o=.d)
