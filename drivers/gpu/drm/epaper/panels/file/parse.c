// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel file into a table. No devices and no allocation, so it also runs on the host. */

#include <linux/build_bug.h>
#include <linux/crc32.h>
#include <linux/string.h>
#include <asm/byteorder.h>

#include "panels/file/parse.h"

#define EPAPER_QUICKEST_MS	100

static_assert(EPAPER_INK_COUNT == EPAPER_FILE_INKS, "a new ink needs a new format version");
static_assert(EPAPER_WAVEFORM_COUNT + 1 == EPAPER_FILE_WAVEFORMS, "so does a new waveform");

/* The order of each list here is the file's numbering. */
const u8 epaper_file_borders[EPAPER_FILE_BORDERS] = {
	EPAPER_BLACK, EPAPER_WHITE, EPAPER_RED, EPAPER_YELLOW, EPAPER_GREEN, EPAPER_BLUE,
	EPAPER_ORANGE, EPAPER_DARK_GREY, EPAPER_LIGHT_GREY, EPAPER_BORDER_FLOATING,
};

const u8 epaper_file_kinds[EPAPER_FILE_KINDS] = {
	EPAPER_STEP_END, EPAPER_STEP_COMMAND, EPAPER_STEP_RESET, EPAPER_STEP_DELAY,
	EPAPER_STEP_WAIT, EPAPER_STEP_WAIT_REFRESH, EPAPER_STEP_BORDER, EPAPER_STEP_TEMPERATURE,
	EPAPER_STEP_MEASURING, EPAPER_STEP_WINDOW, EPAPER_STEP_PLANE, EPAPER_STEP_ADDRESSED,
};

#define EPAPER_MEMBER(name, member)	{ name, offsetof(struct epaper_panel, member) }

const struct epaper_file_member epaper_file_waveforms[EPAPER_FILE_WAVEFORMS] = {
	EPAPER_MEMBER("normal", full[EPAPER_NORMAL]),
	EPAPER_MEMBER("fast", full[EPAPER_FAST]),
	EPAPER_MEMBER("grey", full[EPAPER_GREY]),
	EPAPER_MEMBER("partial", partial),
};

const struct epaper_file_member epaper_file_sequences[EPAPER_FILE_SEQUENCES] = {
	EPAPER_MEMBER("init", init),
	EPAPER_MEMBER("power-off", power_off),
	EPAPER_MEMBER("sleep", sleep),
	EPAPER_MEMBER("normal setup", full[EPAPER_NORMAL].setup),
	EPAPER_MEMBER("normal draw", full[EPAPER_NORMAL].draw),
	EPAPER_MEMBER("normal sync", full[EPAPER_NORMAL].sync),
	EPAPER_MEMBER("fast setup", full[EPAPER_FAST].setup),
	EPAPER_MEMBER("fast draw", full[EPAPER_FAST].draw),
	EPAPER_MEMBER("fast sync", full[EPAPER_FAST].sync),
	EPAPER_MEMBER("grey setup", full[EPAPER_GREY].setup),
	EPAPER_MEMBER("grey draw", full[EPAPER_GREY].draw),
	EPAPER_MEMBER("grey sync", full[EPAPER_GREY].sync),
	EPAPER_MEMBER("partial setup", partial.setup),
	EPAPER_MEMBER("partial draw", partial.draw),
	EPAPER_MEMBER("partial sync", partial.sync),
};

/* A waveform's bools, from bit 0 of its flags. */
const struct epaper_file_member epaper_file_flags[EPAPER_FILE_FLAGS] = {
	{ "stays-powered", offsetof(struct epaper_waveform, stays_powered) },
	{ "restorable", offsetof(struct epaper_waveform, restorable) },
	{ "unproven", offsetof(struct epaper_waveform, unproven) },
	{ "windowless", offsetof(struct epaper_waveform, windowless) },
	{ "mono-only", offsetof(struct epaper_waveform, mono_only) },
	{ "repaints", offsetof(struct epaper_waveform, repaints) },
	{ "restarts", offsetof(struct epaper_waveform, restarts) },
};

