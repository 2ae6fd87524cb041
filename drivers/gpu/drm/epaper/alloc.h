/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ALLOC_H
#define EPAPER_ALLOC_H

#include <linux/device.h>
#include <linux/slab.h>

static inline void epaper_kvfree(void *memory)
{
	kvfree(memory);
}

/* Pictures are too large for devm_kmalloc() once memory is fragmented. */
static inline void *epaper_devm_kvmalloc_array(struct device *dev, size_t n, size_t size)
{
	void *memory = kvmalloc_array(n, size, GFP_KERNEL);

	if (!memory || devm_add_action_or_reset(dev, epaper_kvfree, memory))
		return NULL;
	return memory;
}

#endif
