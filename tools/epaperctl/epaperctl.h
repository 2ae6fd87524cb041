/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPERCTL_H
#define EPAPERCTL_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <linux/compiler.h>

#include "lib/spelling.h"
#include "lib/text.h"
#include "picture/picture.h"

#define PICTURE_FORMATS	"PNG, JPEG, HEIC, AVIF, WebP, GIF, TIFF, BMP, PNM, SVG or PDF"
#define SPI_DEVICES	"/sys/bus/spi/devices"
#define SPI_DRIVER	"/sys/bus/spi/drivers/epaper"
#define NOTHING_DRAWN	"nothing has been drawn since the driver loaded"
#define OLD_DRIVER	"the running driver is too old for this; reboot to load the installed one"

#define countof(array)	(sizeof(array) / sizeof(*(array)))

struct epaper_look;

struct panel {
	char device[32];
	char card[32];
	char node[48];
};

enum placement { PLACE_FIT, PLACE_FILL, PLACE_CENTRE };
enum turning { TURN_IF_EXACT, TURN_IF_LARGER, TURN_AS_GIVEN };

struct placing {
	enum placement placement;
	enum turning turning;
	int degrees;
	unsigned int margin;
};

struct options {
	const char *panel;
	const char *preview;
	const char *file;
	const char *ink;
	struct size size;
	const char *sized_as;
	struct placing placing;
	struct text_style text;
	/* Negative for the panel's setting. */
	int dither;
	bool blend;
	bool hold;
	unsigned int hold_seconds;
	bool no_wait;
	bool json;
};

/* Unless they return a bool or a descriptor, these print the cause of a failure and exit. */

/* Each command returns the exit status. @operands ends with NULL. */
int command_show(const struct options *options, char **operands);
int command_text(const struct options *options, char **operands);
int command_clear(const struct options *options, char **operands);
int command_test(const struct options *options, char **operands);
int command_list(const struct options *options, char **operands);
int command_status(const struct options *options, char **operands);
int command_set(const struct options *options, char **operands);
int command_refresh(const struct options *options, char **operands);
int command_clean(const struct options *options, char **operands);
int command_screenshot(const struct options *options, char **operands);
int command_wait(const struct options *options, char **operands);
int command_save(const struct options *options, char **operands);
int command_restore(const struct options *options, char **operands);
int command_doctor(const struct options *options, char **operands);
int command_report(const struct options *options, char **operands);

/* system.c */
int errno_status(void);
int64_t now_ms(void);
char *kernel_log(void);
void *plugin_symbol(const char *plugin, const char *name);
#define PLUGIN(plugin, function)	((typeof(function) *)plugin_symbol(plugin, #function))

/* input.c */
struct input input_read(const char *path, unsigned int limit_kib);
struct input input_open(const char *path, unsigned int limit_kib);
char *input_text(const struct input *input);
void drop_terminal_codes(char *text);

/* panel.c */
bool panel_at(struct panel *panel, const char *device);
size_t panel_list(struct panel **panels);
bool panel_name_is(const char *name, const char *typed);
bool panel_matches(const struct panel *panel, const char *wanted);
struct panel panel_find(const char *wanted);
int panel_open_attribute(const struct panel *panel, const char *folder, const char *name,
			 int flags);
bool panel_try_read(const struct panel *panel, const char *folder, const char *name, char *value);
void panel_read(const struct panel *panel, const char *folder, const char *name, char *value);
bool panel_try_set(const struct panel *panel, const char *key, const char *value);
char **panel_attributes(const struct panel *panel, const char *folder);
unsigned int panel_rotation(const struct panel *panel);
bool panel_has_console(const struct panel *panel);

/* display.c */
int display_open(const struct panel *panel);
int display_take_turn(const struct panel *panel);
bool display_size(const struct panel *panel, struct size *size);
_Noreturn void display_fail(const struct panel *panel);
void display_show(const struct panel *panel, const struct picture *picture, bool exclusive);

/* load.c */
struct picture picture_load(const struct input *input, struct size size,
			    const struct epaper_look *look, const struct placing *placing);

/* memory.c */
void memory_limit_to_available(void);
void memory_explain_crashes(void);

/* near_inks.c */
void snap_to_near_inks(struct picture *picture, const struct epaper_look *look);

/* pixel_art.c */
unsigned int pixel_art_cell(const struct picture *picture);
struct picture pixel_art_enlarge(const struct picture *picture, struct size scaled,
				 struct box window);

/* png.c */
void png_save(const struct picture *picture, const char *path);

/* inks.c */
int ink_named(const char *name);
unsigned int panel_inks(const struct panel *panel);

/* pattern.c */
void pattern_draw(struct picture *picture, const char *name, unsigned int inks);

/* wait.c */
bool panel_is_unconfirmed(const struct panel *panel, char cause[VALUE_SIZE]);
void wait_for_start(const struct panel *panel);
void wait_for_glass(const struct panel *panel);

#endif
