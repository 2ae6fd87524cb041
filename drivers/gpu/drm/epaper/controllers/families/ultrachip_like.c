// SPDX-License-Identifier: GPL-2.0-only
/*
 * Other makers' controllers that have UltraChip's commands. We have no
 * datasheet for any, and some burn their OTP with 90 and 91, UltraChip's window
 * commands. So each gets only the commands that Waveshare's, Pimoroni's,
 * Adafruit's and GxEPD2's drivers send to its kind, and those that are harmless
 * by a published list of its registers.
 */

#include <drm/drm_rect.h>

#include "controllers/families/ultrachip.h"

static const char *jd7966x_forbids(u8 command, const u8 *data, size_t len)
{
	if (command == JD7966X_OTP_MODE || command == JD7966X_BURN_OTP)
		return EPAPER_HARM_OTP;
	return epaper_uc_forbids(command, data, len);
}

/* This chip programs its memory as a JD79661 does, and reaches its flash as a UC8159 does. */
static const char *spectra_forbids(u8 command, const u8 *data, size_t len)
{
	return jd7966x_forbids(command, data, len) ?: epaper_uc8159_forbids(command, data, len);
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

/* Adafruit's driver sends the unknown commands. Here 90 and 91 are settings. */
const struct epaper_controller epaper_ek79686 = {
	UC_LIKE("ek79686", 320, 300),
	UC_ALLOW(UC_BASIC_COMMANDS, UC_DEEP_SLEEP, UC_WRITE_PLANE2,
		 UC_UNKNOWN(0x4d, 0x83, 0x84, 0x86, 0x87, 0x88, 0x90, 0x91, 0xa8, 0xa9, 0xaa, 0xab,
			    0xb1, 0xb9)),
};

const struct epaper_controller epaper_il0376 = {
	UC_LIKE("il0376", 200, 300),
	UC_ALLOW(UC_BASIC_COMMANDS, UC_POWER_SETTING, UC_BOOSTER, UC_WRITE_PLANE2, UC_TABLE_VCOM,
		 IL0376_TABLE_WHITE, IL0376_TABLE_BLACK, IL0376_TABLE_GREY1, IL0376_TABLE_GREY2,
		 IL0376_TABLE_RED_VCOM, IL0376_TABLE_RED0, IL0376_TABLE_RED1, UC_FRAME_RATE,
		 UC_DATA_INTERVAL, UC_SIZE, UC_VCOM),
	.narrow_plane = UC_WRITE_PLANE2,
	.sleepless = true,
};

/* GxEPD2 found the limit of its window. */
const struct epaper_controller epaper_il91874 = {
	UC_LIKE("il91874", 320, 300),
	UC_ALLOW(UC_USUAL_COMMANDS, UC_POWER_SETTING, UC_DATA_STOP, UC_WRITE_PLANE2,
		 IL91874_WRITE_WINDOW1, IL91874_WRITE_WINDOW2, IL91874_REFRESH_WINDOW,
		 UC_TABLE_COMMANDS, UC_TABLE_BORDER, UC_FRAME_RATE, UC_VCOM,
		 IL91874_OPTIMIZE_POWER),
	.max_window_height = 256,
	.address = il91874_address,
};

/* GxEPD2 sends the unknown commands. */
const struct epaper_controller epaper_jd79653 = {
	UC_LIKE("jd79653", 200, 200),
	UC_ALLOW(UC_USUAL_COMMANDS, UC_POWER_SETTING, UC_WRITE_PLANE2, UC_TABLE_COMMANDS,
		 UC_FRAME_RATE, UC_TCON, UC_VCOM, UC_WINDOW, UC_WINDOW_IN, UC_WINDOW_OUT,
		 UC_POWER_SAVING, UC_UNKNOWN(0x4d, 0xaa, 0xb6, 0xe9, 0xf3)),
	.set_window = epaper_uc_set_narrow_window,
};

/* The SPD1656, on seven-colour glass. Its registers are the UC8159's, and a few more. */
const struct epaper_controller epaper_acep = {
	UC_CHIP("acep", 640, 480, UC_PROVEN_HZ, 0, epaper_uc8159_forbids), .one_plane = true,
	UC_ALLOW(UC_PACKED_COMMANDS, UC_SELDOM_COMMANDS, UC_IMAGE_PROCESS, SPD1656_WINDOW_MODE,
		 SPD1656_WINDOW_COLUMNS, SPD1656_WINDOW_ROWS, UC_TABLE_COMMANDS,
		 SPD1656_TABLE_RED(0), SPD1656_TABLE_RED(1), SPD1656_TABLE_RED(2),
		 SPD1656_TABLE_RED(3), SPD1656_TABLE_GATES_ON, UC8159_FLASH_ACCESS),
};

/* The unnamed chip on Spectra 6 and 7.3-inch seven-colour glass. Pimoroni lists its registers. */
const struct epaper_controller epaper_spectra = {
	UC_CHIP("spectra", 800, 600, UC_PROVEN_HZ, 0, spectra_forbids), .one_plane = true,
	UC_ALLOW(UC_PACKED_COMMANDS, UC_SELDOM_COMMANDS, UC_BOOSTER1, UC_BOOSTER3, UC_IMAGE_PROCESS,
		 UC8159_FLASH_ACCESS, UC_PACKED_WINDOW, UC_VCOM_TIMING, UC_GATE_IDLE,
		 UC_COMMAND_HEADER, UC_PACKED_TEMPERATURE),
};

/*
 * The JD79660 to JD79668, the HX8717 and their like, on four-colour glass. A driver for Zephyr
 * lists the JD79661's registers. Waveshare's send the unknown commands; F6 only to the SSD2677.
 */
const struct epaper_controller epaper_jd7966x = {
	UC_CHIP("jd7966x", 800, 600, UC_PROVEN_HZ, 0, jd7966x_forbids), .one_plane = true,
	UC_ALLOW(UC_PACKED_COMMANDS, UC_SELDOM_COMMANDS, UC_BOOSTER1, UC_BOOSTER3, UC_AUTO_SEQUENCE,
		 UC_FIRST_LINES, UC_PACKED_WINDOW, UC_VCOM_TIMING, JD7966X_READ_OTP,
		 JD7966X_READ_RESERVED, UC_LOAD_WAVEFORM, UC_COMMAND_HEADER, UC_SUPPLY_LEVEL,
		 UC_PACKED_TEMPERATURE,
		 UC_UNKNOWN(0x4d, 0x62, 0x66, 0x68, 0xa8, 0xae, 0xb0, 0xb4, 0xb5, 0xb6, 0xbd, 0xbe,
			    0xc3, 0xc9, 0xda, 0xdc, 0xdd, 0xde, 0xe7, 0xe8, 0xe9, 0xef, 0xf0, 0xf6,
			    0xfd, 0xff)),
};

/* Solomon's, with none of its other chips' commands. Waveshare and GxEPD2 send the unknown ones. */
const struct epaper_controller epaper_ssd2677 = {
	UC_LIKE("ssd2677", 960, 680), .one_plane = true,
	UC_ALLOW(UC_PACKED_COMMANDS, UC_FIRST_LINES, UC_PACKED_WINDOW, UC_LOAD_WAVEFORM, UC_CASCADE,
		 UC_PACKED_TEMPERATURE, UC_UNKNOWN(0x62, 0xe7, 0xe9, 0xef, 0xf6)),
};

/* Also Solomon's. Pimoroni's driver sends the unknown commands. */
const struct epaper_controller epaper_ssd2683 = {
	UC_LIKE("ssd2683", 400, 300), .one_plane = true,
	UC_ALLOW(UC_USUAL_COMMANDS, UC_POWER_SETTING, UC_FRAME_RATE, UC_FIRST_LINES,
		 UC_UNKNOWN(0x62, 0xe9)),
};
