// SPDX-License-Identifier: GPL-2.0-only
/* Where an UltraChip controller puts a frame in its RAM, and from there on the glass. */
#include "ultrachip.h"

#define COORDINATE_MASK		0x3ff
#define WIDE_COORDINATE_MASK	0x7ff
/* Sources go in banks of eight. */
#define WITHIN_BANK		7

/* Takes a number of @bytes, high first, off the front of @params. */
static int take(const struct chip *chip, const u8 **params, int bytes)
{
	int value = 0;

	while (bytes--)
		value = value << 8 | *(*params)++;
	return value &
	       (chip->type->sources > COORDINATE_MASK ? WIDE_COORDINATE_MASK : COORDINATE_MASK);
}

static int take_gate(const struct chip *chip, const u8 **params)
{
	return take(chip, params, ultrachip_variant(chip)->y_in_one_byte ? 1 : 2);
}

/* Reads a register that holds a source number and then a gate number. */
static struct size source_and_gate(const struct chip *chip, u8 opcode)
{
	const u8 *params = chip->reg[opcode];
	struct size size;

	size.width = take(chip, &params, ultrachip_variant(chip)->x_bytes);
	size.width &= ~(8 / ultrachip_variant(chip)->bits_per_pixel - 1);
	size.height = take_gate(chip, &params);
	return size;
}

static struct size resolution(const struct chip *chip)
{
	unsigned int preset = field(chip->reg[UC_PANEL][0], PANEL_RESOLUTION);

	if (chip->reg_written[UC_RESOLUTION])
		return source_and_gate(chip, UC_RESOLUTION);
	if (ultrachip_variant(chip)->has_stored_resolution && chip->glass.resolution_stored)
		return (struct size) { roundup(chip->glass.width, 8), chip->glass.height };
	if (ultrachip_variant(chip)->resolutions[preset].width)
		return ultrachip_variant(chip)->resolutions[preset];
	return (struct size) { chip->type->sources, chip->type->gates };
}

static struct area window(const struct chip *chip)
{
	const struct ultrachip_variant *variant = ultrachip_variant(chip);
	const u8 *params = chip->reg[variant->has_colour_window ? UC_COLOUR_WINDOW : UC_WINDOW];
	int within = variant->has_colour_window ? 8 / variant->bits_per_pixel - 1 : WITHIN_BANK;
	struct area area;

	area.x0 = take(chip, &params, variant->x_bytes) & ~within;
	area.x1 = take(chip, &params, variant->x_bytes) | within;
	area.y0 = take_gate(chip, &params);
	area.y1 = take_gate(chip, &params);
	return area;
}

static struct area active_area(const struct chip *chip)
{
	struct size size = resolution(chip);

	if (ultrachip(chip)->windowed)
		return window(chip);
	return (struct area) { 0, 0, size.width - 1, size.height - 1 };
}

void ultrachip_check_area(struct chip *chip, const struct area *area)
{
	struct size size = resolution(chip);

	if (area->x1 < area->x0 || area->y1 < area->y0 + ultrachip_variant(chip)->needs_two_rows)
		chip_rule(chip, "window does not end after its start");
	else if (area->x1 > ((size.width - 1) | WITHIN_BANK) || area->y1 >= size.height)
		chip_rule(chip, "window outside the resolution");
}

void ultrachip_check_window(struct chip *chip)
{
	struct area area = window(chip);

	ultrachip_check_area(chip, &area);
}

static int depth_of(const struct chip *chip, int plane)
{
	return plane ? 1 : ultrachip_variant(chip)->bits_per_pixel;
}

static unsigned int row_bytes(const struct chip *chip, int plane)
{
	const struct area *area = &ultrachip(chip)->target;

	return MAX(area->x1 - area->x0 + 1, 0) * depth_of(chip, plane) / 8;
}

static unsigned int plane_bytes(const struct chip *chip, int plane)
{
	const struct area *area = &ultrachip(chip)->target;

	return row_bytes(chip, plane) * MAX(area->y1 - area->y0 + 1, 0);
}

/* The plane's bytes follow those that the command has had so far. */
void ultrachip_begin_area(struct chip *chip, int plane, const struct area *area)
{
	ultrachip(chip)->target = *area;
	chip->bus.expected = chip->bus.written + plane_bytes(chip, plane);
	if (!plane_bytes(chip, plane))
		chip_rule(chip, "data for an empty area");
}

