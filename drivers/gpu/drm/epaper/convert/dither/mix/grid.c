// SPDX-License-Identifier: GPL-2.0-only
/* A grid over the sRGB cube, and the mix of inks for each of its nodes. */

#include "convert/dither/state.h"

/* Uneven, so that every nominal colour is a node. */
static const u8 node_codes[EPAPER_GRID_SIDE] = {
	0x00, 0x11, 0x22, 0x33, 0x44, 0x55, 0x63, 0x71,
	0x80, 0x95, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff,
};

/* In EPAPER_CELL steps a node. Within a cell, roots rise evenly enough with the codes. */
unsigned int epaper_grid_place(unsigned int code)
{
	unsigned int node = 0, width, along;

	while (code > node_codes[node + 1])
		node++;
	width = node_codes[node + 1] - node_codes[node];
	along = ((code - node_codes[node]) * EPAPER_CELL + width / 2) / width;
	/* A slow start keeps black solid despite the noise of a camera or a JPEG. */
	return node ? node * EPAPER_CELL + along : along * along / EPAPER_CELL;
}

void epaper_grid_mix(const struct epaper_dither *dither, unsigned int node, struct epaper_mix *mix)
{
	u32 color = node_codes[node / EPAPER_GRID_SIDE / EPAPER_GRID_SIDE] << 16 |
		    node_codes[node / EPAPER_GRID_SIDE % EPAPER_GRID_SIDE] << 8 |
		    node_codes[node % EPAPER_GRID_SIDE];

	epaper_mix_within(dither, &dither->gamut, color, mix);
}
