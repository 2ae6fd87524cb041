/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_TABLES_H
#define EPAPER_DITHER_TABLES_H

#include <linux/types.h>

/* Light, shares of an area and other fractions are fixed-point numbers. */
#define EPAPER_ONE		4096

#define EPAPER_LINEAR_MAX	0xffff
#define EPAPER_CURVE_STEPS	256
#define EPAPER_NOISE_SIDE	64

/* The light of each sRGB code, up to EPAPER_LINEAR_MAX. */
extern const u16 epaper_linear_light[256];

/* Light to the power 1/n of mix/model.c, at even steps; both run from 0 to EPAPER_ONE. */
extern const u16 epaper_root_curve[EPAPER_CURVE_STEPS + 1];

/* Likewise from that root to the light's cube root, which is this power, n/3, of it. */
extern const u16 epaper_cube_root_curve[EPAPER_CURVE_STEPS + 1];
#define EPAPER_CUBE_ROOT_POWER	1973

/* A tile that holds each threshold below EPAPER_ONE once. */
extern const u16 epaper_blue_noise[EPAPER_NOISE_SIDE * EPAPER_NOISE_SIDE];

#endif
