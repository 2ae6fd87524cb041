/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One glass and its chips, as the connector sees them. Most glass has one chip.
 * Sets of chips are masks, with the first chip in bit 0.
 */
#ifndef SIM_DISPLAY_H
#define SIM_DISPLAY_H

#include "chip.h"

struct display {
	struct glass glass;
	struct chip *chips[MAX_CHIPS];
	int count;
	u64 now;

	/* Gets the bus, and the chips' events as those of one glass. */
	void (*observer)(void *context, const struct chip_event *event);
	void *context;

	/* The chip selects that are active. */
	unsigned int selected;
	/* The chips that got the last command, where they share a chip select. */
	unsigned int addressed;
	/* The next byte is the parameter of command A2. */
	bool choosing;

	/* The chips that a change of reset or supply is reaching, until that is reported. */
	unsigned int switching;
	bool high_voltage;

	/* The refresh that some chips have started. */
	struct {
		unsigned int chips;
		u64 since;
		enum waveform_kind waveform;
		bool stored;
		/* A fault may have kept the host from starting the others. */
		bool excused;
	} refresh;
};

/* Moves @index up to one of @chips, for a loop over them. Returns false if none is left. */
static inline bool next_chip(const struct display *display, unsigned int chips, int *index)
{
	while (*index < display->count && !(chips & BIT(*index)))
		++*index;
	return *index < display->count;
}

static inline unsigned int display_all(const struct display *display)
{
	return BIT(display->count) - 1;
}

static inline size_t display_pixels(const struct display *display)
{
	return (size_t)display->glass.width * display->glass.height;
}

/* Its protocol is frames between a select and a deselect, with no D/C line. */
static inline bool display_is_framed(const struct display *display)
{
	return display->chips[0]->type->port;
}

/* display.c */
bool display_has_model(const struct glass *glass);
struct display *display_create(const struct glass *glass);
void display_destroy(struct display *display);
void display_advance(struct display *display, u64 now);
void display_set_reset(struct display *display, unsigned int chips, bool level);
void display_set_power(struct display *display, unsigned int chips, bool on);
/* Adds @faults to those of @chips; 0 ends them all. */
void display_add_faults(struct display *display, unsigned int chips, unsigned int faults);
void display_end_run(struct display *display);

/* display_bus.c */
int display_select_count(const struct display *display);
unsigned int display_chips_behind(const struct display *display, unsigned int selects);
void display_select(struct display *display, unsigned int selects);
void display_command(struct display *display, u8 opcode);
void display_data(struct display *display, u8 byte);
u8 display_read(struct display *display);
void display_transfer_lost(struct display *display, unsigned int selects);

/* display_events.c */
void display_notify(struct display *display, enum chip_event_type type, unsigned int value);
void display_observe(void *context, const struct chip_event *event);
void display_rule(struct display *display, const char *text);

/* display_picture.c; a picture has one enum ink for each pixel, as the viewer sees it. */
struct tile display_tile(const struct glass *glass, int index);
/* The caller frees the result. */
u8 *display_picture(const struct display *display);
void display_set_picture(struct display *display, const u8 *inks);
void picture_flip(const struct glass *glass, struct flip flip, u8 *inks);

#endif
