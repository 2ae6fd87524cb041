# SPDX-License-Identifier: GPL-2.0-only

# Headers are included by their path from here, which shows what a file depends on.
ccflags-y += -I$(src)

epaper-y := drv.o

epaper-y += $(addprefix bus/,bus.o busy.o enable.o it8951_bus.o link.o)
epaper-y += $(addprefix control/,debugfs.o hwmon.o sysfs.o sysfs_settings.o)

epaper-y += $(addprefix controllers/,chip.o sequence.o tables.o)
epaper-y += $(addprefix controllers/families/,cascade.o ite.o solomon.o ultrachip.o \
	ultrachip_like.o)
epaper-y += $(addprefix controllers/it8951/,board.o draw.o)

epaper-y += $(addprefix convert/,format.o image.o image_pack.o ink.o)
epaper-$(CONFIG_ARM64) += convert/neon.o
epaper-y += $(addprefix convert/dither/,dither.o sixteen.o tables.o)
epaper-y += $(addprefix convert/dither/auto/,auto.o background.o fill.o inks.o mark.o \
	paint.o stroke.o survey.o)
epaper-y += $(addprefix convert/dither/dots/,diffusion.o nearest.o ordered.o)
epaper-y += $(addprefix convert/dither/mix/,gamut.o grey.o grid.o mix.o model.o surface.o)

epaper-y += $(addprefix kms/,gem.o kms.o pipe.o plane.o prime.o vblank.o)
epaper-$(CONFIG_DRM_FBDEV_EMULATION) += kms/console.o
epaper-$(CONFIG_FRAMEBUFFER_CONSOLE) += kms/font.o

epaper-y += $(addprefix panels/file/,check.o check_steps.o load.o parse.o)
epaper-y += $(addprefix panels/steps/,common.o)
epaper-y += $(addprefix panels/tables/,adafruit.o gooddisplay.o gooddisplay_packed.o \
	gooddisplay_solomon.o gooddisplay_ultrachip.o pimoroni_packed.o pimoroni_solomon.o tiled.o \
	waveshare_four_colour.o waveshare_it8951.o waveshare_packed.o waveshare_solomon.o \
	waveshare_solomon_red.o waveshare_ssd1677.o waveshare_three_colour.o waveshare_ultrachip.o \
	waveshare_ultrachip_small.o)

epaper-y += $(addprefix refresh/,settings.o shared.o)
epaper-y += $(addprefix refresh/frame/,first_frame.o frame.o notes.o)
epaper-y += $(addprefix refresh/glass/,areas.o glass.o)
epaper-y += $(addprefix refresh/policy/,policy.o recovery.o)
epaper-y += $(addprefix refresh/worker/,actions.o log.o temperature.o worker.o)

obj-$(CONFIG_DRM_EPAPER) += epaper.o
