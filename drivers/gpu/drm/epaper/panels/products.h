/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PRODUCTS_H
#define EPAPER_PRODUCTS_H

#include "controllers/panel.h"

/**
 * DOC: Products
 *
 * A product is one row here, and every list of panels follows from the rows: the driver's ids, the
 * overlay's lookups, the binding, the manual's table and the tools' search. Run "make generate"
 * after a change. Products with the same glass share a table. The columns of
 * X(maker, model, table, board, inches, title, words) are:
 *
 * maker, model
 *   make the compatible and the name, by the maker's two strings below
 * table
 *   a &struct epaper_panel in tables/, without its "epaper\_"
 * board
 *   the wiring that the overlay gives it, from tools/lib/boards.c
 * inches, title, words
 *   its size, what the shop calls it, and what else an owner may search for
 *
 * Only the first three are compiled into the driver.
 */

/* Each maker's vendor prefix in a compatible, and what its panels' names have before the model. */
#define EPAPER_ADAFRUIT(pick)		pick("adafruit", "adafruit-")
#define EPAPER_DKE(pick)		pick("dke", "")
#define EPAPER_GOODDISPLAY(pick)	pick("gooddisplay", "")
#define EPAPER_PIMORONI(pick)		pick("pimoroni", "")
#define EPAPER_WAVESHARE(pick)		pick("waveshare", "waveshare-")

#define EPAPER_PICK_VENDOR(vendor, prefix)	vendor
#define EPAPER_PICK_PREFIX(vendor, prefix)	prefix
#define EPAPER_COMPATIBLE(maker, model)		EPAPER_##maker(EPAPER_PICK_VENDOR) "," model
#define EPAPER_NAME(maker, model)		EPAPER_##maker(EPAPER_PICK_PREFIX) model

/* A row as the initialiser of a &struct epaper_product. */
#define EPAPER_PRODUCT(maker, model, table, ...) { EPAPER_NAME(maker, model), &epaper_##table },

/* These are apart because an IT8951 tells its size, and the driver then suggests one of them. */
#define EPAPER_IT8951_PRODUCTS(X) \
	X(WAVESHARE, "6in", waveshare_6in, hat_it8951, 6, "6inch", "") \
	X(WAVESHARE, "6in-hd", waveshare_6in_hd, hat_it8951, 6, "6inch HD", "") \
	X(WAVESHARE, "7in8", waveshare_7in8, hat_it8951, 7.8, "7.8inch", "") \
	X(WAVESHARE, "9in7", waveshare_9in7, hat_it8951, 9.7, "9.7inch", "") \
	X(WAVESHARE, "10in3", waveshare_10in3, hat_it8951, 10.3, "10.3inch, glass", "") \
	X(WAVESHARE, "10in3d", waveshare_10in3d, hat_it8951, 10.3, "10.3inch (D), flexible", "") \
	X(WAVESHARE, "13in3", waveshare_13in3, hat_it8951, 13.3, "13.3inch", "")

