// SPDX-License-Identifier: GPL-2.0-only
/* Dumb buffers: the DMA helper's, but cached, and with mappings that survive an unbind. */

#include <linux/dma-mapping.h>
#include <linux/highmem.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include <drm/drm_gem_dma_helper.h>

#include "compat.h"
#include "kms/kms.h"

/**
 * struct epaper_buffer - a dumb buffer
 * @dma: the helper's object; first, because the helper frees it
 * @uncached: a second mapping of a cached buffer, once another device has imported it
 *
 * Mesa has a GPU render into dumb buffers, behind the CPU's cache.
 */
struct epaper_buffer {
	struct drm_gem_dma_object dma;
	void *uncached;
};

static struct epaper_buffer *to_epaper_buffer(struct drm_gem_object *obj)
{
	return container_of(obj, struct epaper_buffer, dma.base);
}

static void epaper_gem_free(struct drm_gem_object *obj)
{
	vunmap(to_epaper_buffer(obj)->uncached);
	drm_gem_dma_object_free(obj);
}

static void epaper_gem_write_back(struct epaper_buffer *buffer)
{
	struct drm_gem_object *obj = &buffer->dma.base;

	dma_sync_single_for_device(obj->dev->dev, buffer->dma.dma_addr, obj->size, DMA_TO_DEVICE);
}

static int epaper_gem_bypass_cache(struct epaper_buffer *buffer)
{
	unsigned int i, count = buffer->dma.base.size >> PAGE_SHIFT;
	struct page **pages = kvmalloc_array(count, sizeof(*pages), GFP_KERNEL);
	void *uncached;

	if (!pages)
		return -ENOMEM;
	for (i = 0; i < count; i++)
		pages[i] = virt_to_page(buffer->dma.vaddr + i * PAGE_SIZE);
	uncached = vmap(pages, count, VM_MAP, pgprot_writecombine(PAGE_KERNEL));
	kvfree(pages);
	if (!uncached)
		return -ENOMEM;

	/* Two devices may import it at once. */
	if (cmpxchg(&buffer->uncached, NULL, uncached))
		vunmap(uncached);
	return 0;
}

/* Only a device that is about to use the buffer asks for this. */
static struct sg_table *epaper_gem_get_sg_table(struct drm_gem_object *obj)
{
	struct epaper_buffer *buffer = to_epaper_buffer(obj);

	if (buffer->dma.map_noncoherent) {
		if (!READ_ONCE(buffer->uncached) && epaper_gem_bypass_cache(buffer))
			return ERR_PTR(-ENOMEM);
		epaper_gem_write_back(buffer);
	}
	return drm_gem_dma_object_get_sg_table(obj);
}

static int epaper_gem_vmap(struct drm_gem_object *obj, struct iosys_map *map)
{
	struct epaper_buffer *buffer = to_epaper_buffer(obj);
	void *uncached = READ_ONCE(buffer->uncached);

	/* The client may still draw through a cached mapping from before the import. */
	if (uncached)
		epaper_gem_write_back(buffer);
	iosys_map_set_vaddr(map, uncached ?: buffer->dma.vaddr);
	return 0;
}

static int epaper_gem_mmap(struct drm_gem_object *obj, struct vm_area_struct *vma)
{
	struct epaper_buffer *buffer = to_epaper_buffer(obj);

	if (!READ_ONCE(buffer->uncached))
		return drm_gem_dma_object_mmap(obj, vma);

	vma->vm_pgoff -= drm_vma_node_start(&obj->vma_node);
	vma->vm_page_prot = pgprot_writecombine(vma->vm_page_prot);
	return dma_mmap_pages(obj->dev->dev, vma, obj->size, virt_to_page(buffer->dma.vaddr));
}

/* Unplugging tears down every mapping, and DRM's rules forbid a SIGBUS for that. */
static vm_fault_t epaper_gem_fault(struct vm_fault *vmf)
{
	struct vm_area_struct *vma = vmf->vma;
	struct drm_gem_object *obj = vma->vm_private_data;
	void *address;

	/* A private mapping may have had its offset replaced, and cannot take single pages. */
	if (!(vma->vm_flags & VM_MAYSHARE) || vmf->pgoff >= obj->size >> PAGE_SHIFT)
		return VM_FAULT_SIGBUS;

	address = to_drm_gem_dma_obj(obj)->vaddr + (vmf->pgoff << PAGE_SHIFT);
	return vmf_insert_pfn(vma, vmf->address,
			      is_vmalloc_addr(address) ? vmalloc_to_pfn(address) :
							 page_to_pfn(virt_to_page(address)));
}

static const struct vm_operations_struct epaper_gem_vm_ops = {
	.fault = epaper_gem_fault,
	.open = drm_gem_vm_open,
	.close = drm_gem_vm_close,
};

static const struct drm_gem_object_funcs epaper_gem_funcs = {
	.free = epaper_gem_free,
	.print_info = drm_gem_dma_object_print_info,
	.get_sg_table = epaper_gem_get_sg_table,
	.vmap = epaper_gem_vmap,
	.mmap = epaper_gem_mmap,
	.vm_ops = &epaper_gem_vm_ops,
};

struct drm_gem_object *epaper_gem_create_object(struct drm_device *drm, size_t size)
{
	struct epaper_buffer *buffer = kzalloc(sizeof(*buffer), GFP_KERNEL);

	if (!buffer)
		return ERR_PTR(-ENOMEM);

	/* Large panels need CMA, even in high memory. Commits do not flush an aliasing cache. */
	buffer->dma.map_noncoherent = !totalhigh_pages() && !epaper_dcache_may_alias();
	buffer->dma.base.funcs = &epaper_gem_funcs;
	return &buffer->dma.base;
}

/* The helper allocates whole pages but may report less, unlike most drivers. */
int epaper_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			   struct drm_mode_create_dumb *args)
{
	int ret = drm_gem_dma_dumb_create(file, drm, args);

	if (!ret)
		args->size = PAGE_ALIGN(args->size);
	return ret;
}
