/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PARSE_H
#define EPAPER_PARSE_H

/**
 * DOC: Panel files
 *
 * A panel file is a &struct epaper_panel as bytes, so that an owner can run other glass or another
 * waveform without a compiler. firmware-name in the device tree names it, and it replaces the
 * whole built-in table. It is read and checked in full at probe, before anything is sent: check.c
 * bounds its figures, and check_steps.c follows the high voltages through its sequences. The tools
 * link the same code, so they refuse what the driver would.
 *
 * Documentation/adding-a-panel.md has the format. Every later driver must read every version, so
 * no layout or numbering may change. Version 2 adds only flags and a kind of step.
 */

#include "panels/file/check.h"

#define EPAPER_FILE_MAGIC	"EPDPANEL"
#define EPAPER_FILE_VERSION	2

#define EPAPER_FILE_INKS	9
#define EPAPER_FILE_BORDERS	10
#define EPAPER_FILE_KINDS	12
#define EPAPER_FILE_WAVEFORMS	4
#define EPAPER_FILE_FLAGS	7
#define EPAPER_FILE_SEQUENCES	15
/* In all sequences together. */
#define EPAPER_FILE_STEPS_MAX	512
#define EPAPER_FILE_DATA_MAX	16384

#define EPAPER_FILE_GATES_REVERSED	BIT(0)
#define EPAPER_FILE_TIGHT_ROWS		BIT(1)
#define EPAPER_FILE_BYTE_BY_BYTE	BIT(2)
#define EPAPER_FILE_POLLED		BIT(3)
/* Colour glass whose text said "min-interval 0", and did not merely lack the line. */
#define EPAPER_FILE_UNLIMITED		BIT(4)
#define EPAPER_FILE_PANEL_FLAGS		(BIT(5) - 1)

/* The checksum covers all that follows this. */
struct epaper_file_header {
	char magic[8];
	__le32 version;
	__le32 size;
	__le32 checksum;
} __packed;

struct epaper_file_waveform {
	__le32 duration_ms;
	u8 flags;
} __packed;

struct epaper_file_panel {
	char name[64];
	char controller[16];
	__le16 width;
	__le16 height;
	__le16 first_source;
	__le16 width_mm;
	__le16 height_mm;
	__le16 inks;
	u8 flags;
	u8 plane_bits;
	s8 min_celsius;
	s8 max_celsius;
	__le32 min_interval_s;
	__le32 max_interval_s;
	__le16 borders;
	u8 border[EPAPER_FILE_BORDERS];
	struct epaper_file_waveform waveforms[EPAPER_FILE_WAVEFORMS];
} __packed;

/* If the step sends a command, @count bytes follow. */
struct epaper_file_step {
	u8 kind;
	u8 command;
	__le16 count;
} __packed;

/* A member of a panel or of a waveform, and its name in the text form. */
struct epaper_file_member {
	const char *name;
	size_t offset;
};

/* What the file's numbers stand for. The borders are the inks and then floating. */
extern const u8 epaper_file_borders[EPAPER_FILE_BORDERS];
extern const u8 epaper_file_kinds[EPAPER_FILE_KINDS];
extern const struct epaper_file_member epaper_file_waveforms[EPAPER_FILE_WAVEFORMS];
extern const struct epaper_file_member epaper_file_flags[EPAPER_FILE_FLAGS];
extern const struct epaper_file_member epaper_file_sequences[EPAPER_FILE_SEQUENCES];

/* A panel with room for all that it points to. It starts as zeros and cannot be moved. */
struct epaper_loaded_panel {
	struct epaper_panel panel;
	char name[EPAPER_NAME_SIZE];
	unsigned int steps_used;
	unsigned int data_used;
	struct epaper_step steps[EPAPER_FILE_STEPS_MAX];
	u8 data[EPAPER_FILE_DATA_MAX];
};

static inline bool epaper_step_has_command(unsigned int kind)
{
	return kind == EPAPER_STEP_COMMAND || kind == EPAPER_STEP_BORDER ||
	       kind == EPAPER_STEP_MEASURING || kind == EPAPER_STEP_PLANE ||
	       kind == EPAPER_STEP_ADDRESSED;
}

const struct epaper_controller *epaper_controller_named(const char *name);
int epaper_loaded_append(struct epaper_loaded_panel *loaded, const struct epaper_step **sequence,
			 const struct epaper_step *step, struct epaper_refusal *refusal);
u32 epaper_file_duration(u32 given_ms);
void epaper_file_limit_wear(struct epaper_panel *panel);
u32 epaper_file_checksum(const u8 *file, size_t size);
int epaper_file_parse(struct epaper_loaded_panel *loaded, const u8 *file, size_t size,
		      struct epaper_refusal *refusal);

#endif
