// SPDX-License-Identifier: GPL-2.0-only
/* From a picture file of any format to a picture of the panel's size: turning, scaling, placing. */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <sys/param.h>

#include "base/system.h"
#include "picture/confine.h"
#include "picture/inks.h"
#include "picture/load.h"
#include "picture/plugin.h"

/* Turning is suggested if it makes the picture this much wider: half as much again in area. */
#define FAR_BETTER	1.25
/* To keep its squares equal, pixel art may be this much smaller, or this much more cropped. */
#define MOST_UNFILLED	1.5
#define MOST_CROPPED	1.125
/* A factor that should be whole can miss by this much. */
#define ROUNDING	0.000001

const int quarter_turns[] = { 1, 6, 3, 8 };

static bool same_size(struct size size, struct size other)
{
	return size.width == other.width && size.height == other.height;
}

/* By how much the stored picture must be scaled to fit into @room, or to cover it. */
static double factor_for(const struct decoding *job, struct size room, enum placement placement)
{
	double across = room.width / job->exact.width;
	double down = room.height / job->exact.height;

	if (placement == PLACE_CENTRE)
		return 1;
	return placement == PLACE_FIT ? MIN(across, down) : MAX(across, down);
}

static struct size scaled_by(const struct decoding *job, double factor)
{
	return (struct size){ MAX(job->exact.width * factor + 0.5, 1),
			      MAX(job->exact.height * factor + 0.5, 1) };
}

static enum turn choose_turn(const struct decoding *job, struct size panel, struct size room,
			     const struct placing *placing)
{
	struct size upright = size_oriented(job->size, job->orientation);
	struct size stored_room = size_oriented(room, job->orientation);
	int sideways = quarter_turns[AUTOMATIC_TURN];
	double gain = factor_for(job, size_oriented(stored_room, sideways), PLACE_FIT) /
		      factor_for(job, stored_room, PLACE_FIT);

	if (placing->turn <= TURN_270)
		return placing->turn;
	if (!same_size(upright, panel) && same_size(size_oriented(upright, sideways), panel))
		return AUTOMATIC_TURN;
	if (placing->turn == TURN_IF_LARGER)
		return gain > 1 ? AUTOMATIC_TURN : TURN_0;

	if (gain >= FAR_BETTER && placing->suggest_turn)
		warnx("%s would fit better turned: try --rotate auto, or --rotate 0 to keep it so",
		      job->input->name);
	return TURN_0;
}

/* How much of the @spare pixels comes before the picture. @backwards, the axis is reversed. */
static int lead(int spare, int anchor, bool backwards)
{
	int pixels = spare * (anchor + 1) / 2;

	return backwards ? spare - pixels : pixels;
}

/* The part of the picture that is kept in @room when it is @scaled. */
static struct box kept_part(const struct decoding *job, struct size scaled, struct size room)
{
	struct box box = { 0, 0, MIN(scaled.width, room.width), MIN(scaled.height, room.height) };
	struct flips flips = flips_of(job->orientation);
	struct anchor anchor = flips.transposed ? (struct anchor){ job->anchor.y, job->anchor.x } :
						  job->anchor;

	box.x = lead(scaled.width - box.width, anchor.x, flips.from_right);
	box.y = lead(scaled.height - box.height, anchor.y, flips.from_bottom);
	return box;
}

static struct picture read_unscaled_rows(struct decoding *job, struct box window)
{
	uint8_t *row = decoding_allocate(job, job->size.width * job->channels);
	struct picture picture = picture_new(window.width, window.height);

	for (int y = 0; y < job->size.height; y++) {
		job->read_row(job, row);
		if (y >= window.y && y < window.y + window.height)
			pixels_from_bytes(picture.pixels + (y - window.y) * window.width,
					  row + window.x * job->channels, job->channels,
					  window.width);
	}
	free(row);
	return picture;
}

/* @scaled is larger than the stored size only if the picture is scalable. */
struct picture picture_decode(struct decoding *job, struct size scaled, struct size room)
{
	struct box window = kept_part(job, scaled, room);
	struct picture picture;

