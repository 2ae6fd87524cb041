// SPDX-License-Identifier: GPL-2.0-only
/* Makes an allocation fail when memory runs out, so that the failure can be reported. */

#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "lib/text.h"
#include "picture/decoding.h"
#include "picture/load.h"

/* Returns 0 if @path has no line that starts with @key. */
static uint64_t read_kib(const char *path, const char *key)
{
	FILE *file = fopen(path, "re");
	char line[VALUE_SIZE];
	uint64_t kib = 0;

	if (!file)
		return 0;
	while (!kib && fgets(line, sizeof(line), file))
		if (!strncmp(line, key, strlen(key)))
			kib = strtoull(line + strlen(key), NULL, 10);
	fclose(file);
	return kib;
}

/* Address space counts against a limit even if it is never used. */
static void reserve_little_for_threads(void)
{
	pthread_attr_t attributes;

	mallopt(M_ARENA_MAX, 1);
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE);
	pthread_setattr_default_np(&attributes);
}

/* Linux grants more than it has, and later kills some program. This makes it refuse instead. */
void memory_limit_to_available(void)
{
	uint64_t available = read_kib("/proc/meminfo", "MemAvailable:");
	uint64_t limit = (available + read_kib("/proc/meminfo", "SwapFree:") +
			  read_kib("/proc/self/status", "VmData:")) << 10;
	struct rlimit data;

	reserve_little_for_threads();
	if (available && !getrlimit(RLIMIT_DATA, &data) && limit < data.rlim_cur) {
		data.rlim_cur = limit;
		setrlimit(RLIMIT_DATA, &data);
	}
}
