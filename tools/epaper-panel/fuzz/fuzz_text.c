// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the text compiler. */

#include "fuzz.h"

int FUZZ_TARGET(const u8 *bytes, size_t size)
{
	static struct epaper_loaded_panel loaded;
	struct text_fault fault;

	memset(&loaded, 0, sizeof(loaded));
	if (compile_text(&loaded, bytes, size, &fault))
		assert(fault.line >= 1 && fault.line <= size + 1 && fault.cause.text[0]);
	else
		assert_round_trip(&loaded.panel);
	return 0;
}
