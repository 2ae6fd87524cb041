// SPDX-License-Identifier: GPL-2.0-only
/* kmalloc() and managed resources. */

struct allocation {
	struct list_head entry;
	void *start;
	size_t size;
};

struct devres {
	struct devres *earlier;
	void (*action)(void *data);
	void *data;
};

static LIST_HEAD(allocations);

static struct allocation *allocation_at(const void *address)
{
	struct allocation *allocation;

	list_for_each_entry(allocation, &allocations, entry)
		if ((uintptr_t)address - (uintptr_t)allocation->start < allocation->size)
			return allocation;
	return NULL;
}

bool virt_addr_valid(const void *address)
{
	return allocation_at(address);
}

void *kmalloc(size_t size, int flags)
{
	struct allocation *allocation = malloc(sizeof(*allocation));

	*allocation = (struct allocation){ .start = malloc(size), .size = size };
	list_add(&allocation->entry, &allocations);
	return allocation->start;
}

void kfree(void *memory)
{
	struct allocation *allocation = allocation_at(memory);

	WARN_ON(memory && !allocation);
	if (allocation)
		list_del(&allocation->entry);
	free(allocation);
	free(memory);
}

int devm_add_action_or_reset(struct device *dev, void (*action)(void *data), void *data)
{
	struct devres *resource = malloc(sizeof(*resource));

	*resource = (struct devres){ dev->resources, action, data };
	dev->resources = resource;
	return 0;
}

void devres_release_all(struct device *dev)
{
	while (dev->resources) {
		struct devres *resource = dev->resources;

		dev->resources = resource->earlier;
		resource->action(resource->data);
		free(resource);
	}
}

void *devm_kmalloc(struct device *dev, size_t size, int flags)
{
	void *memory = kmalloc(size, flags);

	devm_add_action_or_reset(dev, kfree, memory);
	return memory;
}

void *devm_kzalloc(struct device *dev, size_t size, int flags)
{
	return memset(devm_kmalloc(dev, size, flags), 0, size);
}

void *devm_kmemdup(struct device *dev, const void *from, size_t size, int flags)
{
	return memcpy(devm_kmalloc(dev, size, flags), from, size);
}
