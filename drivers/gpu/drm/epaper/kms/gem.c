// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own buffers: the DMA helper's, with mappings that survive an unbind. */

#include <linux/mm.h>
#include <linux/slab.h>

#include <drm/drm_gem_dma_helper.h>

#include "kms/buffers.h"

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
	.free = drm_gem_dma_object_free,
	.print_info = drm_gem_dma_object_print_info,
	.get_sg_table = drm_gem_dma_object_get_sg_table,
	.vmap = drm_gem_dma_object_vmap,
	.mmap = drm_gem_dma_object_mmap,
	.vm_ops = &epaper_gem_vm_ops,
};

struct drm_gem_object *epaper_gem_create_object(struct drm_device *drm, size_t size)
{
	struct drm_gem_dma_object *buffer = kzalloc(sizeof(*buffer), GFP_KERNEL);

	if (!buffer)
		return ERR_PTR(-ENOMEM);

	buffer->base.funcs = &epaper_gem_funcs;
	return &buffer->base;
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