#define EPAPER_CONTROLLER_ENTRY(name)	(&epaper_##name),

static const struct epaper_controller * const epaper_controllers[] = {
	EPAPER_CONTROLLERS(EPAPER_CONTROLLER_ENTRY)
};

const struct epaper_controller *epaper_controller_named(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(epaper_controllers); i++)
		if (!strcmp(epaper_controllers[i]->name, name))
			return epaper_controllers[i];
	return NULL;
}

/**
 * epaper_loaded_append() - add a copy of a step and its data to a sequence
 * @loaded: the panel
 * @sequence: one of its sequences; no other may begin before this one has its end
 * @step: the step; a sequence of nothing but its end stays NULL
 * @refusal: says so if there is no room
 *
 * Return: 0 or -EINVAL.
 */
int epaper_loaded_append(struct epaper_loaded_panel *loaded, const struct epaper_step **sequence,
			 const struct epaper_step *step, struct epaper_refusal *refusal)
{
	unsigned int len = epaper_step_has_command(step->kind) ? step->count : 0;
	struct epaper_step *copy = loaded->steps + loaded->steps_used;

	if (!*sequence && step->kind == EPAPER_STEP_END)
		return 0;
	if (loaded->steps_used == EPAPER_FILE_STEPS_MAX)
		return epaper_refuse(refusal, NULL, "more than %u steps in all",
				     EPAPER_FILE_STEPS_MAX);
	if (len > EPAPER_FILE_DATA_MAX - loaded->data_used)
		return epaper_refuse(refusal, NULL, "more than %u bytes of data in all",
				     EPAPER_FILE_DATA_MAX);

	*copy = *step;
	copy->data = len ? memcpy(loaded->data + loaded->data_used, step->data, len) : NULL;
	loaded->steps_used++;
	loaded->data_used += len;
	if (!*sequence)
		*sequence = copy;
	return 0;
}

/* No glass is so quick, so a small number is seconds whose unit was left out. */
u32 epaper_file_duration(u32 given_ms)
{
	return given_ms < EPAPER_QUICKEST_MS ? 1000 * given_ms : given_ms;
}

/* For a file that says nothing of wear: colour glass gets the limit of the built-in tables. */
void epaper_file_limit_wear(struct epaper_panel *panel)
{
	if (!(panel->inks & EPAPER_COLORED_INKS))
		return;
	panel->min_interval_s = EPAPER_COLOR_INTERVAL_S;
	if (panel->max_interval_s && panel->max_interval_s < panel->min_interval_s)
		panel->min_interval_s = panel->max_interval_s;
}

/* The CRC-32 of zlib. The file is at least as long as its header. */
u32 epaper_file_checksum(const u8 *file, size_t size)
{
	size_t skip = sizeof(struct epaper_file_header);

	return ~crc32_le(~0U, file + skip, size - skip);
}

struct epaper_reader {
	const u8 *next;
	size_t left;
	struct epaper_loaded_panel *loaded;
	struct epaper_refusal *refusal;
};

static const void *epaper_take(struct epaper_reader *reader, size_t len)
{
	const u8 *taken = reader->next;

	if (len > reader->left)
		return NULL;
	reader->next += len;
	reader->left -= len;
	return taken;
}

