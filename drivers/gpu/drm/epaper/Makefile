# SPDX-License-Identifier: GPL-2.0-only

# Headers are included by their path from here, which shows what a file depends on.
ccflags-y += -I$(src)

epaper-y := drv.o

epaper-y += \
	bus/bus.o \
	bus/busy.o \
	bus/enable.o \
	bus/link.o \
	bus/selects.o \
	bus/words.o

epaper-y += \
	control/debugfs.o \
	control/hwmon.o \
	control/sysfs.o \
	control/sysfs_settings.o

epaper-y += \
	controllers/chip.o \
	controllers/it8951.o \
	controllers/it8951_draw.o \
	controllers/large.o \
	controllers/sequence.o \
	controllers/solomon.o \
	controllers/tables.o \
	controllers/ultrachip.o \
	controllers/ultrachip_like.o

epaper-y += \
	convert/dither/auto/auto.o \
	convert/dither/auto/fill.o \
	convert/dither/auto/inks.o \
	convert/dither/auto/mark.o \
	convert/dither/auto/paint.o \
	convert/dither/auto/paper.o \
	convert/dither/auto/stroke.o \
	convert/dither/auto/survey.o \
	convert/dither/dither.o \
	convert/dither/dots/diffusion.o \
	convert/dither/dots/nearest.o \
	convert/dither/dots/ordered.o \
	convert/dither/mix/gamut.o \
	convert/dither/mix/grey.o \
	convert/dither/mix/grid.o \
	convert/dither/mix/mix.o \
	convert/dither/mix/model.o \
	convert/dither/mix/surface.o \
	convert/dither/sixteen.o \
	convert/dither/tables.o \
	convert/format.o \
	convert/image.o \
	convert/image_pack.o \
	convert/ink.o
epaper-$(CONFIG_ARM64) += convert/neon.o

epaper-y += \
	kms/gem.o \
	kms/kms.o \
	kms/pipe.o \
	kms/plane.o \
	kms/prime.o \
	kms/vblank.o
epaper-$(CONFIG_DRM_FBDEV_EMULATION) += kms/console.o
epaper-$(CONFIG_FRAMEBUFFER_CONSOLE) += kms/font.o

epaper-y += \
	panels/adafruit.o \
	panels/check.o \
	panels/check_steps.o \
	panels/common.o \
	panels/fault.o \
	panels/firmware.o \
	panels/firmware_format.o \
	panels/gooddisplay.o \
	panels/gooddisplay_packed.o \
	panels/gooddisplay_solomon.o \
	panels/gooddisplay_ultrachip.o \
	panels/pimoroni_packed.o \
	panels/pimoroni_solomon.o \
	panels/tiled.o \
	panels/waveshare_four_colour.o \
	panels/waveshare_it8951.o \
	panels/waveshare_packed.o \
	panels/waveshare_solomon.o \
	panels/waveshare_solomon_red.o \
	panels/waveshare_ssd1677.o \
	panels/waveshare_three_colour.o \
	panels/waveshare_ultrachip.o \
	panels/waveshare_ultrachip_small.o

epaper-y += \
	refresh/actions.o \
	refresh/areas.o \
	refresh/frame.o \
	refresh/glass.o \
	refresh/log.o \
	refresh/mailbox.o \
	refresh/opening.o \
	refresh/policy.o \
	refresh/recovery.o \
	refresh/refresh.o \
	refresh/settings.o \
	refresh/temperature.o

obj-$(CONFIG_DRM_EPAPER) += epaper.o
