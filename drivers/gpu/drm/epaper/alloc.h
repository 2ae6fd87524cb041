/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ALLOC_H
#define EPAPER_ALLOC_H

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

static inline void epaper_vfree(void *memory)
{
	vfree(memory);
}

/* Pictures are too large for devm_kmalloc(), and kvmalloc() would round them up by megabytes. */
static inline void *epaper_devm_vmalloc_array(struct device *dev, size_t n, size_t size)
{
	void *memory = vmalloc(array_size(n, size));

	if (!memory || devm_add_action_or_reset(dev, epaper_vfree, memory))
		return NULL;
	return memory;
}

#endif
