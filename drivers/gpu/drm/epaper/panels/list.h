/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LIST_H
#define EPAPER_LIST_H

/*
 * X(vendor, model, table) for every built-in panel; the first two make its
 * compatible. "make generate" writes the list from the tables.
 */
#define EPAPER_PANELS(X) \
	X("gooddisplay", "gdeh0154d27", epaper_gdeh0154d27) \
	X("gooddisplay", "gdeh0213d30lt", epaper_gdeh0213d30lt) \
	X("gooddisplay", "gdeh037z01", epaper_gdeh037z01) \
	X("gooddisplay", "gdew042c37", epaper_gdew042c37) \
	X("gooddisplay", "gdew075t8", epaper_gdew075t8) \
	X("pimoroni", "inky-impression-4in", epaper_inky_impression_4in) \
	X("pimoroni", "inky-impression-4in-spectra", epaper_inky_impression_4in_spectra) \
	X("pimoroni", "inky-impression-5in7", epaper_inky_impression_5in7) \
	X("pimoroni", "inky-impression-7in3", epaper_inky_impression_7in3) \
	X("pimoroni", "inky-impression-7in3-spectra", epaper_inky_impression_7in3_spectra) \
	X("pimoroni", "inky-phat-4colour", epaper_inky_phat_4colour) \
	X("pimoroni", "inky-phat-black", epaper_inky_phat_black) \
	X("pimoroni", "inky-phat-red", epaper_inky_phat_red) \
	X("pimoroni", "inky-phat-red-ht", epaper_inky_phat_red_ht) \
	X("pimoroni", "inky-phat-ssd1608-black", epaper_inky_phat_ssd1608_black) \
	X("pimoroni", "inky-phat-ssd1608-red", epaper_inky_phat_ssd1608_red) \
	X("pimoroni", "inky-phat-ssd1608-yellow", epaper_inky_phat_ssd1608_yellow) \
	X("pimoroni", "inky-phat-yellow", epaper_inky_phat_yellow) \
	X("pimoroni", "inky-what-4colour", epaper_inky_what_4colour) \
	X("pimoroni", "inky-what-black", epaper_inky_what_black) \
	X("pimoroni", "inky-what-red", epaper_inky_what_red) \
	X("pimoroni", "inky-what-red-ht", epaper_inky_what_red_ht) \
	X("pimoroni", "inky-what-ssd1683-black", epaper_inky_what_ssd1683_black) \
	X("pimoroni", "inky-what-ssd1683-red", epaper_inky_what_ssd1683_red) \
	X("pimoroni", "inky-what-ssd1683-yellow", epaper_inky_what_ssd1683_yellow) \
	X("pimoroni", "inky-what-yellow", epaper_inky_what_yellow) \
	X("waveshare", "1in54-v2", epaper_waveshare_1in54_v2) \
	X("waveshare", "2in13-v2", epaper_waveshare_2in13_v2) \
	X("waveshare", "2in13-v3", epaper_waveshare_2in13_v3) \
	X("waveshare", "2in13-v4", epaper_waveshare_2in13_v4) \
	X("waveshare", "2in13b-v4", epaper_waveshare_2in13b_v4) \
	X("waveshare", "2in13d", epaper_waveshare_2in13d) \
	X("waveshare", "2in13g", epaper_waveshare_2in13g) \
	X("waveshare", "2in66", epaper_waveshare_2in66) \
	X("waveshare", "2in7-v2", epaper_waveshare_2in7_v2) \
	X("waveshare", "2in9", epaper_waveshare_2in9) \
	X("waveshare", "2in9-v2", epaper_waveshare_2in9_v2) \
	X("waveshare", "2in9b-v3", epaper_waveshare_2in9b_v3) \
	X("waveshare", "3in0g", epaper_waveshare_3in0g) \
	X("waveshare", "4in01f", epaper_waveshare_4in01f) \
	X("waveshare", "4in2", epaper_waveshare_4in2) \
	X("waveshare", "4in2-v2", epaper_waveshare_4in2_v2) \
	X("waveshare", "4in26", epaper_waveshare_4in26) \
	X("waveshare", "4in2b", epaper_waveshare_4in2b) \
	X("waveshare", "4in2b-v2-uc", epaper_waveshare_4in2b_v2_uc) \
	X("waveshare", "4in2b-v2-uc-old", epaper_waveshare_4in2b_v2_uc_old) \
	X("waveshare", "4in2bc", epaper_waveshare_4in2bc) \
	X("waveshare", "5in65f", epaper_waveshare_5in65f) \
	X("waveshare", "5in83", epaper_waveshare_5in83) \
	X("waveshare", "5in83-v2", epaper_waveshare_5in83_v2) \
	X("waveshare", "5in83-v2-old", epaper_waveshare_5in83_v2_old) \
	X("waveshare", "7in3e", epaper_waveshare_7in3e) \
	X("waveshare", "7in3f", epaper_waveshare_7in3f) \
	X("waveshare", "7in5-v2", epaper_waveshare_7in5_v2) \
	X("waveshare", "7in5-v2-old", epaper_waveshare_7in5_v2_old) \
	X("waveshare", "7in5b", epaper_waveshare_7in5b) \
	X("waveshare", "7in5b-v2", epaper_waveshare_7in5b_v2) \
	X("waveshare", "7in5bc", epaper_waveshare_7in5bc) \
	/* end */

#endif
