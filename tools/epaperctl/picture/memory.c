// SPDX-License-Identifier: GPL-2.0-only
/* Makes an allocation fail when memory runs out, so that the failure can be reported. */

#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "lib/text.h"
#include "picture/decoding.h"
#include "picture/load.h"

/* The allocator that free() belongs to: glibc's, or one in LD_PRELOAD, as libvips advises. */
#define NEXT(function) ({				\
	static typeof(function) *_Atomic next;		\
							\
	if (!next)					\
		next = dlsym(RTLD_NEXT, #function);	\
	next;						\
})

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

void memory_limit_to(uint64_t bytes)
{
	struct rlimit data;

	if (!getrlimit(RLIMIT_DATA, &data) && bytes < data.rlim_cur) {
		data.rlim_cur = bytes;
		setrlimit(RLIMIT_DATA, &data);
	}
}

/* Linux grants more than it has, and later kills some program. This makes it refuse instead. */
void memory_limit_to_available(void)
{
	uint64_t available = read_kib("/proc/meminfo", "MemAvailable:");

	reserve_little_for_threads();
	if (available)
		memory_limit_to((available + read_kib("/proc/meminfo", "SwapFree:") +
				 read_kib("/proc/self/status", "VmData:")) << 10);
}

static bool exits_when_exhausted;

/*
 * Poppler, librsvg and the libraries under them leave out what they have no memory for, or abort.
 * Only the allocator sees every such failure, so the functions below stand in front of it.
 */
void memory_exit_when_exhausted(void)
{
	exits_when_exhausted = true;
}

static void *granted(void *memory, bool wanted)
{
	if (!memory && wanted && exits_when_exhausted)
		_exit(EXIT_EXHAUSTED);
	return memory;
}

void *malloc(size_t size)
{
	return granted(NEXT(malloc)(size), size);
}

void *calloc(size_t count, size_t size)
{
	return granted(NEXT(calloc)(count, size), count && size);
}

void *realloc(void *memory, size_t size)
{
	return granted(NEXT(realloc)(memory, size), size);
}