static int epaper_read_header(struct epaper_reader *reader)
{
	const u8 *file = reader->next;
	size_t size = reader->left;
	const struct epaper_file_header *header = epaper_take(reader, sizeof(*header));

	if (!header || memcmp(header->magic, EPAPER_FILE_MAGIC, sizeof(header->magic)))
		return epaper_refuse(reader->refusal, NULL,
				     "not a compiled panel file; make one with epaper-panel compile");
	if (!header->version || le32_to_cpu(header->version) > EPAPER_FILE_VERSION)
		return epaper_refuse(reader->refusal, NULL,
				     "format version %u is unknown; this release reads versions 1 to %u",
				     le32_to_cpu(header->version), EPAPER_FILE_VERSION);
	if (le32_to_cpu(header->size) != size)
		return epaper_refuse(reader->refusal, NULL,
				     "the file has %zu bytes but should have %u",
				     size, le32_to_cpu(header->size));
	if (le32_to_cpu(header->checksum) != epaper_file_checksum(file, size))
		return epaper_refuse(reader->refusal, NULL, "wrong checksum: the file is damaged");
	return 0;
}

static int epaper_read_names(struct epaper_reader *reader, const struct epaper_file_panel *in)
{
	struct epaper_loaded_panel *loaded = reader->loaded;

	if (in->name[sizeof(in->name) - 1] || in->controller[sizeof(in->controller) - 1])
		return epaper_refuse(reader->refusal, NULL, "a name is too long");

	memcpy(loaded->name, in->name, sizeof(in->name));
	loaded->panel.name = loaded->name;
	loaded->panel.controller = epaper_controller_named(in->controller);
	if (!loaded->panel.controller)
		return epaper_refuse(reader->refusal, NULL, "unknown controller \"%.*s\"",
				     (int)strspn(in->controller, EPAPER_NAME_LETTERS),
				     in->controller);
	return 0;
}

static int epaper_read_inks(struct epaper_reader *reader, const struct epaper_file_panel *in)
{
	unsigned int inks = le16_to_cpu(in->inks), borders = le16_to_cpu(in->borders), i;
	struct epaper_panel *panel = &reader->loaded->panel;

	if (inks >> EPAPER_FILE_INKS || borders >> EPAPER_FILE_BORDERS)
		return epaper_refuse(reader->refusal, NULL, "unknown ink or border");

	for (i = 0; i < EPAPER_FILE_BORDERS; i++) {
		if (inks & BIT(i))
			panel->inks |= BIT(epaper_file_borders[i]);
		if (borders & BIT(i)) {
			panel->borders |= BIT(epaper_file_borders[i]);
			panel->border[epaper_file_borders[i]] = in->border[i];
		}
	}
	if (!panel->min_interval_s && !(in->flags & EPAPER_FILE_UNLIMITED))
		epaper_file_limit_wear(panel);
	return 0;
}

static int epaper_read_waveforms(struct epaper_reader *reader, const struct epaper_file_panel *in)
{
	unsigned int i, bit;

	for (i = 0; i < EPAPER_FILE_WAVEFORMS; i++) {
		struct epaper_waveform *waveform = (void *)&reader->loaded->panel +
						   epaper_file_waveforms[i].offset;
		u8 flags = in->waveforms[i].flags;

		if (flags >> EPAPER_FILE_FLAGS)
			return epaper_refuse(reader->refusal, NULL, "%s: unknown flags",
					     epaper_file_waveforms[i].name);
		waveform->duration_ms =
			epaper_file_duration(le32_to_cpu(in->waveforms[i].duration_ms));
		for (bit = 0; bit < EPAPER_FILE_FLAGS; bit++)
			*(bool *)((void *)waveform + epaper_file_flags[bit].offset) =
				flags & BIT(bit);
	}
	return 0;
}

