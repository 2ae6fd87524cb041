// SPDX-License-Identifier: GPL-2.0-only
/* A panel as the file that the driver loads. */

#include <string.h>
#include <asm/byteorder.h>

#include "panel_tool.h"

static void encode_figures(struct epaper_file_panel *out, const struct epaper_panel *panel)
{
	bool unlimited = panel->inks & EPAPER_COLORED_INKS && !panel->min_interval_s;
	unsigned int inks = 0, borders = 0;

	*out = (struct epaper_file_panel){
		.width = cpu_to_le16(panel->width),
		.height = cpu_to_le16(panel->height),
		.first_source = cpu_to_le16(panel->first_source),
		.width_mm = cpu_to_le16(panel->width_mm),
		.height_mm = cpu_to_le16(panel->height_mm),
		.flags = (panel->gates_reversed ? EPAPER_FILE_GATES_REVERSED : 0) |
			 (panel->tight_rows ? EPAPER_FILE_TIGHT_ROWS : 0) |
			 (panel->quirks & EPAPER_BYTE_BY_BYTE ? EPAPER_FILE_BYTE_BY_BYTE : 0) |
			 (panel->quirks & EPAPER_POLLED ? EPAPER_FILE_POLLED : 0) |
			 (unlimited ? EPAPER_FILE_UNLIMITED : 0),
		.plane_bits = panel->plane_bits,
		.min_celsius = panel->min_celsius,
		.max_celsius = panel->max_celsius,
		.min_interval_s = cpu_to_le32(panel->min_interval_s),
		.max_interval_s = cpu_to_le32(panel->max_interval_s),
	};
	snprintf(out->name, sizeof(out->name), "%s", panel->name);
	snprintf(out->controller, sizeof(out->controller), "%s", panel->controller->name);

	for (int i = 0; i < EPAPER_FILE_BORDERS; i++) {
		if (panel->inks & BIT(epaper_file_borders[i]))
			inks |= BIT(i);
		if (panel->borders & BIT(epaper_file_borders[i])) {
			borders |= BIT(i);
			out->border[i] = panel->border[epaper_file_borders[i]];
		}
	}
	out->inks = cpu_to_le16(inks);
	out->borders = cpu_to_le16(borders);
}

static void encode_waveform(struct epaper_file_waveform *out,
			    const struct epaper_waveform *waveform)
{
	out->duration_ms = cpu_to_le32(waveform->duration_ms);
	out->flags = 0;
	for (int bit = 0; bit < EPAPER_FILE_FLAGS; bit++)
		out->flags |= has_flag(waveform, bit) << bit;
}

static u8 *encode_step(u8 *out, const struct epaper_step *step)
{
	struct epaper_file_step head = { 0, step->command, cpu_to_le16(step->count) };

	while (epaper_file_kinds[head.kind] != step->kind)
		head.kind++;
	out = mempcpy(out, &head, sizeof(head));

	for (int i = 0; epaper_step_has_command(step->kind) && i < step->count; i++)
		*out++ = step->data[step->kind == EPAPER_STEP_PLANE ? epaper_file_borders[i] : i];
	return out;
}

void seal_file(u8 *file, size_t size)
{
	struct epaper_file_header *header = (void *)file;

	header->size = cpu_to_le32(size);
	header->checksum = cpu_to_le32(epaper_file_checksum(file, size));
}

size_t encode_panel(u8 *file, const struct epaper_panel *panel)
{
	struct epaper_file_header *header = (void *)file;
	struct epaper_file_panel *figures = (void *)(header + 1);
	u8 *out = (void *)(figures + 1);

	memcpy(header->magic, EPAPER_FILE_MAGIC, sizeof(header->magic));
	header->version = cpu_to_le32(EPAPER_FILE_VERSION);
	encode_figures(figures, panel);
	for (int i = 0; i < EPAPER_FILE_WAVEFORMS; i++)
		encode_waveform(&figures->waveforms[i],
				(const void *)panel + epaper_file_waveforms[i].offset);

	for (int i = 0; i < EPAPER_FILE_SEQUENCES; i++) {
		const struct epaper_step *step = sequence_of(panel, &epaper_file_sequences[i]);

		while (step && step->kind != EPAPER_STEP_END)
			out = encode_step(out, step++);
		out = encode_step(out, &(struct epaper_step){ EPAPER_STEP_END });
	}
	seal_file(file, out - file);
	return out - file;
}
