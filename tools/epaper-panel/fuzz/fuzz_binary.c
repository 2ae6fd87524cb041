// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the driver's parser and check. */

#include "fuzz.h"

static void parse(const u8 *file, size_t size)
{
	static struct epaper_loaded_panel loaded;
	struct epaper_refusal error = {};

	memset(&loaded, 0, sizeof(loaded));
	if (epaper_file_parse(&loaded, file, size, &error))
		assert(error.text[0]);
	else
		assert_round_trip(&loaded.panel);
}

int FUZZ_TARGET(const u8 *bytes, size_t size)
{
	u8 *sealed;

	parse(bytes, size);
	if (size < sizeof(struct epaper_file_header))
		return 0;

	/* Hardly any mutation would get past the size and the checksum by itself. */
	sealed = memcpy(malloc(size), bytes, size);
	seal_file(sealed, size);
	parse(sealed, size);
	free(sealed);
	return 0;
}
