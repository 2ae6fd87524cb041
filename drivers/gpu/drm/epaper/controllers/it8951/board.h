/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_IT8951_BOARD_H
#define EPAPER_IT8951_BOARD_H

/*
 * From Waveshare's IT8951-ePaper (commit 8640693); we have no datasheet. These
 * are all that the driver sends, and none of them reaches the board's flash.
 */

#include "bus/it8951_bus.h"
#include "controllers/chip.h"

#define IT8951_RUN		0x0001
#define IT8951_STANDBY		0x0002
#define IT8951_SLEEP		0x0003
#define IT8951_READ_REGISTER	0x0010
#define IT8951_WRITE_REGISTER	0x0011
#define IT8951_LOAD_AREA	0x0021
#define  IT8951_FOUR_BITS		0x0020
#define  IT8951_EIGHT_BITS		0x0030
#define IT8951_END_LOAD		0x0022
#define IT8951_UPDATE		0x0034
#define IT8951_UPDATE_FROM	0x0037
#define IT8951_VCOM		0x0039
#define  IT8951_VCOM_GET		0
#define  IT8951_VCOM_SET		1
#define IT8951_GET_INFO		0x0302

/* Registers */
#define IT8951_PACKED_WRITES	0x0004
#define IT8951_LOAD_ADDRESS	0x0208
#define IT8951_UPDATE_FLAGS	0x113a
#define  IT8951_ONE_BIT			BIT(2)
#define IT8951_UPDATING		0x1224
#define IT8951_ONE_BIT_GREYS	0x1250
#define  IT8951_ONE_IS_WHITE		0x00f0

/* Waveforms; the number of A2 depends on the board. */
#define IT8951_INIT		0
#define IT8951_DU		1
#define IT8951_GC16		2

/**
 * struct epaper_it8951 - this engine's own state
 * @buffer: the address of the image buffer; 0 until the board has been set up
 * @a2_mode: the board's number for its quickest waveform
 * @holds_picture: the image buffer has the glass's picture, in greys
 * @logged_vcom: the log has said that the board runs at its own VCOM; outlasts a reset
 */
struct epaper_it8951 {
	u32 buffer;
	u8 a2_mode;
	bool holds_picture;
	bool logged_vcom;
};

static inline struct epaper_it8951 *to_it8951(const struct epaper_chip *chip)
{
	return chip->priv;
}

int epaper_it8951_read(struct epaper_bus *bus, u16 address, u16 *value);
int epaper_it8951_draw(struct epaper_chip *chip, const struct epaper_job *job);

#endif