static int epaper_read_panel(struct epaper_reader *reader)
{
	const struct epaper_file_panel *in = epaper_take(reader, sizeof(*in));
	struct epaper_panel *panel = &reader->loaded->panel;

	if (!in)
		return epaper_refuse(reader->refusal, NULL, "the file ends before its sequences");
	if (in->flags & ~EPAPER_FILE_PANEL_FLAGS)
		return epaper_refuse(reader->refusal, NULL, "unknown flags");

	panel->width = le16_to_cpu(in->width);
	panel->height = le16_to_cpu(in->height);
	panel->first_source = le16_to_cpu(in->first_source);
	panel->gates_reversed = in->flags & EPAPER_FILE_GATES_REVERSED;
	panel->tight_rows = in->flags & EPAPER_FILE_TIGHT_ROWS;
	panel->quirks = (in->flags & EPAPER_FILE_BYTE_BY_BYTE ? EPAPER_BYTE_BY_BYTE : 0) |
			(in->flags & EPAPER_FILE_POLLED ? EPAPER_POLLED : 0);
	panel->width_mm = le16_to_cpu(in->width_mm);
	panel->height_mm = le16_to_cpu(in->height_mm);
	panel->plane_bits = in->plane_bits;
	panel->min_celsius = in->min_celsius;
	panel->max_celsius = in->max_celsius;
	panel->min_interval_s = le32_to_cpu(in->min_interval_s);
	panel->max_interval_s = le32_to_cpu(in->max_interval_s);
	return epaper_read_names(reader, in) ?: epaper_read_inks(reader, in) ?:
	       epaper_read_waveforms(reader, in);
}

/* Returns what is wrong with the step, or NULL. A plane's data is put in @codes. */
static const char *epaper_read_step(struct epaper_reader *reader, struct epaper_step *step,
				    u8 *codes)
{
	const struct epaper_file_step *in = epaper_take(reader, sizeof(*in));
	unsigned int i;

	if (!in)
		return "the file ends here";
	if (in->kind >= EPAPER_FILE_KINDS)
		return "unknown kind of step";

	*step = (struct epaper_step){
		.kind = epaper_file_kinds[in->kind],
		.command = in->command,
		.count = le16_to_cpu(in->count),
	};
	if (!epaper_step_has_command(step->kind)) {
		if (step->command || (step->count && step->kind != EPAPER_STEP_DELAY))
			return "an unused field is not zero";
		return NULL;
	}

	step->data = epaper_take(reader, step->count);
	if (!step->data)
		return "its data runs past the end of the file";
	if (step->kind != EPAPER_STEP_PLANE)
		return NULL;

	if (step->count != EPAPER_FILE_INKS)
		return "a plane needs a code for each ink";
	for (i = 0; i < EPAPER_FILE_INKS; i++)
		codes[epaper_file_borders[i]] = step->data[i];
	step->data = codes;
	return NULL;
}

static int epaper_read_sequence(struct epaper_reader *reader,
				const struct epaper_file_member *member)
{
	const struct epaper_step **sequence = (void *)&reader->loaded->panel + member->offset;
	u8 codes[EPAPER_INK_COUNT];
	struct epaper_step step;
	unsigned int number;
	int ret;

	for (number = 1; ; number++) {
		const char *cause = epaper_read_step(reader, &step, codes);

		if (cause)
			return epaper_refuse(reader->refusal, NULL, "%s, step %u: %s", member->name,
					     number, cause);
		ret = epaper_loaded_append(reader->loaded, sequence, &step, reader->refusal);
		if (ret || step.kind == EPAPER_STEP_END)
			return ret;
	}
}

/**
 * epaper_file_parse() - read a panel file, and check all of it
 * @loaded: zeros; becomes the panel, which does not refer to @file
 * @file: any bytes
 * @size: how many
 * @refusal: gets the first error
 *
 * Return: 0 or -EINVAL.
 */
int epaper_file_parse(struct epaper_loaded_panel *loaded, const u8 *file, size_t size,
		      struct epaper_refusal *refusal)
{
	struct epaper_reader reader = { file, size, loaded, refusal };
	int i, ret;

	ret = epaper_read_header(&reader) ?: epaper_read_panel(&reader);
	for (i = 0; i < EPAPER_FILE_SEQUENCES && !ret; i++)
		ret = epaper_read_sequence(&reader, &epaper_file_sequences[i]);
	if (ret)
		return ret;
	if (reader.left)
		return epaper_refuse(refusal, NULL, "%zu bytes follow the last sequence",
				     reader.left);
	return epaper_panel_check(&loaded->panel, refusal);
}