	if (job->prepare)
		job->prepare(job, scaled);
	if (job->draw)
		picture = job->draw(job, scaled, window);
	else if (same_size(scaled, job->size) && !job->only_alpha)
		picture = read_unscaled_rows(job, window);
	else
		picture = PLUGIN("imaging", shrink_rows)(job, scaled, window);
	if (!job->only_alpha)
		apply_profile(job, &picture);
	return picture;
}

/* The nearest factor that gives each @cell a whole number of pixels, unless that is far off. */
static double whole_factor(double factor, unsigned int cell, enum placement placement)
{
	double pixels = factor * cell;
	double whole = placement == PLACE_FIT ? floor(pixels + ROUNDING) : ceil(pixels - ROUNDING);

	return pixels / whole <= MOST_UNFILLED && whole / pixels <= MOST_CROPPED ? whole / cell :
										   factor;
}

static struct picture enlarge(struct decoding *job, struct size room, enum placement placement)
{
	struct picture small = picture_decode(job, job->size, job->size), large;
	double factor = factor_for(job, room, placement);
	unsigned int cell = pixel_art_cell(&small);
	struct size scaled = scaled_by(job, cell ? whole_factor(factor, cell, placement) : factor);
	struct box window = kept_part(job, scaled, room);

	large = cell ? pixel_art_enlarge(&small, scaled, window) :
		       PLUGIN("imaging", enlarge_smoothly)(job, &small, scaled, window);
	free(small.pixels);
	return large;
}

struct size within_margin(struct size size, unsigned int margin)
{
	if (2 * margin >= MIN(size.width, size.height))
		errx(EXIT_USAGE, "--margin %u leaves nothing of %ux%u; the most is %u", margin,
		     size.width, size.height, (MIN(size.width, size.height) - 1) / 2);
	return (struct size){ size.width - 2 * margin, size.height - 2 * margin };
}

/* The anchor is a side of the picture, so it turns with it. */
static void turn_and_place(struct picture *picture, int turn, struct size size,
			   const struct placing *placing)
{
	struct size turned = size_oriented(size_of(picture), turn);
	struct flips flips = flips_of(turn);
	int x = flips.from_right ? -placing->anchor.x : placing->anchor.x;
	int y = flips.from_bottom ? -placing->anchor.y : placing->anchor.y;
	struct anchor anchor = flips.transposed ? (struct anchor){ y, x } : (struct anchor){ x, y };
	struct size room = within_margin(size, placing->margin);
	struct picture paper = picture_new(size.width, size.height);

	if (placing->background != WHITE)
		picture_fill(&paper, box_of(&paper), placing->background);
	picture_paste(picture, paper, turn,
		      placing->margin + lead(room.width - turned.width, anchor.x, false),
		      placing->margin + lead(room.height - turned.height, anchor.y, false));
}

struct request {
	struct decoding *job;
	struct size size, room;
	const struct epaper_look *look;
	const struct placing *placing;
};

static struct picture load(void *context)
{
	const struct request *request = context;
	const struct placing *placing = request->placing;
	struct size room = request->room, scaled;
	struct decoding *job = request->job;
	struct picture picture;
	int turn;

	decoding_open(job);
	job->anchor = placing->anchor;

	/* The picture is scaled as it is stored, and turned when it is small. */
	turn = quarter_turns[choose_turn(job, request->size, room, placing)];
	room = size_oriented(size_oriented(room, turn), job->orientation);
	scaled = scaled_by(job, factor_for(job, room, placing->placement));
	if (!job->scalable && (scaled.width > job->size.width || scaled.height > job->size.height))
		picture = enlarge(job, room, placing->placement);
	else
		picture = picture_decode(job, scaled, room);

	snap_to_near_inks(&picture, request->look);
	picture_orient(&picture, job->orientation);
	turn_and_place(&picture, turn, request->size, placing);
	return picture;
}

/* If @look has no inks, colours are left as they are. */
struct picture picture_load(const struct input *input, struct size size,
			    const struct epaper_look *look, const struct placing *placing)
{
	struct decoding job = { .input = input, .embed = picture_embed };
	struct size room = within_margin(size, placing->margin);
	struct request request = { &job, size, room, look, placing };

	memory_limit_to_available();
	decoding_identify(&job);
	return job.scalable ? draw_confined(&job, size, load, &request) : load(&request);
}
