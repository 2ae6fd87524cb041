// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the text compiler. */

#include "fuzz.h"

int FUZZ_TARGET(const u8 *bytes, size_t size)
{
	static struct epaper_loaded_panel loaded;
	struct text_error error;

	memset(&loaded, 0, sizeof(loaded));
	if (compile_text(&loaded, bytes, size, &error))
		assert(error.line >= 1 && error.line <= size + 1 && error.cause.text[0]);
	else
		assert_round_trip(&loaded.panel);
	return 0;
}
