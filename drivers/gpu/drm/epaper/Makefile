# SPDX-License-Identifier: GPL-2.0-only

# Headers are included by their path from here, which shows what a file depends on.
ccflags-y += -I$(src)

epaper-y := drv.o

epaper-y += \
	bus/bus.o \
	bus/busy.o \
	bus/enable.o \
	bus/it8951_bus.o \
	bus/link.o \
	bus/selects.o

epaper-y += \
	control/debugfs.o \
	control/hwmon.o \
	control/sysfs.o \
	control/sysfs_settings.o

epaper-y += \
	controllers/chip.o \
	controllers/it8951/board.o \
	controllers/it8951/draw.o \
	controllers/families/cascade.o \
	controllers/families/ite.o \
	controllers/sequence.o \
	controllers/families/solomon.o \
	controllers/tables.o \
	controllers/families/ultrachip.o \
	controllers/families/ultrachip_like.o

epaper-y += \
	convert/dither/auto/auto.o \
	convert/dither/auto/fill.o \
	convert/dither/auto/inks.o \
	convert/dither/auto/mark.o \
	convert/dither/auto/paint.o \
	convert/dither/auto/background.o \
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
	panels/file/check.o \
	panels/file/check_steps.o \
	panels/file/load.o \
	panels/file/parse.o \
	panels/steps/common.o \
	panels/tables/adafruit.o \
	panels/tables/gooddisplay.o \
	panels/tables/gooddisplay_packed.o \
	panels/tables/gooddisplay_solomon.o \
	panels/tables/gooddisplay_ultrachip.o \
	panels/tables/pimoroni_packed.o \
	panels/tables/pimoroni_solomon.o \
	panels/tables/tiled.o \
	panels/tables/waveshare_four_colour.o \
	panels/tables/waveshare_it8951.o \
	panels/tables/waveshare_packed.o \
	panels/tables/waveshare_solomon.o \
	panels/tables/waveshare_solomon_red.o \
	panels/tables/waveshare_ssd1677.o \
	panels/tables/waveshare_three_colour.o \
	panels/tables/waveshare_ultrachip.o \
	panels/tables/waveshare_ultrachip_small.o

epaper-y += \
	refresh/frame/first_frame.o \
	refresh/frame/frame.o \
	refresh/glass/areas.o \
	refresh/glass/glass.o \
	refresh/policy/policy.o \
	refresh/policy/recovery.o \
	refresh/settings.o \
	refresh/shared.o \
	refresh/worker/actions.o \
	refresh/worker/log.o \
	refresh/worker/temperature.o \
	refresh/worker/worker.o

obj-$(CONFIG_DRM_EPAPER) += epaper.o
