# SPDX-License-Identifier: GPL-2.0-only

epaper-y := \
	epaper_bus.o \
	epaper_busy.o \
	epaper_chip.o \
	epaper_debugfs.o \
	epaper_dither.o \
	epaper_dither_diffusion.o \
	epaper_dither_gamut.o \
	epaper_dither_grey.o \
	epaper_dither_grid.o \
	epaper_dither_nearest.o \
	epaper_dither_ordered.o \
	epaper_dither_tables.o \
	epaper_drv.o \
	epaper_firmware.o \
	epaper_firmware_format.o \
	epaper_format.o \
	epaper_frame.o \
	epaper_gem.o \
	epaper_hwmon.o \
	epaper_image.o \
	epaper_image_pack.o \
	epaper_ink.o \
	epaper_kms.o \
	epaper_link.o \
	epaper_mailbox.o \
	epaper_panel_check.o \
	epaper_panel_check_steps.o \
	epaper_panels_il38xx.o \
	epaper_panels_inky.o \
	epaper_panels_packed.o \
	epaper_panels_ssd168x.o \
	epaper_panels_uc_colour.o \
	epaper_panels_uc_mono.o \
	epaper_pipe.o \
	epaper_policy.o \
	epaper_prime.o \
	epaper_refresh.o \
	epaper_sequence.o \
	epaper_settings.o \
	epaper_solomon.o \
	epaper_sysfs.o \
	epaper_sysfs_settings.o \
	epaper_temperature.o \
	epaper_ultrachip.o
epaper-$(CONFIG_ARM64) += epaper_neon.o
epaper-$(CONFIG_DRM_FBDEV_EMULATION) += epaper_console.o

# define_trace.h includes epaper_trace.h again, by name.
CFLAGS_epaper_drv.o := -I$(src)

obj-$(CONFIG_DRM_EPAPER) += epaper.o