void ultrachip_write_area(struct chip *chip, int plane, u8 byte, unsigned int index)
{
	struct ultrachip *state = ultrachip(chip);
	int depth = depth_of(chip, plane);
	int x, y;

	/* "The chip accepts only defined parameters", says the GDEH037Z01 datasheet. */
	if (index >= plane_bytes(chip, plane))
		return;

	x = state->target.x0 + index % row_bytes(chip, plane) * 8 / depth;
	y = state->target.y0 + index / row_bytes(chip, plane);
	if (!ram_put(chip, plane ^ state->planes_exchanged, x, y, byte, depth))
		chip_rule(chip, "address outside the RAM");
	if (index + 1 == plane_bytes(chip, plane))
		state->planes_received |= BIT(plane);
}

void ultrachip_begin_plane(struct chip *chip)
{
	struct area area = active_area(chip);

	if (ultrachip_variant(chip)->plane_ends_with_glass)
		area.y1 = MIN(area.y1, chip->glass.height - 1);
	ultrachip_begin_area(chip, chip->bus.opcode == UC_DATA_2, &area);
}

void ultrachip_write_plane(struct chip *chip, u8 byte, unsigned int index)
{
	ultrachip_write_area(chip, chip->bus.opcode == UC_DATA_2, byte, index);
}

bool ultrachip_frame_received(const struct chip *chip)
{
	return ultrachip(chip)->planes_received == BIT(ultrachip_variant(chip)->planes) - 1;
}

static void scan(struct chip *chip, const struct area *area, const struct waveform *waveform)
{
	const struct ultrachip_variant *variant = ultrachip_variant(chip);
	u8 panel = chip->reg[UC_PANEL][0];
	struct size size = resolution(chip);
	struct size first = { };
	struct row_choice choice;

	if (variant->has_first_channels)
		first = source_and_gate(chip, UC_FIRST_CHANNELS);

	ram_choose_rows(chip, variant->select, &choice);
	refresh_prepare(chip);
	for (int y = area->y0; y <= MIN(area->y1, size.height - 1); y++) {
		int gate = panel & PANEL_SCAN_UP ? y : size.height - 1 - y;

		for (int x = area->x0; x <= MIN(area->x1, size.width - 1); x++) {
			int source = panel & PANEL_SHIFT_RIGHT ? x : size.width - 1 - x;
			u8 rows = choice.rows[ram_get(chip, 0, x, y)][ram_get(chip, 1, x, y)];

			refresh_pixel(chip, first.width + source, first.height + gate,
				      waveform, rows);
		}
	}
}

/*
 * A pin makes a chip the slave of a cascade, and its master supplies the voltages.
 * A trace does not show that pin, so a chip on glass with no name may be one.
 */
static bool has_voltages(const struct chip *chip)
{
	if (chip->master)
		return chip->master->high_voltage;
	return chip->high_voltage || (!chip->glass.name && chip->reg[UC_CASCADE][0] & CASCADE_ON);
}

static bool drive_area(struct chip *chip, const struct area *area, bool windowed, u64 overhead,
		       void (*done)(struct chip *chip))
{
	const struct ultrachip_variant *variant = ultrachip_variant(chip);
	struct waveform waveform = { .temperature = NO_TEMPERATURE };

	if (!has_voltages(chip)) {
		chip_rule(chip, "refresh without power");
		return false;
	}
	command_check_whole(chip, UC_DATA_INTERVAL);
	waveform.reachable = variant->select(chip, RAM_UNDEFINED, RAM_UNDEFINED);
	variant->decode(chip, &waveform);
	if (!waveform.duration) {
		chip_rule(chip, "refresh without a waveform");
		return false;
	}

	scan(chip, area, &waveform);
	ultrachip(chip)->planes_exchanged ^= chip->glass.planes_alternate;
	/* Only in mono mode are the planes an old picture and a new one. */
	if (variant->banks && ultrachip_mono(chip))
		ram_exchange(chip, variant->banks(chip), 1, area);
	ultrachip(chip)->planes_received = 0;
	refresh_start(chip, &waveform, windowed, variant->border(chip, &waveform), overhead, done);
	return true;
}

void ultrachip_refresh_area(struct chip *chip, const struct area *area)
{
	drive_area(chip, area, true, 0, NULL);
}

/* Returns whether the refresh started. */
bool ultrachip_refresh(struct chip *chip, u64 overhead, void (*done)(struct chip *chip))
{
	struct area area = active_area(chip);

	return drive_area(chip, &area, ultrachip(chip)->windowed, overhead, done);
}
