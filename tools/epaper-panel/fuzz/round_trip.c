// SPDX-License-Identifier: GPL-2.0-only

#include "fuzz.h"

static void assert_encodes_as(const struct epaper_panel *panel, const u8 *file, size_t size)
{
	static u8 again[FILE_SIZE_MAX];

	assert(encode_panel(again, panel) == size && !memcmp(again, file, size));
}

void assert_round_trip(const struct epaper_panel *panel)
{
	static struct epaper_loaded_panel loaded;
	static u8 file[FILE_SIZE_MAX];
	size_t size = encode_panel(file, panel), len;
	struct text_error error;
	char *text;
	FILE *out;

	memset(&loaded, 0, sizeof(loaded));
	assert(!epaper_file_parse(&loaded, file, size, &error.cause));
	assert_encodes_as(&loaded.panel, file, size);

	out = open_memstream(&text, &len);
	print_panel(out, panel);
	fclose(out);
	memset(&loaded, 0, sizeof(loaded));
	assert(!compile_text(&loaded, (const u8 *)text, len, &error));
	assert_encodes_as(&loaded.panel, file, size);
	free(text);
}
