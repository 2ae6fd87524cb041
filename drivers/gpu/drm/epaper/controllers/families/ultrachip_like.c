// SPDX-License-Identifier: GPL-2.0-only
/*
 * Other makers' controllers that have UltraChip's commands. We have no
 * datasheet for any, and some burn their OTP with 90 and 91, UltraChip's window
 * commands. So each gets only the commands that Waveshare's, Pimoroni's,
 * Adafruit's and GxEPD2's drivers send to its kind.
 */

#include <linux/string.h>

#include <drm/drm_rect.h>

#include "controllers/families/ultrachip.h"

/* With flash access on, ordinary commands would reach the waveform flash and erase it. */
static bool acep_forbids(u8 command, const u8 *data, size_t len)
{
	if (command == UC8159_FLASH_ACCESS)
		return len != 1 || data[0];
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x10, 0x12, 0x30, 0x40,
			  0x41, 0x50, 0x60, 0x61, 0xe3);
}

static bool spectra_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x10, 0x12,
			  0x13, 0x30, 0x41, 0x50, 0x60, 0x61, 0x82, 0x83, 0x84, 0x86, 0xaa, 0xe0,
			  0xe3, 0xe6);
}

static bool jd7966x_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x10, 0x12,
			  0x30, 0x41, 0x4d, 0x50, 0x60, 0x61, 0x62, 0x65, 0x66, 0x68, 0x82, 0x83,
			  0x84, 0xa5, 0xa8, 0xaa, 0xae, 0xb0, 0xb4, 0xb5, 0xb6, 0xbd, 0xbe, 0xc3,
			  0xc9, 0xda, 0xdc, 0xdd, 0xde, 0xe0, 0xe3, 0xe6, 0xe7, 0xe8, 0xe9, 0xef,
			  0xf0, 0xf6, 0xfd, 0xff);
}

static bool ssd2677_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x03, 0x04, 0x06, 0x07, 0x10, 0x12, 0x30, 0x41,
			  0x50, 0x60, 0x61, 0x62, 0x65, 0x83, 0xa5, 0xe0, 0xe3, 0xe6, 0xe7, 0xe9,
			  0xef, 0xf6);
}

static bool ssd2683_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x04, 0x06, 0x07, 0x10, 0x12, 0x30, 0x50, 0x61,
			  0x62, 0x65, 0xe9);
}

static bool jd79653_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x04, 0x06, 0x07, 0x10, 0x12, 0x13, 0x20, 0x21,
			  0x22, 0x23, 0x24, 0x30, 0x4d, 0x50, 0x60, 0x61, 0x82, 0x90, 0x91, 0x92,
			  0xaa, 0xb6, 0xe3, 0xe9, 0xf3);
}

static bool il0376_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x04, 0x06, 0x10, 0x12, 0x13, 0x20, 0x21, 0x22,
			  0x23, 0x24, 0x25, 0x26, 0x27, 0x30, 0x50, 0x61, 0x82);
}

static bool il91874_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x01, 0x02, 0x04, 0x06, 0x07, 0x10, 0x11, 0x12, 0x13, 0x14,
			  0x15, 0x16, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x30, 0x50, 0x61, 0x82,
			  0xf8);
}

/* Its 90 and 91 are settings. */
static bool ek79686_forbids(u8 command, const u8 *data, size_t len)
{
	return !IS_ONE_OF(command, 0x00, 0x02, 0x04, 0x07, 0x10, 0x12, 0x13, 0x4d, 0x83, 0x84, 0x86,
			  0x87, 0x88, 0x90, 0x91, 0xa8, 0xa9, 0xaa, 0xab, 0xb1, 0xb9);
}

static size_t il91874_address(u8 command, const struct drm_rect *window, u8 *bytes)
{
	const u8 address[EPAPER_ADDRESS_MAX] = {
		UC_BE16(window->x1), UC_BE16(window->y1),
		UC_BE16(window->x2 - window->x1), UC_BE16(window->y2 - window->y1),
	};

	if (command < IL91874_WRITE_WINDOW1 || command > IL91874_REFRESH_WINDOW)
		return 0;
	memcpy(bytes, address, sizeof(address));
	return sizeof(address);
}

#define LIKE_UC(chip, sources, gates, filter) UC_CHIP(chip, sources, gates, UC_PROVEN_HZ, 0, filter)

const struct epaper_controller epaper_ek79686 = { LIKE_UC("ek79686", 320, 300, ek79686_forbids) };

const struct epaper_controller epaper_il0376 = {
	LIKE_UC("il0376", 200, 300, il0376_forbids),
	.narrow_plane = UC_WRITE_PLANE2,
	.sleepless = true,
};

/* GxEPD2 found the limit of its window. */
const struct epaper_controller epaper_il91874 = {
	LIKE_UC("il91874", 320, 300, il91874_forbids),
	.max_window_height = 256,
	.address = il91874_address,
};

const struct epaper_controller epaper_jd79653 = {
	LIKE_UC("jd79653", 200, 200, jd79653_forbids),
	.set_window = epaper_uc_set_narrow_window,
};

/* The UC8159's relative on seven-colour glass. */
const struct epaper_controller epaper_acep = {
	LIKE_UC("acep", 640, 480, acep_forbids),
	.one_plane = true,
};

/* The unnamed chip on Spectra 6 glass and on 7.3-inch seven-colour glass. */
const struct epaper_controller epaper_spectra = {
	LIKE_UC("spectra", 800, 600, spectra_forbids),
	.one_plane = true,
};

/* The JD79660 to JD79668, the HX8717 and their like, on four-colour glass. */
const struct epaper_controller epaper_jd7966x = {
	LIKE_UC("jd7966x", 800, 600, jd7966x_forbids),
	.one_plane = true,
};

/* These two are Solomon's, but have none of its other chips' commands. */
const struct epaper_controller epaper_ssd2677 = {
	LIKE_UC("ssd2677", 960, 680, ssd2677_forbids),
	.one_plane = true,
};

const struct epaper_controller epaper_ssd2683 = {
	LIKE_UC("ssd2683", 400, 300, ssd2683_forbids),
	.one_plane = true,
};
