/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's vocabulary, for programs that run on the host. */
#ifndef SIM_BASE_H
#define SIM_BASE_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

typedef __u8 u8;
typedef __s8 s8;
typedef __u16 u16;
typedef __s16 s16;
typedef __u32 u32;
typedef __u64 u64;

#define BIT(n)		(1U << (n))
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define __printf(a, b)	__attribute((format(printf, a, b)))

#define NSEC_PER_USEC	1000ULL
#define NSEC_PER_MSEC	1000000ULL
#define NSEC_PER_SEC	1000000000ULL

/* Exit statuses 0 and 1 are verdicts; this one means that there is none. */
#define EXIT_TROUBLE	2

static inline void *must_have(void *memory)
{
	if (!memory) {
		perror("simulator");
		exit(EXIT_TROUBLE);
	}
	return memory;
}

static inline void *zalloc(size_t size)
{
	return must_have(calloc(1, size));
}

/* The bits of @value under @mask, shifted down. */
static inline unsigned int field(unsigned int value, unsigned int mask)
{
	return (value & mask) >> __builtin_ctz(mask);
}

#endif
