/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's macros and arithmetic, beyond those that tools/include gives the tools. */
#ifndef HOSTED_BASICS_H
#define HOSTED_BASICS_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <asm/byteorder.h>
#include <linux/align.h>
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#define CONFIG_PM			1
#define IS_REACHABLE(...)		1
#define KERNEL_VERSION(major, minor, patch)	((major) << 16 | (minor) << 8 | (patch))

#define MODULE_AUTHOR(...)
#define MODULE_DESCRIPTION(...)
#define MODULE_DEVICE_TABLE(...)
#define MODULE_LICENSE(...)

#define TP_PROTO(...)			__VA_ARGS__
#define TRACE_EVENT(name, proto, ...)	static inline void trace_##name(proto) {}

#define fallthrough			__attribute((__fallthrough__))
#define __stringify_1(...)		#__VA_ARGS__
#define __stringify(...)		__stringify_1(__VA_ARGS__)
/* A task runs until it sleeps, so no access can race. */
#define READ_ONCE(variable)		(variable)
#define WRITE_ONCE(variable, value)	((variable) = (value))

#define U8_MAX				UINT8_MAX
#define U16_MAX				UINT16_MAX
#define U32_MAX				UINT32_MAX
#define U64_MAX				UINT64_MAX
#define S64_MAX				INT64_MAX
#define SZ_1K				0x400
#define SZ_64K				0x10000
#define PAGE_SIZE			4096
#define MILLIDEGREE_PER_DEGREE		1000

#define DIV_ROUND_UP			__KERNEL_DIV_ROUND_UP
#define DIV_ROUND_UP_ULL(n, divisor)	DIV_ROUND_UP((u64)(n), divisor)
#define div_s64(n, divisor)		((s64)(n) / (s32)(divisor))
#define ALIGN_DOWN(n, power)		((n) & ~((typeof(n))(power) - 1))
#define round_up			ALIGN
#define __ffs				__builtin_ctzl
#define swab32				__builtin_bswap32
#define swab64				__builtin_bswap64
#define cpu_to_be16			__cpu_to_be16
#define be16_to_cpu			__be16_to_cpu

#define swap(a, b) ({ __auto_type at_a = &(a); __auto_type at_b = &(b); \
		      __auto_type was_a = *at_a; *at_a = *at_b; *at_b = was_a; })

static inline u64 min_not_zero(u64 a, u64 b)
{
	return min(a ?: b, b ?: a);
}

static inline void le32_to_cpu_array(u32 *words, unsigned int count)
{
	for (; count; count--, words++)
		*words = le32_to_cpu(*words);
}

#define BITS_PER_LONG			(8 * sizeof(long))
#define DECLARE_BITMAP(name, bits)	unsigned long name[DIV_ROUND_UP(bits, BITS_PER_LONG)]
#define set_bit(bit, map)		assign_bit(bit, map, true)

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] >> bit % BITS_PER_LONG & 1;
}

static inline void assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	if (test_bit(bit, map) != value)
		map[bit / BITS_PER_LONG] ^= BIT(bit % BITS_PER_LONG);
}

static inline bool test_and_clear_bit(unsigned int bit, unsigned long *map)
{
	bool was_set = test_bit(bit, map);

	assign_bit(bit, map, false);
	return was_set;
}

static inline void bitmap_or(unsigned long *to, const unsigned long *a, const unsigned long *b,
			     unsigned int bits)
{
	while (bits--)
		assign_bit(bits, to, test_bit(bits, a) || test_bit(bits, b));
}

static inline void bitmap_andnot(unsigned long *to, const unsigned long *a, const unsigned long *b,
				 unsigned int bits)
{
	while (bits--)
		assign_bit(bits, to, test_bit(bits, a) && !test_bit(bits, b));
}

#define ERR_PTR(err)			((void *)(long)(err))
#define ERR_CAST(pointer)		((void *)(pointer))
#define PTR_ERR(pointer)		((long)(pointer))
#define IS_ERR(pointer)			((unsigned long)(pointer) >= -4095UL)

static inline int PTR_ERR_OR_ZERO(const void *pointer)
{
	return IS_ERR(pointer) ? PTR_ERR(pointer) : 0;
}

struct list_head {
	struct list_head *next, *prev;
};

#define LIST_HEAD(name)			struct list_head name = { &(name), &(name) }
#define list_for_each_entry(item, head, member)						\
	for (struct list_head *link = (head)->next;					\
	     link != (head) && ((item) = container_of(link, typeof(*(item)), member));	\
	     link = link->next)

static inline void list_add(struct list_head *entry, struct list_head *after)
{
	*entry = (struct list_head){ after->next, after };
	entry->next->prev = entry;
	after->next = entry;
}

static inline void list_del(struct list_head *entry)
{
	entry->next->prev = entry->prev;
	entry->prev->next = entry->next;
	*entry = (struct list_head){};
}

/* Ends the run: the kernel would warn, hang or crash, or the stand-in does not cover the case. */
__attribute((noreturn)) __printf(1, 2) void refuse(const char *format, ...);

#define WARN(condition, ...)		((condition) ? (refuse(__VA_ARGS__), true) : false)
#define WARN_ON(condition)		WARN(condition, "%s: %s", __func__, #condition)
#define WARN_ON_ONCE			WARN_ON

#endif