#define EPAPER_PRODUCTS(X) \
	X(WAVESHARE, "1in02", waveshare_1in02, hat, 1.02, "1.02inch", "") \
	X(WAVESHARE, "1in54", gdeh0154d27, hat, 1.54, "1.54inch", "") \
	X(WAVESHARE, "1in54-v2", waveshare_1in54_v2, hat, 1.54, "1.54inch V2", "") \
	X(WAVESHARE, "1in54b", waveshare_1in54b, hat, 1.54, "1.54inch (B)", "") \
	X(WAVESHARE, "1in54b-v2", waveshare_1in54b_v2, hat, 1.54, "1.54inch (B) V2", "") \
	X(WAVESHARE, "1in54c", waveshare_1in54c, hat, 1.54, "1.54inch (C)", "") \
	X(WAVESHARE, "1in54g", waveshare_1in54g, hat, 1.54, "1.54inch (G)", "") \
	X(WAVESHARE, "1in64g", waveshare_1in64g, hat, 1.64, "1.64inch (G)", "") \
	X(WAVESHARE, "2in13", waveshare_2in13, hat, 2.13, "2.13inch", "") \
	X(WAVESHARE, "2in13-v2", waveshare_2in13_v2, hat, 2.13, "2.13inch V2", "") \
	X(WAVESHARE, "2in13-v3", waveshare_2in13_v3, hat, 2.13, "2.13inch V3", "") \
	X(WAVESHARE, "2in13-v4", waveshare_2in13_v4, hat, 2.13, "2.13inch V4", "") \
	X(WAVESHARE, "2in13d", waveshare_2in13d, hat, 2.13, "2.13inch (D)", "") \
	X(WAVESHARE, "2in13b-v3", waveshare_2in13b_v3, hat, 2.13, "2.13inch (B) V3", "") \
	X(WAVESHARE, "2in13b-v4", waveshare_2in13b_v4, hat, 2.13, "2.13inch (B) V4", "") \
	X(WAVESHARE, "2in13bc", waveshare_2in13bc, hat, 2.13, "2.13inch (B), first version", "") \
	X(WAVESHARE, "2in13g", waveshare_2in13g, hat, 2.13, "2.13inch (G)", "") \
	X(WAVESHARE, "2in13g-v2", waveshare_2in13g_v2, hat, 2.13, "2.13inch (G) V2", "") \
	X(WAVESHARE, "2in15b", waveshare_2in15b, hat, 2.15, "2.15inch (B)", "") \
	X(WAVESHARE, "2in15g", waveshare_2in15g, hat, 2.15, "2.15inch (G)", "") \
	X(WAVESHARE, "2in36g", waveshare_2in36g, hat, 2.36, "2.36inch (G)", "") \
	X(WAVESHARE, "2in66", waveshare_2in66, hat, 2.66, "2.66inch", "") \
	X(WAVESHARE, "2in66b", waveshare_2in66b, hat, 2.66, "2.66inch (B)", "") \
	X(WAVESHARE, "2in66g", waveshare_2in66g, hat, 2.66, "2.66inch (G)", "") \
	X(WAVESHARE, "2in7", waveshare_2in7, hat, 2.7, "2.7inch", "") \
	X(WAVESHARE, "2in7-v2", waveshare_2in7_v2, hat, 2.7, "2.7inch V2", "") \
	X(WAVESHARE, "2in7b", waveshare_2in7b, hat, 2.7, "2.7inch (B)", "") \
	X(WAVESHARE, "2in7b-v2", waveshare_2in7b_v2, hat, 2.7, "2.7inch (B) V2", "") \
	X(WAVESHARE, "2in9", waveshare_2in9, hat, 2.9, "2.9inch", "") \
	X(WAVESHARE, "2in9-v2", waveshare_2in9_v2, hat, 2.9, "2.9inch V2", "") \
	X(WAVESHARE, "2in9d", waveshare_2in9d, hat, 2.9, "2.9inch (D)", "") \
	X(WAVESHARE, "2in9b-v3", waveshare_2in9b_v3, hat, 2.9, "2.9inch (B) V3", "") \
	X(WAVESHARE, "2in9b-v4", waveshare_2in9b_v4, hat, 2.9, "2.9inch (B) V4", "") \
	X(WAVESHARE, "2in9bc", waveshare_2in9bc, hat, 2.9, "2.9inch (B), first version", "") \
	X(WAVESHARE, "2in9g", waveshare_2in9g, hat, 2.9, "2.9inch (G)", "") \
	X(WAVESHARE, "3in0g", waveshare_3in0g, hat, 3, "3inch (G)", "") \
	X(WAVESHARE, "3in5g", waveshare_3in5g, hat, 3.5, "3.5inch (G)", "") \
	X(WAVESHARE, "3in52", waveshare_3in52, hat, 3.52, "3.52inch", "") \
	X(WAVESHARE, "3in52b", waveshare_3in52b, hat, 3.52, "3.52inch (B)", "") \
	X(WAVESHARE, "3in6e", waveshare_3in6e, hat, 3.6, "3.6inch (E)", "") \
	X(WAVESHARE, "3in7", waveshare_3in7, hat, 3.7, "3.7inch", "") \
	X(WAVESHARE, "3in7g", waveshare_3in7g, hat, 3.7, "3.7inch (G)", "") \
	X(WAVESHARE, "3in97", waveshare_3in97, hat, 3.97, "3.97inch", "") \
	X(WAVESHARE, "3in97g", waveshare_3in97g, hat, 3.97, "3.97inch (G)", "") \
	X(WAVESHARE, "4in0e", waveshare_4in0e, hat, 4, "4inch (E)", "") \
	X(WAVESHARE, "4in01f", waveshare_4in01f, hat, 4.01, "4.01inch (F)", "") \
	X(WAVESHARE, "4in2", waveshare_4in2, hat, 4.2, "4.2inch", "") \
	X(WAVESHARE, "4in2-v2", waveshare_4in2_v2, hat, 4.2, "4.2inch V2", "") \
	X(WAVESHARE, "4in2b", waveshare_4in2b, hat, 4.2, "4.2inch (B), red", "epd4in2bc") \
	X(WAVESHARE, "4in2b-v2", waveshare_4in2b_v2, hat, 4.2, "4.2inch (B) V2, SSD1683", "") \
	X(WAVESHARE, "4in2b-v2-old", waveshare_4in2b_v2, hat, 4.2, \
	  "4.2inch (B) V2, SSD1683, early glass", "") \
	X(WAVESHARE, "4in2b-v2-uc", waveshare_4in2b_v2_uc, hat, 4.2, \
	  "4.2inch (B) V2, UltraChip", "epd4in2b-v2") \
	X(WAVESHARE, "4in2b-v2-uc-old", waveshare_4in2b_v2_uc_old, hat, 4.2, \
	  "4.2inch (B) V2, UltraChip, early glass", "epd4in2b-v2-old") \
	X(WAVESHARE, "4in2bc", waveshare_4in2bc, hat, 4.2, "4.2inch (C), yellow", "") \
	X(WAVESHARE, "4in2g", waveshare_4in2g, hat, 4.2, "4.2inch (G)", "") \
	X(WAVESHARE, "4in26", waveshare_4in26, hat, 4.26, "4.26inch", "") \
	X(WAVESHARE, "4in37g", waveshare_4in37g, hat, 4.37, "4.37inch (G)", "") \
	X(WAVESHARE, "5in0", waveshare_5in0, hat, 5, "5inch", "") \
	X(WAVESHARE, "5in65f", waveshare_5in65f, hat, 5.65, "5.65inch (F)", "") \
	X(WAVESHARE, "5in79", waveshare_5in79, hat, 5.79, "5.79inch", "") \
	X(WAVESHARE, "5in79b", waveshare_5in79b, hat, 5.79, "5.79inch (B)", "") \
	X(WAVESHARE, "5in79g", waveshare_5in79g, hat, 5.79, "5.79inch (G)", "") \
	X(WAVESHARE, "5in83", waveshare_5in83, hat, 5.83, "5.83inch", "") \
	X(WAVESHARE, "5in83-v2", waveshare_5in83_v2, hat, 5.83, "5.83inch V2", "") \
	X(WAVESHARE, "5in83-v2-old", waveshare_5in83_v2_old, hat, 5.83, \
	  "5.83inch V2 early glass", "") \
	X(WAVESHARE, "5in83b-v2", waveshare_5in83b_v2, hat, 5.83, "5.83inch (B) V2", "") \
	X(WAVESHARE, "5in83bc", waveshare_5in83bc, hat, 5.83, "5.83inch (B), first version", "") \
	X(WAVESHARE, "5in83g", waveshare_5in83g, hat, 5.83, "5.83inch (G)", "") \
	X(WAVESHARE, "7in3g", waveshare_7in3g, hat, 7.3, "7.3inch (G)", "") \
	X(WAVESHARE, "7in3e", waveshare_7in3e, hat, 7.3, "7.3inch (E)", "") \
	X(WAVESHARE, "photopainter", waveshare_7in3e, photopainter, 7.3, \
	  "RPi Zero PhotoPainter", "7in3e acce frame painter") \
	X(WAVESHARE, "7in3f", waveshare_7in3f, hat, 7.3, "7.3inch (F)", "") \
	X(WAVESHARE, "7in5", gdew075t8, hat, 7.5, "7.5inch", "") \
	X(WAVESHARE, "7in5-hd", waveshare_7in5_hd, hat, 7.5, "7.5inch HD", "") \
	X(WAVESHARE, "7in5-v2", waveshare_7in5_v2, hat, 7.5, "7.5inch V2", "") \
	X(WAVESHARE, "7in5-v2-old", waveshare_7in5_v2_old, hat, 7.5, "7.5inch V2 early glass", "") \
	X(WAVESHARE, "7in5b", waveshare_7in5b, hat, 7.5, \
	  "7.5inch (B), red, 640 x 384", "epd7in5bc") \
	X(WAVESHARE, "7in5b-hd", waveshare_7in5b_hd, hat, 7.5, "7.5inch (B) HD", "") \
	X(WAVESHARE, "7in5b-v2", waveshare_7in5b_v2, hat, 7.5, "7.5inch (B) V2", "") \
	X(WAVESHARE, "7in5b-v2-old", waveshare_7in5b_v2_old, hat, 7.5, \
	  "7.5inch (B) V2 early glass", "") \
	X(WAVESHARE, "7in5b-v3", waveshare_7in5b_v2, hat, 7.5, "7.5inch (B) V3", "") \
	X(WAVESHARE, "7in5bc", waveshare_7in5bc, hat, 7.5, "7.5inch (C), yellow", "") \
	X(WAVESHARE, "7in5h", waveshare_7in5h, hat, 7.5, "7.5inch (H)", "") \
	X(WAVESHARE, "10in2g", waveshare_10in2g, hat, 10.2, "10.2inch (G)", "") \
	X(WAVESHARE, "10in85", waveshare_10in85, hat_2_chips, 10.85, "10.85inch", "") \
	X(WAVESHARE, "10in85g", waveshare_10in85g, hat_2_chips, 10.85, "10.85inch (G)", "") \
	X(WAVESHARE, "12in48", waveshare_12in48, hat_4_chips, 12.48, "12.48inch", "") \
	X(WAVESHARE, "12in48b", waveshare_12in48b, hat_4_chips, 12.48, "12.48inch (B)", "") \
	X(WAVESHARE, "13in3k", waveshare_13in3k, hat, 13.3, "13.3inch (K)", "") \
	X(WAVESHARE, "13in3b", waveshare_13in3b, hat, 13.3, "13.3inch (B)", "") \
	X(WAVESHARE, "13in3e", waveshare_13in3e, hat_13in3e, 13.3, "13.3inch (E)", "") \
	X(PIMORONI, "inky-phat-black", inky_phat_black, inky, 2.13, "pHAT, black", "") \
	X(PIMORONI, "inky-phat-ssd1608-black", inky_phat_ssd1608_black, inky_ssd1608, 2.13, \
	  "pHAT, 250 x 122, black", "") \
	X(PIMORONI, "inky-phat-red", inky_phat_red, inky, 2.13, "pHAT, red", "") \
	X(PIMORONI, "inky-phat-red-ht", inky_phat_red_ht, inky, 2.13, \
	  "pHAT, red, high temperature", "") \
	X(PIMORONI, "inky-phat-ssd1608-red", inky_phat_ssd1608_red, inky_ssd1608, 2.13, \
	  "pHAT, 250 x 122, red", "") \
	X(PIMORONI, "inky-phat-ssd1608-yellow", inky_phat_ssd1608_yellow, inky_ssd1608, 2.13, \
	  "pHAT, 250 x 122, yellow", "") \
	X(PIMORONI, "inky-phat-yellow", inky_phat_yellow, inky, 2.13, "pHAT, yellow", "") \
	X(PIMORONI, "inky-phat-4colour", inky_phat_4colour, inky_packed, 2.13, \
	  "pHAT, four colours", "jd79661") \
	X(PIMORONI, "inky-impression-4in-spectra", inky_impression_4in_spectra, inky_packed, 4, \
	  "Impression 4\", Spectra 6", "e640") \
	X(PIMORONI, "inky-impression-4in", inky_impression_4in, inky_uc8159, 4, \
	  "Impression 4\", 7 colours", "uc8159") \
	X(PIMORONI, "inky-what-black", inky_what_black, inky, 4.2, "wHAT, black", "") \
	X(PIMORONI, "inky-what-ssd1683-black", inky_what_ssd1683_black, inky_ssd1683, 4.2, \
	  "wHAT, SSD1683, black", "") \
	X(PIMORONI, "inky-what-red", inky_what_red, inky, 4.2, "wHAT, red", "") \
	X(PIMORONI, "inky-what-red-ht", inky_what_red_ht, inky, 4.2, \
	  "wHAT, red, high temperature", "") \
	X(PIMORONI, "inky-what-ssd1683-red", inky_what_ssd1683_red, inky_ssd1683, 4.2, \
	  "wHAT, SSD1683, red", "") \
	X(PIMORONI, "inky-what-ssd1683-yellow", inky_what_ssd1683_yellow, inky_ssd1683, 4.2, \
	  "wHAT, SSD1683, yellow", "") \
	X(PIMORONI, "inky-what-yellow", inky_what_yellow, inky, 4.2, "wHAT, yellow", "") \
	X(PIMORONI, "inky-what-4colour", inky_what_4colour, inky_packed, 4.2, \
	  "wHAT, four colours, JD79668", "jd79668") \
	X(PIMORONI, "inky-what-4colour-ssd2683", inky_what_4colour_ssd2683, inky_packed, 4.2, \
	  "wHAT, four colours, SSD2683", "") \
	X(PIMORONI, "inky-impression-5in7", inky_impression_5in7, inky_uc8159, 5.7, \
	  "Impression 5.7\"", "uc8159") \
	X(PIMORONI, "inky-impression-7in3-spectra", inky_impression_7in3_spectra, inky_packed, \
	  7.3, "Impression 7.3\", Spectra 6", "e673") \
	X(PIMORONI, "inky-impression-7in3", inky_impression_7in3, inky_7in3, 7.3, \
	  "Impression 7.3\", 7 colours", "ac073tc1a") \
	X(PIMORONI, "inky-impression-13in3", inky_impression_13in3, inky_13in3, 13.3, \
	  "Impression 13.3\", Spectra 6", "") \
	X(ADAFRUIT, "1in54-ssd1608", adafruit_1in54_ssd1608, bonnet, 1.54, "1.54inch SSD1608", "") \
	X(ADAFRUIT, "1in54-il0373-tri", adafruit_1in54_il0373_tri, bonnet, 1.54, \
	  "1.54inch IL0373 tri-color", "") \
	X(ADAFRUIT, "1in54-ssd1681-tri", adafruit_1in54_ssd1681_tri, bonnet, 1.54, \
	  "1.54inch SSD1681 tri-color", "") \
	X(ADAFRUIT, "2in13-il0373-flex", adafruit_2in13_il0373_flex, bonnet, 2.13, \
	  "2.13inch IL0373 flexible", "") \
	X(ADAFRUIT, "2in13-ssd1675", waveshare_2in13_v2, bonnet, 2.13, "2.13inch SSD1675", "") \
	X(ADAFRUIT, "2in13-ssd1675b", adafruit_2in13_ssd1675b, bonnet, 2.13, \
	  "2.13inch SSD1675B", "") \
	X(ADAFRUIT, "2in13-ssd1680", adafruit_2in13_ssd1680, bonnet, 2.13, "2.13inch SSD1680", "") \
	X(ADAFRUIT, "2in13-ssd1680-legacy", adafruit_2in13_ssd1680_legacy, bonnet, 2.13, \
	  "2.13inch SSD1680 legacy", "") \
	X(ADAFRUIT, "2in13-ssd1680b", adafruit_2in13_ssd1680b, bonnet, 2.13, \
	  "2.13inch SSD1680B", "") \
	X(ADAFRUIT, "2in13-il0373-tri", adafruit_2in13_il0373_tri, bonnet, 2.13, \
	  "2.13inch IL0373 tri-color", "") \
	X(ADAFRUIT, "2in13-ssd1680-tri", adafruit_2in13_ssd1680_tri, bonnet, 2.13, \
	  "2.13inch SSD1680 tri-color", "") \
	X(ADAFRUIT, "2in13-ssd1680b-tri", adafruit_2in13_ssd1680b_tri, bonnet, 2.13, \
	  "2.13inch SSD1680B tri-color", "") \
	X(ADAFRUIT, "2in13-jd79661", adafruit_2in13_jd79661, bonnet, 2.13, "2.13inch JD79661", "") \
	X(ADAFRUIT, "2in7-ek79686-tri", adafruit_2in7_ek79686_tri, bonnet, 2.7, \
	  "2.7inch EK79686 tri-color", "") \
	X(ADAFRUIT, "2in7-il91874-tri", adafruit_2in7_il91874_tri, bonnet, 2.7, \
	  "2.7inch IL91874 tri-color", "") \
	X(ADAFRUIT, "2in9-uc8151d-flex", adafruit_2in9_uc8151d_flex, bonnet, 2.9, \
	  "2.9inch UC8151D flexible", "") \
	X(ADAFRUIT, "2in9-il0373-tri", adafruit_2in9_il0373_tri, bonnet, 2.9, \
	  "2.9inch IL0373 tri-color", "") \
	X(ADAFRUIT, "2in9-ssd1680-tri", adafruit_2in9_ssd1680_tri, bonnet, 2.9, \
	  "2.9inch SSD1680 tri-color", "") \
	X(ADAFRUIT, "3in52-jd79667", adafruit_3in52_jd79667, bonnet_3in52, 3.52, \
	  "3.52inch JD79667", "") \
	X(ADAFRUIT, "3in7-uc8253", adafruit_3in7_uc8253, bonnet, 3.7, "3.7inch UC8253", "") \
	X(ADAFRUIT, "3in7-uc8253-tri", adafruit_3in7_uc8253_tri, bonnet, 3.7, \
	  "3.7inch UC8253 tri-color", "") \
	X(ADAFRUIT, "4in2-il0398-tri", adafruit_4in2_il0398_tri, bonnet, 4.2, \
	  "4.2inch IL0398 tri-color", "") \
	X(ADAFRUIT, "4in2-ssd1683-tri", adafruit_4in2_ssd1683_tri, bonnet, 4.2, \
	  "4.2inch SSD1683 tri-color", "") \
	X(ADAFRUIT, "5in83-uc8179", adafruit_5in83_uc8179, bonnet, 5.83, "5.83inch UC8179", "") \
	X(ADAFRUIT, "7in5-uc8179", adafruit_7in5_uc8179, bonnet, 7.5, "7.5inch UC8179", "") \
	X(ADAFRUIT, "7in5-uc8179-tri", adafruit_7in5_uc8179_tri, bonnet, 7.5, \
	  "7.5inch UC8179 tri-color", "") \
	X(GOODDISPLAY, "gdew0102t4", waveshare_1in02, hat, 1.02, "GDEW0102T4", "") \
	X(GOODDISPLAY, "gdep015oc1", gdep015oc1, hat, 1.5, "GDEP015OC1", "") \
	X(GOODDISPLAY, "gdeh0154d27", gdeh0154d27, hat, 1.54, "GDEH0154D27", "") \
	X(GOODDISPLAY, "gdeh0154d67", waveshare_1in54_v2, hat, 1.54, "GDEH0154D67", "") \
	X(GOODDISPLAY, "gdew0154m09", gdew0154m09, hat, 1.54, "GDEW0154M09", "") \
	X(GOODDISPLAY, "gdew0154m10", gdew0154m10, hat, 1.54, "GDEW0154M10", "") \
	X(GOODDISPLAY, "gdew0154t8", gdew0154t8, hat, 1.54, "GDEW0154T8", "") \
	X(GOODDISPLAY, "gdey0154d67", gdey0154d67, hat, 1.54, "GDEY0154D67", "") \
	X(GOODDISPLAY, "gdeh0154z90", gdeh0154z90, hat, 1.54, "GDEH0154Z90", "") \
	X(GOODDISPLAY, "gdew0154z04", waveshare_1in54b, hat, 1.54, "GDEW0154Z04", "") \
	X(GOODDISPLAY, "gdem0154f51h", gdem0154f51h, hat, 1.54, "GDEM0154F51H", "") \
	X(GOODDISPLAY, "gde0213b1", waveshare_2in13, hat, 2.13, "GDE0213B1", "") \
	X(GOODDISPLAY, "gdeh0213b72", waveshare_2in13_v2, hat, 2.13, "GDEH0213B72", "") \
	X(GOODDISPLAY, "gdeh0213b73", gdeh0213b73, hat, 2.13, "GDEH0213B73", "") \
	X(GOODDISPLAY, "gdeh0213d30lt", gdeh0213d30lt, hat, 2.13, "GDEH0213D30LT", "") \
	X(GOODDISPLAY, "gdem0213b74", gdem0213b74, hat, 2.13, "GDEM0213B74", "") \
	X(GOODDISPLAY, "gdew0213i5f", waveshare_2in13d, hat, 2.13, "GDEW0213I5F", "") \
	X(GOODDISPLAY, "gdew0213m21", gdew0213m21, hat, 2.13, "GDEW0213M21", "") \
	X(GOODDISPLAY, "gdew0213t5d", gdew0213t5d, hat, 2.13, "GDEW0213T5D", "") \
	X(GOODDISPLAY, "gdey0213b74", waveshare_2in13_v4, hat, 2.13, "GDEY0213B74", "") \
	X(GOODDISPLAY, "gdeh0213z19", gdeh0213z19, hat, 2.13, "GDEH0213Z19", "") \
	X(GOODDISPLAY, "gdew0213z16", gdew0213z16, hat, 2.13, "GDEW0213Z16", "") \
	X(GOODDISPLAY, "gdey0213z98", waveshare_2in13b_v4, hat, 2.13, "GDEY0213Z98", "") \
	X(GOODDISPLAY, "gdey0213f51", waveshare_2in13g, hat, 2.13, "GDEY0213F51", "") \
	X(GOODDISPLAY, "gdew026m01", gdew026m01, hat, 2.6, "GDEW026M01", "") \
	X(GOODDISPLAY, "gdew026t0", gdew026t0, hat, 2.6, "GDEW026T0", "") \
	X(GOODDISPLAY, "gdey0266t90", gdey0266t90, hat, 2.66, "GDEY0266T90", "") \
	X(GOODDISPLAY, "gdey0266z90", gdey0266z90, hat, 2.66, "GDEY0266Z90", "") \
	X(GOODDISPLAY, "gdey0266f51h", gdey0266f51h, hat, 2.66, "GDEY0266F51H", "") \
	X(GOODDISPLAY, "gdew027w3", gdew027w3, hat, 2.7, "GDEW027W3", "") \
	X(GOODDISPLAY, "gdey027t91", waveshare_2in7_v2, hat, 2.7, "GDEY027T91", "") \
	X(GOODDISPLAY, "gdew027c44", waveshare_2in7b, hat, 2.7, "GDEW027C44", "") \
	X(GOODDISPLAY, "gdeh029a1", waveshare_2in9, hat, 2.9, "GDEH029A1", "") \
	X(GOODDISPLAY, "gdem029t94", gdem029t94, hat, 2.9, "GDEM029T94", "") \
	X(GOODDISPLAY, "gdew029i6fd", gdew029i6fd, hat, 2.9, "GDEW029I6FD", "") \
	X(GOODDISPLAY, "gdew029m06", gdew029m06, hat, 2.9, "GDEW029M06", "") \
	X(GOODDISPLAY, "gdew029t5", gdew029t5, hat, 2.9, "GDEW029T5", "") \
	X(GOODDISPLAY, "gdew029t5d", gdew029t5d, hat, 2.9, "GDEW029T5D", "") \
	X(GOODDISPLAY, "gdey029t71h", gdey029t71h, hat, 2.9, "GDEY029T71H", "") \
	X(GOODDISPLAY, "gdey029t94", gdey029t94, hat, 2.9, "GDEY029T94", "") \
	X(GOODDISPLAY, "gdeh029z13", waveshare_2in9b_v3, hat, 2.9, "GDEH029Z13", "") \
	X(GOODDISPLAY, "gdem029c90", gdem029c90, hat, 2.9, "GDEM029C90", "") \
	X(GOODDISPLAY, "gdew029z10", gdew029z10, hat, 2.9, "GDEW029Z10", "") \
	X(GOODDISPLAY, "gdey029f51h", gdey029f51h, hat, 2.9, "GDEY029F51H", "") \
	X(GOODDISPLAY, "gdeq031t10", gdeq031t10, hat, 3.1, "GDEQ031T10", "") \
	X(GOODDISPLAY, "gdem035f51", gdem035f51, hat, 3.5, "GDEM035F51", "") \
	X(GOODDISPLAY, "gdey037t03", gdey037t03, hat, 3.7, "GDEY037T03", "") \
	X(GOODDISPLAY, "gdeh037z01", gdeh037z01, hat, 3.7, "GDEH037Z01", "") \
	X(GOODDISPLAY, "gdew0371w7", gdew0371w7, hat, 3.71, "GDEW0371W7", "") \
	X(GOODDISPLAY, "gdem0397t81", gdem0397t81, hat, 3.97, "GDEM0397T81", "") \
	X(GOODDISPLAY, "gdem0397f81", gdem0397f81, hat, 3.97, "GDEM0397F81", "") \
	X(GOODDISPLAY, "gdew042m01", gdew042m01, hat, 4.2, "GDEW042M01", "") \
	X(GOODDISPLAY, "gdew042t2", waveshare_4in2, hat, 4.2, "GDEW042T2", "") \
	X(GOODDISPLAY, "gdey042t81", waveshare_4in2_v2, hat, 4.2, "GDEY042T81", "") \
	X(GOODDISPLAY, "gdeq042z21", gdeq042z21, hat, 4.2, "GDEQ042Z21", "") \
	X(GOODDISPLAY, "gdew042c37", gdew042c37, hat, 4.2, "GDEW042C37", "") \
	X(GOODDISPLAY, "gdew042z15", waveshare_4in2b, hat, 4.2, "GDEW042Z15", "") \
	X(GOODDISPLAY, "gdey042z98", gdey042z98, hat, 4.2, "GDEY042Z98", "") \
	X(GOODDISPLAY, "gdey0420f51", gdey0420f51, hat, 4.2, "GDEY0420F51", "") \
	X(GOODDISPLAY, "gdeq0426t82", waveshare_4in26, hat, 4.26, "GDEQ0426T82", "") \
	X(GOODDISPLAY, "gdep0565d90", waveshare_5in65f, hat, 5.65, "GDEP0565D90", "") \
	X(GOODDISPLAY, "gdeh0576t81", gdeh0576t81, hat, 5.76, "GDEH0576T81", "") \
	X(GOODDISPLAY, "gdey0579t93", waveshare_5in79, hat, 5.79, "GDEY0579T93", "") \
	X(GOODDISPLAY, "gdey0579z93", waveshare_5in79b, hat, 5.79, "GDEY0579Z93", "") \
	X(GOODDISPLAY, "gdey0579f51", waveshare_5in79g, hat, 5.79, "GDEY0579F51", "") \
	X(GOODDISPLAY, "gdeq0583t31", waveshare_5in83_v2, hat, 5.83, "GDEQ0583T31", "") \
	X(GOODDISPLAY, "gdew0583t7", waveshare_5in83, hat, 5.83, "GDEW0583T7", "") \
	X(GOODDISPLAY, "gdew0583t8", waveshare_5in83_v2_old, hat, 5.83, "GDEW0583T8", "") \
	X(GOODDISPLAY, "gdeq0583z31", gdeq0583z31, hat, 5.83, "GDEQ0583Z31", "") \
	X(GOODDISPLAY, "gdew0583z21", gdew0583z21, hat, 5.83, "GDEW0583Z21", "") \
	X(GOODDISPLAY, "gdew0583z83", gdew0583z83, hat, 5.83, "GDEW0583Z83", "") \
	X(GOODDISPLAY, "gdep073e01", waveshare_7in3e, hat, 7.3, "GDEP073E01", "") \
	X(GOODDISPLAY, "gdey073d46", waveshare_7in3f, hat, 7.3, "GDEY073D46", "") \
	X(GOODDISPLAY, "gdew075t7", waveshare_7in5_v2_old, hat, 7.5, "GDEW075T7", "") \
	X(GOODDISPLAY, "gdew075t8", gdew075t8, hat, 7.5, "GDEW075T8", "") \
	X(GOODDISPLAY, "gdey075t7", waveshare_7in5_v2, hat, 7.5, "GDEY075T7", "") \
	X(GOODDISPLAY, "gdeh075z90", gdeh075z90, hat, 7.5, "GDEH075Z90", "") \
	X(GOODDISPLAY, "gdew075z08", waveshare_7in5b_v2, hat, 7.5, "GDEW075Z08", "") \
	X(GOODDISPLAY, "gdew075z09", waveshare_7in5b, hat, 7.5, "GDEW075Z09", "") \
	X(GOODDISPLAY, "gdey075z08", waveshare_7in5b_v2, hat, 7.5, "GDEY075Z08", "") \
	X(GOODDISPLAY, "gdem075f52", gdem075f52, hat, 7.5, "GDEM075F52", "") \
	X(GOODDISPLAY, "gdem102t91", gdem102t91, hat, 10.2, "GDEM102T91", "") \
	X(GOODDISPLAY, "gdem1085t51", waveshare_10in85, hat_2_chips, 10.85, "GDEM1085T51", "") \
	X(GOODDISPLAY, "gdeh116t91", gdeh116t91, hat, 11.6, "GDEH116T91", "") \
	X(GOODDISPLAY, "gdey116z91", gdey116z91, hat, 11.6, "GDEY116Z91", "") \
	X(GOODDISPLAY, "gdey116f51", gdey116f51, hat, 11.6, "GDEY116F51", "") \
	X(GOODDISPLAY, "gdew1248t3", waveshare_12in48, hat_4_chips, 12.48, "GDEW1248T3", "") \
	X(GOODDISPLAY, "gdey1248z51", waveshare_12in48b, hat_4_chips, 12.48, "GDEY1248Z51", "") \
	X(GOODDISPLAY, "gdem133t91", gdem133t91, hat, 13.3, "GDEM133T91", "") \
	X(GOODDISPLAY, "gdem133z91", gdem133z91, hat, 13.3, "GDEM133Z91", "") \
	X(DKE, "depg0150bn", depg0150bn, hat, 1.5, "DEPG0150BN", "") \
	X(DKE, "depg0213bn", waveshare_2in13_v3, hat, 2.13, "DEPG0213BN", "") \
	X(DKE, "depg0266bn", waveshare_2in66, hat, 2.66, "DEPG0266BN", "") \
	X(DKE, "depg0290bs", depg0290bs, hat, 2.9, "DEPG0290BS", "") \
	EPAPER_IT8951_PRODUCTS(X)

#define EPAPER_DECLARE_TABLE(maker, model, table, ...) \
	extern const struct epaper_panel epaper_##table;
EPAPER_PRODUCTS(EPAPER_DECLARE_TABLE)

#endif
