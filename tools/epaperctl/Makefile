# SPDX-License-Identifier: GPL-2.0-only

include ../common.mk

PKG_CONFIG ?= pkg-config

# These folders of picture/ are plugins, so that their libraries load only when they are needed.
PLUGIN_NAMES := heif imaging text vector
PLUGINS := $(PLUGIN_NAMES:%=$(O)/%.so)
VECTOR_LIBRARIES := librsvg-2.0 libxml-2.0 pangocairo poppler-glib libjpeg zlib

all: $(O)/epaperctl $(PLUGINS)

pkg_config = $(shell $(PKG_CONFIG) $(1))
includes = $(patsubst -I%,-isystem %,$(call pkg_config,--cflags $(1)))
$(O)/obj/tools/epaperctl/%.o: INCLUDES = $(call includes,libdrm libpng pangocairo)
$(O)/obj/tools/epaperctl/picture/heif/%.o: INCLUDES = $(call includes,libheif)
$(O)/obj/tools/epaperctl/picture/imaging/%.o: INCLUDES = $(call includes,vips)
$(O)/obj/tools/epaperctl/picture/vector/%.o: INCLUDES = $(call includes,$(VECTOR_LIBRARIES))

# Pictures are dithered, and a pretended panel is set, by the driver's own code.
$(O)/epaperctl: $(call objects,cli/*.c direct/*.c report/*.c doctor/*.c panel/*.c panel/*/*.c \
		picture/*.c picture/formats/*.c base/*.c $(DRIVER)/refresh/settings.c \
		$(DRIVER)/convert/dither/*.c $(DRIVER)/convert/dither/*/*.c) $(LIBRARY)
	$(CC) $(LDFLAGS) -o $@ $^ -lm -lnetpbm $(call pkg_config,--libs lcms2 libdrm libpng)

$(O)/heif.so: $(call objects,picture/heif/*.c picture/decoding.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ $(call pkg_config,--libs libheif)

$(O)/imaging.so: $(call objects,picture/imaging/*.c picture/decoding.c picture/picture.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ $(call pkg_config,--libs vips)

$(O)/vector.so: $(call objects,picture/vector/*.c picture/decoding.c picture/picture.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ -lm \
		$(call pkg_config,--libs $(VECTOR_LIBRARIES))

$(O)/text.so: $(call objects,picture/text/*.c)
	$(CC) $(LDFLAGS) -shared -Wl,-z,defs,--as-needed -o $@ $^ \
		$(call pkg_config,--libs pangocairo pangoft2)

MANUAL := $(TARGET)/share/man/man1/epaperctl.1
COMPLETION := $(TARGET)/share/bash-completion/completions/epaperctl

install: all
	install -D -t $(TARGET)/bin $(O)/epaperctl
	install -D -m 644 -t $(TARGET)/lib/epaperctl $(PLUGINS)
	install -D -m 644 epaperctl.1 $(MANUAL)
	install -D -m 644 completion.bash $(COMPLETION)

uninstall:
	rm -rf $(TARGET)/bin/epaperctl $(TARGET)/lib/epaperctl $(MANUAL) $(COMPLETION)
